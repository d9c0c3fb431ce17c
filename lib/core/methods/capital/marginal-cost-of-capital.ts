import { amount, group, list, rate, rows, type InputOf } from '../fields';
import { Decimal, runningSums, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Point } from '../presentation';
import { refuse, required } from '../refusal';
import { deductibleShare, order, taxRate, taxShield, ties } from './rules';
import { afterTax, isWhole, kind, MOST_SOURCES } from './sources';

const input = {
  sources: rows(
    {
      kind,
      weight: rate({ above: 0 }),
      tiers: list(group({ upTo: amount({ above: 0, optional: true }), cost: rate({ above: -1 }) }), {
        max: 10,
      }),
    },
    { max: MOST_SOURCES },
  ),
  taxRate,
  projects: rows(
    { investment: amount({ above: 0 }), irr: rate({ above: -1 }) },
    { max: 100, optional: true },
  ),
  budgets: list(amount({ above: 0 }), { max: 20, optional: true }),
  deductibleShare,
};

interface Interval {
  from: Decimal;
  to: Decimal | null;
  wacc: Decimal;
}

/** The total raised at which each of a source's tiers, but the last, runs out. */
function breaksOf({ tiers, weight }: InputOf<typeof input>['sources'][number], source: number): Decimal[] {
  const pathOf = (tier: number) => ['sources', source, 'tiers', tier, 'upTo'];
  if (tiers.at(-1)!.upTo) refuse(pathOf(tiers.length - 1), 'lastIsOpen');
  return tiers.slice(0, -1).map(({ upTo }, at) => {
    const limit = required(upTo, pathOf(at));
    if (at > 0 && limit.lte(tiers[at - 1]!.upTo!)) refuse(pathOf(at), 'notRising');
    return limit.div(weight);
  });
}

const marginalAt = (schedule: Interval[], total: Decimal) =>
  schedule.find(({ to }) => !to || order(total, to) <= 0)!.wacc;

/** The mean cost of raising `size` on top of `start`. */
const meanCost = (schedule: Interval[], start: Decimal, size: Decimal) =>
  sumOf(schedule, ({ from, to, wacc }) => {
    const [low, high] = [Decimal.max(0, from.minus(start)), Decimal.min(size, to?.minus(start) ?? size)];
    return high.gt(low) ? high.minus(low).times(wacc) : ZERO;
  }).div(size);

const step = (from: Decimal, to: Decimal, level: Decimal): Point[] => [
  [from, level],
  [to, level],
];

export const method = defineMethod({
  input,

  compute(given) {
    const { sources } = given;
    if (!isWhole(sumOf(sources, ({ weight }) => weight))) refuse('sources', 'weightsNotWhole');
    const shield = taxShield(given);
    const breaks = sources.map(breaksOf);
    const breakPoints = sources
      .flatMap(({ name }, at) => breaks[at]!.map((total) => ({ amount: total, source: name })))
      .sort((a, b) => order(a.amount, b.amount));
    const ends = breakPoints
      .map((point) => point.amount)
      .filter((end, at, all) => at === 0 || !ties(end, all[at - 1]!));
    const schedule = [...ends, null].map((to, at): Interval => ({
      from: ends[at - 1] ?? ZERO,
      to,
      wacc: sumOf(sources, (source, position) => {
        const usedUp = breaks[position]!.filter((total) => !to || order(total, to) < 0).length;
        return afterTax(source.kind, source.tiers[usedUp]!.cost, shield).times(source.weight);
      }),
    }));

    let spent = ZERO;
    const projects = (given.projects ?? [])
      .toSorted((a, b) => order(b.irr, a.irr))
      .map(({ name, investment, irr }) => {
        const [from, to] = [spent, spent.plus(investment)];
        const financingCost = meanCost(schedule, from, investment);
        const accepted = order(irr, financingCost) > 0;
        if (accepted) spent = to;
        return { name, investment, irr, from, to, financingCost, accepted };
      });
    return {
      breakPoints,
      schedule,
      projects,
      budgets: (given.budgets ?? []).map((budget) => ({
        amount: budget,
        marginalCost: marginalAt(schedule, budget),
        averageCost: meanCost(schedule, ZERO, budget),
        sources: sources.map(({ name, weight }) => ({ name, amount: budget.times(weight) })),
      })),
      capitalBudget: projects.length > 0 ? spent : null,
      hurdleRate: projects.length > 0 ? marginalAt(schedule, spent) : null,
    };
  },

  example: {
    unit: 'billion',
    input: {
      sources: [
        {
          name: '@loans',
          kind: 'debt',
          weight: '0.4',
          tiers: [{ upTo: '60', cost: '0.085' }, { cost: '0.11' }],
        },
        {
          name: '@equity',
          kind: 'equity',
          weight: '0.6',
          tiers: [{ upTo: '54', cost: '0.14' }, { cost: '0.16' }],
        },
      ],
      taxRate: '0.2',
      projects: [
        { name: '@line', investment: '70', irr: '0.18' },
        { name: '@coldStore', investment: '55', irr: '0.145' },
        { name: '@solar', investment: '40', irr: '0.135' },
        { name: '@office', investment: '50', irr: '0.105' },
      ],
    },
  },

  prefill({ figure, nameOf }) {
    const cost = figure('costOfEquity');
    const retained =
      figure('1 / max(0, netProfit + [dividendsPaid])') && figure('netProfit + [dividendsPaid]');
    const debt = {
      name: nameOf('borrowings'),
      kind: 'debt',
      weight: figure('debtWeight'),
      tiers: [{ cost: figure('borrowingCost') }],
    };
    const equity = {
      name: nameOf('equity'),
      kind: 'equity',
      weight: figure('1 - debtWeight'),
      // New shares start at the cost of retained earnings, for the user to add their issue costs.
      tiers: retained ? [{ upTo: retained, cost }, { cost }] : [{ cost }],
    };
    return {
      sources: figure('1 / borrowings') ? [debt, equity] : [equity],
      taxRate: figure('taxRate'),
      projects: null,
    };
  },

  units: {
    amount: 'amount',
    from: 'amount',
    to: 'amount',
    capitalBudget: 'amount',
    budget: 'amount',
    source: 'text',
    wacc: 'rate',
    marginalCost: 'rate',
    averageCost: 'rate',
    financingCost: 'rate',
    hurdleRate: 'rate',
  },

  present({ breakPoints, schedule, budgets, projects, capitalBudget, hurdleRate }) {
    const [first, last] = [schedule[0]!, schedule.at(-1)!];
    const taken = projects.filter(({ accepted }) => accepted);
    // Those taken come first, so that their steps stand over the money that they use.
    const drawn = [...taken, ...projects.filter(({ accepted }) => !accepted)];
    const totals = [ZERO, ...runningSums(drawn.map(({ investment }) => investment))];
    const reach = Decimal.max(
      last.from.times('1.25'),
      totals.at(-1)!,
      ...budgets.map((budget) => budget.amount),
    );
    return {
      answer: [
        capitalBudget &&
          (taken.length > 0
            ? ['invest', { capitalBudget, hurdleRate, count: taken.length, all: projects.length }]
            : 'investNothing'),
        first.to
          ? ['stepped', { wacc: first.wacc, to: first.to, marginalCost: last.wacc, from: last.from }]
          : ['flat', { wacc: first.wacc }],
      ],
      warnings: [
        schedule.some(({ wacc }, at) => at > 0 && order(wacc, schedule[at - 1]!.wacc) < 0) && 'falls',
      ],
      charts: [
        {
          kind: 'curves',
          title: projects.length > 0 ? 'costAndReturn' : 'schedule',
          x: { label: 'newCapital', unit: 'amount' },
          y: { label: 'yearlyRate', unit: 'rate' },
          series: [
            {
              label: 'marginalCost',
              shape: 'line',
              points: schedule.flatMap(({ from, to, wacc }) =>
                step(from, to ?? (reach.isZero() ? new Decimal(100) : reach), wacc),
              ),
            },
            {
              label: 'projectReturns',
              shape: 'line',
              points: drawn.flatMap(({ irr }, at) => step(totals[at]!, totals[at + 1]!, irr)),
            },
          ],
          marks: [taken.length > 0 && { label: 'capitalBudget', x: capitalBudget! }],
        },
      ],
      tables: [
        { title: 'projects', corner: 'project', data: projects },
        { title: 'schedule', data: schedule },
        {
          title: 'breakPoints',
          corner: 'source',
          data: breakPoints.map(({ source, amount: total }) => ({ name: source, to: total })),
        },
        {
          title: 'budgets',
          data: budgets.map(({ amount: budget, marginalCost, averageCost }) => ({
            budget,
            marginalCost,
            averageCost,
          })),
        },
        {
          title: 'budgetsBySource',
          corner: 'source',
          data: budgets.flatMap(({ amount: budget, sources }) =>
            sources.map((each) => ({ budget, ...each })),
          ),
        },
      ],
    };
  },
});
