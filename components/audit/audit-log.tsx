import { Download, ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { EventInWords } from '@/lib/server/audit/describe-event';
import type { LogFilter } from '@/lib/server/audit/read-log';
import { buttonClass, ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { EventRow } from './event-row';
import { LOG_PATH, LogFilters, type LogChoices } from './log-filters';

interface AuditLogProps {
  events: EventInWords[];
  filter: LogFilter;
  choices: LogChoices;
  isFirstPage: boolean;
  /** The cursor of the older events, if there are any. */
  next?: string;
}

const queryOf = (values: Record<string, string | undefined>) =>
  String(
    new URLSearchParams(Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : []))),
  );

export function AuditLog({ events, filter, choices, isFirstPage, next }: AuditLogProps) {
  const t = useTranslations('audit');
  const dates = useDates();
  const query = queryOf(filter);
  const days = [...new Set(events.map(({ at }) => dates.day(at)))];
  const exportLink = (
    <a href={`${LOG_PATH}/export?${query}`} download className={buttonClass('secondary')}>
      <Download />
      {t('export')}
    </a>
  );
  const empty = query || !isFirstPage ? 'noMatch' : 'empty';
  return (
    <div className="space-y-4">
      <Card title={t('title')} subtitle={t('help')} aside={events.length > 0 && exportLink}>
        <LogFilters key={query} filter={filter} choices={choices} />
      </Card>
      {days.length === 0 && (
        <EmptyState icon={ScrollText} title={t(`${empty}.title`)} text={t(`${empty}.text`)} />
      )}
      {days.map((day) => (
        <Card key={day} title={day}>
          <div className="-my-3">
            <Rows label={day}>
              {events
                .filter(({ at }) => dates.day(at) === day)
                .map((event) => (
                  <EventRow key={event.id} event={event} />
                ))}
            </Rows>
          </div>
        </Card>
      ))}
      {(next || !isFirstPage) && (
        <nav aria-label={t('pages')} className="flex gap-2">
          {!isFirstPage && (
            <ButtonLink href={`${LOG_PATH}?${query}`} prefetch={false}>
              {t('newest')}
            </ButtonLink>
          )}
          {next && (
            <ButtonLink
              href={`${LOG_PATH}?${queryOf({ ...filter, before: next })}`}
              prefetch={false}
              className="ml-auto"
            >
              {t('older')}
            </ButtonLink>
          )}
        </nav>
      )}
    </div>
  );
}
