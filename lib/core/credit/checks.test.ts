import { expect, test } from 'vitest';
import { latest, linesOf, YEAR } from '../../../test/figures';
import { openAnalysis } from '../analysis/analysis';
import { checkAge, checkYear } from './checks';
import { pairsOf } from './versions';

const used = (kind, origin, failedChecks = 0) => ({ kind, origin, period: '2025', failedChecks });
const verdicts = (column, statements = [], pairs = []) =>
  Object.fromEntries(
    Object.entries(checkYear(latest({ 2025: column }), statements, pairs)).map(([check, { verdict }]) => [
      check,
      verdict,
    ]),
  );

test('a check that cannot be made is not a pass', () => {
  expect(verdicts({ netRevenue: 10, netProfit: 1 })).toEqual({
    audit: 'unaudited',
    balance: 'noSheet',
    cash: 'noCashFlow',
    restated: 'oneVersion',
    rival: 'oneOrigin',
  });
});

test('a year is audited only if each of its statements is', () => {
  expect(verdicts(YEAR, [used('balance', 'audited'), used('income', 'audited')]).audit).toBe('audited');
  expect(verdicts(YEAR, [used('balance', 'audited'), used('income', 'tax')]).audit).toBe('unaudited');
});

test.each([
  [{}, 0, 'balanced'],
  [{}, 2, 'faultySubtotals'],
  [{ equity: 449 }, 0, 'unbalanced'],
  [{ equity: 400, nonControllingInterests: 50, totalResources: 1000 }, 0, 'balanced'],
  [{ totalAssets: 1_000_000, liabilities: 550_000, equity: 449_999 }, 0, 'rounded'],
])('a sheet with %o and %i failed checks is %s', (lines, failed, verdict) => {
  expect(verdicts({ ...YEAR, ...lines }, [used('balance', 'tax', failed)]).balance).toBe(verdict);
});

test.each([
  [160, 80, 'backed'],
  [160, 79, 'thinCash'],
  [160, -1, 'noCash'],
  [-5, -50, 'noProfit'],
])('a profit of %i with cash of %i is %s', (netProfit, operatingCashFlow, verdict) => {
  expect(verdicts({ ...YEAR, netProfit, operatingCashFlow }).cash).toBe(verdict);
});

test.each([
  ['2025-12-31', 1, [], 'notEnded', 0],
  ['2026-06-30', 1, [], 'fresh', 5],
  ['2026-07-01', 1, [], 'noInterim', 6],
  ['2026-07-01', 1, ['2026-Q1'], 'fresh', 3],
  ['2027-03-31', 1, [], 'noInterim', 14],
  ['2027-04-01', 1, ['2026-Q3'], 'stale', 15],
  // From July, the year 2025 ends in June 2025.
  ['2026-10-01', 7, [], 'stale', 15],
])('on %s, with a year from month %i and %j, 2025 is %s', (today, fiscalYearStart, later, verdict, count) => {
  const analysis = openAnalysis(linesOf(Object.fromEntries(['2025', ...later].map((id) => [id, YEAR]))));
  expect(checkAge(analysis, analysis.get('2025'), fiscalYearStart, today)).toMatchObject({ verdict, count });
});

const version = (origin, isCurrent, amounts) => ({
  id: `${origin} ${isCurrent}`,
  kind: 'income',
  period: '2025',
  scope: 'separate',
  form: 'tt200.income',
  origin,
  isCurrent,
  lines: Object.entries(amounts).map(([formCode, amount]) => ({
    formCode,
    label: formCode,
    key: null,
    amount: String(amount),
  })),
});

test.each([
  [{ 10: 1000, 60: 100 }, 'agree'],
  [{ 10: 1005, 11: 700, 60: 100 }, 'agree'],
  [{ 10: 1000, 60: 102 }, 'disagree'],
  [{ 11: 700 }, 'oneOrigin'],
])('management accounts of %o against the tax filing: %s', (amounts, verdict) => {
  const pairs = pairsOf([version('management', true, amounts), version('tax', true, { 10: 1000, 60: 100 })]);
  expect(verdicts(YEAR, [], pairs)).toMatchObject({ rival: verdict, restated: 'oneVersion' });
});

test('a later, fuller version does not hide a restatement before it', () => {
  const pairs = pairsOf([
    version('audited', true, { 10: 1000, 11: 700, 60: 80 }),
    version('audited', false, { 10: 1000, 60: 80 }),
    version('audited', false, { 10: 1000, 60: 100 }),
  ]);
  expect(verdicts(YEAR, [], pairs).restated).toBe('restated');
  expect(pairs[0].lines.filter((line) => line.isMaterial)).toMatchObject([{ used: '80', other: '100' }]);
});
