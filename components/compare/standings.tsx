import clsx from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Figure } from './parts';
import type { Standing } from './standing';

const MARKS = {
  company: 'size-3 rotate-45 bg-accent ring-2 ring-white',
  peer: 'size-1.5 rounded-full bg-slate-500',
  median: 'h-5 w-0.5 bg-ink',
  box: 'h-4 rounded-xs bg-accent-pale',
};

function Strip({ strip }: { strip: NonNullable<Standing['strip']> }) {
  const { least, most, peers, box, median, company } = strip;
  const mark = (kind: keyof typeof MARKS, at: number, key?: number) => (
    <span
      key={key}
      className={clsx('absolute top-1/2 -translate-1/2', MARKS[kind])}
      style={{ left: `${at}%` }}
    />
  );
  return (
    // The figures beside it, and the table beneath, say all that it shows.
    <div aria-hidden className="px-2">
      <div className="relative h-6">
        <span className="absolute inset-x-0 top-1/2 h-px bg-slate-300" />
        {box && (
          <span
            className={clsx('absolute top-1', MARKS.box)}
            style={{ left: `${box.from}%`, width: `${box.to - box.from}%` }}
          />
        )}
        {peers.map((at, position) => mark('peer', at, position))}
        {mark('median', median)}
        {company !== null && mark('company', company)}
      </div>
      <div className="-mx-2 flex justify-between text-[11px] text-muted tabular-nums">
        <span>{least}</span>
        <span>{most}</span>
      </div>
    </div>
  );
}

function Statistic({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="flex-1 text-right">
      <dt className="text-xs whitespace-nowrap text-muted">{label}</dt>
      <dd className="tabular-nums">{children}</dd>
    </div>
  );
}

export function Standings({
  name,
  standings,
  isCrowd,
}: {
  name: string;
  standings: Standing[];
  isCrowd: boolean;
}) {
  const t = useTranslations('peers.against');
  const format = useFormatter();
  const legend = {
    company: name,
    peer: t(isCrowd ? 'everyTwentieth' : 'each'),
    median: t('median'),
    box: t('box'),
  };
  return (
    <div className="[print-color-adjust:exact]">
      <ul className="flex flex-wrap gap-x-5 gap-y-1 border-b border-line pb-3 text-xs text-muted">
        {(Object.keys(MARKS) as (keyof typeof MARKS)[]).map((kind) => (
          <li key={kind} className="flex min-w-0 items-center gap-2 wrap-anywhere">
            <span className={clsx('shrink-0', MARKS[kind], kind === 'box' && 'w-6')} />
            {legend[kind]}
          </li>
        ))}
      </ul>
      <ul aria-label={t('standings')} className="divide-y divide-line text-sm">
        {standings.map((standing) => (
          <li
            key={standing.name}
            className="grid break-inside-avoid grid-cols-1 items-center gap-x-8 gap-y-2 py-3 last:pb-0 lg:grid-cols-[minmax(0,1fr)_minmax(0,1fr)_27rem]"
          >
            <div className="flex items-center justify-between gap-3">
              <div className="min-w-0">
                <h3 className="font-medium break-words">{standing.label}</h3>
                <p className="text-xs text-muted">{standing.direction}</p>
              </div>
              <span className="text-base font-semibold">
                <Figure cell={standing.cell} />
              </span>
            </div>
            <div>{standing.strip && <Strip strip={standing.strip} />}</div>
            <dl className="flex flex-wrap gap-x-2 gap-y-1">
              <Statistic label={t('lowerShort')}>
                <Figure cell={standing.lower} />
              </Statistic>
              <Statistic label={t('median')}>
                <Figure cell={standing.median} />
              </Statistic>
              <Statistic label={t('upperShort')}>
                <Figure cell={standing.upper} />
              </Statistic>
              <Statistic label={t('countShort')}>{format.number(standing.count)}</Statistic>
              <Statistic label={t('rank')}>
                <span className="font-semibold">{standing.rankText}</span>
              </Statistic>
            </dl>
            {standing.remarks.length > 0 && (
              <p className="text-xs text-muted lg:col-span-3">
                {standing.remarks.map((remark) => remark.replace(/\.?$/, '.')).join(' ')}
              </p>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
