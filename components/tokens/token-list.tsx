import { useFormatter, useTranslations } from 'next-intl';
import type { ListedToken } from '@/lib/server/tokens/manage-tokens';
import { Badge } from '../ui/badge';
import { Form, Submit, type FormAction } from '../ui/form';

export function TokenList({ tokens, revoke }: { tokens: ListedToken[]; revoke: FormAction }) {
  const t = useTranslations('tokens');
  const clock = useFormatter();
  const day = (date: Date) => ({ date: clock.dateTime(date, { dateStyle: 'long' }) });
  if (tokens.length === 0) return <p className="border-t border-line pt-4 text-sm text-muted">{t('none')}</p>;
  return (
    <ul aria-label={t('title')} className="text-sm">
      {tokens.map(({ id, name, isReadOnly, createdAt, expiresAt, hasExpired }) => (
        <li key={id} className="flex items-center justify-between gap-3 border-t border-line py-3 last:pb-0">
          <div className="min-w-0">
            <p className="font-medium break-words">
              {name} <Badge>{t(isReadOnly ? 'readOnly' : 'readWrite')}</Badge>{' '}
              {hasExpired && <Badge tone="watch">{t('expired')}</Badge>}
            </p>
            <p className="text-muted">
              {t('createdOn', day(createdAt))} · {expiresAt ? t('expiresOn', day(expiresAt)) : t('noExpiry')}
            </p>
          </div>
          <Form action={revoke}>
            <input type="hidden" name="id" value={id} />
            <Submit tone="secondary">{t('revoke')}</Submit>
          </Form>
        </li>
      ))}
    </ul>
  );
}
