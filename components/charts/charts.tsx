import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Sentence } from '../trace/traced';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import type { TableModel } from '../ui/table-model';
import type { Series, SeriesChartModel, WaterfallModel } from './chart-model';
import { SeriesPlot } from './series-plot';
import { LINE_COLOURS, LINE_OVER_BARS, SERIES_COLOURS } from './theme';
import { WaterfallPlot } from './waterfall-plot';

interface FrameProps {
  chart: { title: string; unit: string; table: TableModel };

  lead?: string | null;

  children: ReactNode;
}

function ChartFrame({ chart, lead, children }: FrameProps) {
  const t = useTranslations('common');
  return (
    <Card title={chart.title} subtitle={t('unit', { unit: chart.unit })} className="break-inside-avoid">
      {lead && (
        <p className="text-sm">
          <Sentence>{lead}</Sentence>
        </p>
      )}
      {children}
      <Disclosure summary={t('showTable')}>
        <FigureTable table={chart.table} />
      </Disclosure>
    </Card>
  );
}

export function SeriesChart({ chart }: { chart: SeriesChartModel }) {
  const { title, categories, series } = chart;
  const isBar = ({ shape }: Series) => shape === 'bar' || shape === 'stack';
  const colours = series.map((each, index) => {
    if (isBar(each)) return SERIES_COLOURS[index]!;
    return series.some(isBar) ? LINE_OVER_BARS : LINE_COLOURS[index]!;
  });
  const legend = series.length > 1 && (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {series.map((each, index) => (
        <li key={each.name} className="flex items-center gap-1.5">
          <span
            className={isBar(each) ? 'size-2.5 rounded-xs' : 'h-0.75 w-3.5'}
            style={{ background: colours[index] }}
          />
          {each.name}
        </li>
      ))}
    </ul>
  );
  return (
    <ChartFrame chart={chart}>
      {/* The height is reserved before the browser draws the chart, so that the page does not jump. */}
      <div className="h-56">
        <SeriesPlot {...{ title, categories, series, colours }} />
      </div>
      {legend}
    </ChartFrame>
  );
}

export function Waterfall({ chart, lead }: { chart: WaterfallModel; lead?: string | null }) {
  return (
    <ChartFrame chart={chart} lead={lead}>
      <WaterfallPlot title={chart.title} steps={chart.steps} />
    </ChartFrame>
  );
}
