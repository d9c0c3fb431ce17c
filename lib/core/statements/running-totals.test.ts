import { expect, test } from 'vitest';
import { Decimal } from '../decimal';
import { formById } from './forms';
import { runningTotals } from './running-totals';

function totalsOf(form, typed) {
  const { totals, gaps } = runningTotals(
    formById(form),
    new Map(Object.entries(typed).map(([code, value]) => [code, new Decimal(value)])),
  );
  const plain = (map) => Object.fromEntries([...map].map(([code, value]) => [code, value.toNumber()]));
  return { totals: plain(totals), gaps: plain(gaps) };
}

test('subtotals follow the lines, with expenses taken away and "of which" lines left out', () => {
  expect(totalsOf('tt200.income', { '01': 105, '02': 5, 11: 70, 22: 4, 23: 3, 26: 6, 51: 4 })).toEqual({
    totals: { 10: 100, 20: 30, 30: 20, 50: 20, 60: 16 },
    gaps: {},
  });
});

test('revenue without its cost gives no profit', () => {
  expect(totalsOf('tt200.income', { 10: 100, 26: 6, 31: 2 }).totals).toEqual({ 40: 2 });
});

test('a typed total that its lines do not reach is kept, and the subtotals under it become unknown', () => {
  expect(totalsOf('tt200.balance', { 111: 10, 270: 50 })).toEqual({ totals: {}, gaps: { 270: 10 } });
  expect(totalsOf('tt200.balance', { 111: 10, 222: 60, 223: -20, 270: 50 })).toEqual({
    totals: { 110: 10, 100: 10, 221: 40, 220: 40, 200: 40 },
    gaps: {},
  });
});
