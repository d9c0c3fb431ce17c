import { expect, test } from 'vitest';
import { statementsWithin } from './within';

const statement = (id, kind, period, scope = 'separate') => ({ id, kind, period, scope, planId: null });
const within = (statements, periods) =>
  statementsWithin(statements, periods).map(({ id, period }) => `${id} ${period}`);

test('a year without a balance sheet keeps that of its last quarter, and nothing else of the quarter', () => {
  const all = [
    statement('a', 'income', '2025'),
    statement('b', 'income', '2025-Q4'),
    statement('c', 'balance', '2025-Q4'),
  ];
  expect(within(all, ['2025'])).toEqual(['a 2025', 'c 2025']);
});

test('nothing is borrowed by a period that has its own sheet, from another date or from another scope', () => {
  const income = statement('a', 'income', '2025');
  expect(
    within([income, statement('b', 'balance', '2025'), statement('c', 'balance', '2025-Q4')], ['2025']),
  ).toEqual(['a 2025', 'b 2025']);
  expect(within([income, statement('c', 'balance', '2025-Q3')], ['2025'])).toEqual(['a 2025']);
  expect(within([income, statement('c', 'balance', '2025-Q4', 'consolidated')], ['2025'])).toEqual([
    'a 2025',
  ]);
});
