import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { Sparkline } from '../charts/sparkline';
import { Sentence, Traced } from '../trace/traced';
import { Badge } from '../ui/badge';
import { surfaceClass } from '../ui/card';
import { VerdictText } from '../ui/verdict-text';
import type { TileModel } from '@/lib/tabs/tile-model';

export function Tile({ tile }: { tile: TileModel }) {
  const t = useTranslations('common');
  const { label, figure, unit, isAnnualised, forecast, trend, companions, comparisons } = tile;
  return (
    <section aria-label={label} className={clsx(surfaceClass, 'flex break-inside-avoid flex-col p-4')}>
      <h2 className="text-sm font-medium text-muted">{label}</h2>
      <div className="mt-1 flex items-end justify-between gap-2">
        <p className="min-w-0 text-[26px] leading-tight font-semibold tracking-tight break-words tabular-nums">
          <Traced trace={figure.trace}>{figure.text}</Traced>
          {unit && <span className="text-sm font-normal tracking-normal text-muted"> {unit}</span>}
        </p>
        {trend.trend && <Sparkline points={trend.trend} label={trend.text} />}
      </div>
      <div className="mt-1 mb-3 space-y-0.5 text-xs text-muted">
        {forecast && <Badge tone="info">{forecast}</Badge>} {isAnnualised && <Badge>{t('annualised')}</Badge>}{' '}
        {figure.isEstimate && <Badge tone="watch">{t('estimate')}</Badge>}
        {[...(figure.notes ?? []), ...companions].map((line) => (
          <p key={line}>
            <Sentence>{line}</Sentence>
          </p>
        ))}
      </div>
      <dl className="mt-auto space-y-1 border-t border-line pt-2.5 text-[13px] tabular-nums empty:hidden">
        {comparisons.map(({ label, base, change }) => (
          <div key={label} className="flex flex-wrap items-baseline justify-between gap-x-2">
            <dt className="text-muted">
              {label}{' '}
              {base && (
                <span className="ml-1 text-ink">
                  <Traced trace={base.trace}>{base.text}</Traced>
                </span>
              )}
            </dt>
            <dd className={clsx(!base && 'text-muted')}>
              <VerdictText verdict={change.verdict}>
                <Traced trace={change.trace}>{change.text}</Traced>
              </VerdictText>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
