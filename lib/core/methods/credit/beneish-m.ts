import { amount, group, number, type InputOf } from '../fields';
import { fromEffects } from '../maths/chain';
import { compare, Decimal, highest, ONE, over } from '../maths/numbers';
import { defineMethod } from '../method';
import { DEBT_LINES, longTermDebt, prefillYears } from './two-years';

const BASE = {
  netRevenue: amount({ above: 0 }),
  costOfGoodsSold: amount(),
  sellingExpenses: amount({ default: '0' }),
  adminExpenses: amount({ default: '0' }),
  tradeReceivables: amount(),
  currentAssets: amount(),
  fixedAssets: amount(),
  longTermInvestments: amount({ default: '0' }),
  totalAssets: amount({ above: 0 }),
  currentLiabilities: amount(),
  ...DEBT_LINES,
  depreciation: amount({ optional: true }),
};
const ACTUAL = { ...BASE, netProfit: amount({ signed: true }), operatingCashFlow: amount({ signed: true }) };

// prettier-ignore
const WEIGHTS = {
  dsri: '0.92', gmi: '0.528', aqi: '0.404', sgi: '0.892', depi: '0.115', sgai: '-0.172', lvgi: '-0.327', tata: '4.679',
};
const KEYS = Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[];

/** The constant of −4.84 with every index at 1 and no accruals. */
const NEUTRAL = new Decimal('-2.48');

function measuresOf(year: InputOf<typeof BASE>) {
  const { netRevenue, totalAssets, fixedAssets, depreciation } = year;
  const hardAssets = year.currentAssets.plus(fixedAssets).plus(year.longTermInvestments);
  const margin = netRevenue.minus(year.costOfGoodsSold).div(netRevenue);
  return {
    receivables: year.tradeReceivables.div(netRevenue),
    margin: compare(margin, 0) > 0 ? margin : null,
    softAssets: totalAssets.minus(hardAssets).div(totalAssets),
    depreciation: over(depreciation, depreciation?.plus(fixedAssets)),
    overheads: year.sellingExpenses.plus(year.adminExpenses).div(netRevenue),
    leverage: year.currentLiabilities.plus(longTermDebt(year)).div(totalAssets),
  };
}

export const method = defineMethod({
  input: {
    base: group(BASE),
    actual: group(ACTUAL),
    threshold: number({ signed: true, default: '-1.78', rare: true }),
  },

  compute({ base, actual, threshold }) {
    const [before, now] = [measuresOf(base), measuresOf(actual)];
    const dispensable = {
      aqi: over(now.softAssets, before.softAssets),
      depi: over(before.depreciation, now.depreciation),
      sgai: over(now.overheads, before.overheads),
    };
    const indices = {
      dsri: over(now.receivables, before.receivables),
      gmi: over(before.margin, now.margin),
      aqi: dispensable.aqi ?? ONE,
      sgi: actual.netRevenue.div(base.netRevenue),
      depi: dispensable.depi ?? ONE,
      sgai: dispensable.sgai ?? ONE,
      lvgi: over(now.leverage, before.leverage),
      tata: actual.netProfit.minus(actual.operatingCashFlow).div(actual.totalAssets),
    };
    const decomposition = KEYS.every((key) => indices[key])
      ? fromEffects(
          NEUTRAL,
          Object.fromEntries(
            KEYS.map((key) => [key, indices[key]!.minus(key === 'tata' ? 0 : 1).times(WEIGHTS[key])]),
          ),
        )
      : null;
    return {
      indices,
      neutralised: Object.entries(dispensable).flatMap(([key, index]) => (index ? [] : key)),
      score: decomposition && decomposition.actual,
      flagged: decomposition && compare(decomposition.actual, threshold) > 0,
      decomposition,
    };
  },

  example: {
    unit: 'billion',
    input: {
      base: {
        netRevenue: '1020',
        costOfGoodsSold: '826',
        sellingExpenses: '72',
        adminExpenses: '54',
        tradeReceivables: '140',
        currentAssets: '390',
        fixedAssets: '380',
        longTermInvestments: '30',
        totalAssets: '840',
        currentLiabilities: '290',
        longTermBorrowings: '180',
        depreciation: '46',
      },
      actual: {
        netRevenue: '1230',
        costOfGoodsSold: '1012',
        sellingExpenses: '80',
        adminExpenses: '58',
        tradeReceivables: '245',
        currentAssets: '510',
        fixedAssets: '395',
        longTermInvestments: '30',
        totalAssets: '990',
        currentLiabilities: '385',
        longTermBorrowings: '185',
        depreciation: '44',
        netProfit: '48',
        operatingCashFlow: '-12',
      },
    },
  },

  prefill: (company) => prefillYears(company, BASE, ACTUAL),

  units: { score: 'number', effect: 'number', weight: 'fine', ratio: 'fine', causes: 'word' },

  present({ indices, neutralised, score, flagged, decomposition }, { threshold }) {
    const top = decomposition && highest(decomposition.effects, ({ effect }) => effect);
    return {
      tone: score ? (flagged ? 'watch' : 'good') : undefined,
      answer: [
        score
          ? [flagged ? 'flagged' : 'clear', { score, threshold }]
          : ['noScore', { causes: KEYS.filter((key) => !indices[key]) }],
        top?.effect.gt(0) && ['largest', { causes: top.factor, effect: top.effect.toSignificantDigits(2) }],
        flagged && 'noProof',
      ],
      warnings: [neutralised.length > 0 && ['neutralised', { causes: neutralised }]],
      charts: [
        decomposition && {
          kind: 'waterfall',
          title: 'chart',
          unit: 'number',
          of: decomposition,
          better: 'down',
          from: 'neutral',
          to: 'score',
          limit: { label: 'threshold', value: threshold },
        },
      ],
      tables: [
        {
          title: 'results',
          data: score && { score, threshold, neutral: NEUTRAL },
          unit: 'number',
          bold: ['score'],
        },
        {
          title: 'indices',
          data: KEYS.map((key, at) => ({
            label: key,
            ratio: indices[key],
            weight: new Decimal(WEIGHTS[key]),
            effect: decomposition?.effects[at]!.effect,
          })),
          total: decomposition && { effect: decomposition.change },
        },
      ],
    };
  },
});
