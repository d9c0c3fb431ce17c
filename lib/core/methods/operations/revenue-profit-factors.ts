import { amount, pair, price, quantity, rows } from '../fields';
import { bySide, chainOfProduct, compared, fromEffects, type Pair } from '../maths/chain';
import { over, overPositive, sumOf, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { EFFECT_UNITS, effectsTable, verdictOn } from './profit-effects';

const rise = ({ base, actual }: Pair) => actual.minus(base);

export const method = defineMethod({
  input: {
    products: rows({
      quantity: pair(quantity()),
      price: pair(price()),
      unitCost: pair(price(), { optional: true }),
      unitDeduction: pair(price(), { default: '0' }),
      unitOperatingCost: pair(price(), { default: '0' }),
      unitFinancialIncome: pair(price({ signed: true }), { default: '0' }),
    }),
    revenueDeductions: pair(amount(), { default: '0' }),
    sellingExpenses: pair(amount(), { default: '0' }),
    adminExpenses: pair(amount(), { default: '0' }),
  },

  compute({ products, revenueDeductions, sellingExpenses, adminExpenses }) {
    const uncosted = products.findIndex((each) => !each.unitCost);
    const isCosted = uncosted < 0;
    if (!isCosted && products.some((each) => each.unitCost))
      refuse(['products', uncosted, 'unitCost', 'base'], 'costOnAllOrNone');
    const lines = products.map((each) => {
      const unitCost = each.unitCost ?? bySide(() => ZERO);
      const unitMargin = bySide((side) =>
        each.price[side]
          .minus(each.unitDeduction[side])
          .minus(unitCost[side])
          .plus(each.unitFinancialIncome[side])
          .minus(each.unitOperatingCost[side]),
      );
      return { ...each, unitCost, unitMargin };
    });
    type PerUnit = Exclude<keyof (typeof lines)[number], 'name' | 'quantity'>;
    const totals = (key: PerUnit) =>
      bySide((side) => sumOf(lines, (each) => each.quantity[side].times(each[key][side])));
    const atActualQuantity = (key: PerUnit, value: (sides: Pair) => Decimal) =>
      sumOf(lines, (each) => each.quantity.actual.times(value(each[key])));
    const effectOf = (key: PerUnit) => atActualQuantity(key, rise);

    const [gross, margins, deducted] = [totals('price'), totals('unitMargin'), totals('unitDeduction')];
    if (gross.base.isZero()) refuse('products', 'noBaseRevenue');
    const atBasePrices = atActualQuantity('price', ({ base }) => base);
    const scaledMargin = margins.base.times(atBasePrices).div(gross.base);
    const profits = bySide((side) =>
      margins[side].minus(revenueDeductions[side]).minus(sellingExpenses[side]).minus(adminExpenses[side]),
    );
    const profit = {
      ...fromEffects(profits.base, {
        volume: scaledMargin.minus(margins.base),
        mix: atActualQuantity('unitMargin', ({ base }) => base).minus(scaledMargin),
        price: effectOf('price'),
        deductions: effectOf('unitDeduction').plus(rise(revenueDeductions)).neg(),
        unitCost: effectOf('unitCost').neg(),
        financialIncome: effectOf('unitFinancialIncome'),
        unitOperatingCost: effectOf('unitOperatingCost').neg(),
        sellingExpenses: rise(sellingExpenses).neg(),
        adminExpenses: rise(adminExpenses).neg(),
      }),
      // Exact, where the sum of the effects carries a division's last digit.
      actual: profits.actual,
      change: rise(profits),
    };
    const ifCosted = <T>(value: T) => (isCosted ? value : null);
    return {
      volumeIndex: atBasePrices.div(gross.base),
      grossRevenue: compared(gross),
      netRevenue: fromEffects(gross.base.minus(deducted.base).minus(revenueDeductions.base), {
        quantity: atBasePrices.minus(gross.base),
        price: effectOf('price'),
        deductions: rise(deducted).plus(rise(revenueDeductions)).neg(),
      }),
      profit: ifCosted(profit),
      profitCompletion: ifCosted(overPositive(profits.actual, profits.base)),
      margin: ifCosted(compared(bySide((side) => over(profits[side], gross[side])))),
      products: lines.map((each) => {
        const revenue = chainOfProduct({ quantity: each.quantity, price: each.price });
        const earned = bySide((side) => each.quantity[side].times(each.unitMargin[side]));
        return {
          name: each.name,
          revenue,
          profit: ifCosted(compared(earned)),
          margin: ifCosted(compared(bySide((side) => over(earned[side], revenue[side])))),
        };
      }),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        {
          name: '@fan',
          quantity: { base: '12000', actual: '12600' },
          price: { base: '450', actual: '440' },
          unitCost: { base: '340', actual: '352' },
        },
        {
          name: '@cooker',
          quantity: { base: '5000', actual: '6400' },
          price: { base: '900', actual: '950' },
          unitCost: { base: '610', actual: '625' },
        },
        {
          name: '@kettle',
          quantity: { base: '8000', actual: '7200' },
          price: { base: '250', actual: '250' },
          unitCost: { base: '205', actual: '200' },
        },
      ],
      revenueDeductions: { base: '90000', actual: '120000' },
      sellingExpenses: { base: '820000', actual: '930000' },
      adminExpenses: { base: '640000', actual: '660000' },
    },
  },

  prefill: ({ figure, history }) => ({
    products: null,
    ...Object.fromEntries(
      ['revenueDeductions', 'sellingExpenses', 'adminExpenses'].map((key) => [
        key,
        { base: figure(key, history.at(-2) ?? null), actual: figure(key) },
      ]),
    ),
  }),

  units: {
    ...EFFECT_UNITS,
    grossRevenue: 'amount',
    netRevenue: 'amount',
    profit: 'amount',
    revenue: 'amount',
    byQuantity: 'amount',
    byPrice: 'amount',
    margin: 'rate',
    volumeIndex: 'rate',
    profitCompletion: 'rate',
  },

  present({ volumeIndex, grossRevenue, netRevenue, profit, profitCompletion, margin, products }) {
    const brief = (sides: ReturnType<typeof compared> | null) =>
      sides && { base: sides.base, actual: sides.actual, change: sides.change };
    return {
      ...(profit ? verdictOn(profit, 'profit') : verdictOn(netRevenue, 'revenue')),
      warnings: [!profit && 'revenueOnly'],
      charts: [
        profit && {
          kind: 'waterfall',
          title: 'profitBridge',
          unit: 'amount',
          better: 'up',
          of: { ...profit, effects: profit.effects.filter(({ effect }) => !effect.isZero()) },
        },
        { kind: 'waterfall', title: 'revenueBridge', unit: 'amount', better: 'up', of: netRevenue },
      ],
      tables: [
        {
          title: 'overview',
          data: {
            grossRevenue,
            netRevenue: compared(netRevenue),
            profit: profit && compared(profit),
            margin: brief(margin),
          },
          bold: ['profit'],
        },
        { title: 'completion', data: { volumeIndex, profitCompletion } },
        profit && effectsTable('profitEffects', profit),
        {
          title: 'revenueByProduct',
          corner: 'product',
          data: products.map(({ name, revenue }) => ({
            name,
            revenue: brief(compared(revenue)),
            byQuantity: revenue.effects[0]!.effect,
            byPrice: revenue.effects[1]!.effect,
          })),
        },
        profit && {
          title: 'profitByProduct',
          corner: 'product',
          data: products.map((each) => ({
            name: each.name,
            profit: brief(each.profit),
            margin: brief(each.margin),
          })),
        },
      ],
    };
  },
});
