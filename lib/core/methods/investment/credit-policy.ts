import { amount, choice, days, group, mode, rate, type ValueOf } from '../fields';
import { bySide, fromEffects, type Side } from '../maths/chain';
import { compare, ONE, sum, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { daysInYear } from './year-length';

const COSTS = ['badDebts', 'discounts', 'collectionCosts', 'carryingCost'] as const;

const policy = group({
  revenue: amount({ above: 0 }),
  variableCostRatio: rate({ max: 1 }),
  measure: mode(['days', 'balance'], ({ averageReceivables }) => (averageReceivables ? 'balance' : 'days')),
  collectionDays: days({ optional: true, when: ({ measure }) => measure === 'days' }),
  averageReceivables: amount({ optional: true, when: ({ measure }) => measure === 'balance' }),
  badDebtRate: rate({ max: 1, default: '0' }),
  collectionCosts: amount({ default: '0' }),
  cashDiscountRate: rate({ max: 1, default: '0', rare: true }),
  discountTakenShare: rate({ max: 1, default: '0', rare: true }),
});

function receivablesOf(terms: ValueOf<typeof policy>, side: Side, daysInYear: number) {
  const { revenue, collectionDays, averageReceivables } = terms;
  if (!collectionDays === !averageReceivables) refuse(side, 'daysOrBalance');
  return {
    receivables: averageReceivables ?? revenue.times(collectionDays!).div(daysInYear),
    collectionDays: collectionDays ?? averageReceivables!.times(daysInYear).div(revenue),
  };
}

export const method = defineMethod({
  input: {
    base: policy,
    actual: policy,
    capitalCostRate: rate(),
    receivablesValuedAt: choice(['cost', 'revenue'], { default: 'cost' }),
    daysInYear,
  },

  compute(given) {
    const { base, actual } = bySide((side) => {
      const terms = given[side];
      const { revenue, variableCostRatio } = terms;
      const owed = receivablesOf(terms, side, given.daysInYear);
      const contribution = revenue.times(ONE.minus(variableCostRatio));
      const costs = {
        badDebts: revenue.times(terms.badDebtRate),
        discounts: revenue.times(terms.cashDiscountRate).times(terms.discountTakenShare),
        collectionCosts: terms.collectionCosts,
        carryingCost: owed.receivables
          .times(given.capitalCostRate)
          .times(given.receivablesValuedAt === 'cost' ? variableCostRatio : 1),
      };
      return { ...owed, contribution, ...costs, netBenefit: contribution.minus(sum(Object.values(costs))) };
    });
    const decomposition = fromEffects(base.netBenefit, {
      contribution: actual.contribution.minus(base.contribution),
      ...Object.fromEntries(COSTS.map((cost) => [cost, base[cost].minus(actual[cost])])),
    });
    return { base, actual, decomposition, adopt: compare(decomposition.change, 0) > 0 };
  },

  example: {
    unit: 'million',
    input: {
      base: {
        revenue: '72000',
        variableCostRatio: '0.78',
        collectionDays: '30',
        badDebtRate: '0.008',
        collectionCosts: '180',
      },
      actual: {
        revenue: '81000',
        variableCostRatio: '0.78',
        collectionDays: '50',
        badDebtRate: '0.015',
        collectionCosts: '300',
      },
      capitalCostRate: '0.12',
    },
  },

  prefill({ figure }) {
    const today = {
      revenue: figure('netRevenue'),
      variableCostRatio: figure('costOfGoodsSold / netRevenue'),
      averageReceivables: figure('avg(tradeReceivables)'),
    };
    // The proposal starts from today's terms, for the user to change.
    return { base: today, actual: today };
  },

  units: {
    receivables: 'amount',
    contribution: 'amount',
    netBenefit: 'amount',
    size: 'amount',
    badDebts: 'amount',
    discounts: 'amount',
    carryingCost: 'amount',
  },

  present({ base, actual, decomposition, adopt }, given) {
    const { change } = decomposition;
    const isLevel = compare(change, 0) === 0;
    const moreOwed = actual.receivables.minus(base.receivables);
    const row = (from: Decimal, to: Decimal) => ({ base: from, actual: to, change: to.minus(from) });
    const rowsOf = (keys: readonly (keyof typeof base)[]) =>
      Object.fromEntries(keys.map((key) => [key, row(base[key], actual[key])]));
    return {
      tone: adopt ? 'good' : isLevel ? 'watch' : 'bad',
      answer: [
        [adopt ? 'adopt' : isLevel ? 'level' : 'keep', { size: change.abs() }],
        compare(moreOwed, 0) !== 0 && [moreOwed.gt(0) ? 'tiesUp' : 'releases', { size: moreOwed.abs() }],
      ],
      warnings: [
        [given.base, given.actual].some(
          (each) => each.cashDiscountRate.gt(0) && each.discountTakenShare.isZero(),
        ) && 'discountUntaken',
      ],
      charts: [
        {
          kind: 'waterfall',
          title: 'bridge',
          unit: 'amount',
          of: decomposition,
          better: 'up',
          from: 'base',
          to: 'actual',
        },
      ],
      tables: [
        { title: 'benefits', data: rowsOf(['contribution', ...COSTS, 'netBenefit']), bold: ['netBenefit'] },
        {
          title: 'salesAndReceivables',
          data: {
            revenue: row(given.base.revenue, given.actual.revenue),
            ...rowsOf(['collectionDays', 'receivables']),
          },
        },
      ],
    };
  },
});
