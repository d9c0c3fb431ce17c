'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { SecurityOverview } from '@/lib/server/accounts/security-overview';
import type { SsoRefusal } from '@/lib/server/accounts/sso/refusals';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { Confirmation } from './confirmation';

type SsoCardProps = NonNullable<SecurityOverview['sso']> & {
  hasPassword: boolean;
  refusal: SsoRefusal;
  link: FormAction;
  unlink: FormAction;
};

export function SsoCard({ name, email, linkedAt, hasPassword, refusal, link, unlink }: SsoCardProps) {
  const t = useTranslations('signIn.sso');
  const errorText = useTranslations('errors');
  const { day } = useDates();
  const [isAsking, setIsAsking] = useState(false);
  const close = () => setIsAsking(false);
  const change = linkedAt ? 'unlink' : 'link';
  const isOnlyWayIn = linkedAt && !hasPassword;
  return (
    <Card
      title={t('title')}
      subtitle={t('subtitle', { name })}
      aside={<Badge tone={linkedAt ? 'good' : 'plain'}>{t(linkedAt ? 'linked' : 'notLinked')}</Badge>}
    >
      {refusal && !isAsking && <Notice tone="bad">{errorText(refusal)}</Notice>}
      {linkedAt && (
        <p className="text-sm">
          {t('linkedOn', { date: day(linkedAt) })} {isOnlyWayIn && errorText('ssoOnlyWayIn')}
        </p>
      )}
      {!isAsking && !isOnlyWayIn && (
        <Button tone={linkedAt ? 'danger' : 'secondary'} onClick={() => setIsAsking(true)}>
          {t(change)}
        </Button>
      )}
      {isAsking && (
        <Confirmation
          action={linkedAt ? unlink : link}
          explanation={t(`${change}Help`, { name, email })}
          label={t(change)}
          tone={linkedAt ? 'danger' : 'primary'}
          asksPassword={hasPassword}
          onDone={close}
          onCancel={close}
        />
      )}
    </Card>
  );
}
