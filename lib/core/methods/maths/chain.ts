import { chainEffects } from '../../formula/attribute';
import { growth, minus, ONE, sum, type Decimal } from './numbers';

export interface Pair<T = Decimal> {
  base: T;
  actual: T;
}

export const SIDES = ['base', 'actual'] as const;
export type Side = (typeof SIDES)[number];

export const bySide = <T>(value: (side: Side) => T): Pair<T> => ({
  base: value('base'),
  actual: value('actual'),
});

/** Both sides with the change between them, which is null if either side is. */
export const compared = ({ base, actual }: Pair<Decimal | null>) => ({
  base,
  actual,
  change: minus(actual, base),
  changeRate: growth(actual, base),
});

export interface Decomposition extends Pair {
  change: Decimal;
  effects: { factor: string; effect: Decimal }[];
}

/** From `base`, by effects that are already known. */
export function fromEffects(base: Decimal, effects: Record<string, Decimal>): Decomposition {
  const change = sum(Object.values(effects));
  return {
    base,
    actual: base.plus(change),
    change,
    effects: Object.entries(effects).map(([factor, effect]) => ({ factor, effect })),
  };
}

/** From `base`, through the value reached after each factor is replaced. */
export function fromSteps(base: Decimal, reached: Record<string, Decimal>): Decomposition {
  const values = [base, ...Object.values(reached)];
  const actual = values.at(-1)!;
  const effects = chainEffects(values.length - 1, ({ length }) => values[length]!) as Decimal[];
  return {
    base,
    actual,
    change: actual.minus(base),
    effects: Object.keys(reached).map((factor, at) => ({ factor, effect: effects[at]! })),
  };
}

/** Chain substitution: `value` is told from which side to take each factor, and they turn actual in their order. */
export function chain<Factor extends string>(
  factors: readonly Factor[],
  value: (sideOf: Record<Factor, Side>) => Decimal,
): Decomposition {
  const after = (replaced: number) =>
    value(
      Object.fromEntries(factors.map((factor, at) => [factor, at < replaced ? 'actual' : 'base'])) as Record<
        Factor,
        Side
      >,
    );
  return fromSteps(after(0), Object.fromEntries(factors.map((factor, at) => [factor, after(at + 1)])));
}

export const chainOfProduct = (factors: Record<string, Pair>): Decomposition =>
  chain(Object.keys(factors), (sideOf) =>
    Object.entries(factors).reduce((product, [name, pair]) => product.times(pair[sideOf[name]!]), ONE),
  );
