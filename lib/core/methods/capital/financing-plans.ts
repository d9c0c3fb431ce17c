import { amount, group, multiple, quantity, rate, rows, type InputOf } from '../fields';
import { normalCdf } from '../maths/normal';
import { Decimal, highest, minus, ONE, over, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Chart, Saying } from '../presentation';
import { refuse, required } from '../refusal';
import { order, tax, taxCreditOnLoss, taxRate, ties } from './rules';

const input = {
  plans: rows(
    {
      debt: amount({ default: '0' }),
      interestRate: rate({ above: -1, optional: true }),
      equity: amount({ above: 0, optional: true }),
      shares: quantity({ above: 0, optional: true }),
      priceEarnings: multiple({ above: 0, optional: true }),
      otherLiabilities: amount({ default: '0' }),
      preferredCapital: amount({ default: '0' }),
      preferredRate: rate({ above: -1, default: '0' }),
    },
    { max: 8 },
  ),
  scenarios: rows(
    { ebit: amount({ signed: true, optional: true }), returnOnAssets: rate({ above: -1, optional: true }) },
    { max: 20 },
  ),
  taxRate,
  ebitDistribution: group(
    { mean: amount({ signed: true }), standardDeviation: amount({ above: 0 }) },
    { optional: true },
  ),
  taxCreditOnLoss,
};
type Input = InputOf<typeof input>;

/** In the order in which they decide between plans. */
const MEASURES = ['sharePrice', 'eps', 'roe'] as const;
type Measure = (typeof MEASURES)[number];

function plansOf(given: Input) {
  return given.plans.map((plan, at) => {
    const { debt, equity, shares, preferredCapital, priceEarnings } = plan;
    if (!equity && !shares) refuse(['plans', at], 'equityOrShares');
    const interest = debt.isZero()
      ? ZERO
      : debt.times(required(plan.interestRate, ['plans', at, 'interestRate']));
    const preferredDividends = preferredCapital.times(plan.preferredRate);
    const liabilities = debt.plus(plan.otherLiabilities);
    const assets = equity && equity.plus(liabilities).plus(preferredCapital);
    const zeroEarningsEbit = interest.plus(preferredDividends.div(ONE.minus(given.taxRate)));

    function resultAt(ebit: Decimal) {
      const taxDue = tax(ebit.minus(interest), given);
      const netProfit = ebit.minus(interest).minus(taxDue);
      const common = netProfit.minus(preferredDividends);
      const [eps, roe] = [over(common, shares), over(common, equity)];
      return {
        ebit,
        tax: taxDue,
        netProfit,
        eps,
        roe,
        sharePrice: eps?.gt(0) ? times(eps, priceEarnings) : null,
        returnOnAssets: over(ebit, assets),
        leverageEffect: minus(roe, over(ebit.minus(tax(ebit, given)), assets)),
        dfl: over(ebit, ebit.minus(zeroEarningsEbit)),
        interestCover: over(ebit, interest),
      };
    }

    return {
      name: plan.name,
      interest,
      assets,
      zeroEarningsEbit,
      resultAt,
      debtRatio: over(liabilities, assets),
      /** What each measure gains from one more unit of profit. */
      slopes: { eps: over(ONE, shares), sharePrice: over(priceEarnings, shares), roe: over(ONE, equity) },
    };
  });
}
type Plan = ReturnType<typeof plansOf>[number];

const pairsOf = (plans: Plan[]) =>
  plans.flatMap((first, at) => plans.slice(at + 1).map((second) => [first, second] as const));

/** Slopes are compared exactly: one over an equity in dong is smaller than the margin of a tie. */
function crossingOf(first: Plan, second: Plan, measure: Measure): Decimal | null {
  const [a, b] = [first.slopes[measure], second.slopes[measure]];
  return over(minus(times(a, first.zeroEarningsEbit), times(b, second.zeroEarningsEbit)), minus(a, b));
}

/** A crossing of the straight lines is a real one only where both plans are taxed along them. */
function realCrossingOf(first: Plan, second: Plan, measure: Measure, given: Input): Decimal | null {
  const ebit = crossingOf(first, second, measure);
  if (measure === 'sharePrice') return ebit?.gt(first.zeroEarningsEbit) ? ebit : null;
  return given.taxCreditOnLoss || ebit?.gte(Decimal.max(first.interest, second.interest)) ? ebit : null;
}

function linesChart(plans: Plan[], ebits: Decimal[], given: Input): Chart {
  const measure =
    plans.every(({ slopes }) => slopes.roe) && !plans.every(({ slopes }) => slopes.eps) ? 'roe' : 'eps';
  const drawn = plans.filter(({ slopes }) => slopes[measure]);
  const furthest = Decimal.max(
    ...ebits.map((ebit) => ebit.abs()),
    ...drawn.map((plan) => plan.zeroEarningsEbit),
  );
  const marks = pairsOf(drawn).flatMap(([first, second]) => {
    const x = realCrossingOf(first, second, measure, given);
    // Lines that are nearly parallel cross too far out to be drawn.
    return x?.abs().lte(furthest.times(3)) ? { label: 'crossing', x, y: first.resultAt(x)[measure]! } : [];
  });
  const shown = [...ebits, ...marks.map(({ x }) => x)];
  const [low, high] = [Decimal.min(0, ...shown), Decimal.max(furthest, ...shown).times('1.15')];
  return {
    kind: 'curves',
    title: `lines.${measure}`,
    x: { label: 'ebit', unit: 'amount' },
    y: { label: measure, unit: measure === 'eps' ? 'price' : 'rate' },
    series: drawn.map(({ name, interest, resultAt }) => ({
      label: { text: name },
      shape: 'line',
      points: [low, interest.clamp(low, high), high].map((x) => [x, resultAt(x)[measure]!]),
    })),
    marks,
  };
}

/** Who leads in which scenarios. `values` are by scenario, and then by plan. */
function leadersOf(values: Decimal[][], measure: Measure, { plans, scenarios }: Input): Saying {
  const leaders = values.map((row) => {
    const top = Decimal.max(...row);
    const level = plans.filter((_, at) => ties(row[at]!, top));
    return level.length === 1 ? level[0]!.name : null;
  });
  const [first, second, ...others] = new Set(leaders);
  const where = (plan: string) => scenarios.filter((_, at) => leaders[at] === plan).map(({ name }) => name);
  if (second === undefined) return first ? ['alwaysBest', { first, measure }] : ['level', { measure }];
  return first && second && others.length === 0
    ? ['twoLeaders', { first, second, measure, firstIn: where(first), secondIn: where(second) }]
    : ['noLeader', { measure }];
}

export const method = defineMethod({
  input,

  compute(given) {
    const { scenarios, ebitDistribution: normal } = given;
    const terms = plansOf(given);
    scenarios.forEach(({ ebit, returnOnAssets }, at) => {
      if (!ebit === !returnOnAssets) refuse(['scenarios', at], 'ebitOrReturn');
      if (returnOnAssets && terms.some(({ assets }) => !assets))
        refuse(['scenarios', at, 'returnOnAssets'], 'needsEquity');
    });
    const chanceBelow = (ebit: Decimal | null) =>
      ebit && normal && normalCdf(ebit.minus(normal.mean).div(normal.standardDeviation));
    const plans = terms.map(({ name, interest, debtRatio, zeroEarningsEbit, assets, resultAt }) => ({
      name,
      interest,
      debtRatio,
      zeroEarningsEbit,
      probabilityOfLoss: chanceBelow(zeroEarningsEbit),
      results: scenarios.map((each) => ({
        name: each.name,
        ...resultAt(each.ebit ?? each.returnOnAssets!.times(assets!)),
      })),
    }));
    const bestBy = (measure: Measure, at: number) =>
      plans.every(({ results }) => results[at]![measure])
        ? highest(plans, ({ results }) => results[at]![measure]!, order).name
        : null;
    return {
      plans,
      pairs: pairsOf(terms).map(([first, second]) => {
        const ebit = crossingOf(first, second, 'eps');
        return {
          first: first.name,
          second: second.name,
          epsIndifferenceEbit: ebit,
          epsAtIndifference: times(
            minus(ebit, first.zeroEarningsEbit)?.times(ONE.minus(given.taxRate)),
            first.slopes.eps,
          ),
          probabilityBelowEpsIndifference: chanceBelow(ebit),
          priceIndifferenceEbit: crossingOf(first, second, 'sharePrice'),
          roeIndifferenceEbit: crossingOf(first, second, 'roe'),
        };
      }),
      best: scenarios.map(({ name }, at) => ({
        name,
        byEps: bestBy('eps', at),
        byRoe: bestBy('roe', at),
        byPrice: bestBy('sharePrice', at),
      })),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      plans: [
        { name: '@shares', debt: '20000000', interestRate: '0.09', equity: '100000000', shares: '5000000' },
        { name: '@loan', debt: '60000000', interestRate: '0.1', equity: '60000000', shares: '3000000' },
      ],
      scenarios: [
        { name: '@weak', ebit: '9000000' },
        { name: '@expected', ebit: '17000000' },
        { name: '@strong', ebit: '23000000' },
      ],
      taxRate: '0.2',
      ebitDistribution: { mean: '17000000', standardDeviation: '5000000' },
    },
  },

  prefill: ({ figure, figures, periodName }) => ({
    plans: [
      {
        name: periodName(figures),
        debt: figure('borrowings'),
        equity: figure('equity'),
        interestRate: figure('interestExpense / avg(borrowings)'),
        otherLiabilities: figure('liabilities - borrowings'),
        shares: figure('sharesOutstanding'),
      },
    ],
    scenarios: [{ name: periodName(figures), ebit: figure('ebit') }],
    taxRate: figure('taxRate'),
    ebitDistribution: null,
  }),

  units: {
    interest: 'amount',
    zeroEarningsEbit: 'amount',
    tax: 'amount',
    netProfit: 'amount',
    epsIndifferenceEbit: 'amount',
    priceIndifferenceEbit: 'amount',
    roeIndifferenceEbit: 'amount',
    eps: 'price',
    sharePrice: 'price',
    epsAtIndifference: 'price',
    dfl: 'times',
    interestCover: 'times',
    debtRatio: 'rate',
    roe: 'rate',
    leverageEffect: 'points',
    probabilityOfLoss: 'rate',
    probabilityBelowEpsIndifference: 'rate',
    measure: 'word',
    byEps: 'text',
    byRoe: 'text',
    byPrice: 'text',
  },

  present({ plans, pairs, best }, given) {
    const terms = plansOf(given);
    const results = plans.flatMap((plan) => plan.results);
    const measure = MEASURES.find((each) => results.every((result) => result[each]));
    const [one, other] = terms;
    const crossing = measure && terms.length === 2 && realCrossingOf(one!, other!, measure, given);
    const [flatter, steeper] = crossing
      ? terms.toSorted((a, b) => a.slopes[measure]!.cmp(b.slopes[measure]!))
      : [];
    const uncovered = plans.filter((plan) => plan.results.some(({ interestCover }) => interestCover?.lt(1)));
    const byScenario = (by: Measure) => best.map((_, at) => plans.map((plan) => plan.results[at]![by]!));
    const leadsIn = (by: Measure, at: number) => {
      const values = byScenario(by)[at]!;
      return values.map((value) => ties(value, Decimal.max(...values)));
    };
    const leadsOnBoth = (at: number) =>
      leadsIn('eps', at).some((leads, plan) => leads && leadsIn('sharePrice', at)[plan]);
    return {
      answer: [
        !other
          ? ['onePlan', { zeroEarningsEbit: one!.zeroEarningsEbit }]
          : measure
            ? leadersOf(byScenario(measure), measure, given)
            : 'notComparable',
        crossing && ['crossing', { ebit: crossing, measure, first: steeper!.name, second: flatter!.name }],
        crossing && measure === 'eps' && given.ebitDistribution && ['chance', pairs[0]!],
      ],
      warnings: [
        uncovered.length > 0 && ['uncovered', { names: uncovered.map(({ name }) => name) }],
        best.some(({ byPrice }, at) => byPrice && !leadsOnBoth(at)) && 'priceDiffers',
      ],
      charts: [
        linesChart(
          terms,
          results.map(({ ebit }) => ebit),
          given,
        ),
      ],
      tables: [
        other && { title: 'best', corner: 'scenario', data: best },
        { title: 'burden', corner: 'plan', data: plans.map((plan) => ({ ...plan, results: null })) },
        {
          title: 'pairs',
          corner: 'plans',
          data: pairs.map(({ first, second, ...points }) => ({ name: `${first} – ${second}`, ...points })),
        },
        ...plans.map((plan) => ({
          title: { text: plan.name },
          data: plan.results,
          isTurned: best.length <= 7,
          corner: 'scenario',
          bold: ['eps', 'roe'],
        })),
      ],
    };
  },
});
