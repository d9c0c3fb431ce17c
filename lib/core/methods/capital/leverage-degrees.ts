import {
  amount,
  group,
  INCOME_TAX,
  list,
  mode,
  price,
  quantity,
  rate,
  type InputOf,
  type RawGroup,
} from '../fields';
import { Decimal, ONE, over, overPositive, steps, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Chart } from '../presentation';
import { refuse, required } from '../refusal';
import { tax, taxCreditOnLoss } from './rules';

const inUnits = ({ basis }: RawGroup) => basis === 'units';
const inTotals = ({ basis }: RawGroup) => basis === 'totals';

const period = group(
  { revenue: amount(), ebit: amount({ signed: true }), netProfit: amount({ signed: true }) },
  { optional: true, rare: true },
);

const input = {
  basis: mode(['totals', 'units'], (given) => (given.quantity || given.price ? 'units' : 'totals')),
  quantity: quantity({ optional: true, when: inUnits }),
  price: price({ optional: true, when: inUnits }),
  unitVariableCost: price({ optional: true, when: inUnits }),
  revenue: amount({ optional: true, when: inTotals }),
  variableCosts: amount({ optional: true, when: inTotals }),
  fixedCosts: amount({ optional: true }),
  interest: amount({ default: '0' }),
  taxRate: rate({ below: 1, optional: true, suggest: INCOME_TAX }),
  equity: amount({ above: 0, optional: true }),
  salesChanges: list(rate({ min: -1 }), { max: 50, optional: true }),
  shares: quantity({ above: 0, optional: true, rare: true }),
  preferredDividends: amount({ default: '0', rare: true }),
  targetEbit: amount({ signed: true, optional: true, rare: true }),
  taxCreditOnLoss,
  base: period,
  actual: period,
};
type Input = InputOf<typeof input>;

const NO_STRUCTURE = {
  contribution: null,
  ebit: null,
  netProfit: null,
  roe: null,
  eps: null,
  dol: null,
  dfl: null,
  dtl: null,
  revenueForTargetEbit: null,
};

function salesOf(given: Input) {
  const hasUnits = given.quantity ?? given.price ?? given.unitVariableCost;
  const hasTotals = given.revenue ?? given.variableCosts;
  if (hasUnits && hasTotals) refuse('revenue', 'unitsOrTotals');
  if (hasTotals)
    return {
      revenue: required(given.revenue, 'revenue'),
      variableCosts: required(given.variableCosts, 'variableCosts'),
    };
  if (!hasUnits) return null;
  const sold = required(given.quantity, 'quantity');
  return {
    revenue: sold.times(required(given.price, 'price')),
    variableCosts: sold.times(required(given.unitVariableCost, 'unitVariableCost')),
  };
}

/** Null when only two periods are given. */
function structureOf(given: Input) {
  const sales = salesOf(given);
  if (!sales) return null;
  const { interest, preferredDividends, targetEbit } = given;
  const [fixedCosts, taxRate] = [
    required(given.fixedCosts, 'fixedCosts'),
    required(given.taxRate, 'taxRate'),
  ];
  const contribution = sales.revenue.minus(sales.variableCosts);

  function earningsAt(salesChange: Decimal) {
    const ebit = contribution.times(salesChange.plus(1)).minus(fixedCosts);
    const netProfit = ebit.minus(interest).minus(tax(ebit.minus(interest), { ...given, taxRate }));
    const common = netProfit.minus(preferredDividends);
    return { ebit, netProfit, roe: over(common, given.equity), eps: over(common, given.shares) };
  }

  const now = earningsAt(ZERO);
  const afterCharges = now.ebit.minus(interest).minus(preferredDividends.div(ONE.minus(taxRate)));
  return {
    afterCharges,
    hasSales: sales.revenue.gt(0),
    figures: {
      contribution,
      ...now,
      dol: over(contribution, now.ebit),
      dfl: over(now.ebit, afterCharges),
      dtl: over(contribution, afterCharges),
      revenueForTargetEbit: overPositive(targetEbit?.plus(fixedCosts).times(sales.revenue), contribution),
    },
    scenarioAt(salesChange: Decimal) {
      const then = earningsAt(salesChange);
      return {
        salesChange,
        ...then,
        ebitChange: over(then.ebit.minus(now.ebit), now.ebit.abs()),
        earningsChange: over(
          then.netProfit.minus(now.netProfit),
          now.netProfit.minus(preferredDividends).abs(),
        ),
      };
    },
  };
}

const LINES = ['revenue', 'ebit', 'netProfit'] as const;

/** Of each of `LINES`; null without periods. */
const growthsOf = ({ base, actual }: Input) =>
  base && actual && LINES.map((line) => overPositive(actual[line], base[line])?.minus(1) ?? null);

function responseChart(structure: NonNullable<ReturnType<typeof structureOf>>, changes: Decimal[]): Chart {
  const curve = steps(Decimal.min('-0.2', ...changes), Decimal.max('0.2', ...changes), 40).map(
    structure.scenarioAt,
  );
  const pointsOf = (key: 'ebitChange' | 'earningsChange' | 'salesChange') =>
    curve.flatMap((each) => (each[key] ? [[each.salesChange, each[key]] as const] : []));
  return {
    kind: 'curves',
    title: 'response',
    x: { label: 'salesChange', unit: 'rate' },
    y: { label: 'changeRate', unit: 'rate' },
    series: [
      { label: 'earnings', shape: 'line', points: pointsOf('earningsChange') },
      { label: 'ebit', shape: 'line', points: pointsOf('ebitChange') },
      { label: 'revenue', shape: 'dashed', points: pointsOf('salesChange') },
    ],
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const structure = structureOf(given);
    if (!given.base !== !given.actual) refuse(given.base ? 'actual' : 'base', 'bothPeriods');
    const growths = growthsOf(given);
    if (!structure && !growths) refuse('revenue', 'nothingGiven');
    const [sales, ebit, profit] = growths ?? [];
    return {
      ...(structure?.figures ?? NO_STRUCTURE),
      scenarios: structure ? (given.salesChanges ?? []).map(structure.scenarioAt) : [],
      observed: growths && { dol: over(ebit, sales), dfl: over(profit, ebit), dtl: over(profit, sales) },
    };
  },

  example: {
    unit: 'million',
    input: {
      revenue: '180000',
      variableCosts: '117000',
      fixedCosts: '42000',
      interest: '6000',
      taxRate: '0.2',
      equity: '85000',
      salesChanges: ['-0.2', '-0.1', '0.1', '0.2'],
    },
  },

  prefill({ figure, figures }) {
    const linesIn = (each: typeof figures) => ({
      revenue: figure('netRevenue', each),
      ebit: figure('ebit', each),
      netProfit: figure('netProfit', each),
    });
    const periods = figures.priorYear && { base: linesIn(figures.priorYear), actual: linesIn(figures) };
    const isComplete = periods && Object.values(periods).flatMap(Object.values).every(Boolean);
    return {
      revenue: figure('netRevenue'),
      fixedCosts: figure('fixedCosts'),
      variableCosts: figure('netRevenue - fixedCosts - ebit'),
      interest: figure('interestExpense'),
      taxRate: figure('taxRate'),
      equity: figure('avg(equity)'),
      preferredDividends: figure('preferredDividends'),
      ...(isComplete && periods),
    };
  },

  units: {
    contribution: 'amount',
    revenueForTargetEbit: 'amount',
    roe: 'rate',
    eps: 'price',
    dol: 'times',
    dfl: 'times',
    dtl: 'times',
    salesChange: 'rate',
    ebitChange: 'rate',
    earningsChange: 'rate',
  },

  present({ scenarios, observed, dol, dfl, dtl, ...figures }, given) {
    const [structure, growths] = [structureOf(given), growthsOf(given)];
    const earns = structure?.afterCharges.gt(0);
    const { ebit, revenueForTargetEbit } = figures;
    return {
      tone: structure && !earns ? 'bad' : undefined,
      answer: [
        structure &&
          (earns
            ? [
                'magnifies',
                { ebitChange: dol!.div(100), earningsChange: dtl!.div(100), salesChange: ONE.div(dtl!) },
              ]
            : ebit!.gt(0)
              ? ['chargesUncovered', { ebit, ebitChange: dol!.div(100) }]
              : ['noOperatingProfit', { ebit }]),
        revenueForTargetEbit?.gt(0)
          ? ['forTarget', { targetEbit: given.targetEbit, revenueForTargetEbit }]
          : structure?.hasSales && given.targetEbit && !revenueForTargetEbit && 'noContribution',
        observed &&
          (observed.dol && observed.dtl
            ? [
                'observed',
                {
                  salesChange: growths![0],
                  ebitChange: growths![1],
                  earningsChange: growths![2],
                  dtl: observed.dtl,
                },
              ]
            : 'notObservable'),
      ],
      warnings: [
        earns && dtl!.gte(10) && 'nearBreakEven',
        (observed?.dol?.lt(0) || observed?.dtl?.lt(0)) && 'contrary',
      ],
      charts: [
        structure && responseChart(structure, given.salesChanges ?? []),
        growths && {
          kind: 'series',
          title: 'periods',
          unit: 'rate',
          categories: LINES,
          series: [{ label: 'growth', shape: 'bar', values: growths }],
        },
      ],
      tables: [
        { title: 'degrees', data: { dol, dfl, dtl }, bold: ['dtl'] },
        { title: 'profits', data: figures },
        { title: 'scenarios', data: scenarios },
        { title: 'observed', data: observed, bold: ['dtl'] },
        growths && {
          title: 'periods',
          data: LINES.map((label, at) => ({
            label,
            base: given.base![label],
            actual: given.actual![label],
            growth: growths[at],
          })),
        },
      ],
    };
  },
});
