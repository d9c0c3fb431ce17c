import { amount, group, INCOME_TAX, mode, price, quantity, rate, rows, whole, type InputOf } from '../fields';
import { Decimal, minus, ONE, over, sumOf, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Chart, Point } from '../presentation';
import { refuse, required } from '../refusal';

const input = {
  basis: mode(['products', 'totals'], ({ totals }) => (totals ? 'totals' : 'products')),
  products: rows(
    { price: price({ above: 0 }), unitVariableCost: price(), quantity: quantity({ optional: true }) },
    { min: 1, optional: true, when: ({ basis }) => basis === 'products' },
  ),
  totals: group(
    { revenue: amount({ above: 0 }), variableCosts: amount() },
    { optional: true, when: ({ basis }) => basis === 'totals' },
  ),
  fixedCosts: amount(),
  interestExpense: amount({ default: '0' }),
  targetProfit: amount({ optional: true }),
  incomeTaxRate: rate({ below: 1, default: '0', suggest: INCOME_TAX }),
  nonCashFixedCosts: amount({ optional: true, rare: true }),
  avoidableFixedCosts: amount({ optional: true, rare: true }),
  capacity: quantity({ above: 0, optional: true, rare: true }),
  periodDays: whole('days', { min: 1, max: 36_600, default: 360, rare: true }),
};

function salesOf({ products, totals }: InputOf<typeof input>) {
  if (!products === !totals) refuse('products', 'productsOrTotals');
  if (totals) {
    const contribution = totals.revenue.minus(totals.variableCosts);
    return {
      ...totals,
      contribution,
      contributionRatio: contribution.div(totals.revenue),
      unitContribution: null,
      volume: null,
    };
  }
  // A lone product has its margins even without a quantity.
  const isUnsold = products!.length === 1 && !products![0]!.quantity;
  const sold = products!.map((each, at) => ({
    ...each,
    quantity: isUnsold ? ONE : required(each.quantity, ['products', at, 'quantity']),
  }));
  const volume = sumOf(sold, (each) => each.quantity);
  if (volume.isZero()) refuse('products', 'nothingSold');
  const revenue = sumOf(sold, (each) => each.quantity.times(each.price));
  const variableCosts = sumOf(sold, (each) => each.quantity.times(each.unitVariableCost));
  const contribution = revenue.minus(variableCosts);
  const margins = {
    contributionRatio: contribution.div(revenue),
    unitContribution: contribution.div(volume),
  };
  return isUnsold
    ? { revenue: null, variableCosts: null, contribution: null, volume: null, ...margins }
    : { revenue, variableCosts, contribution, volume, ...margins };
}

type Reached = { revenue: Decimal; quantity: Decimal | null } | null;

/** Against units where there are products, and otherwise against revenue. */
function chartOf(points: Record<string, Reached>, given: InputOf<typeof input>): Chart {
  const { products, fixedCosts } = given;
  const { revenue, volume, contributionRatio } = salesOf(given);
  const revenuePerStep = products ? (over(revenue, volume) ?? products[0]!.price) : ONE;
  const placed = Object.entries(points).flatMap(([label, point]) =>
    point ? { label, x: point.quantity ?? point.revenue, y: point.revenue } : [],
  );
  const now = volume ?? revenue;
  const reach = Decimal.max(1, fixedCosts.div(revenuePerStep), now ?? 0, ...placed.map(({ x }) => x)).times(
    '1.2',
  );
  const line = (start: Decimal, shareOfRevenue: Decimal) =>
    [ZERO, reach].map((x): Point => [x, x.times(revenuePerStep).times(shareOfRevenue).plus(start)]);
  return {
    kind: 'curves',
    title: 'chart',
    x: products
      ? { label: products.length > 1 ? 'mixedVolume' : 'quantity', unit: 'quantity' }
      : { label: 'sales', unit: 'amount' },
    y: { label: 'revenueAndCosts', unit: 'amount' },
    series: [
      { label: 'revenue', shape: 'line', points: line(ZERO, ONE) },
      { label: 'totalCosts', shape: 'line', points: line(fixedCosts, ONE.minus(contributionRatio)) },
      { label: 'fixedCosts', shape: 'dashed', points: line(fixedCosts, ZERO) },
      // The points lie too close for a name beside each, so the legend names all but one.
      ...placed.map(
        ({ label, x, y }) => label !== 'breakEven' && ({ label, shape: 'dots', points: [[x, y]] } as const),
      ),
    ],
    marks: [placed.find(({ label }) => label === 'breakEven'), now && { label: 'now', x: now }],
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const {
      products,
      fixedCosts,
      interestExpense,
      nonCashFixedCosts,
      avoidableFixedCosts,
      targetProfit,
      incomeTaxRate,
      capacity,
      periodDays,
    } = given;
    const { volume, ...sales } = salesOf(given);
    for (const part of ['nonCashFixedCosts', 'avoidableFixedCosts'] as const)
      if (given[part]?.gt(fixedCosts)) refuse(part, 'aboveFixedCosts');
    const only = products?.length === 1 ? products[0]! : null;

    function pointFor(covered: Decimal | null) {
      if (!covered || sales.contributionRatio.lte(0)) return null;
      const [revenue, units] = [covered.div(sales.contributionRatio), over(covered, sales.unitContribution)];
      return {
        revenue,
        quantity: units,
        wholeUnits: only && units!.toDecimalPlaces(20).ceil(),
        days: over(revenue.times(periodDays), sales.revenue),
        capacityUse: over(units, capacity),
        withinCapacity: units && capacity && units.toDecimalPlaces(20).lte(capacity),
      };
    }

    const withInterest = fixedCosts.plus(interestExpense);
    const breakEven = pointFor(fixedCosts);
    const operatingProfit = minus(sales.contribution, fixedCosts);
    // Revenue less the break-even revenue, in a form that is exactly 0 at that point.
    const marginOfSafety = breakEven && over(operatingProfit, sales.contributionRatio);
    const priceCovering = (costs: Decimal | null) =>
      (only && over(costs, only.quantity)?.plus(only.unitVariableCost)) ?? null;
    return {
      ...sales,
      operatingProfit,
      operatingLeverage: over(sales.contribution, operatingProfit),
      breakEven,
      financialBreakEven: pointFor(withInterest),
      cashBreakEven: pointFor(minus(withInterest, nonCashFixedCosts)),
      shutdown: pointFor(avoidableFixedCosts),
      target: pointFor(targetProfit && targetProfit.div(ONE.minus(incomeTaxRate)).plus(withInterest)),
      marginOfSafety,
      marginOfSafetyRate: over(marginOfSafety, sales.revenue),
      breakEvenPrice: priceCovering(fixedCosts),
      shutdownPrice: priceCovering(avoidableFixedCosts),
      products:
        products &&
        products.map((each) => {
          const unitContribution = each.price.minus(each.unitVariableCost);
          const breakEvenQuantity = times(breakEven?.quantity, only ? ONE : over(each.quantity, volume));
          const contributionRatio = unitContribution.div(each.price);
          return {
            name: each.name,
            unitContribution,
            contributionRatio,
            breakEvenQuantity,
            breakEvenRevenue: times(breakEvenQuantity, each.price),
          };
        }),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        { name: '@chair', price: '850', unitVariableCost: '520', quantity: '9000' },
        { name: '@table', price: '2400', unitVariableCost: '1560', quantity: '2500' },
      ],
      fixedCosts: '3600000',
      interestExpense: '420000',
      targetProfit: '1200000',
      incomeTaxRate: '0.2',
    },
  },

  prefill: ({ figure }) => ({
    totals: { revenue: figure('netRevenue') },
    products: null,
    fixedCosts: figure('fixedCosts'),
    targetProfit: null,
    interestExpense: figure('interestExpense'),
    nonCashFixedCosts: figure('depreciation'),
    incomeTaxRate: figure('taxRate'),
  }),

  units: {
    contribution: 'amount',
    operatingProfit: 'amount',
    marginOfSafety: 'amount',
    breakEvenRevenue: 'amount',
    shortfall: 'amount',
    unitContribution: 'price',
    breakEvenPrice: 'price',
    shutdownPrice: 'price',
    operatingLeverage: 'times',
    days: 'days',
    contributionRatio: 'rate',
    marginOfSafetyRate: 'rate',
    capacityUse: 'rate',
    wholeUnits: 'quantity',
    breakEvenQuantity: 'quantity',
  },

  present(result, given) {
    const { interestExpense, targetProfit } = given;
    const { breakEven, financialBreakEven, cashBreakEven, shutdown, target, products, ...figures } = result;
    const { revenue, marginOfSafety, marginOfSafetyRate } = figures;
    const points = {
      breakEven,
      financialBreakEven: interestExpense.gt(0) ? financialBreakEven : null,
      cashBreakEven,
      shutdown,
      target,
    };
    const isShort = marginOfSafety?.lt(0);
    return {
      tone: !breakEven || isShort ? 'bad' : marginOfSafety ? 'good' : undefined,
      answer: [
        breakEven ? [breakEven.wholeUnits ? 'unitsNeeded' : 'revenueNeeded', breakEven] : 'never',
        marginOfSafety &&
          (isShort
            ? ['short', { revenue, shortfall: marginOfSafety.neg() }]
            : ['safe', { revenue, marginOfSafetyRate }]),
        target && ['forTarget', { targetProfit, revenue: target.revenue }],
      ],
      warnings: [Object.values(points).some((point) => point?.withinCapacity === false) && 'beyondCapacity'],
      charts: [chartOf(points, given)],
      tables: [
        { title: 'points', data: points, bold: ['breakEven'] },
        { title: 'margins', data: figures, bold: ['contribution', 'operatingProfit'] },
        products && products.length > 1 && { title: 'byProduct', corner: 'product', data: products },
      ],
    };
  },
});
