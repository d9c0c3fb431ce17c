import type { PeriodFigures } from '../core/analysis/period-figures';
import { ratio } from '../core/decimal';
import { figureOf, referenceTo, type Aspect } from '../core/explain/figure';
import type { StatementKind } from '../core/statements/keys';
import { isPerShareLine } from '../core/statements/per-share';
import { aspectCell, EMPTY, periodColumns, turnOf } from './cells';
import type { View } from './view';
import type { Cell, Column } from '../display/table-model';
import type { NamedRow } from './statement-rows';

interface Layout {
  periodCount: number;
  columns(view: View, period: PeriodFigures): Column[];
  cells(view: View, row: NamedRow, period: PeriodFigures, kind: StatementKind): Cell[];
}

function amountCell({ format, t }: View, row: NamedRow, period: PeriodFigures): Cell {
  const { id } = period;
  const amount = row.amountIn(period);
  const isDongPerShare = isPerShareLine(row.line, row.form);
  const notes = [
    ...(row.derivedIn.has(id) && !period.isForecast
      ? [t(row.estimatedIn.has(id) ? 'statements.estimated' : 'statements.derived')]
      : []),
    ...(row.correctedIn.has(id) ? [t('statements.corrected')] : []),
    ...(isDongPerShare && amount ? [t('statements.perShare')] : []),
  ];
  return {
    text: format.cell(amount, isDongPerShare ? 'dong' : 'amount'),
    notes,
    isEstimate: row.estimatedIn.has(id),
    trace: referenceTo(figureOf(row.name, period)),
  };
}

/** These tables compare what was filed, so where one side lacks the line, the dash leads to that side. */
function compared(
  view: View,
  row: NamedRow,
  period: PeriodFigures,
  aspect: Aspect,
  other?: PeriodFigures | null,
): Cell {
  const lacking = [period, other ?? period].find((each) => !row.amountIn(each));
  return lacking
    ? { ...EMPTY, trace: referenceTo(figureOf(row.name, lacking)) }
    : aspectCell(view, figureOf(row.name, period, aspect, other));
}

const withoutPercent = (cell: Cell): Cell => ({ ...cell, text: cell.text.replace('%', '') });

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
    cells: (view, row, period) => [amountCell(view, row, period)],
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
    cells(view, row, period) {
      const [value, base] = [row.amountIn(period), period.base && row.amountIn(period.base)];
      const turn = value && base && turnOf(view, row.line.key, value, base);
      const origin =
        view.history.find((each) => each.period.months === period.period.months && row.amountIn(each)) ??
        null;
      const index = origin && ratio(value, row.amountIn(origin));
      return [
        amountCell(view, row, period),
        compared(view, row, period, 'change', period.base),
        { ...compared(view, row, period, 'growth', period.base), ...(turn && { text: turn }) },
        {
          ...compared(view, row, period, 'ratio', origin),
          ...(index && { text: view.format.number(index.times(100), 0) }),
        },
      ];
    },
  },

  vertical: {
    periodCount: 5,
    columns: (view, period) =>
      grouped(view, period, [view.t('common.amount'), view.t('common.share'), view.t('statements.points')]),
    cells(view, row, period, kind) {
      if (isPerShareLine(row.line, row.form)) return [amountCell(view, row, period), EMPTY, EMPTY];
      const share = kind === 'balance' ? 'ofAssets' : 'ofRevenue';
      return [
        amountCell(view, row, period),
        compared(view, row, period, share),
        withoutPercent(compared(view, row, period, `${share}Change`, period.base)),
      ];
    },
  },
};
