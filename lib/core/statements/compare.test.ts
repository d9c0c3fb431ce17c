import { expect, test } from 'vitest';
import { compareVersions } from './compare';

const KEYS = { 10: 'netRevenue', 11: 'costOfGoodsSold', 60: 'netProfit' };

const income = (amounts) => ({
  kind: 'income',
  period: '2025',
  form: 'tt200.income',
  lines: Object.entries(amounts).map(([code, amount]) => ({
    code,
    label: KEYS[code],
    formCode: code,
    key: KEYS[code],
    amount,
    source: null,
  })),
});

test.each([
  ['same', { 10: '100', 60: '8' }, { 10: '100.0', 11: '0', 60: '8' }],
  ['fuller', { 10: '100' }, { 10: '100', 60: '8' }],
  ['shorter', { 10: '100', 60: '8' }, { 10: '100' }],
  ['different', { 10: '100', 60: '8' }, { 10: '100', 60: '0' }],
  ['different', { 10: '100', 60: '8' }, { 10: '100', 11: '70' }],
])('%s: %j, then %j', (relation, stored, fresh) => {
  expect(compareVersions(income(stored), income(fresh)).relation).toBe(relation);
});

test('only the lines that differ are listed, with both figures', () => {
  const { differences } = compareVersions(
    income({ 10: '100', 11: '70', 60: '8' }),
    income({ 10: '100', 60: '9' }),
  );
  expect(differences.map(({ label, stored, fresh }) => [label, stored?.toFixed(), fresh?.toFixed()])).toEqual(
    [
      ['costOfGoodsSold', '70', undefined],
      ['netProfit', '8', '9'],
    ],
  );
});
