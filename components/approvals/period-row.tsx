'use client';

import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Approval } from '@/lib/server/approvals/approvals';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { Row } from '../ui/rows';

export interface ApprovalActions {
  revision: number;
  approve: FormAction;
  unlock: FormAction;
}

interface PeriodRowProps extends ApprovalActions, Omit<Approval, 'lock'> {
  name: string;
  /** Who approved it and when, in words. Null while it is open. */
  approved: string | null;
}

export function PeriodRow({
  period,
  name,
  approved,
  needsAnotherApprover,
  revision,
  approve,
  unlock,
}: PeriodRowProps) {
  const t = useTranslations('approvals');
  const [isAsking, setIsAsking] = useState(false);
  const isHydrated = useIsHydrated();
  const opener = (
    <Allowed to={approved ? 'periods:unlock' : 'periods:approve'}>
      <Button disabled={!isHydrated} onClick={() => setIsAsking(true)}>
        {t(approved ? 'unlock' : 'approve')}
      </Button>
    </Allowed>
  );
  const isBarred = !approved && needsAnotherApprover;
  return (
    <Row
      title={
        <>
          {name}{' '}
          <Badge tone={approved ? 'good' : 'plain'}>
            {approved && <Lock className="size-3" />}
            {t(approved ? 'locked' : 'open')}
          </Badge>
        </>
      }
      detail={approved ?? (isBarred && t('needsAnother'))}
      actions={!isAsking && !isBarred && opener}
    >
      {isAsking && (
        <Form
          action={approved ? unlock : approve}
          revision={revision}
          className="space-y-3 rounded-lg bg-wash p-3"
        >
          <input type="hidden" name="period" value={period} />
          {approved ? (
            <TextField name="reason" label={t('reason')} hint={t('reasonHint')} required autoFocus />
          ) : (
            <p>{t('approveQuestion', { period: name })}</p>
          )}
          <div className="flex flex-wrap gap-2">
            <Submit>{t(approved ? 'confirmUnlock' : 'confirmApprove')}</Submit>
            <Button autoFocus={!approved} onClick={() => setIsAsking(false)}>
              {t('cancel')}
            </Button>
          </div>
        </Form>
      )}
    </Row>
  );
}
