import type { FormLine } from '../../core/statements/forms';
import type { Context } from '../context';
import { fitOf } from '../lines/sums';
import type { MappedRow } from '../lines/map-lines';
import { placeOfRow } from '../places';
import type { Grid } from '../read/grid';
import { figuresOf, whereIs, type Entry, type WorkingStatement } from './entry';

/** Beside an amount, a figure this much smaller under the same label is its growth or its share. */
const RATIO_FACTOR = 10_000;

/** More lines printed twice than this are a second statement, whose sums say nothing against the first. */
const MAX_SETTLED_BY_SUMS = 2;

type Rivals = readonly [holder: Entry, entry: Entry];

type RowOf = (entry: Entry) => MappedRow;

const unmap = (entry: Entry) => Object.assign(entry, { line: null, key: null });

/** Settles the repeats that need no choice, and returns the others. */
function findRivals({ entries }: WorkingStatement, rowOf: RowOf): Rivals[] {
  const holders = new Map<FormLine, Entry>();
  const rivals: Rivals[] = [];
  for (const entry of entries) {
    const { line, amount } = entry;
    // Rows that the user gave one line are its parts.
    if (!line || rowOf(entry).basis === 'user') continue;
    const holder = holders.get(line);
    if (!holder || (holder.amount.isZero() && !amount.isZero())) {
      if (holder) unmap(holder);
      holders.set(line, entry);
    } else if (
      amount.abs().eq(holder.amount.abs()) ||
      amount.abs().times(RATIO_FACTOR).lt(holder.amount.abs())
    ) {
      unmap(entry);
    } else if (line.key === null) Object.assign(entry, { line: null, under: line.parentCode });
    // Before 2015 the share of associates stood below operating profit, and a year may have both.
    else if (line.key === 'shareOfAssociates') Object.assign(entry, { line: null, under: '50' });
    else rivals.push([holder, entry]);
  }
  return rivals;
}

/** The one of two rows with which more of the column's sums hold. */
function betterBySums(
  statement: WorkingStatement,
  rivals: Rivals,
  all: readonly Rivals[],
): Entry | undefined {
  const seconds = new Set(all.map(([, entry]) => entry));
  const figures = figuresOf({
    ...statement,
    entries: statement.entries.filter((each) => !seconds.has(each)),
  });
  const [first, second] = rivals.map(({ amount }) => {
    figures.amounts.set(rivals[1].line!.code, amount);
    return fitOf(figures).held;
  });
  return first === second ? undefined : rivals[first! > second! ? 0 : 1];
}

/** The one of two rows that its code, its wording or its place shows to be the line itself. */
function betterByStanding({ entries }: WorkingStatement, rivals: Rivals, rowOf: RowOf): Entry | undefined {
  const [holder, entry] = rivals;
  const only = (test: (each: Entry) => boolean) =>
    test(holder) === test(entry) ? undefined : rivals.find(test);
  const isRevenue = entry.key === 'grossRevenue' || entry.key === 'netRevenue';
  // A vendor repeats these headline figures above the statement proper, at times from another edition of it.
  const isHeadline =
    (holder.key === 'netProfitParent' ||
      (holder.key === 'grossRevenue' && rowOf(holder).basis === 'place')) &&
    holder.label !== entry.label &&
    entries.indexOf(holder) < entries.findIndex(({ key }) => key === 'netRevenue');
  return (
    only(({ code }) => code === entry.line!.code) ??
    (isRevenue ? only((each) => rowOf(each).basis === 'label') : undefined) ??
    (isHeadline ? entry : undefined)
  );
}

/**
 * Vendors print some lines twice, once for each form that a series spans, with 0 in the one that does not apply.
 * The one with a figure is the line; the other stays as filed, mapped to nothing. Between two figures the sums
 * decide, or else the user.
 */
export function settleRepeats(
  statement: WorkingStatement,
  rows: readonly MappedRow[],
  grid: Grid,
  context: Context,
): void {
  const rowOfEntry = new Map(statement.entries.map((entry, at) => [entry, rows[at]!]));
  const rowOf = (entry: Entry) => rowOfEntry.get(entry)!;
  const all = findRivals(statement, rowOf);
  for (const rivals of all) {
    const [holder, entry] = rivals;
    const { code } = entry.line!;
    const details = {
      ...whereIs(statement, entry),
      values: { label: entry.label, otherCell: holder.source!.cell },
      amounts: { amount: entry.amount.toFixed(), other: holder.amount.toFixed() },
    };
    const isOpen = all.length <= MAX_SETTLED_BY_SUMS && holder.line !== null;
    let kept = isOpen
      ? (betterBySums(statement, rivals, all) ?? betterByStanding(statement, rivals, rowOf))
      : undefined;
    if (kept) {
      context.warn('repeatSettled', { ...details, values: { ...details.values, cell: kept.source!.cell } });
    } else {
      const answer = context.ask({
        field: 'line',
        place: placeOfRow(grid, rowOf(entry)),
        problem: { code: 'repeatedLine', ...details },
        choices: ['none', code],
        form: statement.form.id,
      });
      kept = answer === code && holder.line ? entry : holder;
    }
    unmap(kept === entry ? holder : entry);
  }
}
