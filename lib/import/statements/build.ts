import { Decimal, ONE } from '../../core/decimal';
import type { FormLine } from '../../core/statements/forms';
import { cellsOf } from '../amounts/cells';
import { valueOf, type ReadSection, type SettledUnit } from '../amounts/unit';
import { placeOf } from '../read/grid';
import { refuse } from '../refusal';
import { whereIs, type Entry, type WorkingStatement } from './entry';

/** Rounding is never finer than a dong, whatever fractions a spreadsheet's arithmetic leaves. */
function stepOf(section: ReadSection, { unitOf }: SettledUnit): Decimal {
  const cells = cellsOf(section).filter(({ row, isPerShare }) => row.line && !isPerShare);
  const decimals = cells.reduce((most, { readings }) => {
    return Math.max(most, /\.(\d*[1-9])/.exec(readings[section.format ?? 'en'] ?? '')?.[1]!.length ?? 0);
  }, 0);
  return cells[0] ? Decimal.max(ONE, new Decimal(`1e-${decimals}`).times(unitOf(cells[0], section))) : ONE;
}

/** Beside an amount, a figure this much smaller under the same label is its growth or its share. */
const RATIO_FACTOR = 10_000;

/**
 * Vendors print some lines twice, once for each form that a series spans, with 0 in the one that does not apply.
 * The one with a figure is the line; the other stays as filed, mapped to nothing.
 */
function settleRepeats(statement: WorkingStatement): void {
  const holders = new Map<FormLine, Entry>();
  for (const entry of statement.entries) {
    const { line } = entry;
    if (!line) continue;
    const holder = holders.get(line);
    if (!holder || (holder.amount.isZero() && !entry.amount.isZero())) {
      if (holder) Object.assign(holder, { line: null, key: null });
      holders.set(line, entry);
      continue;
    }
    const isEcho =
      entry.amount.abs().eq(holder.amount.abs()) ||
      entry.amount.abs().times(RATIO_FACTOR).lt(holder.amount.abs());
    if (isEcho) Object.assign(entry, { line: null, key: null });
    else if (line.key === null) Object.assign(entry, { line: null, under: line.parentCode });
    // Before 2015 the share of associates stood below operating profit, and a year may have both.
    else if (line.key === 'shareOfAssociates') Object.assign(entry, { line: null, under: '50' });
    else {
      refuse('repeatedLine', {
        ...whereIs(statement, entry),
        values: { label: entry.label, otherCell: holder.source!.cell },
        amounts: { amount: entry.amount.toFixed(), other: holder.amount.toFixed() },
      });
    }
  }
}

/** A section's columns as statements in dong. A column of nothing but zeros is a vendor's placeholder. */
export function buildStatements(section: ReadSection, unit: SettledUnit): WorkingStatement[] {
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
        isExpenseTotal: extra?.standsInFor !== undefined,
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
    settleRepeats(statement);
    return [statement];
  });
}
