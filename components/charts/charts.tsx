import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import type { TableModel } from '../ui/table-model';
import type { SeriesChartModel, WaterfallModel } from './chart-model';
import { SeriesPlot } from './series-plot';
import { LINE_COLOURS, LINE_OVER_BARS, SERIES_COLOURS } from './theme';
import { WaterfallPlot } from './waterfall-plot';

const STEP_HEIGHT = 38;
const AXIS_HEIGHT = 30;

interface FrameProps {
  chart: { title: string; unit: string; table: TableModel };
  /** Reserved before the chart is drawn in the browser, so that the page does not jump. */
  height: number;
  lead?: string | null;
  legend?: ReactNode;
  children: ReactNode;
}

function ChartFrame({ chart, height, lead, legend, children }: FrameProps) {
  const t = useTranslations('common');
  return (
    <Card title={chart.title} subtitle={t('unit', { unit: chart.unit })} className="break-inside-avoid">
      {lead && <p className="text-sm">{lead}</p>}
      <div style={{ height }}>{children}</div>
      {legend}
      <Disclosure summary={t('showTable')}>
        <FigureTable table={chart.table} />
      </Disclosure>
    </Card>
  );
}

export function SeriesChart({ chart }: { chart: SeriesChartModel }) {
  const { title, categories, series } = chart;
  const hasBars = series.some(({ shape }) => shape !== 'line');
  const colours = series.map(({ shape }, index) => {
    if (shape !== 'line') return SERIES_COLOURS[index]!;
    return hasBars ? LINE_OVER_BARS : LINE_COLOURS[index]!;
  });
  const legend = series.length > 1 && (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {series.map(({ name, shape }, index) => (
        <li key={name} className="flex items-center gap-1.5">
          <span
            className={shape === 'line' ? 'h-0.5 w-3.5' : 'size-2.5 rounded-xs'}
            style={{ background: colours[index] }}
          />
          {name}
        </li>
      ))}
    </ul>
  );
  return (
    <ChartFrame chart={chart} height={230} legend={legend}>
      <SeriesPlot {...{ title, categories, series, colours }} />
    </ChartFrame>
  );
}

export function Waterfall({ chart, lead }: { chart: WaterfallModel; lead?: string | null }) {
  return (
    <ChartFrame chart={chart} lead={lead} height={chart.steps.length * STEP_HEIGHT + AXIS_HEIGHT}>
      <WaterfallPlot title={chart.title} steps={chart.steps} />
    </ChartFrame>
  );
}
