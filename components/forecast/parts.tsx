import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SeriesChartModel } from '@/lib/display/chart-model';
import type { TableModel } from '@/lib/display/table-model';
import { SeriesChart } from '../charts/charts';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';

export function TableCard({ table, unit, note }: { table: TableModel; unit?: string; note?: string | null }) {
  const t = useTranslations('common');
  return (
    <Card title={table.caption} subtitle={unit && t('unit', { unit })}>
      <FigureTable table={table} notes={note ? [note] : []} />
      {note && <p className="text-xs text-muted">{note}</p>}
    </Card>
  );
}

export function ChartGrid({ charts, children }: { charts: SeriesChartModel[]; children?: ReactNode }) {
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      {charts.map((chart) => (
        <SeriesChart key={chart.title} chart={chart} />
      ))}
      {children}
    </div>
  );
}
