import { Decimal, ONE } from '../../core/decimal';
import { EXPENSE_KEYS } from '../../core/statements/keys';
import { cellsOf } from '../amounts/cells';
import { valueOf, type ReadSection, type SettledUnit } from '../amounts/unit';
import type { Context } from '../context';
import { placeOf } from '../read/grid';
import type { Entry, WorkingStatement } from './entry';
import { settleRepeats } from './repeats';

/** Rounding is never finer than a dong, whatever fractions a spreadsheet's arithmetic leaves. */
function stepOf(section: ReadSection, { unitOf }: SettledUnit): Decimal {
  const cells = cellsOf(section).filter(({ row, isPerShare }) => row.line && !isPerShare);
  const decimals = cells.reduce((most, { readings }) => {
    return Math.max(most, /\.(\d*[1-9])/.exec(readings[section.format ?? 'en'] ?? '')?.[1]!.length ?? 0);
  }, 0);
  return cells[0] ? Decimal.max(ONE, new Decimal(`1e-${decimals}`).times(unitOf(cells[0], section))) : ONE;
}

/** A section's columns as statements in dong. A column of nothing but zeros is a vendor's placeholder. */
export function buildStatements(
  section: ReadSection,
  unit: SettledUnit,
  context: Context,
): WorkingStatement[] {
  const { table, form } = section;
  const step = stepOf(section, unit);
  return section.columns.flatMap(({ period, scenario, scope, place, cells }) => {
    const entries = cells.map((cell): Entry => {
      const { code, label, line, extra, under } = cell.row;
      const value = valueOf(cell, section);
      const scale = cell.isPerShare ? '1' : unit.unitOf(cell, section);
      return {
        code,
        label: label?.text ?? line?.label.vi ?? code!,
        line,
        key: line?.key ?? extra?.key ?? null,
        under,
        isExpenseTotal:
          extra?.standsInFor !== undefined || (extra?.key !== undefined && EXPENSE_KEYS.has(extra.key)),
        amount: scale === '1' ? value : value.times(scale),
        source: placeOf(table.grid, cell.cell),
        printed: value,
        isCorrected: cell.isCorrected,
        givenSign: cell.givenSign,
      };
    });
    if (!entries.some(({ line, amount }) => line && !amount.isZero())) return [];
    const statement = {
      form,
      period,
      scenario,
      scope: scope ?? table.title.scope ?? null,
      origin: table.title.origin,
      file: table.grid.file,
      column: place,
      step,
      entries,
    };
    settleRepeats(
      statement,
      cells.map(({ row }) => row),
      table.grid,
      context,
    );
    return [statement];
  });
}
