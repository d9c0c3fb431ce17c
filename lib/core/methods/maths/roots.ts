import { Decimal, ONE, ZERO } from './numbers';

type Polynomial = readonly Decimal[];

const CLOSE = new Decimal('1e-42');
const TOUCHES = new Decimal('1e-20');
const MOST_STEPS = 200;

const valueAt = (terms: Polynomial, x: Decimal) =>
  terms.reduceRight((value, term) => value.times(x).plus(term), ZERO);

/** The one root of `f` between `low` and `high`; null if it has the same sign at both. */
export function rootBetween(f: (x: Decimal) => Decimal, low: Decimal, high: Decimal): Decimal | null {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa.isZero() || fb.isZero()) return fa.isZero() ? a : b;
  if (fa.isNegative() === fb.isNegative()) return null;
  // Ridders' method: as sure as bisection, and it doubles the digits at each step.
  for (let step = 0, last = a; step < MOST_STEPS; step++) {
    const middle = a.plus(b).div(2);
    const fm = f(middle);
    if (fm.isZero()) return middle;
    const x = middle.plus(
      middle
        .minus(a)
        .times(fm)
        .times(fa.cmp(fb))
        .div(fm.pow(2).minus(fa.times(fb)).sqrt()),
    );
    const fx = f(x);
    if (fx.isZero()) return x;
    // On a steep curve the steps can stall far from the root, so the sign must be seen to change here.
    const near = CLOSE.times(x.abs().plus(CLOSE));
    const isCrossing = () => f(x.minus(near)).isNegative() !== f(x.plus(near)).isNegative();
    if (x.minus(last).abs().lte(near) && isCrossing()) return x;
    last = x;
    if (fm.isNegative() !== fx.isNegative()) [a, fa, b, fb] = [middle, fm, x, fx];
    else if (fa.isNegative() !== fx.isNegative()) [b, fb] = [x, fx];
    else [a, fa] = [x, fx];
  }
  return a.plus(b).div(2);
}

/** Bisection in floating point, on a log scale. It only narrows the search, and its result is checked. */
function guessBetween(terms: Polynomial, low: Decimal, high: Decimal): number {
  const floats = terms.map((term) => term.toNumber());
  const isNegativeAt = (x: number) =>
    (x > 1
      ? floats.reduce((value, term) => value / x + term, 0)
      : floats.reduceRight((value, term) => value * x + term, 0)) < 0;
  let [a, b] = [low.toNumber(), high.toNumber()];
  const startsNegative = isNegativeAt(a);
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(a) * Math.sqrt(b);
    if (isNegativeAt(middle) === startsNegative) a = middle;
    else b = middle;
  }
  return a;
}

function crossingBetween(terms: Polynomial, low: Decimal, high: Decimal, isRough: boolean): Decimal {
  const f = (x: Decimal) => valueAt(terms, x);
  const guess = guessBetween(terms, low, high);
  const [a, b] = [Decimal.max(low, guess * (1 - 1e-11)), Decimal.min(high, guess * (1 + 1e-11))];
  if (isRough && a.lt(b) && f(a).isNegative() !== f(b).isNegative()) return a;
  return (a.lt(b) && rootBetween(f, a, b)) || rootBetween(f, low, high)!;
}

/** Every distinct positive root of Σ terms[t]·xᵗ, lowest first. One that only touches zero counts once. */
export function positiveRoots(all: Polynomial, depth = 0): Decimal[] {
  const terms = all.slice(
    all.findIndex((term) => !term.isZero()),
    all.findLastIndex((term) => !term.isZero()) + 1,
  );
  const turn = terms.findIndex((term) => !term.isZero() && term.isNegative() !== terms[0]!.isNegative());
  if (turn < 0) return [];

  const sizes = terms.map((term) => term.abs());
  const largest = Decimal.max(...sizes);
  const [low, high] = [ONE.div(largest.div(sizes[0]!).plus(2)), largest.div(sizes.at(-1)!).plus(2)];
  // The derivative of P(x)/x^m has one change of sign fewer, and by Rolle's theorem its roots separate those of P.
  const turns = positiveRoots(
    terms.map((term, power) => term.times(power - turn + 0.5)),
    depth + 1,
  ).filter((x) => x.gt(low) && x.lt(high));
  // From two levels down, a root only has to separate others, and eleven digits do that.
  const isRough = depth > 1;
  const points = [low, ...turns, high].map((x) => {
    const value = valueAt(terms, x);
    const touches = !isRough && turns.includes(x) && value.abs().lte(valueAt(sizes, x).times(TOUCHES));
    return { x, sign: touches ? 0 : value.cmp(0) };
  });
  return points.flatMap(({ x, sign }, at) => {
    const next = points[at + 1];
    if (sign === 0) return points[at - 1]?.sign === 0 ? [] : [x];
    return next && next.sign === -sign ? [crossingBetween(terms, x, next.x, isRough)] : [];
  });
}
