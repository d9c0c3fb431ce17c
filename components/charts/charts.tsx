import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { withoutTraces } from '../downloads/content';
import { DownloadMenu } from '../downloads/menu';
import { Sentence } from '../trace/traced';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import type { DrawnChart } from '@/lib/reports/document';
import type { Band, SeriesChartModel, WaterfallModel } from '@/lib/display/chart-model';
import { BAND_COLOURS, isBar, seriesColours } from '@/lib/display/palette';
import { SeriesPlot } from './series-plot';
import { WaterfallPlot } from './waterfall-plot';

interface FrameProps {
  chart: DrawnChart;
  lead?: string | null;
  children: ReactNode;
}

export function ChartFrame({ chart, lead, children }: FrameProps) {
  const t = useTranslations('common');
  const { title } = chart;
  // A curve's axes name their own units.
  const unit = 'unit' in chart ? chart.unit : '';
  const table = withoutTraces(chart.table);
  return (
    <Card
      title={title}
      subtitle={unit && t('unit', { unit })}
      menu={
        <DownloadMenu
          kind="chart"
          name={title}
          content={{ title, unit, tables: [table], picture: { ...chart, table } }}
        />
      }
      className="break-inside-avoid"
    >
      {lead && (
        <p className="text-sm">
          <Sentence>{lead}</Sentence>
        </p>
      )}
      {children}
      <Disclosure summary={t('showTable')}>
        <FigureTable table={chart.table} unit={unit} />
      </Disclosure>
    </Card>
  );
}

interface LegendProps {
  entries: { name: string; colour: string; isBlock: boolean }[];
  bands?: Band[];
}

export function Legend({ entries: drawn, bands = [] }: LegendProps) {
  const entries = [
    ...drawn,
    ...bands.map(({ name, tone }) => ({ name, colour: BAND_COLOURS[tone], isBlock: true })),
  ];
  if (entries.length < 2) return null;
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {entries.map(({ name, colour, isBlock }, index) => (
        <li key={index} className="flex items-center gap-1.5">
          <span className={isBlock ? 'size-2.5 rounded-xs' : 'h-0.75 w-3.5'} style={{ background: colour }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

export function SeriesChart({ chart }: { chart: SeriesChartModel }) {
  const { title, categories, series, axis, showsEveryCategory, bands, forecastFrom } = chart;
  const colours = seriesColours(series);
  return (
    <ChartFrame chart={chart}>
      <div>
        {/* The height is reserved before the browser draws the chart, so that the page does not jump. */}
        <div className={showsEveryCategory ? 'h-64' : 'h-56'}>
          <SeriesPlot {...{ title, categories, series, colours, showsEveryCategory, bands, forecastFrom }} />
        </div>
        {axis && <p className="text-right text-xs text-muted">{axis}</p>}
      </div>
      <Legend
        bands={bands}
        entries={series.map((each, index) => ({
          name: each.name,
          colour: colours[index]!,
          isBlock: isBar(each),
        }))}
      />
    </ChartFrame>
  );
}

export function Waterfall({ chart, lead }: { chart: WaterfallModel; lead?: string | null }) {
  return (
    <ChartFrame chart={chart} lead={lead}>
      <WaterfallPlot title={chart.title} steps={chart.steps} limit={chart.limit} />
    </ChartFrame>
  );
}
