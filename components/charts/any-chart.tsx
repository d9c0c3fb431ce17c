import type { AnyChartModel } from '@/lib/display/chart-model';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { ChartFrame, Legend, SeriesChart, Waterfall } from './charts';
import { CurvePlot } from './curve-plot';
import { lineColour } from './theme';

export function AnyChart({ chart }: { chart: AnyChartModel }) {
  if ('steps' in chart) return <Waterfall chart={chart} />;
  if ('series' in chart) return <SeriesChart chart={chart} />;
  if (!('curves' in chart))
    return (
      <Card title={chart.title} className="break-inside-avoid">
        <FigureTable table={chart.table} />
      </Card>
    );
  const entries = chart.curves.map(({ name, shape }, index) => ({
    name,
    colour: lineColour(index),
    isBlock: shape === 'area' || shape === 'dots',
  }));
  return (
    <ChartFrame chart={{ ...chart, unit: '' }}>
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
