import { pair, type NumberOptions, type days } from '../fields';
import { bySide, compared, SIDES, type Decomposition, type Pair } from '../maths/chain';
import { compare, Decimal, ONE, over, sumOf } from '../maths/numbers';
import type { SeriesChart } from '../presentation';
import { refuse } from '../refusal';

// What the analyses of production, of its inputs and of sales have in common.

const MOST_BARS = 20;

type Sides = Pair<Decimal | null>;

/** An empty list says as little as an absent one. */
export const listed = <T>(items: T[] | null): T[] | null => (items?.length ? items : null);

export const totalOf = <T>(items: readonly T[], value: (item: T) => Pair): Pair =>
  bySide((side) => sumOf(items, (item) => value(item)[side]));

export const scaled = (sides: Pair, by: Decimal): Pair => bySide((side) => sides[side].times(by));

/** For divisors that are known to be above 0. */
export const per = (a: Pair, b: Pair): Pair => bySide((side) => a[side].div(b[side]));

export const comparedRatio = (a: Pair | null | undefined, b: Pair | null | undefined) =>
  a && b ? compared(bySide((side) => over(a[side], b[side]))) : null;

export const changeOf = ({ base, actual }: Pair): Decimal => actual.minus(base);

export const completionOf = ({ base, actual }: Pair): Decimal | null => over(actual, base);

export const hasZero = (sides: Pair): boolean => SIDES.some((side) => sides[side].isZero());

export const exceeds = (a: Pair, b: Pair) => SIDES.find((side) => a[side].gt(b[side]));

/** Of the main products' values. A surplus of one never covers a shortfall of another. */
export const assortmentCompletion = (values: readonly Pair[]): Decimal | null =>
  over(
    sumOf(values, ({ base, actual }) => Decimal.min(base, actual)),
    sumOf(values, ({ base }) => base),
  );

export const timeFields = (unit: typeof days) => ({
  scheduled: pair(unit<NumberOptions>()),
  lost: pair(unit<NumberOptions>(), { default: '0' }),
  overtime: pair(unit<NumberOptions>(), { default: '0' }),
});

export type Time = Record<'scheduled' | 'lost' | 'overtime', Pair>;

export function worked({ scheduled, lost, overtime }: Time, key: string): Pair {
  return bySide((side) => {
    const time = scheduled[side].minus(lost[side]).plus(overtime[side]);
    return time.gt(0) ? time : refuse([key, 'scheduled', side], 'noTimeWorked');
  });
}

/** For a table that has no room for the changes. */
export const bothSides = (sides: Sides | null): Sides | null => sides && bySide((side) => sides[side]);

export const effectsOf = ({ effects }: Decomposition): Record<string, Decimal> =>
  Object.fromEntries(effects.map(({ factor, effect }) => [factor, effect]));

export const trendOf = (change: Decimal) => (['fell', 'held', 'rose'] as const)[compare(change, 0) + 1]!;

/** The sayings `rose`, `fell` or `held`, then `helped` and `hurt` for the factors that did so most. */
export function movementOf({ actual, change, effects }: Decomposition) {
  const ranked = effects.toSorted((a, b) => b.effect.cmp(a.effect));
  const [best, worst] = [ranked[0]!, ranked.at(-1)!];
  return [
    [trendOf(change), { outputValue: actual, size: change.abs() }] as const,
    compare(best.effect, 0) > 0 && (['helped', { factor: best.factor, size: best.effect }] as const),
    compare(worst.effect, 0) < 0 && (['hurt', { factor: worst.factor, size: worst.effect.neg() }] as const),
  ];
}

/** The rows that rank first, in their own order. */
export function foremost<T>(items: readonly T[], rank: (item: T) => Decimal, most = MOST_BARS): T[] {
  const kept = new Set(items.toSorted((a, b) => rank(a).cmp(rank(b))).slice(0, most));
  return items.filter((item) => kept.has(item));
}

/** Of a long list, the rows furthest behind. The title is `completionChart`, or then `lowestChart`. */
export function completionChart(
  rows: readonly { name: string; completion: Decimal | null }[],
  corner: string,
): SeriesChart | null {
  const planned = rows.filter(({ completion }) => completion);
  const shown = foremost(planned, ({ completion }) => completion!);
  return shown.length === 0
    ? null
    : {
        kind: 'series',
        title: shown.length < planned.length ? 'lowestChart' : 'completionChart',
        unit: 'rate',
        corner,
        categories: shown.map(({ name }) => ({ text: name })),
        series: [
          { label: 'completion', shape: 'bar', values: shown.map(({ completion }) => completion) },
          { label: 'inFull', shape: 'marker', values: shown.map(() => ONE) },
        ],
      };
}

const MOST_NAMED = 5;

/** Whether every main product met its plan, naming those furthest behind. */
export function assortmentSaying(
  mainProductCompletion: Decimal | null,
  main: readonly { name: string; completion: Decimal | null }[],
) {
  if (!mainProductCompletion) return null;
  const behind = main.filter(({ completion }) => completion?.lt(1));
  if (behind.length === 0) return 'everyProduct';
  const names = foremost(behind, ({ completion }) => completion!, MOST_NAMED).map(({ name }) => name);
  // A product without a price has no weight, and a slight shortfall rounds away.
  if (mainProductCompletion.toDecimalPlaces(4).gte(1))
    return [
      names.length < behind.length ? 'manyBehindInUnits' : 'behindInUnits',
      { names, count: behind.length },
    ] as const;
  const key = names.length < behind.length ? 'manyBehind' : 'someBehind';
  return [key, { mainProductCompletion, names, count: behind.length }] as const;
}

export const planTone = (completion: Decimal | null, ...others: (Decimal | null)[]) => {
  if (!completion) return undefined;
  if (compare(completion, 1) < 0) return 'bad';
  return others.some((other) => other && compare(other, 1) < 0) ? 'watch' : 'good';
};
