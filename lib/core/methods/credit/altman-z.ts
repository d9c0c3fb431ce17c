import { amount } from '../fields';
import { compare, Decimal, over, sum } from '../maths/numbers';
import { defineMethod } from '../method';

/** The weights of x1 to x5, and the scores below which a company is in distress and above which it is safe. */
const MODELS = {
  emergingMarket: {
    weights: ['6.56', '3.26', '6.72', '1.05'],
    constant: '3.25',
    distress: '4.35',
    safe: '5.85',
  },
  nonManufacturing: {
    weights: ['6.56', '3.26', '6.72', '1.05'],
    constant: '0',
    distress: '1.1',
    safe: '2.6',
  },
  private: {
    weights: ['0.717', '0.847', '3.107', '0.420', '0.998'],
    constant: '0',
    distress: '1.23',
    safe: '2.9',
  },
  listed: { weights: ['1.2', '1.4', '3.3', '0.6', '1'], constant: '0', distress: '1.81', safe: '2.99' },
};

type Model = keyof typeof MODELS;

/** The emerging-market score that each grade must exceed. The last four bounds rest on one unconfirmed source. */
// prettier-ignore
const GRADES = {
  AAA: '8.15', 'AA+': '7.6', AA: '7.3', 'AA-': '7', 'A+': '6.85', A: '6.65', 'A-': '6.4', 'BBB+': '6.25', BBB: '5.85', 'BBB-': '5.65',
  'BB+': '5.25', BB: '4.95', 'BB-': '4.75', 'B+': '4.5', B: '4.15', 'B-': '3.75', 'CCC+': '3.2', CCC: '2.5', 'CCC-': '1.75',
};

const TONES = { distress: 'bad', grey: 'watch', safe: 'good' } as const;

export const method = defineMethod({
  input: {
    currentAssets: amount(),
    currentLiabilities: amount(),
    totalAssets: amount({ above: 0 }),
    liabilities: amount(),
    equity: amount({ signed: true }),
    retainedEarnings: amount({ signed: true }),
    netRevenue: amount(),
    profitBeforeTax: amount({ signed: true }),
    interestExpense: amount({ default: '0' }),
    marketCapitalisation: amount({ optional: true }),
    profitReserves: amount({ default: '0', rare: true }),
  },

  compute(input) {
    const { totalAssets, liabilities } = input;
    const ratios = {
      x1: input.currentAssets.minus(input.currentLiabilities).div(totalAssets),
      x2: input.retainedEarnings.plus(input.profitReserves).div(totalAssets),
      x3: input.profitBeforeTax.plus(input.interestExpense).div(totalAssets),
      x4Market: over(input.marketCapitalisation, liabilities),
      x4Book: over(input.equity, liabilities),
      x5: input.netRevenue.div(totalAssets),
    };

    function scored(model: Model) {
      const { weights, constant, distress, safe } = MODELS[model];
      const x4 = model === 'listed' ? ratios.x4Market : ratios.x4Book;
      if (!x4) return null;
      const values = [ratios.x1, ratios.x2, ratios.x3, x4, ratios.x5];
      const terms = weights.map((weight, at) => values[at]!.times(weight));
      const score = sum(terms).plus(constant);
      const zone: keyof typeof TONES =
        compare(score, distress) < 0 ? 'distress' : compare(score, safe) > 0 ? 'safe' : 'grey';
      return { score, zone, terms };
    }

    const emerging = scored('emergingMarket');
    const rating =
      Object.entries(GRADES).find(([, bound]) => emerging && compare(emerging.score, bound) > 0)?.[0] ?? 'D';
    return {
      ratios,
      listed: scored('listed'),
      private: scored('private'),
      nonManufacturing: scored('nonManufacturing'),
      emergingMarket: emerging && { ...emerging, rating },
    };
  },

  example: {
    unit: 'billion',
    input: {
      currentAssets: '420',
      currentLiabilities: '330',
      totalAssets: '900',
      liabilities: '540',
      equity: '360',
      retainedEarnings: '85',
      netRevenue: '1150',
      profitBeforeTax: '52',
      interestExpense: '24',
      marketCapitalisation: '480',
    },
  },

  prefill: ({ figure }) => ({
    ...Object.fromEntries(
      [
        'currentAssets',
        'currentLiabilities',
        'totalAssets',
        'liabilities',
        'equity',
        'retainedEarnings',
        'netRevenue',
        'profitBeforeTax',
        'interestExpense',
      ].map((key) => [key, figure(key)]),
    ),
    marketCapitalisation: figure('marketCap'),
  }),

  units: { score: 'number', distressBelow: 'number', safeAbove: 'number', zone: 'word', rating: 'text' },

  present({ ratios, ...scores }) {
    const { emergingMarket: emerging } = scores;
    const models = (Object.keys(MODELS) as Model[]).flatMap((label) => {
      const [found, { distress, safe }] = [scores[label], MODELS[label]];
      return found
        ? {
            label,
            score: found.score,
            zone: found.zone,
            distressBelow: new Decimal(distress),
            safeAbove: new Decimal(safe),
          }
        : [];
    });
    return {
      tone: emerging ? TONES[emerging.zone] : undefined,
      answer: [
        emerging ? ['scored', emerging] : 'noLiabilities',
        models.some(({ zone }) => zone !== emerging?.zone) && 'disagree',
      ],
      charts: [
        {
          kind: 'series',
          title: 'againstZones',
          unit: 'number',
          categories: models.map(({ label }) => `${label}Short`),
          series: [
            { label: 'score', shape: 'bar', values: models.map(({ score }) => score) },
            {
              label: 'distressBelow',
              shape: 'marker',
              values: models.map(({ distressBelow }) => distressBelow),
            },
            { label: 'safeAbove', shape: 'marker', values: models.map(({ safeAbove }) => safeAbove) },
          ],
        },
        emerging && {
          kind: 'series',
          title: 'terms',
          unit: 'number',
          categories: ['liquidity', 'retained', 'earnings', 'capital'],
          series: [{ label: 'points', shape: 'bar', values: emerging.terms }],
        },
      ],
      tables: [
        { title: 'scores', corner: 'model', data: models, bold: ['emergingMarket'] },
        { title: 'ratios', data: ratios, unit: 'fine' },
      ],
    };
  },
});
