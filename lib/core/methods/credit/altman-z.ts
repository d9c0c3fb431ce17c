import { amount, rows, type InputOf } from '../fields';
import { compare, Decimal, over, range, sum } from '../maths/numbers';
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
export const GRADES = {
  AAA: '8.15', 'AA+': '7.6', AA: '7.3', 'AA-': '7', 'A+': '6.85', A: '6.65', 'A-': '6.4', 'BBB+': '6.25', BBB: '5.85', 'BBB-': '5.65',
  'BB+': '5.25', BB: '4.95', 'BB-': '4.75', 'B+': '4.5', B: '4.15', 'B-': '3.75', 'CCC+': '3.2', CCC: '2.5', 'CCC-': '1.75',
};

export const TONES = { distress: 'bad', grey: 'watch', safe: 'good' } as const;

/** What the emerging-market score needs of a year. */
const YEAR = {
  currentAssets: amount(),
  currentLiabilities: amount(),
  totalAssets: amount({ above: 0 }),
  liabilities: amount(),
  equity: amount({ signed: true }),
  retainedEarnings: amount({ signed: true }),
  profitBeforeTax: amount({ signed: true }),
  interestExpense: amount({ default: '0' }),
  profitReserves: amount({ default: '0', rare: true }),
};

const NEEDED_LINES = Object.entries(YEAR).flatMap(([key, field]) => (field.default ? [] : key));

const bookRatiosOf = ({ totalAssets, ...year }: InputOf<typeof YEAR>) => ({
  x1: year.currentAssets.minus(year.currentLiabilities).div(totalAssets),
  x2: year.retainedEarnings.plus(year.profitReserves).div(totalAssets),
  x3: year.profitBeforeTax.plus(year.interestExpense).div(totalAssets),
  x4Book: over(year.equity, year.liabilities),
});

/** Null when a ratio is. */
function scoreOf(model: Model, ratios: (Decimal | null)[]) {
  if (!ratios.every((ratio) => ratio !== null)) return null;
  const { weights, constant, distress, safe } = MODELS[model];
  const terms = weights.map((weight, at) => ratios[at]!.times(weight));
  const score = sum(terms).plus(constant);
  const zone: keyof typeof TONES =
    compare(score, distress) < 0 ? 'distress' : compare(score, safe) > 0 ? 'safe' : 'grey';
  return { score, zone, terms };
}

export const method = defineMethod({
  input: {
    ...YEAR,
    netRevenue: amount(),
    marketCapitalisation: amount({ optional: true }),
    earlierYears: rows(YEAR, { max: 12, optional: true }),
  },

  compute(input) {
    const { x1, x2, x3, x4Book } = bookRatiosOf(input);
    const x4Market = over(input.marketCapitalisation, input.liabilities);
    const x5 = input.netRevenue.div(input.totalAssets);
    const scored = (model: Model) => scoreOf(model, [x1, x2, x3, model === 'listed' ? x4Market : x4Book, x5]);
    const emerging = scored('emergingMarket');
    const rating =
      Object.entries(GRADES).find(([, bound]) => emerging && compare(emerging.score, bound) > 0)?.[0] ?? 'D';
    return {
      ratios: { x1, x2, x3, x4Market, x4Book, x5 },
      listed: scored('listed'),
      private: scored('private'),
      nonManufacturing: scored('nonManufacturing'),
      emergingMarket: emerging && { ...emerging, rating },
      earlierYears: (input.earlierYears ?? []).map((year) => {
        const { x1, x2, x3, x4Book } = bookRatiosOf(year);
        return { name: year.name, score: scoreOf('emergingMarket', [x1, x2, x3, x4Book])?.score ?? null };
      }),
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
      // prettier-ignore
      earlierYears: [
        {
          name: '@twoYearsBefore', currentAssets: '380', currentLiabilities: '250', totalAssets: '780', liabilities: '430',
          equity: '350', retainedEarnings: '75', profitBeforeTax: '68', interestExpense: '17',
        },
        {
          name: '@yearBefore', currentAssets: '390', currentLiabilities: '290', totalAssets: '840', liabilities: '485',
          equity: '355', retainedEarnings: '80', profitBeforeTax: '60', interestExpense: '21',
        },
      ],
    },
  },

  prefill({ figure, figures, history, periodName }) {
    const linesOf = (period: typeof figures) =>
      Object.fromEntries([...NEEDED_LINES, 'interestExpense'].map((key) => [key, figure(key, period)]));
    // A year with a gap would hold up the score of the chosen one.
    const earlier = history
      .slice(0, -1)
      .filter((period) => [...NEEDED_LINES, '1 / totalAssets'].every((formula) => figure(formula, period)));
    return {
      ...linesOf(figures),
      netRevenue: figure('netRevenue'),
      marketCapitalisation: figure('marketCap'),
      earlierYears:
        earlier.length > 0
          ? earlier.map((period) => ({ name: periodName(period), ...linesOf(period) }))
          : null,
    };
  },

  units: { score: 'number', distressBelow: 'number', safeAbove: 'number', zone: 'word', rating: 'text' },

  present({ ratios, earlierYears, ...scores }) {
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
    const [low, high] = [
      new Decimal(MODELS.emergingMarket.distress),
      new Decimal(MODELS.emergingMarket.safe),
    ];
    return {
      tone: emerging ? TONES[emerging.zone] : undefined,
      answer: [
        emerging ? ['scored', emerging] : 'noLiabilities',
        models.some(({ zone }) => zone !== emerging?.zone) && 'disagree',
      ],
      charts: [
        {
          kind: 'series',
          title: 'byYear',
          unit: 'number',
          corner: 'year',
          categories: [...earlierYears.map(({ name }) => ({ text: name })), 'thisYear'],
          series: [
            {
              label: 'score',
              shape: 'line',
              values: [...earlierYears.map(({ score }) => score), emerging?.score ?? null],
            },
          ],
          zones: [
            { label: 'zone.distress', tone: TONES.distress, to: low },
            { label: 'zone.grey', tone: TONES.grey, from: low, to: high },
            { label: 'zone.safe', tone: TONES.safe, from: high },
          ],
        },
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
        {
          kind: 'series',
          title: 'terms',
          unit: 'number',
          categories: ['liquidity', 'retained', 'earnings', 'capital', 'turnover'],
          // The emerging-market score has the terms of Z″.
          series: (['nonManufacturing', 'private', 'listed'] as const).map((model) => ({
            label: model === 'nonManufacturing' ? 'sharedTerms' : model,
            shape: 'bar',
            values: range(5).map((at) => scores[model]?.terms[at] ?? null),
          })),
        },
      ],
      tables: [
        { title: 'scores', corner: 'model', data: models, bold: ['emergingMarket'] },
        { title: 'ratios', data: ratios, unit: 'fine' },
      ],
    };
  },
});
