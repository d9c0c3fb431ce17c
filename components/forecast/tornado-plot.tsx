import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import { tickFormatter } from '@/lib/display/chart-scales';
import { COLOURS, LIMIT_COLOUR } from '@/lib/display/palette';
import type { TornadoChartModel } from '@/lib/tabs/forecast/tornado';
import { Legend } from '../charts/charts';

const SIDES = ['lowered', 'raised'] as const;
const SIDE_COLOURS = { lowered: LIMIT_COLOUR, raised: COLOURS.accent };

const rowClass = 'grid items-center gap-x-4 @2xl:grid-cols-[19rem_1fr]';
/** Its margins leave room for the figures at the bars' ends. */
const trackClass = 'relative mx-14 block';

/** Each driver's two bars lie one above the other, since both may point the same way. */
export function TornadoPlot({ title, baseline, bars, ticks }: TornadoChartModel) {
  const t = useTranslations('forecastTab.tornado');
  const tickLabel = tickFormatter(useLocale());
  const [low, high] = [ticks[0]!, ticks.at(-1)!];
  const share = (length: number) => `${((length / (high - low)) * 100).toFixed(2)}%`;
  return (
    <div className="@container text-[13px] [print-color-adjust:exact]">
      <ol aria-label={title}>
        {bars.map((bar) => (
          <li key={bar.label} className={clsx(rowClass, 'border-t border-line/60 @max-2xl:pt-1.5')}>
            <span className="leading-tight">
              {bar.label} <span className="whitespace-nowrap text-muted">{bar.step}</span>
            </span>
            <span className={clsx(trackClass, 'py-1.5')}>
              {SIDES.map((side) => {
                const { at, text } = bar[side];
                const end = at ?? baseline.at;
                return (
                  <span key={side} className="relative my-px block h-3.5">
                    <span
                      style={{
                        left: share(Math.min(end, baseline.at) - low),
                        width: share(Math.abs(end - baseline.at)),
                        background: SIDE_COLOURS[side],
                      }}
                      className="absolute inset-y-0 rounded-xs"
                    />
                    <span
                      style={{ left: share(end - low) }}
                      className={clsx(
                        'absolute px-1 text-[11px] leading-3.5 whitespace-nowrap tabular-nums',
                        end < baseline.at && '-translate-x-full',
                      )}
                    >
                      <span className="sr-only">{t(side)}: </span>
                      {text}
                    </span>
                  </span>
                );
              })}
              <span style={{ left: share(baseline.at - low) }} className="absolute inset-y-0 w-px bg-ink" />
            </span>
          </li>
        ))}
      </ol>
      <div aria-hidden className={clsx(rowClass, 'mb-2 border-t border-line')}>
        <span className={clsx(trackClass, 'h-5 text-[11px] text-muted @2xl:col-start-2')}>
          {ticks.map((tick) => (
            <span
              key={tick}
              style={{ left: share(tick - low) }}
              className="absolute top-1 -translate-x-1/2 @max-2xl:even:hidden"
            >
              {tickLabel(tick)}
            </span>
          ))}
        </span>
      </div>
      <Legend
        entries={[
          ...SIDES.map((side) => ({ name: t(side), colour: SIDE_COLOURS[side], isBlock: true })),
          { name: `${t('baseline')}: ${baseline.text}`, colour: COLOURS.ink, isBlock: false },
        ]}
      />
    </div>
  );
}
