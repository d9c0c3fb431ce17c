import { describe, expect, it } from 'vitest';
import { Decimal } from '../decimal';
import { checkFigures } from './checks';
import { formLine, TT200, type Form } from './forms';

function checked(form: Form, amounts: Record<string, number>) {
  const entries = Object.entries(amounts).map(([code, amount]) => [code, new Decimal(amount)] as const);
  return checkFigures({ form, amounts: new Map(entries), extras: new Map(), step: new Decimal(1) }).map(
    ({ type, code, computed, holds }) => [type, code, computed.toNumber(), holds],
  );
}

describe('checkFigures', () => {
  it('subtracts expenses and ignores "of which" lines', () => {
    const amounts = { 20: 300, 21: 10, 22: 40, 23: 35, 25: 50, 26: 20, 30: 210 };
    expect(checked(TT200.income, amounts)).toEqual([['subtotal', '30', 200, false]]);
  });

  it('does not judge a subtotal by a few of its lines', () => {
    expect(checked(TT200.income, { 10: 900, 20: 200, 50: 80, 60: 64 })).toEqual([]);
    expect(checked(TT200.balance, { 100: 500, 140: 120, 270: 900 })).toEqual([]);
  });

  it('lets the lines of a missing subtotal stand for it', () => {
    expect(checked(TT200.income, { 30: 70, 31: 15, 32: 5, 50: 80 })).toEqual([['subtotal', '50', 80, true]]);
  });

  it('accepts goodwill inside other non-current assets or beside them', () => {
    for (const other of [30, 40]) {
      const checks = checked(TT200.balance, { 200: 140, 220: 100, 260: other, 261: 30, 269: 10 });
      expect(checks).toEqual([
        ['subtotal', '200', 140, true],
        ['subtotal', '260', other, true],
      ]);
    }
  });

  it('does not fault a selection of lines whose main totals hold', () => {
    const assets = {
      100: 60,
      110: 20,
      130: 40,
      131: 9,
      132: 1,
      135: 1,
      136: 2,
      200: 40,
      220: 25,
      230: 1,
      250: 2,
      260: 3,
    };
    const details = {
      261: 1,
      262: 1,
      268: 0,
      270: 100,
      300: 70,
      310: 50,
      312: 5,
      320: 6,
      330: 20,
      338: 7,
      400: 30,
    };
    const gaps = (totals: Record<string, number>) =>
      checked(TT200.balance, { ...assets, ...details, 410: 30, 411: 10, ...totals }).filter(
        ([, , , holds]) => !holds,
      );
    expect(gaps({ 440: 100 })).toEqual([]);
    expect(gaps({ 270: 90, 300: 50, 440: 90 }).map(([, code]) => code)).toContain('310');
  });

  it('sets assets against liabilities and equity when their total is not printed', () => {
    expect(checked(TT200.balance, { 270: 100, 300: 30, 400: 60 })).toEqual([['balance', '270', 90, false]]);
  });
});

it.each([
  ['tt200.balance', '270', 0, true],
  ['tt200.balance', '100', 0, true],
  ['tt200.balance', '220', 1, true],
  ['tt200.balance', '222', 3, false],
  ['tt200.income', '20', 0, true],
  ['tt200.income', '22', 1, false],
  ['tt200.income', '23', 2, false],
])('prints %s %s at depth %i', (form, code, depth, isSubtotal) => {
  expect(formLine(form, code)).toMatchObject({ depth, isSubtotal });
});
