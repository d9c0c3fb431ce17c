import { amount, choice, group, list, mode, number, rows, type InputOf } from '../fields';
import { compare, Decimal, highest, ONE, over, sumOf, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Unit } from '../presentation';
import { refuse, required } from '../refusal';
import { daysInYear } from '../investment/year-length';

export const TOP_POINTS = 5;

/** Which lines are needed depends on the card. */
const line = amount({ optional: true });
const signedLine = amount({ optional: true, signed: true });

const OPENING = { inventories: line, shortTermReceivables: line, totalAssets: line };
const LINES = {
  currentAssets: line,
  ...OPENING,
  currentLiabilities: line,
  liabilities: line,
  equity: signedLine,
  netRevenue: line,
  costOfGoodsSold: line,
  profitBeforeTax: signedLine,
};

interface Borrower {
  of(key: keyof typeof LINES): Decimal;
  average(key: keyof typeof OPENING): Decimal;
  daysInYear: number;
  bankDebt: Decimal | null;
  overdueBankDebt: Decimal | null;
}

export interface Rule {
  value(borrower: Borrower): Decimal | null;
  unit: Unit;
  isLowerBetter?: true;
  /** Earns nothing without equity. */
  isOnEquity?: true;
  /** Earns nothing on a loss. */
  isProfit?: true;
}

export const RULES = {
  currentRatio: { unit: 'times', value: ({ of }) => over(of('currentAssets'), of('currentLiabilities')) },
  quickRatio: {
    unit: 'times',
    value: ({ of }) => over(of('currentAssets').minus(of('inventories')), of('currentLiabilities')),
  },
  inventoryTurnover: {
    unit: 'times',
    value: ({ of, average }) => over(of('costOfGoodsSold'), average('inventories')),
  },
  collectionDays: {
    unit: 'days',
    isLowerBetter: true,
    value: ({ of, average, daysInYear }) =>
      over(average('shortTermReceivables').times(daysInYear), of('netRevenue')),
  },
  assetTurnover: {
    unit: 'times',
    value: ({ of, average }) => over(of('netRevenue'), average('totalAssets')),
  },
  liabilitiesToAssets: {
    unit: 'rate',
    isLowerBetter: true,
    value: ({ of }) => over(of('liabilities'), of('totalAssets')),
  },
  liabilitiesToEquity: {
    unit: 'times',
    isLowerBetter: true,
    isOnEquity: true,
    value: ({ of }) => over(of('liabilities'), of('equity')),
  },
  overdueShare: {
    unit: 'rate',
    isLowerBetter: true,
    value: ({ bankDebt, overdueBankDebt }) => (bankDebt?.isZero() ? ZERO : over(overdueBankDebt, bankDebt)),
  },
  pretaxMargin: {
    unit: 'rate',
    isProfit: true,
    value: ({ of }) => over(of('profitBeforeTax'), of('netRevenue')),
  },
  pretaxReturnOnAssets: {
    unit: 'rate',
    isProfit: true,
    value: ({ of }) => over(of('profitBeforeTax'), of('totalAssets')),
  },
  pretaxReturnOnEquity: {
    unit: 'rate',
    isProfit: true,
    isOnEquity: true,
    value: ({ of }) => over(of('profitBeforeTax'), of('equity')),
  },
} satisfies Record<string, Rule>;

export type Ratio = keyof typeof RULES;

export const RATIOS = Object.keys(RULES) as Ratio[];

/** The bands known of the State Bank's pilot of 2002 (Decision 57/2002/QĐ-NHNN), from one reprint. */
// prettier-ignore
export const TRADE_SERVICES = {
  currentRatio: { large: '2.1 1.6 1.1 0.8', medium: '2.3 1.7 1.2 1.0', small: '2.9 2.3 1.7 1.4' },
  quickRatio: { large: '1.4 0.9 0.6 0.4', medium: '1.7 1.1 0.7 0.6', small: '2.2 1.8 1.2 0.9' },
  inventoryTurnover: { large: '5.0 4.5 4.0 3.5', medium: '6.0 5.5 5.0 4.5', small: '7.0 6.5 6.0 5.5' },
  collectionDays: { large: '39 45 55 60', medium: '34 38 44 55', small: '32 37 43 50' },
  assetTurnover: { large: '3.0 2.5 2.0 1.5', medium: '3.5 3.0 2.5 2.0', small: '4.0 3.5 3.0 2.5' },
  liabilitiesToAssets: { large: '0.35 0.45 0.55 0.65', medium: '0.30 0.40 0.50 0.60', small: '0.25 0.35 0.45 0.55' },
  liabilitiesToEquity: { large: '0.53 0.69 1.22 1.85', medium: '0.42 0.66 1.00 1.50', small: '0.33 0.54 0.81 1.22' },
};

export const CARD_SECTORS = ['agriculture', 'trade-services', 'construction', 'industry'] as const;
export const CARD_SIZES = ['large', 'medium', 'small'] as const;

const input = {
  card: mode(['preset', 'own'], ({ criteria }) => (criteria ? 'own' : 'preset')),
  sector: choice(CARD_SECTORS, {
    optional: true,
    when: ({ card }) => card === 'preset',
  }),
  size: choice(CARD_SIZES, { optional: true, when: ({ card }) => card === 'preset' }),
  criteria: list(
    group({
      ratio: choice(RATIOS),
      weight: number({ above: 0, default: '1' }),
      thresholds: list(number({ signed: true }), { min: 4, max: 4 }),
    }),
    { min: 1, max: RATIOS.length, unique: 'ratio', optional: true, when: ({ card }) => card === 'own' },
  ),
  actual: group(LINES),
  base: group(OPENING, { optional: true }),
  bankDebt: amount({ optional: true, when: ({ card }) => card === 'own' }),
  overdueBankDebt: amount({ optional: true, when: ({ card }) => card === 'own' }),
  grades: rows({ minScore: number() }, { default: [], max: 50, unique: undefined }),
  daysInYear,
};

function cardOf({ criteria, sector, size }: InputOf<typeof input>) {
  if (criteria) return criteria;
  if (!sector || !size) refuse('criteria', 'noCard');
  if (sector !== 'trade-services') refuse('criteria', 'noPreset');
  return Object.entries(TRADE_SERVICES).map(([ratio, bands]) => ({
    ratio: ratio as Ratio,
    weight: ONE,
    thresholds: bands[size].split(' ').map((bound) => new Decimal(bound)),
  }));
}

const reaches = ({ isLowerBetter }: Rule, value: Decimal, bound: Decimal) =>
  isLowerBetter ? compare(value, bound) <= 0 : compare(value, bound) >= 0;

/** Thresholds run from best to worst, and neighbours may be equal. */
export const areInOrder = (rule: Rule, thresholds: Decimal[]): boolean =>
  thresholds.slice(1).every((bound, before) => reaches(rule, thresholds[before]!, bound));

function scored(rule: Rule, thresholds: Decimal[], borrower: Borrower) {
  const value = rule.value(borrower);
  if (rule.isOnEquity && compare(borrower.of('equity'), 0) <= 0) return { value: null, points: 0 };
  if (!value) return { value, points: null };
  if (rule.isProfit && compare(value, 0) < 0) return { value, points: 0 };
  return { value, points: 1 + thresholds.filter((bound) => reaches(rule, value, bound)).length };
}

export const method = defineMethod({
  input,

  compute(given) {
    const { actual, base, grades } = given;
    const card = cardOf(given);
    card.forEach(({ ratio, thresholds }, at) => {
      const rule: Rule = RULES[ratio];
      if (!areInOrder(rule, thresholds))
        refuse(['criteria', at, 'thresholds'], rule.isLowerBetter ? 'mustRise' : 'mustFall');
    });
    const of: Borrower['of'] = (key) => required(actual[key], ['actual', key]);
    const average: Borrower['average'] = (key) =>
      base
        ? of(key)
            .plus(required(base[key], ['base', key]))
            .div(2)
        : of(key);

    const marks = card.map(({ ratio, weight, thresholds }) => {
      const { value, points } = scored(RULES[ratio], thresholds, { ...given, of, average });
      return { ratio, value, points, weightedPoints: points === null ? null : weight.times(points) };
    });
    const counted = card.filter((_, at) => marks[at]!.points !== null);
    const mostFor = (some: typeof card) => sumOf(some, ({ weight }) => weight).times(TOP_POINTS);
    const score = sumOf(marks, ({ weightedPoints }) => weightedPoints ?? ZERO);
    const maxScore = mostFor(counted);
    const adjustedScore = over(times(score, mostFor(card)), maxScore);
    const earned = grades.filter(({ minScore }) => adjustedScore && compare(minScore, adjustedScore) <= 0);
    return {
      rows: marks,
      score,
      maxScore,
      scoreShare: over(score, maxScore),
      adjustedScore,
      complete: counted.length === card.length,
      grade: earned.length > 0 ? highest(earned, ({ minScore }) => minScore).name : null,
    };
  },

  example: {
    unit: 'million',
    input: {
      sector: 'trade-services',
      size: 'medium',
      actual: {
        currentAssets: '52000',
        inventories: '24000',
        shortTermReceivables: '19000',
        totalAssets: '68000',
        currentLiabilities: '29000',
        liabilities: '33000',
        equity: '35000',
        netRevenue: '172000',
        costOfGoodsSold: '146000',
        profitBeforeTax: '5600',
      },
      base: { inventories: '21000', shortTermReceivables: '16500', totalAssets: '62000' },
      grades: [
        { name: '@good', minScore: '28' },
        { name: '@fair', minScore: '21' },
        { name: '@weak', minScore: '0' },
      ],
    },
  },

  prefill: ({ figure, figures }) => ({
    actual: Object.fromEntries(Object.keys(LINES).map((key) => [key, figure(key)])),
    base:
      figures.opening &&
      Object.fromEntries(Object.keys(OPENING).map((key) => [key, figure(key, figures.opening)])),
    daysInYear: figure('daysInYear'),
    // The statements do not say which card fits the company.
    sector: null,
    size: null,
    grades: null,
  }),

  units: {
    ...Object.fromEntries(RATIOS.map((ratio) => [ratio, RULES[ratio].unit])),
    points: 'number',
    weightedPoints: 'number',
    mostPoints: 'number',
    score: 'number',
    maxScore: 'number',
    adjustedScore: 'number',
    scoreShare: 'rate',
    grade: 'text',
    ratios: 'word',
  },

  present({ rows: marks, ...totals }, given) {
    const { score, maxScore, scoreShare, adjustedScore, complete, grade } = totals;
    const card = cardOf(given).map((criterion, at) => ({ ...criterion, ...marks[at]! }));
    const naming = (key: string, isNamed: (row: (typeof card)[number]) => boolean) => {
      const ratios = card.filter(isNamed).map(({ ratio }) => ratio);
      return ratios.length > 0 && ([key, { ratios }] as const);
    };
    const { bankDebt, overdueBankDebt } = given;
    return {
      answer: [
        scoreShare
          ? [complete ? 'scored' : 'partlyScored', { score, maxScore, scoreShare, adjustedScore }]
          : 'unscored',
        grade ? ['graded', { grade }] : scoreShare && given.grades.length > 0 && 'belowGrades',
        naming('weak', ({ points }) => points !== null && points <= 2),
      ],
      warnings: [
        !given.criteria && 'preset',
        naming('leftOut', ({ points }) => points === null),
        naming('noEquity', ({ value, points }) => !value && points === 0),
        naming(
          'asPercent',
          ({ ratio, thresholds }) =>
            RULES[ratio].unit === 'rate' && thresholds.some((bound) => bound.abs().gt(1)),
        ),
        bankDebt && overdueBankDebt?.gt(bankDebt) && 'overdueAboveDebt',
      ],
      charts: [
        {
          kind: 'series',
          title: 'chart',
          unit: 'number',
          categories: card.map(({ ratio }) => `${ratio}Short`),
          series: [
            { label: 'weightedPoints', shape: 'bar', values: card.map((row) => row.weightedPoints) },
            {
              label: 'mostPoints',
              shape: 'marker',
              values: card.map(({ weight }) => weight.times(TOP_POINTS)),
            },
          ],
        },
      ],
      tables: [
        {
          title: 'marks',
          data: card.map(({ ratio, value, points, weight, weightedPoints }) => ({
            label: ratio,
            value,
            points,
            weight,
            weightedPoints,
          })),
          total: { weightedPoints: score },
        },
        {
          title: given.criteria ? 'bands' : 'presetBands',
          data: card.map(({ ratio, thresholds: [five, four, three, two] }) => ({
            label: ratio,
            five,
            four,
            three,
            two,
          })),
        },
        {
          title: 'results',
          data: { ...totals, adjustedScore: complete ? null : adjustedScore },
          bold: ['score', 'grade'],
        },
      ],
    };
  },
});
