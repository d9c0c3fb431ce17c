import clsx from 'clsx';
import { BellOff } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { covenantWords } from '@/lib/i18n/covenant-words';
import type { NoticeList as Listed } from '@/lib/server/notices/read-notices';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { Form, Submit, type FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';

interface NoticeListProps extends Listed {
  markRead: FormAction;
  /** Marks it as read on the way to its loans. */
  open: FormAction;
}

export function NoticeList({ notices, unread, older, isFirstPage, markRead, open }: NoticeListProps) {
  const t = useTranslations('notices');
  const words = covenantWords(useLocale());
  const { moment } = useDates();
  if (notices.length === 0 && isFirstPage)
    return <EmptyState icon={BellOff} title={t('emptyTitle')} text={t('emptyText')} />;
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p>{t('lead', { count: unread })}</p>
        {unread > 0 && isFirstPage && (
          <Form action={markRead} className="">
            <input type="hidden" name="id" value={notices[0]!.id} />
            <input type="hidden" name="andOlder" value="true" />
            <Submit tone="secondary">{t('markAllRead')}</Submit>
          </Form>
        )}
      </div>
      <div className={`${surfaceClass} p-4 sm:p-5`}>
        <Rows label={t('title')}>
          {notices.map(({ id, borrowerName, event, createdAt, isRead }) => (
            <Row
              key={id}
              title={
                <>
                  <span className={clsx(!isRead && 'font-semibold')}>{borrowerName}</span>
                  <Badge tone={event.kind === 'breach' ? 'bad' : 'watch'}>{t(`kinds.${event.kind}`)}</Badge>
                  {!isRead && <Badge tone="info">{t('unread')}</Badge>}
                </>
              }
              detail={
                <>
                  <p className={clsx('mt-1', !isRead && 'text-ink')}>
                    {words.notice(event)}{' '}
                    {event.kind === 'breach' && words.failure(event, event.value, event.limit)}
                  </p>
                  <p className="mt-0.5 text-xs">{moment(createdAt)}</p>
                </>
              }
              actions={
                <>
                  {!isRead && (
                    <Form action={markRead} className="">
                      <input type="hidden" name="id" value={id} />
                      <Submit tone="quiet">{t('markRead')}</Submit>
                    </Form>
                  )}
                  <Form action={open} className="">
                    <input type="hidden" name="id" value={id} />
                    <Submit tone="secondary">{t('open')}</Submit>
                  </Form>
                </>
              }
            />
          ))}
        </Rows>
      </div>
      <div className="flex justify-end gap-2">
        {!isFirstPage && <ButtonLink href="/notices">{t('newest')}</ButtonLink>}
        {older && <ButtonLink href={`/notices?before=${older}`}>{t('older')}</ButtonLink>}
      </div>
    </>
  );
}
