import { Inbox } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ListedSubmission } from '@/lib/server/requests/submissions';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';

const TONES = { waiting: 'watch', accepted: 'good', declined: 'plain' } as const;

export function SubmissionList({
  companyId,
  submissions,
}: {
  companyId: string;
  submissions: ListedSubmission[];
}) {
  const t = useTranslations('requests.inbox');
  const { moment } = useDates();
  if (submissions.length === 0)
    return <EmptyState icon={Inbox} title={t('emptyTitle')} text={t('emptyText')} />;
  return (
    <Card title={t('title')} subtitle={t('help')}>
      <Rows label={t('title')}>
        {submissions.map(({ id, status, note, createdAt, files }) => (
          <Row
            key={id}
            title={
              <>
                {files.map(({ name }) => name).join(', ')}
                <Badge tone={TONES[status]}>{t(`statuses.${status}`)}</Badge>
              </>
            }
            detail={
              <>
                {note && <p className="line-clamp-3 whitespace-pre-line text-ink">{note}</p>}
                {t('sent', { moment: moment(createdAt) })}
              </>
            }
            actions={
              status === 'waiting' && (
                <ButtonLink tone="primary" href={`/companies/${companyId}/requests/${id}`} prefetch={false}>
                  {t('review')}
                </ButtonLink>
              )
            }
          />
        ))}
      </Rows>
    </Card>
  );
}
