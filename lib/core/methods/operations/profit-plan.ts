import {
  amount,
  group,
  INCOME_TAX,
  mode,
  number,
  price,
  quantity,
  rate,
  rows,
  type InputOf,
} from '../fields';
import { fromEffects } from '../maths/chain';
import { compare, Decimal, highest, ONE, over, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const product = {
  price: price(),
  volume: mode(['sold', 'production'], ({ production }) => (production ? 'production' : 'sold')),
  sold: quantity({ optional: true, when: ({ volume }) => volume === 'sold' }),
  production: quantity({ optional: true, when: ({ volume }) => volume === 'production' }),
  opening: mode(['known', 'estimated'], ({ openingEstimate }) => (openingEstimate ? 'estimated' : 'known')),
  openingStock: quantity({ optional: true, when: ({ opening }) => opening === 'known' }),
  openingEstimate: group(
    { thirdQuarterStock: quantity(), fourthQuarterProduction: quantity(), fourthQuarterSales: quantity() },
    { optional: true, when: ({ opening }) => opening === 'estimated' },
  ),
  closingStock: quantity({ default: '0' }),
  costing: mode(['perUnit', 'norms'], ({ directCosts }) => (directCosts ? 'norms' : 'perUnit')),
  directUnitCost: price({ optional: true, when: ({ costing }) => costing === 'perUnit' }),
  directCosts: rows(
    { norm: number(), price: price() },
    { optional: true, max: 50, when: ({ costing }) => costing === 'norms' },
  ),
  allocationBase: number({ default: '1', rare: true }),
  openingUnitCost: price({ optional: true, rare: true }),
  deductions: amount({ default: '0', rare: true }),
  exciseRate: rate({ default: '0', rare: true }),
  inputExcise: amount({ default: '0', rare: true }),
  exportDutyRate: rate({ max: 1, default: '0', rare: true }),
};

/** The quantities and the direct cost, from whichever form each was given in. */
function settled(given: InputOf<typeof product> & { name: string }, at: number) {
  const fault = (key: string, code: string) => refuse(['products', at, key], code);
  const { openingEstimate: estimate, closingStock } = given;
  const norms = given.directCosts?.length ? given.directCosts : null;
  if (!given.sold === !given.production) refuse(['products', at], 'soldOrProduction');
  if (!given.directUnitCost === !norms) refuse(['products', at], 'costOrNorms');
  if (given.openingStock && estimate) refuse(['products', at], 'stockOrEstimate');
  const openingStock =
    estimate?.thirdQuarterStock.plus(estimate.fourthQuarterProduction).minus(estimate.fourthQuarterSales) ??
    given.openingStock ??
    ZERO;
  if (openingStock.lt(0)) fault('openingEstimate', 'negativeOpening');
  const production = given.production ?? given.sold!.plus(closingStock).minus(openingStock);
  const sold = openingStock.plus(production).minus(closingStock);
  if (production.lt(0)) fault('sold', 'negativeProduction');
  if (sold.lt(0)) fault('closingStock', 'negativeSales');
  const grossRevenue = sold.times(given.price);
  if (given.deductions.gt(grossRevenue)) fault('deductions', 'aboveRevenue');
  const directUnitCost = given.directUnitCost ?? sumOf(norms!, (each) => each.norm.times(each.price));
  return { ...given, openingStock, production, sold, grossRevenue, directUnitCost };
}

export const method = defineMethod({
  input: {
    products: rows(product, { max: 100 }),
    productionOverhead: amount({ default: '0' }),
    sellingAndAdminBudget: amount({ default: '0' }),
    financialIncome: amount({ default: '0' }),
    financialExpenses: amount({ default: '0' }),
    incomeTaxRate: rate({ max: 1, suggest: INCOME_TAX }),
    averageCapital: amount({ optional: true }),
    sellingAndAdminRate: rate({ default: '0', rare: true }),
    otherIncome: amount({ default: '0', rare: true }),
    otherExpenses: amount({ default: '0', rare: true }),
    otherActivities: rows(
      { revenue: amount(), costs: amount(), exportDutyRate: rate({ max: 1, default: '0' }) },
      { optional: true, max: 50, rare: true },
    ),
  },

  compute(input) {
    const planned = input.products.map(settled);
    const totalBase = sumOf(planned, (each) => each.production.times(each.allocationBase));
    for (const key of ['productionOverhead', 'sellingAndAdminBudget'] as const)
      if (totalBase.isZero() && input[key].gt(0)) refuse(key, 'nothingToAllocateTo');

    function earned(netRevenue: Decimal, cost: Decimal) {
      const profit = netRevenue.minus(cost);
      const profitAfterTax = profit.times(ONE.minus(input.incomeTaxRate));
      return {
        netRevenue,
        profit,
        profitAfterTax,
        netMargin: over(profitAfterTax, netRevenue),
        profitToCost: over(profit, cost),
      };
    }

    const products = planned.map((each) => {
      const { name, openingStock, production, sold, grossRevenue, exciseRate } = each;
      const perUnit = (budget: Decimal) => over(budget.times(each.allocationBase), totalBase) ?? ZERO;
      const unitCost = each.directUnitCost.plus(perUnit(input.productionOverhead));
      const productionCost = production.times(unitCost);
      const taxed = grossRevenue.minus(each.deductions);
      const excise = Decimal.max(0, taxed.times(exciseRate).div(exciseRate.plus(1)).minus(each.inputExcise));
      const indirectTax = excise.plus(taxed.times(each.exportDutyRate));
      const fromStock = Decimal.min(sold, openingStock);
      const costOfGoodsSold = fromStock
        .times(each.openingUnitCost ?? unitCost)
        .plus(sold.minus(fromStock).times(unitCost));
      const sellingAndAdmin = productionCost
        .times(input.sellingAndAdminRate)
        .plus(perUnit(input.sellingAndAdminBudget.times(production)));
      const cost = costOfGoodsSold.plus(sellingAndAdmin);
      return {
        name,
        openingStock,
        production,
        sold,
        unitCost,
        productionCost,
        grossRevenue,
        indirectTax,
        costOfGoodsSold,
        sellingAndAdmin,
        fullUnitCost: over(cost, sold),
        ...earned(taxed.minus(indirectTax), cost),
      };
    });
    const others = (input.otherActivities ?? []).map(({ name, revenue, costs, exportDutyRate }) => {
      const indirectTax = revenue.times(exportDutyRate);
      return { name, indirectTax, ...earned(revenue.minus(indirectTax), costs) };
    });

    const lines = [...products, ...others];
    const netRevenue = sumOf(lines, (each) => each.netRevenue);
    const coreProfit = sumOf(lines, (each) => each.profit);
    const financialProfit = input.financialIncome.minus(input.financialExpenses);
    const otherProfit = input.otherIncome.minus(input.otherExpenses);
    const profitBeforeTax = coreProfit.plus(financialProfit).plus(otherProfit);
    const incomeTax = Decimal.max(0, profitBeforeTax).times(input.incomeTaxRate);
    const netProfit = profitBeforeTax.minus(incomeTax);
    return {
      products,
      otherActivities: others.length > 0 ? others : null,
      netRevenue,
      coreProfit,
      financialProfit,
      otherProfit,
      profitBeforeTax,
      incomeTax,
      netProfit,
      netMargin: over(netProfit, netRevenue),
      profitToCost: over(coreProfit, netRevenue.minus(coreProfit)),
      returnOnCapital: over(netProfit, input.averageCapital),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        {
          name: '@vase',
          price: '420',
          sold: '18000',
          openingStock: '1500',
          closingStock: '2000',
          directUnitCost: '215',
        },
        {
          name: '@teaSet',
          price: '650',
          sold: '9000',
          openingStock: '800',
          closingStock: '600',
          directUnitCost: '370',
        },
      ],
      productionOverhead: '1911000',
      sellingAndAdminBudget: '1638000',
      financialExpenses: '380000',
      incomeTaxRate: '0.2',
      averageCapital: '14000000',
    },
  },

  prefill: ({ figure }) => ({
    products: null,
    productionOverhead: null,
    sellingAndAdminBudget: null,
    ...Object.fromEntries(
      ['financialIncome', 'financialExpenses', 'otherIncome', 'otherExpenses'].map((key) => [
        key,
        figure(key),
      ]),
    ),
    incomeTaxRate: figure('taxRate'),
    averageCapital: figure('avg(totalAssets)'),
  }),

  units: {
    unitCost: 'price',
    fullUnitCost: 'price',
    netMargin: 'rate',
    profitToCost: 'rate',
    returnOnCapital: 'rate',
    netRevenue: 'amount',
    netProfit: 'amount',
    loss: 'amount',
  },

  present({ products, otherActivities, ...company }, input) {
    const { netRevenue, netProfit, netMargin } = company;
    const sign = compare(netProfit, 0);
    const lines = [...products, ...(otherActivities ?? [])];
    const ranked = lines.filter((each) => each.netRevenue.gt(0));
    const best = ranked.length > 1 && highest(ranked, (each) => each.netMargin!);
    const losing = lines.filter(({ profit }) => compare(profit, 0) < 0).map(({ name }) => name);
    const steps = fromEffects(netRevenue, {
      costOfGoodsSold: sumOf(products, (each) => each.costOfGoodsSold).neg(),
      sellingAndAdmin: sumOf(products, (each) => each.sellingAndAdmin).neg(),
      otherCosts: sumOf(input.otherActivities ?? [], (each) => each.costs).neg(),
      financialProfit: company.financialProfit,
      otherProfit: company.otherProfit,
      incomeTax: company.incomeTax.neg(),
    });
    const byProduct = (title: string, keys: (keyof (typeof products)[number])[]) => ({
      title,
      corner: 'product',
      unit: 'amount' as const,
      data: products.map((each) => ({
        name: each.name,
        ...Object.fromEntries(keys.map((key) => [key, each[key]])),
      })),
    });
    return {
      tone: sign < 0 ? 'bad' : losing.length > 0 || sign === 0 ? 'watch' : 'good',
      answer: [
        sign < 0
          ? ['loses', { netRevenue, loss: netProfit.neg() }]
          : [netRevenue.gt(0) ? 'earnsWithMargin' : 'earns', { netRevenue, netProfit, netMargin }],
        best && compare(best.profit, 0) > 0 && ['bestLine', best],
      ],
      warnings: [losing.length > 0 && ['losingLines', { name: losing }]],
      charts: [
        {
          kind: 'waterfall',
          title: 'bridge',
          unit: 'amount',
          from: 'netRevenue',
          to: 'netProfit',
          of: { ...steps, effects: steps.effects.filter(({ effect }) => compare(effect, 0) !== 0) },
        },
        {
          kind: 'series',
          title: 'margins',
          unit: 'rate',
          corner: 'product',
          categories: ranked.map(({ name }) => ({ text: name })),
          series: [{ label: 'netMargin', shape: 'bar', values: ranked.map((each) => each.netMargin) }],
        },
      ],
      tables: [
        { title: 'company', data: company, unit: 'amount', bold: ['profitBeforeTax', 'netProfit'] },
        byProduct('costPlan', [
          'openingStock',
          'production',
          'sold',
          'unitCost',
          'productionCost',
          'fullUnitCost',
        ]),
        byProduct('revenuePlan', [
          'grossRevenue',
          'indirectTax',
          'netRevenue',
          'costOfGoodsSold',
          'sellingAndAdmin',
        ]),
        byProduct('profitPlan', ['profit', 'profitAfterTax', 'netMargin', 'profitToCost']),
        otherActivities && { title: 'otherActivities', data: otherActivities, unit: 'amount' },
      ],
    };
  },
});
