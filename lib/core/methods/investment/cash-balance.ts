import { amount, choice, days, rate, type InputOf, type RawGroup } from '../fields';
import { compare, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Presentation, Saying } from '../presentation';
import { required } from '../refusal';
import { costCurves } from './cost-curves';
import { daysInYear } from './year-length';

const usedBy = (...rules: string[]) => ({
  when: ({ rule }: RawGroup) => rules.some((each) => each === rule),
});

const input = {
  rule: choice(['days', 'baumol', 'miller-orr']),
  annualPayments: amount({ above: 0, optional: true, ...usedBy('days', 'baumol') }),
  reserveDays: days({ optional: true, ...usedBy('days') }),
  transactionCost: amount({ above: 0, optional: true, ...usedBy('baumol', 'miller-orr') }),
  annualRate: rate({ above: 0, optional: true, ...usedBy('baumol', 'miller-orr') }),
  dailyStdDev: amount({ optional: true, ...usedBy('miller-orr') }),
  lowerLimit: amount({ default: '0', ...usedBy('miller-orr') }),
  currentCash: amount({ optional: true }),
  daysInYear,
};

type Input = InputOf<typeof input>;

const need = (
  given: Input,
  key: 'annualPayments' | 'reserveDays' | 'transactionCost' | 'annualRate' | 'dailyStdDev',
) => required(given[key], key);

const byDays = (given: Input) => ({
  targetBalance: need(given, 'annualPayments').times(need(given, 'reserveDays')).div(given.daysInYear),
});

function costsOf(given: Input) {
  const transferCosts = (size: Decimal) =>
    need(given, 'annualPayments').times(need(given, 'transactionCost')).div(size);
  const interestForgone = (size: Decimal) => size.times(need(given, 'annualRate')).div(2);
  return {
    totalCost: (size: Decimal) => transferCosts(size).plus(interestForgone(size)),
    transferCosts,
    interestForgone,
  };
}

function baumol(given: Input) {
  const payments = need(given, 'annualPayments');
  const targetBalance = payments
    .times(2)
    .times(need(given, 'transactionCost'))
    .div(need(given, 'annualRate'))
    .sqrt();
  return {
    targetBalance,
    averageBalance: targetBalance.div(2),
    transfersPerYear: payments.div(targetBalance),
    daysBetweenTransfers: targetBalance.times(given.daysInYear).div(payments),
    totalCost: costsOf(given).totalCost(targetBalance),
  };
}

function millerOrr(given: Input) {
  const { lowerLimit, currentCash } = given;
  const spread = need(given, 'transactionCost')
    .times(3 * given.daysInYear)
    .div(need(given, 'annualRate').times(4))
    .times(need(given, 'dailyStdDev').pow(2))
    .cbrt();
  const [targetBalance, upperLimit] = [lowerLimit.plus(spread), lowerLimit.plus(spread.times(3))];
  const isOutside = (cash: Decimal) => compare(cash, lowerLimit) < 0 || compare(cash, upperLimit) > 0;
  return {
    targetBalance,
    upperLimit,
    averageBalance: lowerLimit.plus(spread.times(4).div(3)),
    transfer: currentCash && (isOutside(currentCash) ? targetBalance.minus(currentCash) : ZERO),
  };
}

const againstTarget = (targetBalance: Decimal, { currentCash }: Input): Saying | null =>
  currentCash && [
    ['short', 'onTarget', 'spare'][compare(currentCash, targetBalance) + 1]!,
    { currentCash, gap: currentCash.minus(targetBalance).abs() },
  ];

function presentDays({ targetBalance }: ReturnType<typeof byDays>, given: Input): Presentation {
  const { currentCash, reserveDays } = given;
  const dailyPayments = need(given, 'annualPayments').div(given.daysInYear);
  return {
    answer: [['days', { targetBalance, reserveDays }], againstTarget(targetBalance, given)],
    charts: [
      {
        kind: 'series',
        title: 'targetBalance',
        unit: 'amount',
        categories: currentCash ? ['targetBalance', 'currentCash'] : ['targetBalance'],
        series: [
          {
            label: 'cash',
            shape: 'bar',
            values: currentCash ? [targetBalance, currentCash] : [targetBalance],
          },
        ],
      },
    ],
    tables: [
      {
        title: 'results',
        unit: 'amount',
        bold: ['targetBalance'],
        data: { dailyPayments, reserveDays, targetBalance, currentCash },
      },
    ],
  };
}

function presentBaumol(result: ReturnType<typeof baumol>, given: Input): Presentation {
  const { totalCost, ...policy } = result;
  const { targetBalance } = policy;
  const costs = costsOf(given);
  return {
    answer: [
      ['baumol', result],
      // The balance runs down from the target by design, so only an excess calls for action.
      given.currentCash?.gt(targetBalance) && againstTarget(targetBalance, given),
    ],
    warnings: ['noBuffer'],
    charts: [
      {
        kind: 'curves',
        title: 'costByBalance',
        x: { label: 'topUp', unit: 'amount' },
        y: { label: 'yearlyCost', unit: 'amount' },
        series: costCurves(targetBalance, costs),
        marks: [{ label: 'targetBalance', x: targetBalance, y: totalCost }],
      },
    ],
    tables: [
      {
        title: 'results',
        unit: 'amount',
        bold: ['targetBalance', 'totalCost'],
        data: {
          ...policy,
          transferCosts: costs.transferCosts(targetBalance),
          interestForgone: costs.interestForgone(targetBalance),
          totalCost,
        },
      },
    ],
  };
}

function presentBand(result: ReturnType<typeof millerOrr>, { lowerLimit, currentCash }: Input): Presentation {
  const { targetBalance, upperLimit, averageBalance, transfer } = result;
  const band = { lowerLimit, targetBalance, upperLimit };
  const bars =
    currentCash && transfer ? { currentCash, afterTransfer: currentCash.plus(transfer) } : { averageBalance };
  return {
    tone: transfer ? (transfer.isZero() ? 'good' : 'watch') : undefined,
    answer: [
      ['band', band],
      transfer && [['invest', 'inside', 'sell'][transfer.cmp(0) + 1]!, { currentCash, gap: transfer.abs() }],
    ],
    charts: [
      {
        kind: 'series',
        title: 'band',
        unit: 'amount',
        categories: Object.keys(bars),
        series: [
          { label: 'cash', shape: 'bar', values: Object.values(bars) },
          ...Object.entries(band).map(([label, level]) => ({
            label,
            shape: label === 'targetBalance' ? ('marker' as const) : ('line' as const),
            values: Object.keys(bars).map(() => level),
          })),
        ],
      },
    ],
    tables: [
      {
        title: 'results',
        unit: 'amount',
        bold: ['targetBalance'],
        data: { ...band, averageBalance, currentCash, transfer },
      },
    ],
  };
}

export const method = defineMethod({
  input,

  compute: (given): ReturnType<typeof byDays> | ReturnType<typeof baumol> | ReturnType<typeof millerOrr> =>
    ({ days: byDays, baumol, 'miller-orr': millerOrr })[given.rule](given),

  example: {
    unit: 'million',
    input: {
      rule: 'baumol',
      annualPayments: '126000',
      transactionCost: '0.8',
      annualRate: '0.05',
      reserveDays: '10',
      dailyStdDev: '350',
      lowerLimit: '1000',
      currentCash: '4200',
    },
  },

  prefill: ({ figure }) => ({
    currentCash: figure('cashAndEquivalents'),
    annualPayments: figure('costOfGoodsSold + [sellingExpenses] + [adminExpenses] - depreciation'),
    dailyStdDev: null,
    lowerLimit: null,
  }),

  units: {
    targetBalance: 'amount',
    upperLimit: 'amount',
    totalCost: 'amount',
    gap: 'amount',
    transfersPerYear: 'number',
    daysBetweenTransfers: 'days',
  },

  present(result, given) {
    if ('upperLimit' in result) return presentBand(result, given);
    return 'totalCost' in result ? presentBaumol(result, given) : presentDays(result, given);
  },
});
