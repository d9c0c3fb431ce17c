import { useTranslations } from 'next-intl';
import type { ListedToken } from '@/lib/server/tokens/manage-tokens';
import { AskFirst } from '../team/ask-first';
import { Badge } from '../ui/badge';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';

export function TokenList({ tokens, revoke }: { tokens: ListedToken[]; revoke: FormAction }) {
  const t = useTranslations('tokens');
  const team = useTranslations('team');
  const { day } = useDates();
  if (tokens.length === 0) return <p className="text-sm text-muted">{t('none')}</p>;
  return (
    <Rows label={t('title')}>
      {tokens.map(({ id, name, isReadOnly, createdAt, expiresAt, hasExpired }) => (
        <Row
          key={id}
          title={
            <>
              {name} <Badge>{t(isReadOnly ? 'readOnly' : 'readWrite')}</Badge>
              {hasExpired && <Badge tone="watch">{t('expired')}</Badge>}
            </>
          }
          detail={`${t('createdOn', { date: day(createdAt) })} · ${expiresAt ? t('expiresOn', { date: day(expiresAt) }) : t('noExpiry')}`}
          actions={
            <AskFirst
              label={t('revoke')}
              question={team('revokeTokenQuestion', { name })}
              answer={team('revokeTokenAnswer')}
              action={revoke}
              fields={{ id }}
            />
          }
        />
      ))}
    </Rows>
  );
}
