import { sum, ZERO, type Decimal } from '../decimal';
import type { LineKey } from '../statements/keys';
import { addDown, isPartlyItemised, isTotal, PLAN_KEYS, type Amounts } from './lines';

/** What was typed: the year, and then its quarters or months if it is split. */
export type Grid = readonly [year: Amounts, ...parts: Amounts[]];

export interface Remark {
  /** Only `notItemised` lets the plan be saved. */
  kind: 'notItemised' | 'linesDiffer' | 'partsDiffer' | 'notSpread' | 'blank';
  key: LineKey;
  column: number;
  /** What the lines or the periods add up to. */
  sum?: Decimal;
}

export const isFault = ({ kind }: Remark): boolean => kind !== 'notItemised';

export interface AddedGrid {
  /** In the grid's order, with every total. */
  columns: Map<LineKey, Decimal>[];
  remarks: Remark[];
}

function addColumn(typed: Amounts, column: number) {
  const { amounts, gaps } = addDown(typed);
  const remarks = [...gaps].map(([key, total]): Remark => ({
    kind: isPartlyItemised(key, typed) ? 'notItemised' : 'linesDiffer',
    key,
    column,
    sum: total,
  }));
  return { amounts, remarks };
}

/** Adds down and across. A split year is the sum of its parts, and a figure typed for it is a check on them. */
export function addGrid([year, ...parts]: Grid): AddedGrid {
  const whole = addColumn(year, 0);
  const typedKeys = PLAN_KEYS.filter((key) => parts.some((part) => part.has(key)));
  if (typedKeys.length === 0) {
    const unspread = parts.length > 0 ? [...year.keys()] : [];
    return {
      columns: [whole.amounts, ...parts.map(() => new Map())],
      remarks: [...unspread.map((key): Remark => ({ kind: 'notSpread', key, column: 0 })), ...whole.remarks],
    };
  }

  const nils = typedKeys.filter((key) => !isTotal(key)).map((key) => [key, ZERO] as const);
  // A period with nothing in it has not been planned yet, which is not a plan of nil.
  const added = parts.map((part, at) =>
    addColumn(part.size > 0 ? new Map([...nils, ...part]) : part, at + 1),
  );
  const remarks = added.flatMap((each) => each.remarks);
  const totals = new Map<LineKey, Decimal>();
  for (const key of PLAN_KEYS) {
    const amounts = added.flatMap((each) => each.amounts.get(key) ?? []);
    const typed = year.get(key);
    if (amounts.length === parts.length) {
      const total = sum(amounts);
      totals.set(key, total);
      if (typed && !typed.eq(total)) remarks.push({ kind: 'partsDiffer', key, column: 0, sum: total });
    } else if (typedKeys.includes(key)) {
      added.forEach(
        (each, at) => each.amounts.has(key) || remarks.push({ kind: 'blank', key, column: at + 1 }),
      );
    } else if (typed) remarks.push({ kind: 'notSpread', key, column: 0 });
  }
  return { columns: [totals, ...added.map(({ amounts }) => amounts)], remarks };
}
