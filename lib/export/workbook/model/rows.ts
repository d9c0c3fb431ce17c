import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { alignStatements } from '../../../core/statements/align';
import type { StatementKind } from '../../../core/statements/keys';
import { labelOf } from '../line-labels';
import { NOTHING, type Cell } from './cells';
import { line, sumOver, totalTyped } from './lines';
import type { Model } from './model';
import type { InputRow, InputTable } from './statements';

/** One line of a statement across all periods, whatever form each is on. */
export interface StatementRow {
  /** The first table that has it, and its row there. */
  table: InputTable;
  row: InputRow;
  amountIn(figures: PeriodFigures): Cell;
}

/** A row stands for its key if no other shares it. It then adds up over periods as that key does. */
const isWhole = (row: InputRow, { rows, columns }: InputTable) =>
  columns.every(({ address }) => {
    const holders = rows.filter(({ keys }) => keys.get(address) === row.line.key);
    return holders.length === 1 && holders[0] === row;
  });

export function statementRows(model: Model, kind: StatementKind): StatementRow[] {
  const tables = model.tables.filter(
    (table) => table.kind === kind && table.columns.some(({ isPlan }) => !isPlan),
  );
  const asStatements = tables.map(({ form, rows }, at) => ({
    kind,
    form,
    period: String(at),
    lines: rows.map((row) => row.line),
  }));

  return alignStatements(asStatements).map(({ positions }, position) => {
    const rowIn = (each: InputTable): InputRow | undefined =>
      each.rows[positions.get(String(tables.indexOf(each))) ?? -1];
    const table = tables.find(rowIn)!;
    const row = rowIn(table)!;
    const { key } = row.line;
    if (key && tables.every((each) => rowIn(each)?.line.key === key && isWhole(rowIn(each)!, each)))
      return { table, row, amountIn: (figures) => line(model, key, figures) };

    const step = {
      id: `row.${kind}.${position}`,
      section: 'lines',
      kind: row.isPerShare ? 'dong' : 'amount',
      code: row.line.formCode ?? undefined,
      label: labelOf(row, table, model.view.locale),
      decimals: model.decimals,
    } as const;
    const amountIn = (figures: PeriodFigures): Cell =>
      model.step(step, figures, () => {
        const parts = figures.madeFrom[kind];
        if (parts) return row.isPerShare && parts.length > 1 ? NOTHING : sumOver(parts, amountIn);
        const place = model.placeOf(kind, figures);
        const own = place && rowIn(place.table);
        return own ? totalTyped(model, [own], place.address) : NOTHING;
      });
    return { table, row, amountIn };
  });
}
