import { useTranslations } from 'next-intl';
import type { AnyChartModel, HeatMapModel } from '@/lib/display/chart-model';
import { lineColour } from '@/lib/display/palette';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { ChartFrame, Legend, SeriesChart, Waterfall } from './charts';
import { CurvePlot } from './curve-plot';

function HeatMap({ title, unit, table }: HeatMapModel) {
  const t = useTranslations('common');
  return (
    <Card title={title} subtitle={unit && t('unit', { unit })} className="break-inside-avoid">
      <FigureTable table={table} unit={unit} picture="card" />
    </Card>
  );
}

export function AnyChart({ chart }: { chart: AnyChartModel }) {
  if ('steps' in chart) return <Waterfall chart={chart} />;
  if ('series' in chart) return <SeriesChart chart={chart} />;
  if (!('curves' in chart)) return <HeatMap {...chart} />;
  const entries = chart.curves.map(({ name, shape }, index) => ({
    name,
    colour: lineColour(index),
    isBlock: shape === 'area' || shape === 'dots',
  }));
  return (
    <ChartFrame chart={chart}>
      <div>
        <p className="text-xs text-muted">{chart.y}</p>
        <div className="h-64">
          <CurvePlot chart={chart} />
        </div>
        <p className="text-right text-xs text-muted">{chart.x}</p>
      </div>
      <Legend entries={entries} bands={chart.bands} />
    </ChartFrame>
  );
}
