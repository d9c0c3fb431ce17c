import { amount, choice, group, list, multiple, number, price, rate, type InputOf } from '../fields';
import { highest, ONE, over, times, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Chart, Point, Zone } from '../presentation';
import { refuse, required } from '../refusal';
import { releveredBeta } from './cost-of-equity';
import { order, tax, taxRate, ties } from './rules';

const input = {
  levels: list(
    group({
      debtRatio: rate({ below: 1 }),
      debtCost: rate({ above: -1, optional: true }),
      equityCost: rate({ above: -1, optional: true }),
      priceEarnings: multiple({ above: 0, optional: true }),
    }),
    { min: 2, max: 100 },
  ),
  criterion: choice(['wacc', 'sharePrice'], { default: 'wacc' }),
  taxRate,
  ebit: amount({ signed: true, optional: true }),
  totalCapital: amount({ above: 0, optional: true }),
  minInterestCover: multiple({ optional: true }),
  maxDebtRatio: rate({ optional: true }),
  issuePrice: price({ above: 0, optional: true }),
  capm: group(
    {
      riskFreeRate: rate({ above: -1 }),
      marketRiskPremium: rate({ above: -1 }),
      unleveredBeta: number({ signed: true }),
    },
    { optional: true, rare: true },
  ),
};
type Input = InputOf<typeof input>;

function levelAt(given: Input, at: number) {
  const { levels, criterion, capm, ebit, totalCapital, minInterestCover, maxDebtRatio } = given;
  const { debtRatio, priceEarnings, ...costs } = levels[at]!;
  if (at > 0 && debtRatio.lte(levels[at - 1]!.debtRatio)) refuse(['levels', at, 'debtRatio'], 'notRising');
  const debtCost = debtRatio.isZero() ? ZERO : required(costs.debtCost, ['levels', at, 'debtCost']);
  if (criterion === 'sharePrice') required(priceEarnings, ['levels', at, 'priceEarnings']);
  else if (!costs.equityCost && !capm) refuse(['levels', at, 'equityCost'], 'costOrCapm');

  const [equityRatio, kept] = [ONE.minus(debtRatio), ONE.minus(given.taxRate)];
  const beta =
    capm && !costs.equityCost
      ? releveredBeta(capm.unleveredBeta, debtRatio.div(equityRatio), given.taxRate)
      : null;
  const equityCost =
    costs.equityCost ?? (capm && capm.riskFreeRate.plus(beta!.times(capm.marketRiskPremium)));
  const wacc = equityCost && equityCost.times(equityRatio).plus(debtRatio.times(debtCost).times(kept));
  const interest = times(totalCapital, debtRatio.times(debtCost));
  const interestCover = over(ebit, interest);
  const shares = over(times(totalCapital, equityRatio), given.issuePrice);
  const beforeTax = ebit && interest && ebit.minus(interest);
  const eps = over(beforeTax?.minus(tax(beforeTax, given)), shares);
  return {
    debtRatio,
    beta,
    equityCost,
    wacc,
    firmValue: ebit?.gt(0) ? over(ebit.times(kept), wacc) : null,
    interest,
    interestCover,
    shares,
    eps,
    sharePrice: eps?.gt(0) ? times(eps, priceEarnings) : null,
    feasible:
      (!maxDebtRatio || order(debtRatio, maxDebtRatio) <= 0) &&
      (!minInterestCover || !interestCover || order(interestCover, minInterestCover) >= 0),
  };
}
type Level = ReturnType<typeof levelAt>;

/** The first of a tie; null if none has a value. */
function bestOf(levels: Level[], by: 'wacc' | 'sharePrice' | 'eps'): Level | null {
  const valued = levels.filter((level) => level[by]);
  return valued.length > 0
    ? highest(valued, (level) => level[by]!.times(by === 'wacc' ? -1 : 1), order)
    : null;
}

/** Each run of unsafe levels, reaching halfway to the safe ones beside it. */
function unsafeZones(levels: Level[]): Zone[] {
  const edgeBefore = (at: number) =>
    at > 0 ? levels[at - 1]!.debtRatio.plus(levels[at]!.debtRatio).div(2) : undefined;
  return levels.flatMap(({ feasible }, at): Zone[] => {
    if (feasible || levels[at - 1]?.feasible === false) return [];
    const nextSafe = levels.findIndex((level, other) => other > at && level.feasible);
    return [{ label: 'unsafe', tone: 'bad', from: edgeBefore(at), to: edgeBefore(nextSafe) }];
  });
}

function chartOf(levels: Level[], best: Level | null, given: Input): Chart {
  const byWacc = given.criterion === 'wacc';
  const line = (label: string, valueAt: (level: Level, at: number) => Decimal | null) => ({
    label,
    shape: 'line' as const,
    points: levels.flatMap((level, at): Point[] => {
      const value = valueAt(level, at);
      return value ? [[level.debtRatio, value]] : [];
    }),
  });
  const main = line(given.criterion, (level) => level[given.criterion]);
  const others = byWacc
    ? [
        line('equityCost', ({ equityCost }) => equityCost),
        line('debtAfterTax', (_, at) => times(given.levels[at]!.debtCost, ONE.minus(given.taxRate))),
      ]
    : [line('eps', ({ eps }) => eps)];
  return {
    kind: 'curves',
    title: `chart.${given.criterion}`,
    x: { label: 'debtRatio', unit: 'rate' },
    y: byWacc ? { label: 'cost', unit: 'rate' } : { label: 'perShare', unit: 'price' },
    series: [main, ...others],
    zones: unsafeZones(levels),
    marks: [best && { label: 'optimal', x: best.debtRatio, y: best[given.criterion]! }],
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const { criterion } = given;
    const levels = given.levels.map((_, at) => levelAt(given, at));
    if (criterion === 'sharePrice' || given.minInterestCover)
      for (const key of ['ebit', 'totalCapital'] as const) required(given[key], key);
    if (criterion === 'sharePrice') required(given.issuePrice, 'issuePrice');
    const best = bestOf(
      levels.filter(({ feasible }) => feasible),
      criterion,
    )?.[criterion];
    const marked = levels.map((level) => {
      const value = level[criterion];
      return { ...level, optimal: Boolean(level.feasible && value && best && ties(value, best)) };
    });
    const optimalDebtRatio = marked.find(({ optimal }) => optimal)?.debtRatio ?? null;
    return { levels: marked, optimalDebtRatio, debtCapacity: times(optimalDebtRatio, given.totalCapital) };
  },

  example: {
    unit: 'million',
    input: {
      levels: [
        { debtRatio: '0', equityCost: '0.13' },
        { debtRatio: '0.2', debtCost: '0.08', equityCost: '0.137' },
        { debtRatio: '0.3', debtCost: '0.083', equityCost: '0.143' },
        { debtRatio: '0.4', debtCost: '0.088', equityCost: '0.151' },
        { debtRatio: '0.5', debtCost: '0.1', equityCost: '0.168' },
        { debtRatio: '0.6', debtCost: '0.12', equityCost: '0.195' },
      ],
      taxRate: '0.2',
      ebit: '78000',
      totalCapital: '500000',
      minInterestCover: '3',
    },
  },

  prefill: ({ figure }) => ({
    ebit: figure('ebit'),
    totalCapital: figure('investedCapital'),
    taxRate: figure('taxRate'),
  }),

  units: {
    wacc: 'rate',
    beta: 'number',
    interestCover: 'times',
    shares: 'quantity',
    eps: 'price',
    sharePrice: 'price',
    firmValue: 'amount',
    interest: 'amount',
    debtCapacity: 'amount',
  },

  present({ levels, debtCapacity }, given) {
    const { criterion } = given;
    const [best = null, ...asGood] = levels.filter(({ optimal }) => optimal);
    const [unlimited, byEps] = [bestOf(levels, criterion), bestOf(levels, 'eps')];
    const isLimited = best && !ties(unlimited![criterion]!, best[criterion]!);
    const columns = (...keys: (keyof (typeof levels)[number])[]) =>
      levels.map((level) => Object.fromEntries(keys.map((key) => [key, level[key]])));
    return {
      tone: best ? undefined : 'bad',
      answer: [
        best
          ? [criterion, { debtRatio: best.debtRatio, [criterion]: best[criterion] }]
          : levels.some(({ feasible }) => feasible)
            ? 'noPrice'
            : 'noneSafe',
        debtCapacity?.gt(0) && ['capacity', { debtCapacity, totalCapital: given.totalCapital }],
        isLimited
          ? ['limited', { debtRatio: unlimited!.debtRatio }]
          : asGood.length > 0 && ['asGood', { debtRatio: asGood.map(({ debtRatio }) => debtRatio) }],
      ],
      warnings: [
        best && best === levels.at(-1) && order(best.debtRatio, given.maxDebtRatio ?? 1) < 0 && 'atTheEdge',
        best &&
          criterion === 'sharePrice' &&
          byEps!.debtRatio.gt(best.debtRatio) && ['epsMisleads', { debtRatio: byEps!.debtRatio }],
        best?.interestCover?.lt(1) && 'uncovered',
      ],
      charts: [chartOf(levels, best, given)],
      tables: [
        {
          title: 'byLevel',
          data: columns(
            'debtRatio',
            'equityCost',
            'wacc',
            'sharePrice',
            'interestCover',
            'feasible',
            'optimal',
          ),
        },
        levels.some(({ beta, interest, firmValue }) => beta ?? interest ?? firmValue) && {
          title: 'workings',
          data: columns('debtRatio', 'beta', 'interest', 'firmValue', 'shares', 'eps'),
        },
      ],
    };
  },
});
