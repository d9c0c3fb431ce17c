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

export const liesWithin = (inner: Stretch, outer: Stretch): boolean =>
  startOf(inner) >= startOf(outer) && inner.end <= outer.end;

/** Periods that add up to the stretch, in order of time. */
export const piecesAddingUpTo = (target: Stretch, periods: readonly Period[]): Piece[] | null =>
  walk(
    target,
    periods.filter((each) => liesWithin(each, target)),
    [1],
  );

/** How the flows of a stretch follow from those of `periods`: by adding if possible, or else by subtracting too. */
export function piecesOf(target: Stretch, periods: readonly Period[]): Piece[] | null {
  const near = periods.filter(({ end }) => Math.abs(end - target.end) <= 24);
  return piecesAddingUpTo(target, near) ?? walk(target, near, [1, -1]);
}

/** The fewest months that `periods` lack to give the stretch, as quarters where they make whole ones. */
export function missingFrom(target: Stretch, periods: readonly Period[]): PeriodId[] {
  type Lack = { ids: PeriodId[]; months: number };
  const upTo = new Map<number, Lack>([[startOf(target), { ids: [], months: 0 }]]);
  for (let end = startOf(target) + 1; end <= target.end; end++) {
    const ways = [...upTo].flatMap(([start, lack]): Lack | [] => {
      const months = end - start;
      if (piecesOf({ end, months }, periods)) return lack;
      const id = months === 1 || months === 3 ? idEndingAt(end, months) : null;
      return id ? { ids: [...lack.ids, id], months: lack.months + months } : [];
    });
    upTo.set(end, ways.sort((a, b) => a.months - b.months || a.ids.length - b.ids.length)[0]!);
  }
  return upTo.get(target.end)!.ids;
}
