import {
  choice,
  group,
  INCOME_TAX,
  mode,
  multiple,
  number,
  price,
  rate,
  type InputOf,
  type RawGroup,
  type ValueOf,
} from '../fields';
import { ONE, over, sum, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, required } from '../refusal';

const ESTIMATES = ['capm', 'dividendGrowth', 'bondYieldPlusPremium'] as const;

/** Estimates further apart than this are too unlike to be averaged without a second look. */
const WIDE_GAP = '0.05';

const rateWhen = (switchKey: string, option: string) =>
  rate({ above: -1, optional: true, when: (siblings) => siblings[switchKey] === option });

const capm = group(
  {
    riskFreeRate: rate({ above: -1 }),
    market: mode(['premium', 'return'], ({ marketReturn }) => (marketReturn ? 'return' : 'premium')),
    marketRiskPremium: rateWhen('market', 'premium'),
    marketReturn: rateWhen('market', 'return'),
    betaFrom: mode(['own', 'industry'], ({ beta, unleveredBeta, debtToEquity }) =>
      !beta && (unleveredBeta || debtToEquity) ? 'industry' : 'own',
    ),
    beta: number({ signed: true, optional: true, when: ({ betaFrom }) => betaFrom === 'own' }),
    unleveredBeta: number({ signed: true, optional: true, when: ({ betaFrom }) => betaFrom === 'industry' }),
    debtToEquity: multiple({ optional: true, when: ({ betaFrom }) => betaFrom === 'industry' }),
    extraPremium: rate({ above: -1, default: '0' }),
  },
  { optional: true },
);

const dividendGrowth = group(
  {
    price: price({ above: 0 }),
    dividendOf: mode(['last', 'next'], ({ nextDividend }) => (nextDividend ? 'next' : 'last')),
    lastDividend: price({ above: 0, optional: true, when: ({ dividendOf }) => dividendOf === 'last' }),
    nextDividend: price({ above: 0, optional: true, when: ({ dividendOf }) => dividendOf === 'next' }),
    growthFrom: mode(['given', 'retention'], ({ growth, returnOnEquity, payoutRatio }) =>
      !growth && (returnOnEquity || payoutRatio) ? 'retention' : 'given',
    ),
    growth: rateWhen('growthFrom', 'given'),
    returnOnEquity: rateWhen('growthFrom', 'retention'),
    payoutRatio: rate({ optional: true, when: ({ growthFrom }) => growthFrom === 'retention' }),
  },
  { optional: true },
);

export const commonShares = {
  capm,
  dividendGrowth,
  bondYieldPlusPremium: group(
    { bondYield: rate({ above: -1 }), premium: rate({ above: -1 }) },
    { optional: true },
  ),
  use: choice(['average', ...ESTIMATES], { default: 'average' }),
  flotationRate: rate({ below: 1, optional: true }),
};

export const preferredShares = {
  dividend: price(),
  price: price({ above: 0 }),
  flotationRate: rate({ below: 1, default: '0' }),
};

export const preferredCostOf = (shares: InputOf<typeof preferredShares>): Decimal =>
  shares.dividend.div(shares.price.times(ONE.minus(shares.flotationRate)));

export const releveredBeta = (unlevered: Decimal, debtToEquity: Decimal, tax: Decimal): Decimal =>
  unlevered.times(ONE.minus(tax).times(debtToEquity).plus(1));

function byCapm(given: NonNullable<ValueOf<typeof capm>>, tax: Decimal | null) {
  const { riskFreeRate, marketReturn, marketRiskPremium, unleveredBeta } = given;
  if (!marketReturn === !marketRiskPremium) refuse('capm', 'returnOrPremium');
  if (!given.beta === !unleveredBeta) refuse('capm', 'oneBeta');
  const beta =
    given.beta ??
    releveredBeta(
      unleveredBeta!,
      required(given.debtToEquity, ['capm', 'debtToEquity']),
      required(tax, 'taxRate'),
    );
  const premium = marketRiskPremium ?? marketReturn!.minus(riskFreeRate);
  return { beta, cost: riskFreeRate.plus(beta.times(premium)).plus(given.extraPremium) };
}

function byDividends(given: NonNullable<ValueOf<typeof dividendGrowth>>) {
  const { lastDividend, nextDividend, returnOnEquity } = given;
  if (!lastDividend === !nextDividend) refuse('dividendGrowth', 'oneDividend');
  if (!given.growth === !returnOnEquity) refuse('dividendGrowth', 'growthOrRetention');
  const growth =
    given.growth ??
    returnOnEquity!.times(ONE.minus(required(given.payoutRatio, ['dividendGrowth', 'payoutRatio'])));
  const dividendYield = (nextDividend ?? lastDividend!.times(growth.plus(1))).div(given.price);
  return { growth, dividendYield, cost: dividendYield.plus(growth) };
}

export function commonCostsOf(given: InputOf<typeof commonShares>, tax: Decimal | null) {
  const { bondYieldPlusPremium: bond, use, flotationRate } = given;
  const market = given.capm && byCapm(given.capm, tax);
  const dividends = given.dividendGrowth && byDividends(given.dividendGrowth);
  const costs = {
    capm: market && market.cost,
    dividendGrowth: dividends && dividends.cost,
    bondYieldPlusPremium: bond && bond.bondYield.plus(bond.premium),
  };
  const known = Object.values(costs).filter((cost) => cost !== null);
  const retained =
    use === 'average'
      ? over(sum(known), ONE.times(known.length))
      : (costs[use] ?? refuse('use', 'notEstimated'));
  const received = flotationRate && ONE.minus(flotationRate);
  return {
    beta: market && market.beta,
    capmCost: costs.capm,
    growth: dividends && dividends.growth,
    dividendGrowthCost: costs.dividendGrowth,
    bondYieldPlusPremiumCost: costs.bondYieldPlusPremium,
    retainedEarningsCost: retained,
    // Issue costs raise the dividend yield alone, where that is known, since growth does not depend on them.
    newSharesCost:
      retained && received && dividends
        ? retained.plus(dividends.dividendYield.div(received)).minus(dividends.dividendYield)
        : over(retained, received),
  };
}

export const method = defineMethod({
  input: {
    ...commonShares,
    taxRate: rate({
      below: 1,
      optional: true,
      suggest: INCOME_TAX,
      when: (siblings) => Boolean((siblings.capm as RawGroup | undefined)?.unleveredBeta),
    }),
    preferred: group(preferredShares, { optional: true, rare: true }),
  },

  compute(given) {
    const { preferred } = given;
    if (!preferred && ESTIMATES.every((key) => !given[key])) refuse('capm', 'noModel');
    return { ...commonCostsOf(given, given.taxRate), preferredCost: preferred && preferredCostOf(preferred) };
  },

  example: {
    unit: 'dong',
    input: {
      capm: { riskFreeRate: '0.035', marketRiskPremium: '0.09', beta: '1.1' },
      dividendGrowth: { price: '32000', lastDividend: '2000', growth: '0.075' },
      bondYieldPlusPremium: { bondYield: '0.09', premium: '0.04' },
      flotationRate: '0.04',
    },
  },

  prefill({ figure }) {
    const payoutRatio = figure('-dividendsPaid / netProfit');
    return {
      capm: { debtToEquity: figure('borrowings / equity') },
      dividendGrowth: payoutRatio && {
        price: figure('sharePrice'),
        lastDividend: figure('dividendPerShare'),
        returnOnEquity: figure('netProfit / avg(equity)'),
        payoutRatio,
      },
      bondYieldPlusPremium: null,
      flotationRate: null,
      taxRate: figure('taxRate'),
    };
  },

  units: {
    capmCost: 'rate',
    dividendGrowthCost: 'rate',
    bondYieldPlusPremiumCost: 'rate',
    retainedEarningsCost: 'rate',
    newSharesCost: 'rate',
    preferredCost: 'rate',
    low: 'rate',
    high: 'rate',
  },

  present(result, { use }) {
    const { retainedEarningsCost, newSharesCost, preferredCost, ...workings } = result;
    const estimates = ESTIMATES.flatMap((key) => {
      const value = result[`${key}Cost`];
      return value ? { label: `${key}Cost`, value } : [];
    });
    const sorted = estimates.map(({ value }) => value).sort((a, b) => a.cmp(b));
    const [low, high] = [sorted[0], sorted.at(-1)];
    const isAveraged = use === 'average' && estimates.length > 1;
    const bars = preferredCost ? [...estimates, { label: 'preferredCost', value: preferredCost }] : estimates;
    return {
      answer: [
        retainedEarningsCost && [isAveraged ? 'averaged' : 'single', { retainedEarningsCost, low, high }],
        newSharesCost && ['newShares', { newSharesCost }],
        preferredCost && ['preferred', { preferredCost }],
      ],
      warnings: [low?.lte(0) && 'notPositive', high?.minus(low!).gt(WIDE_GAP) && 'farApart'],
      charts: [
        {
          kind: 'series',
          title: 'estimates',
          unit: 'rate',
          categories: bars.map(({ label }) => label),
          series: [
            { label: 'estimate', shape: 'bar', values: bars.map(({ value }) => value) },
            estimates.length > 1 && {
              label: 'chosen',
              shape: 'marker',
              values: bars.map((_, at) => (at < estimates.length ? retainedEarningsCost : null)),
            },
          ],
        },
      ],
      tables: [
        {
          title: 'bySource',
          data: { retainedEarningsCost, newSharesCost, preferredCost },
          bold: ['retainedEarningsCost'],
        },
        { title: 'estimates', data: workings },
      ],
      offers: [...estimates, ...(isAveraged ? [{ label: 'use.average', value: retainedEarningsCost! }] : [])]
        .filter(({ value }) => value.gt(0))
        .map((offer) => ({ ...offer, setting: 'costOfEquity' })),
    };
  },
});
