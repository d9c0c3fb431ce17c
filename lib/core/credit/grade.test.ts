import { expect, test } from 'vitest';
import { linesOf, YEAR } from '../../../test/figures';
import { openAnalysis } from '../analysis/analysis';
import { forecastOf, withForecast } from '../forecast/forecast';
import { NO_INPUTS } from './assessment';
import { gradeChange, gradeOf } from './grade';
import { cardFor, slotOf } from './scorecard';

const open = (columns) => openAnalysis(linesOf(columns));
const TRADER = { sector: 'trade', size: 'micro' };
const cardOf = (sector, size, more = {}) => ({
  sector,
  size,
  version: 3,
  criteria: [
    { ratio: 'currentRatio', weight: '2', thresholds: ['2', '1.5', '1', '0.5'] },
    { ratio: 'overdueShare', weight: '1', thresholds: ['0', '0.01', '0.02', '0.05'] },
  ],
  grades: [
    { name: 'A', minScore: '13' },
    { name: 'B', minScore: '10' },
    { name: 'C', minScore: '0' },
  ],
  ...more,
});

test('without a card that has grades, the grade is Altman’s equivalent', () => {
  const analysis = open({ 2024: { ...YEAR, profitBeforeTax: 100 }, 2025: YEAR });
  const grading = gradeOf(analysis, TRADER, [cardOf('any', 'any', { grades: [] })]);
  // 3.25 + 6.56 × 0.15 + 3.26 × 0.07 + 6.72 × 0.24 + 1.05 × 450 / 550, and 0.672 less the year before.
  expect(grading).toMatchObject({
    basis: 'altman',
    latest: { year: '2025', name: 'A+', rank: 5, score: '6.9341' },
    previous: { year: '2024', name: 'BBB+', rank: 8, score: '6.2621' },
  });
  expect(gradeChange(grading)).toBe(3);
});

test('a forecast year is never graded', () => {
  const analysis = open({ 2025: YEAR });
  expect(gradeOf(withForecast(analysis, forecastOf(analysis)), TRADER, []).latest.year).toBe('2025');
});

test.each([
  // A current ratio of 1.6 earns 4 × 2. With overdue debt unknown, 8 of 10 scales to 12 of 15.
  [null, { name: 'B', score: '12', isComplete: false }],
  ['0', { name: 'A', score: '13', isComplete: true }],
  // 40 of the 400 borrowed is beyond every threshold.
  ['40', { name: 'C', score: '9', rank: 3 }],
])('overdue debt of %s is scored as typed', (overdueBankDebt, latest) => {
  const inputs = { ...NO_INPUTS, years: [{ year: '2025', overdueBankDebt }] };
  expect(gradeOf(open({ 2025: YEAR }), TRADER, [cardOf('any', 'any')], inputs)).toMatchObject({
    basis: 'scorecard',
    card: { version: 3 },
    latest,
    previous: null,
  });
});

test('once a card has grades, a company that none fits has no grade of another basis', () => {
  const [analysis, cards] = [open({ 2025: YEAR }), [cardOf('industry', 'any')]];
  expect(gradeOf(analysis, TRADER, cards)).toMatchObject({
    basis: 'scorecard',
    latest: null,
    reason: 'noCard',
  });
  expect(gradeOf(analysis, TRADER, cards, { ...NO_INPUTS, sector: 'energy' }).latest.name).toBe('B');
});

test('the closest card is that of the sector, then of the size', () => {
  const cards = [
    cardOf('any', 'any'),
    cardOf('any', 'small'),
    cardOf('trade-services', 'any'),
    cardOf('trade-services', 'small'),
  ];
  const chosen = (some, company = TRADER) => cards.indexOf(cardFor(slotOf(company), some));
  expect([4, 3, 2, 1].map((count) => chosen(cards.slice(0, count)))).toEqual([3, 2, 1, 0]);
  expect(chosen(cards, { sector: null, size: null })).toBe(0);
});

test.each([
  ['noFullYear', { '2025-Q1': YEAR }],
  ['missingLines', { 2024: YEAR, 2025: { netRevenue: 5, netProfit: 1 } }],
  ['noLiabilities', { 2025: { ...YEAR, liabilities: 0 } }],
])('it says why there is none: %s', (reason, columns) => {
  expect(gradeOf(open(columns), TRADER, [])).toMatchObject({ latest: null, reason });
});
