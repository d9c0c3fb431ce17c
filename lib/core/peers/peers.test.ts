import { describe, expect, test } from 'vitest';
import { openAnalysis } from '../analysis/analysis';
import { Decimal } from '../decimal';
import { commonPeriod, periodsOfAny } from './common-period';
import { rankAmong, spreadOf } from './statistics';

const decimals = (values: string) => values.split(' ').map((value) => new Decimal(value));

describe('quartiles', () => {
  test.each([
    // Positions 1.75, 3.5 and 5.25.
    ['1 2 4 7 8 9 10 12', '3.5 7.5 9.25'],
    // Floats would give 0.17500000000000002.
    ['0.4 0.1 0.3 0.2', '0.175 0.25 0.325'],
    // Sorted as numbers: −20, −3, 9, 10, 100.
    ['100 -3 9 -20 10', '-3 9 10'],
    ['5 5 5 5', '5 5 5'],
  ])('of %s are %s', (values, expected) => {
    const { median, quartiles } = spreadOf(decimals(values))!;
    expect([quartiles!.lower, median, quartiles!.upper].join(' ')).toBe(expected);
  });

  test('three figures give a median alone, and none give nothing', () => {
    expect(spreadOf(decimals('9 1 2'))).toEqual({ median: new Decimal(2), quartiles: null });
    expect(spreadOf([])).toBeNull();
  });
});

test('a rank follows the better direction, and equals share a place', () => {
  const [five, others] = [new Decimal(5), decimals('9 5 3 2 1')];
  expect(rankAmong(five, others, 'up')).toEqual({ place: 2, outOf: 6, ties: 1 });
  expect(rankAmong(five, others, 'down')).toEqual({ place: 4, outOf: 6, ties: 1 });
  expect(rankAmong(five, others, undefined)).toBeNull();
  expect(rankAmong(five, [], 'up')).toBeNull();
});

test.each([
  [['2024 2025', '2024 2025', '2023 2024'], '2025'],
  [['2024 2025', '2023 2024'], '2024'],
  [['2025', '2023', '2023', '2022', '2021'], '2023'],
  [['2025', '2024'], '2025'],
  [['2025 2026-Q1', '2025 2026-Q1'], '2025'],
  [['2026-Q1 2026-Q2', '2026-Q1'], '2026-Q1'],
])('companies with %j open on %s', (companies, expected) => {
  const analyses = companies.map((ids) =>
    openAnalysis({ netRevenue: Object.fromEntries(ids.split(' ').map((id) => [id, '1'])) }),
  );
  expect(commonPeriod(analyses, periodsOfAny(analyses))?.id).toBe(expected);
});
