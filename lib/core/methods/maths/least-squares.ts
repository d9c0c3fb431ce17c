import { ONE, sum, sumOf, ZERO, type Decimal } from './numbers';

/** Below this share of its own variation left unexplained by the others, a predictor is collinear. */
const COLLINEAR = '1e-20';

/** A slope that accounts for less than this share of the variation is a rounding error on 0. */
const NOISE = '1e-60';

export const mean = (values: readonly Decimal[]): Decimal => sum(values).div(values.length);

export function deviations(values: readonly Decimal[]): Decimal[] {
  // Measured from the first value, so that equal values deviate by exactly 0 however many digits they have.
  const shifted = values.map((value) => value.minus(values[0]!));
  const centre = mean(shifted);
  return shifted.map((value) => value.minus(centre));
}

export const dot = (a: readonly Decimal[], b: readonly Decimal[]): Decimal =>
  sumOf(a, (value, at) => value.times(b[at]!));

/** The line y = intercept + slope × x. Null if x never varies; its correlation is null if y never does. */
export function fitLine(xs: readonly Decimal[], ys: readonly Decimal[]) {
  const [dx, dy] = [deviations(xs), deviations(ys)];
  const [sxx, sxy, syy] = [dot(dx, dx), dot(dx, dy), dot(dy, dy)];
  if (sxx.isZero()) return null;
  const slope = sxy.div(sxx);
  return {
    slope,
    intercept: mean(ys).minus(slope.times(mean(xs))),
    correlation: syy.isZero() ? null : sxy.div(sxx.times(syy).sqrt()),
  };
}

/** The inverse of a matrix of sums of products, by Gauss–Jordan. Null if its variables are constant or collinear. */
function inverted(products: readonly Decimal[][]): Decimal[][] | null {
  const size = products.length;
  let rows = products.map((row, at) => [...row, ...row.map((_, column) => (column === at ? ONE : ZERO))]);
  for (let at = 0; at < size; at++) {
    const pivot = rows[at]![at]!;
    if (pivot.lte(0) || pivot.lt(products[at]![at]!.times(COLLINEAR))) return null;
    const unit = rows[at]!.map((value) => value.div(pivot));
    rows = rows.map((row, down) =>
      down === at ? unit : row.map((value, across) => value.minus(row[at]!.times(unit[across]!))),
    );
  }
  const inverse = rows.map((row) => row.slice(size));
  // A pivot only tests a variable against those before it; this tests each against all the others.
  return inverse.some((row, at) => row[at]!.times(products[at]![at]!).times(COLLINEAR).gt(1))
    ? null
    : inverse;
}

/** Ordinary least squares with an intercept, on centred figures. Null if a predictor is constant or collinear. */
export function fitPlane(predictors: readonly (readonly Decimal[])[], ys: readonly Decimal[]) {
  const [means, centred, dy] = [predictors.map(mean), predictors.map(deviations), deviations(ys)];
  const lower = centred.map((a, at) => centred.slice(0, at + 1).map((b) => dot(a, b)));
  const inverse = inverted(
    lower.map((row, down) => lower.map((other, across) => row[across] ?? other[down]!)),
  );
  if (!inverse) return null;
  const withY = centred.map((column) => dot(column, dy));
  const totalSquares = dot(dy, dy);
  const slopes = inverse.map((row, at) => {
    const slope = dot(row, withY);
    return slope.times(slope).times(lower[at]![at]!).lte(totalSquares.times(NOISE)) ? ZERO : slope;
  });
  const intercept = mean(ys).minus(dot(slopes, means));
  return {
    slopes,
    intercept,
    means,
    residuals: dy.map((y, at) => y.minus(sumOf(slopes, (slope, which) => slope.times(centred[which]![at]!)))),
    totalSquares,
    /** The variance of each slope, per unit of the residual variance. */
    slopeVariances: inverse.map((row, at) => row[at]!),
    valueAt: (point: readonly Decimal[]) => intercept.plus(dot(slopes, point)),
    /** The variance of the fitted value at a point, per unit of the residual variance. */
    leverageAt(point: readonly Decimal[]) {
      const away = point.map((value, at) => value.minus(means[at]!));
      return sumOf(inverse, (row, at) => dot(row, away).times(away[at]!)).plus(ONE.div(ys.length));
    },
  };
}
