import clsx from 'clsx';
import { useLocale } from 'next-intl';
import { Traced } from '../trace/traced';
import type { WaterfallModel } from '@/lib/display/chart-model';
import { tickFormatter, waterfallTicks } from '@/lib/display/chart-scales';
import { LIMIT_COLOUR, STEP_COLOURS } from '@/lib/display/palette';

const rowClass =
  'grid grid-cols-[1fr_auto] items-center gap-x-4 @lg:grid-cols-[10.5rem_1fr_5.5rem] @3xl:grid-cols-[17rem_1fr_6rem]';
const trackClass = 'relative col-span-2 row-start-2 @lg:col-span-1 @lg:col-start-2 @lg:row-start-1';
const limitClass = 'border-l-2 border-dashed';

/** It runs down the page, so that long names stay level. Where there is little room, each name sits above its bar. */
export function WaterfallPlot({ title, steps, limit }: Pick<WaterfallModel, 'title' | 'steps' | 'limit'>) {
  const label = tickFormatter(useLocale());
  const ticks = waterfallTicks({ steps, limit });
  const [low, high] = [ticks[0]!, ticks.at(-1)!];
  const share = (length: number) => `${((length / (high - low)) * 100).toFixed(2)}%`;
  return (
    <div className="@container text-[13px] [print-color-adjust:exact]">
      <ol aria-label={title}>
        {steps.map(({ label: name, text, trace, from, to, kind }, position) => (
          <li
            key={position}
            className={clsx(rowClass, '@max-lg:pb-1.5', kind === 'total' && 'font-semibold')}
          >
            <span className="leading-tight">{name}</span>
            <span className="text-right font-semibold whitespace-nowrap tabular-nums @lg:col-start-3">
              <Traced trace={trace}>{text}</Traced>
            </span>
            <span aria-hidden className={clsx(trackClass, 'h-5 @lg:h-9')}>
              {ticks.map((tick) => (
                <span
                  key={tick}
                  style={{ left: share(tick - low) }}
                  className={clsx('absolute inset-y-0 w-px', tick === 0 ? 'bg-slate-400' : 'bg-line')}
                />
              ))}
              <span
                style={{
                  left: share(Math.min(from, to) - low),
                  width: share(Math.abs(to - from)),
                  background: STEP_COLOURS[kind],
                }}
                className="absolute inset-y-0.5 min-w-0.5 rounded-xs @lg:inset-y-2"
              />
              {limit && (
                <span
                  style={{ left: share(limit.at - low), borderColor: LIMIT_COLOUR }}
                  className={clsx('absolute inset-y-0 -ml-px', limitClass)}
                />
              )}
            </span>
          </li>
        ))}
      </ol>
      <div aria-hidden className={rowClass}>
        <span className={clsx(trackClass, 'h-5 text-[11px] text-muted')}>
          {ticks.map((tick) => (
            <span
              key={tick}
              style={{ left: share(tick - low) }}
              className="absolute top-1 -translate-x-1/2 @max-lg:first:translate-x-0 @max-lg:last:-translate-x-full"
            >
              {label(tick)}
            </span>
          ))}
        </span>
      </div>
      {limit && (
        <p className="mt-2 flex items-center gap-1.5 text-xs text-muted">
          <span className={clsx('h-4', limitClass)} style={{ borderColor: LIMIT_COLOUR }} />
          {limit.name}
        </p>
      )}
    </div>
  );
}
