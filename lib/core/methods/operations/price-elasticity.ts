import { group, list, price, quantity } from '../fields';
import { fitLine } from '../maths/least-squares';
import { compare, Decimal, over, steps, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

/** A weaker correlation is the rounding error of a level line. */
const FALLING = '-1e-30';

function kindOf(elasticity: Decimal) {
  if (elasticity.gt(0)) return 'abnormal';
  return elasticity.lt(-1) ? 'elastic' : elasticity.eq(-1) ? 'unit' : 'inelastic';
}

const takings = (at: Decimal, sold: Decimal, unitVariableCost: Decimal | null) => ({
  revenue: at.times(sold),
  contribution: unitVariableCost && at.minus(unitVariableCost).times(sold),
});

export const method = defineMethod({
  input: {
    points: list(group({ price: price(), quantity: quantity() }), { min: 2 }),
    unitVariableCost: price({ optional: true }),
  },

  compute({ points, unitVariableCost }) {
    const moves = points.slice(1).map((to, at) => {
      const from = points[at]!;
      const [dearer, more] = [to.price.minus(from.price), to.quantity.minus(from.quantity)];
      if (dearer.isZero()) refuse(['points', at + 1, 'price'], 'samePrice');
      const elasticity = over(more.times(from.price), dearer.times(from.quantity));
      return {
        elasticity,
        arcElasticity: over(
          more.times(from.price.plus(to.price)),
          dearer.times(from.quantity.plus(to.quantity)),
        ),
        revenueChange: to.price.times(to.quantity).minus(from.price.times(from.quantity)),
        kind: elasticity && kindOf(elasticity),
      };
    });
    const prices = points.map((each) => each.price);
    const { slope, intercept, correlation } =
      fitLine(
        prices,
        points.map((each) => each.quantity),
      ) ?? refuse('points', 'samePrice');

    function optimum(cost: Decimal | null) {
      if (!cost || !correlation?.lt(FALLING)) return null;
      const priceOfNoSales = intercept.div(slope).neg();
      if (compare(cost, priceOfNoSales) >= 0) return null;
      const best = cost.plus(priceOfNoSales).div(2);
      const sold = intercept.plus(slope.times(best));
      return {
        price: best,
        quantity: sold,
        ...takings(best, sold, unitVariableCost),
        withinRange: compare(best, Decimal.min(...prices)) >= 0 && compare(best, Decimal.max(...prices)) <= 0,
      };
    }

    return {
      points: points.map((each) => takings(each.price, each.quantity, unitVariableCost)),
      steps: moves,
      slope,
      intercept,
      revenueOptimum: optimum(ZERO),
      profitOptimum: optimum(unitVariableCost),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      points: [
        { price: '40', quantity: '15200' },
        { price: '45', quantity: '13600' },
        { price: '50', quantity: '12100' },
        { price: '55', quantity: '10300' },
        { price: '60', quantity: '8800' },
      ],
      unitVariableCost: '24',
    },
  },

  units: {
    revenue: 'amount',
    contribution: 'amount',
    revenueChange: 'amount',
    fromPrice: 'price',
    toPrice: 'price',
    elasticity: 'number',
    arcElasticity: 'number',
    slope: 'fine',
    intercept: 'quantity',
    kind: 'word',
  },

  present(result, { points, unitVariableCost }) {
    const { slope, intercept, revenueOptimum, profitOptimum } = result;
    const optima = [revenueOptimum, profitOptimum].flatMap((each) => each ?? []);
    const prices = [...points, ...optima].map((each) => each.price);
    const fitted = steps(Decimal.min(...prices), Decimal.max(...prices))
      .map((at) => ({ price: at, quantity: intercept.plus(slope.times(at)) }))
      .filter((each) => compare(each.quantity, 0) >= 0)
      .map((each) => ({ ...each, ...takings(each.price, each.quantity, unitVariableCost) }));
    const moves = result.steps.map((step, at) => ({
      fromPrice: points[at]!.price,
      toPrice: points[at + 1]!.price,
      ...step,
    }));
    const last = moves.at(-1)!;
    const x = { label: 'price', unit: 'price' } as const;
    const isOutside = optima.some(({ withinRange }) => !withinRange);
    const isAbnormal = moves.some(({ kind }) => kind === 'abnormal');
    return {
      tone: isOutside || isAbnormal || !revenueOptimum ? 'watch' : undefined,
      answer: [
        profitOptimum && ['bestForProfit', profitOptimum],
        revenueOptimum ? ['bestForRevenue', revenueOptimum] : 'noBestPrice',
        last.kind && [last.kind, last],
      ],
      warnings: [
        isOutside && 'outOfRange',
        isAbnormal && 'otherCauses',
        revenueOptimum && unitVariableCost && !profitOptimum && 'noProfit',
      ],
      charts: [
        {
          kind: 'curves',
          title: 'demandChart',
          x,
          y: { label: 'quantity', unit: 'quantity' },
          series: [
            { label: 'observed', shape: 'dots', points: points.map((each) => [each.price, each.quantity]) },
            { label: 'demandLine', shape: 'line', points: fitted.map((each) => [each.price, each.quantity]) },
          ],
        },
        {
          kind: 'curves',
          title: 'takingsChart',
          x,
          y: { label: 'money', unit: 'amount' },
          series: [
            { label: 'revenue', shape: 'line', points: fitted.map((each) => [each.price, each.revenue]) },
            unitVariableCost && {
              label: 'contribution',
              shape: 'line',
              points: fitted.map((each) => [each.price, each.contribution!]),
            },
          ],
          marks: [
            revenueOptimum && { label: 'revenueOptimum', x: revenueOptimum.price, y: revenueOptimum.revenue },
            profitOptimum && {
              label: 'profitOptimum',
              x: profitOptimum.price,
              y: profitOptimum.contribution!,
            },
          ],
        },
      ],
      tables: [
        { title: 'bestPrices', data: { revenueOptimum, profitOptimum } },
        { title: 'byStep', data: moves },
        { title: 'byPrice', data: points.map((each, at) => ({ ...each, ...result.points[at] })) },
        { title: 'demandLine', data: { intercept, slope } },
      ],
    };
  },
});
