import { Decimal, steps } from '../maths/numbers';
import type { CurveChart } from '../presentation';

/** Costs against the size of a lot, around the best size and as far as a `marked` one. The total stands out. */
export function costCurves(
  best: Decimal,
  costs: Record<string, (size: Decimal) => Decimal>,
  marked: Decimal = best,
): CurveChart['series'] {
  const sizes = steps(Decimal.min(best.div(4), marked), Decimal.max(best.times('2.5'), marked), 72);
  return Object.entries(costs).map(([label, costAt]) => ({
    label,
    shape: label === 'totalCost' ? 'line' : 'dashed',
    points: sizes.map((size) => [size, costAt(size)]),
  }));
}
