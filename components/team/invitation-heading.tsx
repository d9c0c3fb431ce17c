import { useTranslations } from 'next-intl';
import type { InvitationPreview } from '@/lib/server/team/join';

export function InvitationHeading({ workspaceName, inviter, email, role }: InvitationPreview) {
  const t = useTranslations('team');
  return (
    <>
      <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">
        {t('join.title', { workspace: workspaceName })}
      </h1>
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-2 rounded-lg bg-wash p-4 text-sm [&_dd]:wrap-anywhere [&_dt]:text-muted">
        <dt>{t('join.invitedBy')}</dt>
        <dd>
          {inviter.name}
          <span className="block text-muted">{inviter.email}</span>
        </dd>
        <dt>{t('join.invitee')}</dt>
        <dd>{email}</dd>
        <dt>{t('terms.role')}</dt>
        <dd>{t(`roles.${role}`)}</dd>
      </dl>
    </>
  );
}
