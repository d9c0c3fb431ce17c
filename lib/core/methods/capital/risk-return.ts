import { list, number, rate, rows, type InputOf } from '../fields';
import { Decimal, highest, minus, over, sum, sumOf, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { CurveChart } from '../presentation';
import { refuse } from '../refusal';
import { order, ties } from './rules';

const MOST_ASSETS = 20;
const MOST_RETURNS = 260;

const input = {
  assets: rows({ returns: list(rate({ above: -1 }), { min: 2, max: MOST_RETURNS }) }, { max: MOST_ASSETS }),
  probabilities: list(rate(), { max: MOST_RETURNS, optional: true }),
  portfolios: rows({ weights: list(number(), { max: MOST_ASSETS }) }, { max: 10, optional: true }),
  marketReturns: list(rate({ above: -1 }), { max: MOST_RETURNS, optional: true }),
  riskFreeRate: rate({ above: -1, optional: true }),
};

function check({ assets, probabilities, portfolios, marketReturns }: InputOf<typeof input>) {
  const count = assets[0]!.returns.length;
  assets.forEach(
    ({ returns }, at) =>
      returns.length === count || refuse(['assets', at, 'returns'], 'sameCount', { count }),
  );
  if (probabilities && probabilities.length !== count) refuse('probabilities', 'sameCount', { count });
  if (probabilities && sum(probabilities).minus(1).abs().gt('1e-9')) refuse('probabilities', 'sumToOne');
  portfolios?.forEach(({ weights }, at) => {
    if (weights.length !== assets.length)
      refuse(['portfolios', at, 'weights'], 'oneWeightEach', { count: assets.length });
    if (sum(weights).isZero()) refuse(['portfolios', at, 'weights'], 'noWeight');
  });
  if (marketReturns && marketReturns.length !== count) refuse('marketReturns', 'sameCount', { count });
  if (marketReturns?.every((each) => each.eq(marketReturns[0]!))) refuse('marketReturns', 'flatMarket');
}

/** The last digits are dropped, so that a riskless mix has a variance of exactly zero. */
function momentsFor(probabilities: Decimal[] | null) {
  const expected = (values: Decimal[], divisor: number) =>
    probabilities ? sumOf(values, (value, at) => value.times(probabilities[at]!)) : sum(values).div(divisor);
  const covariance = (a: Decimal[], b: Decimal[]) =>
    expected(
      a.map((each, at) => each.times(b[at]!)),
      a.length - 1,
    ).toDecimalPlaces(70);
  function moments(returns: Decimal[]) {
    const mean = expected(returns, returns.length);
    const deviations = returns.map((each) => each.minus(mean));
    const variance = covariance(deviations, deviations);
    return { mean: mean.toDecimalPlaces(45), deviations, variance, sigma: variance.sqrt() };
  }
  return { moments, covariance };
}

function compute(given: InputOf<typeof input>) {
  check(given);
  const { riskFreeRate } = given;
  const { moments, covariance } = momentsFor(given.probabilities);
  const market = given.marketReturns && moments(given.marketReturns);
  const premium = minus(market?.mean, riskFreeRate);
  const priceOfRisk = over(premium, market?.sigma);

  function measured(name: string, returns: Decimal[]) {
    const { mean, deviations, variance, sigma } = moments(returns);
    const withMarket = market && covariance(deviations, market.deviations);
    const beta = over(withMarket, market?.variance);
    const systematicRisk = times(beta?.abs(), market?.sigma);
    const requiredReturn = times(beta, premium)?.plus(riskFreeRate!) ?? null;
    return {
      name,
      expectedReturn: mean,
      variance,
      standardDeviation: sigma,
      coefficientOfVariation: over(sigma, mean),
      beta,
      correlation: over(withMarket, times(sigma, market?.sigma)),
      systematicRisk,
      diversifiableRisk: minus(sigma, systematicRisk),
      requiredReturn,
      alpha: minus(mean, requiredReturn),
      cmlReturn: times(priceOfRisk, sigma)?.plus(riskFreeRate!) ?? null,
    };
  }

  const assets = given.assets.map(({ name, returns }) => measured(name, returns));
  const portfolios = (given.portfolios ?? []).map(({ name, weights }) => {
    const total = sum(weights);
    const mixed = (ofAsset: (at: number) => Decimal) =>
      sumOf(weights, (weight, at) => weight.times(ofAsset(at))).div(total);
    return {
      ...measured(
        name,
        given.assets[0]!.returns.map((_, state) => mixed((at) => given.assets[at]!.returns[state]!)),
      ),
      averageStandardDeviation: mixed((at) => assets[at]!.standardDeviation),
    };
  });
  return {
    assets,
    portfolios,
    market: market && { expectedReturn: market.mean, standardDeviation: market.sigma, priceOfRisk },
  };
}

type Measured = ReturnType<typeof compute>['assets'][number];

/** Expected return against a measure of risk, with the market's line if its slope is known. */
function returnAgainst(
  risk: 'standardDeviation' | 'beta',
  all: Measured[],
  riskFreeRate: Decimal | null,
  slope?: Decimal | null,
): CurveChart {
  const placed = all.flatMap((each) =>
    each[risk] ? { label: { text: each.name }, x: each[risk], y: each.expectedReturn } : [],
  );
  const risks = [ZERO, ...placed.map(({ x }) => x)];
  const ends = [Decimal.min(...risks), Decimal.max(...risks).times('1.15')];
  return {
    kind: 'curves',
    title: risk === 'beta' ? 'byBeta' : 'byDeviation',
    x: { label: risk, unit: risk === 'beta' ? 'number' : 'rate' },
    y: { label: 'expectedReturn', unit: 'rate' },
    series: [
      { label: 'investment', shape: 'dots', points: placed.map(({ x, y }) => [x, y]) },
      slope &&
        riskFreeRate && {
          label: risk === 'beta' ? 'sml' : 'cml',
          shape: 'dashed',
          points: ends.map((x) => [x, x.times(slope).plus(riskFreeRate)]),
        },
    ],
    marks: placed,
  };
}

export const method = defineMethod({
  input,
  compute,

  example: {
    unit: 'million',
    input: {
      assets: [
        { name: '@steel', returns: ['0.38', '-0.22', '0.31', '0.02', '0.26'] },
        { name: '@power', returns: ['0.04', '0.09', '0.21', '-0.03', '0.14'] },
      ],
      portfolios: [{ name: '@mix', weights: ['40', '60'] }],
      marketReturns: ['0.24', '-0.12', '0.2', '0.11', '0.12'],
      riskFreeRate: '0.035',
    },
  },

  units: {
    expectedReturn: 'rate',
    standardDeviation: 'rate',
    averageStandardDeviation: 'rate',
    variance: 'fine',
    coefficientOfVariation: 'number',
    beta: 'number',
    correlation: 'number',
    priceOfRisk: 'number',
    systematicRisk: 'rate',
    diversifiableRisk: 'rate',
    requiredReturn: 'rate',
    cmlReturn: 'rate',
    alpha: 'points',
  },

  present({ assets, portfolios, market }, { riskFreeRate, probabilities, assets: given }) {
    const all = [...assets, ...portfolios];
    const riskiest = highest(assets, (each) => each.standardDeviation, order);
    const gain = (each: (typeof portfolios)[number]) =>
      each.averageStandardDeviation.minus(each.standardDeviation);
    const mix = portfolios.length > 0 && highest(portfolios, gain, order);
    const isPriced = riskiest.alpha !== null;
    const outperforming = all.filter(({ alpha }) => alpha && order(alpha, 0) > 0).map(({ name }) => name);
    const isAlike = assets.every((each) => ties(each.standardDeviation, riskiest.standardDeviation));
    const table = (title: string, keys: (keyof (typeof portfolios)[number])[]) => ({
      title,
      corner: 'investment',
      data: all.map((each: Measured & { averageStandardDeviation?: Decimal }) =>
        Object.fromEntries([['name', each.name], ...keys.map((key) => [key, each[key]])]),
      ),
    });
    return {
      answer: [
        [assets.length === 1 ? 'alone' : isAlike ? 'alike' : 'riskiest', riskiest],
        mix && (ties(gain(mix), 0) ? 'noGain' : ['diversifies', mix]),
        isPriced && (outperforming.length > 0 ? ['outperform', { outperforming }] : 'noneOutperforms'),
      ],
      warnings: [
        !probabilities &&
          given[0]!.returns.length < 12 && ['shortHistory', { count: given[0]!.returns.length }],
      ],
      charts: [
        returnAgainst('standardDeviation', all, riskFreeRate, market?.priceOfRisk),
        riskiest.beta &&
          returnAgainst('beta', all, riskFreeRate, minus(market?.expectedReturn, riskFreeRate)),
      ],
      tables: [
        table('totalRisk', [
          'expectedReturn',
          'standardDeviation',
          'variance',
          'coefficientOfVariation',
          'averageStandardDeviation',
        ]),
        table('marketRisk', ['beta', 'correlation', 'systematicRisk', 'diversifiableRisk']),
        table('calledFor', ['requiredReturn', 'alpha', 'cmlReturn']),
        { title: 'market', data: market },
      ],
    };
  },
});
