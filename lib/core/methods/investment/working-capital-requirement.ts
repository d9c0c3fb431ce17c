import {
  amount,
  choice,
  days,
  list,
  mode,
  multiple,
  rate,
  rows,
  type InputOf,
  type RawGroup,
} from '../fields';
import { fromEffects } from '../maths/chain';
import { compare, Decimal, highest, over, sum, sumOf, ZERO } from '../maths/numbers';
import { defineMethod, type Company } from '../method';
import type { Presentation } from '../presentation';
import { refuse, required } from '../refusal';
import { daysInYear } from './year-length';

const STAGES = ['stock', 'production', 'circulation'] as const;
const BASES = ['days', 'share', 'opening'] as const;
const TARGETS = ['daysChange', 'planDays', 'planTurns'] as const;

const firstGiven =
  <T extends string>(keys: readonly T[]) =>
  (given: RawGroup) =>
    keys.find((key) => given[key] !== undefined && given[key] !== null) ?? keys[0]!;
const only = (key: string, ...values: string[]) => ({
  when: (given: RawGroup) => values.some((value) => given[key] === value),
});
const aimedBy = (target: string) =>
  ({
    optional: true,
    when: (given: RawGroup) => given.mode === 'indirect' && given.target === target,
  }) as const;
const [byDays, byBalance] = [only('basis', 'days'), only('basis', 'opening')];
const [ifIndirect, ifBySales] = [only('mode', 'indirect'), only('mode', 'percent-of-sales')];
const unlessDirect = only('mode', 'indirect', 'percent-of-sales');
const balances = rows({ amount: amount() }, { optional: true, unique: undefined, ...ifBySales });

const input = {
  mode: choice(['indirect', 'direct', 'percent-of-sales']),
  items: rows(
    {
      stage: choice(STAGES),
      basis: mode(BASES, firstGiven(BASES)),
      annualCost: amount({ optional: true, ...only('basis', 'days', 'share') }),
      days: days({ optional: true, ...byDays }),
      deliveryInterval: days({ default: '0', rare: true, ...byDays }),
      overlapFactor: multiple({ default: '1', rare: true, ...byDays }),
      completionFactor: multiple({ default: '1', rare: true, ...byDays }),
      share: rate({ max: 1, optional: true, ...only('basis', 'share') }),
      opening: amount({ optional: true, ...byBalance }),
      added: amount({ default: '0', ...byBalance }),
      allocated: amount({ default: '0', ...byBalance }),
    },
    { min: 1, max: 100, optional: true, unique: undefined, ...only('mode', 'direct') },
  ),
  baseRevenue: amount({ above: 0, optional: true, ...unlessDirect }),
  planRevenue: amount({ optional: true, ...unlessDirect }),
  baseProfit: amount({ signed: true, optional: true, ...ifIndirect }),
  baseBalances: list(amount(), { min: 1, optional: true, ...ifIndirect }),
  target: { ...mode(TARGETS, firstGiven(TARGETS)), ...ifIndirect },
  daysChange: days({ signed: true, ...aimedBy('daysChange') }),
  planDays: days(aimedBy('planDays')),
  planTurns: multiple(aimedBy('planTurns')),
  operatingAssets: balances,
  operatingLiabilities: balances,
  netMargin: rate({ signed: true, optional: true, ...ifBySales }),
  payoutRatio: rate({ max: 1, default: '0', ...ifBySales }),
  daysInYear,
};

type Input = InputOf<typeof input>;

const totalOf = (items: { amount: Decimal }[]) => sumOf(items, (item) => item.amount);

const revenuesOf = ({ baseRevenue, planRevenue }: Input) =>
  [required(baseRevenue, 'baseRevenue'), required(planRevenue, 'planRevenue')] as const;

function direct(given: Input) {
  const items = required(given.items, 'items').map((item, at) => {
    const { name, stage, opening, share } = item;
    if (BASES.filter((key) => item[key]).length !== 1) refuse(['items', at], 'oneBasis');
    if (opening) return { name, stage, amount: opening.plus(item.added).minus(item.allocated) };
    const cost = required(item.annualCost, ['items', at, 'annualCost']);
    if (share) return { name, stage, amount: cost.times(share) };
    const held = item.deliveryInterval.times(item.overlapFactor).plus(item.days!);
    return { name, stage, amount: cost.times(held).times(item.completionFactor).div(given.daysInYear) };
  });
  const requirement = totalOf(items);
  const inStage = (stage: string) => totalOf(items.filter((item) => item.stage === stage));
  return {
    requirement,
    items: items.map((item) => ({ ...item, weight: over(item.amount, requirement) })),
    stages: {
      stock: inStage('stock'),
      production: inStage('production'),
      circulation: inStage('circulation'),
    },
  };
}

/** The mean of the means of each two balances in a row. */
const meanOverTime = (all: Decimal[]) =>
  all.length === 1
    ? all[0]!
    : sum(all)
        .minus(all[0]!.plus(all.at(-1)!).div(2))
        .div(all.length - 1);

function indirect(given: Input) {
  const [baseRevenue, planRevenue] = revenuesOf(given);
  const year = new Decimal(given.daysInYear);
  const averageCapital = meanOverTime(required(given.baseBalances, 'baseBalances'));
  if (compare(averageCapital, 0) <= 0) refuse('baseBalances', 'noCapital');
  const [target = 'daysChange', other] = TARGETS.filter((key) => given[key]);
  if (other) refuse('planDays', 'oneTarget');
  const baseDays = year.times(averageCapital).div(baseRevenue);
  const planDays = given.planTurns
    ? over(year, given.planTurns)
    : (given.planDays ?? baseDays.plus(given.daysChange ?? 0));
  if (!planDays || compare(planDays, 0) <= 0) refuse(target, 'noDays');
  const tiedUp = (revenue: Decimal, held: Decimal) => revenue.times(held).div(year);
  const relativeSaving = tiedUp(planRevenue, planDays.minus(baseDays));
  return {
    requirement: tiedUp(planRevenue, planDays),
    averageCapital,
    baseTurns: baseRevenue.div(averageCapital),
    baseDays,
    returnOnCapital: over(given.baseProfit, averageCapital),
    planDays,
    planTurns: year.div(planDays),
    daysChangeRate: planDays.div(baseDays).minus(1),
    absoluteSaving: tiedUp(baseRevenue, planDays.minus(baseDays)),
    relativeSaving,
    decomposition: fromEffects(averageCapital, {
      revenue: tiedUp(planRevenue.minus(baseRevenue), baseDays),
      days: relativeSaving,
    }),
  };
}

function percentOfSales(given: Input) {
  const [baseRevenue, planRevenue] = revenuesOf(given);
  if (!given.operatingAssets?.length) refuse('operatingAssets', 'required');
  const baseRequirement = totalOf(given.operatingAssets).minus(totalOf(given.operatingLiabilities ?? []));
  const requirement = baseRequirement.times(planRevenue).div(baseRevenue);
  const increase = requirement.minus(baseRequirement);
  const netProfit = planRevenue.times(required(given.netMargin, 'netMargin'));
  const dividends = Decimal.max(netProfit, 0).times(given.payoutRatio);
  const retainedProfit = netProfit.minus(dividends);
  return {
    baseRequirement,
    requirementToRevenue: baseRequirement.div(baseRevenue),
    requirement,
    increase,
    netProfit,
    dividends,
    retainedProfit,
    externalFunding: increase.minus(retainedProfit),
  };
}

function presentDirect({ requirement, items, stages }: ReturnType<typeof direct>): Presentation {
  const stage = highest(STAGES, (each) => stages[each]);
  const negative = items.filter((item) => item.amount.lt(0)).map(({ name }) => name);
  return {
    answer: [
      ['needs', { requirement }],
      requirement.gt(0) && ['largestStage', { stage, amount: stages[stage] }],
    ],
    warnings: [negative.length > 0 && ['overAllocated', { names: negative }]],
    charts: [
      {
        kind: 'series',
        title: 'byStage',
        unit: 'amount',
        corner: 'stage',
        categories: STAGES.map((each) => `stage.${each}`),
        series: [{ label: 'requirement', shape: 'bar', values: STAGES.map((each) => stages[each]) }],
      },
    ],
    tables: [
      {
        title: 'byItem',
        data: items,
        total: { amount: requirement, weight: over(requirement, requirement) },
      },
      {
        title: 'byStage',
        corner: 'stage',
        total: { amount: requirement },
        data: STAGES.map((each) => ({ label: `stage.${each}`, amount: stages[each] })),
      },
    ],
  };
}

function presentIndirect(result: ReturnType<typeof indirect>, given: Input): Presentation {
  const { requirement, averageCapital, baseDays, planDays, decomposition } = result;
  const { daysChangeRate, absoluteSaving, relativeSaving, returnOnCapital } = result;
  return {
    answer: [
      ['needsAgainst', { requirement, averageCapital }],
      [
        ['faster', 'sameSpeed', 'slower'][compare(planDays, baseDays) + 1]!,
        { baseDays, planDays, amount: relativeSaving.abs() },
      ],
    ],
    charts: [
      {
        kind: 'waterfall',
        title: 'bridge',
        unit: 'amount',
        of: decomposition,
        from: 'baseYear',
        to: 'planYear',
      },
    ],
    tables: [
      {
        title: 'turnover',
        unit: 'amount',
        isTurned: true,
        bold: ['capital'],
        data: [
          {
            label: 'baseYear',
            sales: given.baseRevenue,
            capital: averageCapital,
            turns: result.baseTurns,
            cycle: baseDays,
          },
          {
            label: 'planYear',
            sales: given.planRevenue,
            capital: requirement,
            turns: result.planTurns,
            cycle: planDays,
          },
        ],
      },
      {
        title: 'savings',
        unit: 'amount',
        data: { daysChangeRate, absoluteSaving, relativeSaving, returnOnCapital },
      },
    ],
  };
}

function presentPercentOfSales(result: ReturnType<typeof percentOfSales>): Presentation {
  const { requirement, baseRequirement, increase, netProfit, dividends, retainedProfit, externalFunding } =
    result;
  const gap = compare(externalFunding, 0);
  return {
    tone: gap > 0 ? 'watch' : 'good',
    answer: [
      [requirement.lt(0) ? 'selfFunding' : 'needsFrom', { requirement: requirement.abs(), baseRequirement }],
      [['surplus', 'covered', 'raise'][gap + 1]!, { amount: externalFunding.abs(), retainedProfit }],
    ],
    charts: [
      {
        kind: 'waterfall',
        title: 'funding',
        unit: 'amount',
        from: null,
        to: 'externalFunding',
        better: 'down',
        of: fromEffects(ZERO, { increase, netProfit: netProfit.neg(), dividends }),
      },
    ],
    tables: [{ title: 'funding', unit: 'amount', data: result, bold: ['requirement', 'externalFunding'] }],
  };
}

/** At the five quarter ends of the year if the company has them all, and otherwise at its two ends. */
function currentAssetsOf({ figure, figures }: Company) {
  const periods = [...figures.books.actual.values()];
  const quarters = [9, 6, 3].map((back) =>
    figure(
      'currentAssets',
      periods.find((each) => each.period.end === figures.period.end - back && each.number('currentAssets')) ??
        null,
    ),
  );
  const between = figures.side === 'actual' && quarters.every(Boolean) ? quarters : [];
  return [figure('currentAssets', figures.opening), ...between, figure('currentAssets')];
}

export const method = defineMethod({
  input,

  compute: (given) => ({ direct, indirect, 'percent-of-sales': percentOfSales })[given.mode](given),

  example: {
    unit: 'million',
    input: {
      mode: 'indirect',
      baseRevenue: '144000',
      planRevenue: '171000',
      baseProfit: '7900',
      daysChange: '-6',
      baseBalances: ['33000', '35500', '38000', '36500', '35000'],
      items: [
        { name: '@materials', stage: 'stock', annualCost: '90000', days: '45' },
        { name: '@inProgress', stage: 'production', annualCost: '126000', days: '12' },
        { name: '@finished', stage: 'circulation', annualCost: '135000', days: '55' },
      ],
      operatingAssets: [
        { name: '@inventories', amount: '19000' },
        { name: '@receivables', amount: '13500' },
      ],
      operatingLiabilities: [{ name: '@payables', amount: '9500' }],
      netMargin: '0.045',
      payoutRatio: '0.6',
    },
  },

  prefill(company) {
    const { figure, nameOf } = company;
    return {
      baseRevenue: figure('netRevenue'),
      baseProfit: figure('profitBeforeTax'),
      baseBalances: currentAssetsOf(company),
      operatingAssets: ['inventories', 'shortTermReceivables'].map((key) => ({
        name: nameOf(key),
        amount: figure(key),
      })),
      operatingLiabilities: [
        {
          name: `${nameOf('currentLiabilities')} − ${nameOf('shortTermBorrowings')}`,
          amount: figure('currentLiabilities - [shortTermBorrowings]'),
        },
      ],
      netMargin: figure('netProfit / netRevenue'),
      planRevenue: null,
      daysChange: null,
      items: null,
    };
  },

  units: {
    requirement: 'amount',
    averageCapital: 'amount',
    baseRequirement: 'amount',
    retainedProfit: 'amount',
    weight: 'rate',
    daysChangeRate: 'rate',
    returnOnCapital: 'rate',
    requirementToRevenue: 'rate',
    baseDays: 'days',
    cycle: 'days',
    turns: 'times',
  },

  present(result, given) {
    if ('stages' in result) return presentDirect(result);
    return 'decomposition' in result ? presentIndirect(result, given) : presentPercentOfSales(result);
  },
});
