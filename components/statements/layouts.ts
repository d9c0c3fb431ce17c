import { horizontal } from '@/lib/core/analysis/horizontal';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { vertical } from '@/lib/core/analysis/vertical';
import { Decimal } from '@/lib/core/decimal';
import type { AlignedRow } from '@/lib/core/statements/align';
import { isPerShare, type StatementKind } from '@/lib/core/statements/keys';
import { EMPTY, periodColumns, turnOf } from '../analysis/cells';
import type { View } from '../analysis/view';
import type { Cell, Column } from '../ui/table-model';

interface Layout {
  periodCount: number;
  columns(view: View, period: PeriodFigures): Column[];
  cells(view: View, row: AlignedRow, periods: PeriodFigures[], kind: StatementKind): Cell[];
}

const unitOfRow = ({ line }: AlignedRow) => (isPerShare(line.key) ? 'dong' : 'amount');

const seriesOf = (row: AlignedRow) => (period: PeriodFigures) => row.amounts.get(period.id);

function amountCell({ format, t }: View, row: AlignedRow, { id }: PeriodFigures): Cell {
  const notes = [
    ...(row.derivedIn.has(id)
      ? [t(row.estimatedIn.has(id) ? 'statements.estimated' : 'statements.derived')]
      : []),
    ...(row.correctedIn.has(id) ? [t('statements.corrected')] : []),
    ...(unitOfRow(row) === 'dong' && row.amounts.has(id) ? [t('statements.perShare')] : []),
  ];
  return {
    text: format.cell(row.amounts.get(id), unitOfRow(row)),
    notes,
    isEstimate: row.estimatedIn.has(id),
  };
}

const grouped = (view: View, period: PeriodFigures, labels: string[]): Column[] =>
  labels.map((label, position) => ({
    label,
    group: view.format.period(period.id),
    isFocus: position === 0 && period === view.figures,
  }));

export type LayoutId = 'filed' | 'horizontal' | 'vertical';

export const LAYOUTS: Record<LayoutId, Layout> = {
  filed: {
    periodCount: 10,
    columns: (view, period) => periodColumns(view, [period]),
    cells: (view, row, periods) => periods.map((period) => amountCell(view, row, period)),
  },

  horizontal: {
    periodCount: 5,
    columns(view, period) {
      const { format, t } = view;
      const change = period.base
        ? t('common.against', { other: format.shortPeriod(period.base.id) })
        : t('common.change');
      return grouped(view, period, [t('common.amount'), change, '%', t('statements.index')]);
    },
    cells(view, row, periods) {
      const { analysis, format } = view;
      const byPeriod = horizontal(analysis, seriesOf(row));
      return periods.flatMap((period) => {
        const { change, changePct, index } = byPeriod[period.id] ?? {};
        const value = row.amounts.get(period.id);
        const base = period.base && row.amounts.get(period.base.id);
        const turn = value && base && turnOf(view, row.line.key, value, base);
        return [
          amountCell(view, row, period),
          { text: format.cell(change, unitOfRow(row)) },
          { text: turn || format.cell(changePct, 'percent') },
          index ? { text: format.number(new Decimal(index).times(100), 0) } : EMPTY,
        ];
      });
    },
  },

  vertical: {
    periodCount: 5,
    columns: (view, period) =>
      grouped(view, period, [view.t('common.amount'), view.t('common.share'), view.t('statements.points')]),
    cells(view, row, periods, kind) {
      const { analysis, format } = view;
      const byPeriod =
        kind === 'cashflow' || isPerShare(row.line.key) ? {} : vertical(analysis, kind, seriesOf(row));
      return periods.flatMap((period) => {
        const { share, shareChange } = byPeriod[period.id] ?? {};
        return [
          amountCell(view, row, period),
          { text: format.cell(share, 'percent') },
          { text: format.cell(shareChange, 'percent').replace('%', '') },
        ];
      });
    },
  },
};
