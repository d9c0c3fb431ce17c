import { idEndingAt, type Period, type PeriodId } from './periods';

/** Any run of months. */
export type Stretch = Pick<Period, 'end' | 'months'>;

export interface Piece {
  period: Period;
  sign: 1 | -1;
}

const startOf = ({ end, months }: Stretch) => end - months;

/** A period is a step from its start to its end, or back. The fewest steps win, and among them the longer periods. */
function walk(target: Stretch, periods: readonly Period[], signs: readonly Piece['sign'][]): Piece[] | null {
  const longestFirst = periods.toSorted((a, b) => b.months - a.months);
  const ways = new Map<number, Piece[]>([[startOf(target), []]]);
  for (const [at, way] of ways) {
    if (at === target.end) return way;
    for (const sign of signs) {
      for (const period of longestFirst) {
        const to = at + sign * period.months;
        if ((sign > 0 ? startOf(period) : period.end) === at && !ways.has(to))
          ways.set(to, [...way, { period, sign }]);
      }
    }
  }
  return null;
}

/** Periods that add up to the stretch, in order of time. */
export const piecesAddingUpTo = (target: Stretch, periods: readonly Period[]): Piece[] | null =>
  walk(
    target,
    periods.filter((each) => startOf(each) >= startOf(target) && each.end <= target.end),
    [1],
  );

/** How the flows of a stretch follow from those of `periods`: by adding if possible, or else by subtracting too. */
export function piecesOf(target: Stretch, periods: readonly Period[]): Piece[] | null {
  const near = periods.filter(({ end }) => Math.abs(end - target.end) <= 24);
  return piecesAddingUpTo(target, near) ?? walk(target, near, [1, -1]);
}

/** The quarters and months that would let `periods` add up to the stretch. */
export function missingFrom(target: Stretch, periods: readonly Period[]): PeriodId[] {
  const covers = (month: number) =>
    periods.some(
      (each) =>
        startOf(each) >= startOf(target) &&
        each.end <= target.end &&
        month > startOf(each) &&
        month <= each.end,
    ) || piecesOf({ end: Math.ceil(month / 3) * 3, months: 3 }, periods) !== null;
  const missing: PeriodId[] = [];
  for (let month = startOf(target) + 1; month <= target.end; month++) {
    if (covers(month)) continue;
    const isQuarter = month % 3 === 1 && month + 2 <= target.end && !covers(month + 1) && !covers(month + 2);
    if (isQuarter) month += 2;
    missing.push(idEndingAt(month, isQuarter ? 3 : 1)!);
  }
  return missing;
}
