import { inWords } from '../i18n/names';
import { figuresTable, trendCell } from './cells';
import type { View } from './view';
import type { Cell, TableModel } from '../display/table-model';

/** Metrics over time, each with its formula and trend, and a last column that judges it. */
export function metricsTable<Name extends string>(
  view: View,
  caption: string,
  names: Name[],
  last: { label: string; cellOf(name: Name): Cell },
): TableModel {
  const { figures, history, locale, t } = view;
  const table = figuresTable(view, caption, names);
  const hasTrend = history.length > 1;
  return {
    ...table,
    isAligned: true,
    columns: [
      ...table.columns,
      ...(hasTrend ? [{ label: t('ratios.trend') }] : []),
      { label: last.label, isWide: true },
    ],
    rows: table.rows.map((row, position) => {
      const name = names[position]!;
      return {
        ...row,
        hint: inWords(figures.definitionOf(name)!.formula, locale, figures.period.months === 12, figures),
        cells: [...row.cells, ...(hasTrend ? [trendCell(view, name)] : []), last.cellOf(name)],
      };
    }),
  };
}
