'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { ListedInvitation } from '@/lib/server/team/invitations';
import { Badge } from '../ui/badge';
import { Form, Submit, type FormAction } from '../ui/form';
import { Row } from '../ui/rows';
import { ShownOnce, type Told } from '../ui/shown-once';
import { useDates } from '../ui/use-dates';
import { AskFirst } from './ask-first';
import { TermsSummary } from './terms-summary';

interface InvitationRowProps {
  invitation: ListedInvitation;
  inviteAgain: FormAction<Told>;
  withdraw: FormAction;
}

export function InvitationRow({ invitation, inviteAgain, withdraw }: InvitationRowProps) {
  const t = useTranslations('team');
  const { day } = useDates();
  const [told, setTold] = useState<Told | null>(null);
  const { id, email, role, expiresAt, hasLapsed } = invitation;

  async function resend(input: FormData) {
    const result = await inviteAgain(input);
    if (result.ok) setTold(result.data);
    return result;
  }

  return (
    <Row
      title={
        <>
          {email} <Badge>{t(`roles.${role}`)}</Badge>
          {hasLapsed && <Badge tone="watch">{t('invitations.lapsed')}</Badge>}
        </>
      }
      detail={
        <>
          <TermsSummary {...invitation} />
          {!hasLapsed && ` · ${t('invitations.expiresOn', { date: day(expiresAt) })}`}
        </>
      }
      actions={
        <>
          <Form action={resend} className="grid max-w-64 gap-2">
            <input type="hidden" name="id" value={id} />
            <Submit tone="secondary">{t('invitations.resend')}</Submit>
          </Form>
          <AskFirst
            label={t('invitations.withdraw')}
            question={t('invitations.withdrawQuestion', { email })}
            answer={t('invitations.withdrawAnswer')}
            action={withdraw}
            fields={{ id }}
          />
        </>
      }
    >
      {told && <ShownOnce {...told} />}
    </Row>
  );
}
