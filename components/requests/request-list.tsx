import { useTranslations } from 'next-intl';
import type { ListedRequest } from '@/lib/server/requests/manage-requests';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { AskFirst } from './ask-first';

export function RequestList({ requests, withdraw }: { requests: ListedRequest[]; withdraw: FormAction }) {
  const t = useTranslations('requests.links');
  const { moment } = useDates();
  return (
    <Card title={t('title')}>
      <Rows label={t('title')}>
        {requests.map(({ id, message, email, createdAt, expiresAt, state, received }) => (
          <Row
            key={id}
            title={
              <>
                {t('made', { moment: moment(createdAt) })}
                <Badge tone={state === 'live' ? 'good' : 'plain'}>{t(`states.${state}`)}</Badge>
              </>
            }
            detail={
              <>
                {message && <p className="line-clamp-3 whitespace-pre-line text-ink">{message}</p>}
                {[
                  email && t('mailedTo', { email }),
                  state !== 'withdrawn' && t('expiry', { moment: moment(expiresAt) }),
                  t('received', { count: received }),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </>
            }
            actions={
              state === 'live' && (
                <AskFirst
                  label={t('withdraw')}
                  question={t('withdrawQuestion')}
                  action={withdraw}
                  field={{ name: 'requestId', value: id }}
                />
              )
            }
          />
        ))}
      </Rows>
    </Card>
  );
}
