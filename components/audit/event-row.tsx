import clsx from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import type { EventInWords } from '@/lib/server/audit/describe-event';

function Change({ field, before, after }: EventInWords['changes'][number]) {
  const t = useTranslations('audit');
  const isChanged = before !== null && after !== null && before !== after;
  return (
    <div>
      <dt className="inline text-muted">{field}: </dt>
      <dd className="inline">
        {(isChanged || after === null) && (
          <span className="text-muted">
            <span className="sr-only">{t('columns.before')} </span>
            <del>{before}</del>
          </span>
        )}
        {isChanged && (
          <>
            <span aria-hidden> → </span>
            <span className="sr-only">{t('columns.after')} </span>
          </>
        )}
        <span className="font-medium">{after}</span>
      </dd>
    </div>
  );
}

export function EventRow({ event }: { event: EventInWords }) {
  const { at, what, isRefusal, who, email, via, address, company, subject, changes } = event;
  const clock = useFormatter();
  const isRepeated = changes.some(({ after }) => after === subject);
  const about = [company, !isRepeated && subject].filter(Boolean).join(' · ');
  return (
    <li className="relative grid grid-cols-[4.25rem_1fr] gap-x-3 gap-y-1 py-3 wrap-anywhere md:grid-cols-[5.5rem_1fr_15rem]">
      <time dateTime={at.toISOString()} className="row-span-2 text-muted tabular-nums md:row-span-1">
        {clock.dateTime(at, { timeStyle: 'medium', hourCycle: 'h23' })}
      </time>
      <div className="min-w-0 space-y-1">
        <p className={clsx('font-semibold', isRefusal && 'text-bad')}>{what}</p>
        {about && <p>{about}</p>}
        {changes.length > 0 && (
          <dl className="space-y-0.5 border-l-2 border-line pl-3">
            {changes.map((change, position) => (
              <Change key={position} {...change} />
            ))}
          </dl>
        )}
      </div>
      <div className="min-w-0 text-xs text-muted md:text-right">
        <p className="text-sm text-ink">{who}</p>
        {email && <p>{email}</p>}
        <p>{[via, address].filter(Boolean).join(' · ')}</p>
      </div>
    </li>
  );
}
