import { describe, expect, it } from 'vitest';
import { Decimal, ONE } from '../decimal';
import { deriveSubtotals } from './derive';
import { TT200, type Form } from './forms';

function derive(form: Form, filed: Record<string, number>, unmappedUnder?: string) {
  const amounts = new Map(Object.entries(filed).map(([code, amount]) => [code, new Decimal(amount)]));
  const extras = new Map(unmappedUnder ? [[unmappedUnder, [new Decimal(7)]]] : []);
  const derived = deriveSubtotals({ form, amounts, extras, step: ONE });
  return Object.fromEntries([...derived].map(([code, amount]) => [code, amount.toNumber()]));
}

describe('a missing subtotal', () => {
  it('is not invented for a summary', () => {
    expect(derive(TT200.income, { 10: 90, 11: 60, 60: 9 })).toEqual({});
  });

  it('follows from all its terms, one upon another', () => {
    const lines = { '01': 100, '02': 10, 11: 60, 21: 3, 22: 4, 25: 5, 26: 6, 31: 9, 32: 1, 51: 5 };
    expect(derive(TT200.income, lines)).toEqual({ 10: 90, 20: 30, 30: 18, 40: 8, 50: 26, 60: 21 });
  });

  it('follows from some of its terms only when a filed total bears it out', () => {
    expect(derive(TT200.income, { '01': 100, 11: 60, 20: 40, 60: 9 })).toEqual({ 10: 100 });
    expect(derive(TT200.income, { '01': 100, 11: 60, 20: 30, 60: 9 })).toEqual({});
    expect(derive(TT200.income, { 20: 30, 25: 5, 26: 6, 60: 9 })).toEqual({});
  });

  it('follows on both sides of a sheet whose lines balance', () => {
    expect(derive(TT200.balance, { 110: 40, 220: 60, 310: 30, 400: 70 })).toEqual({
      100: 40,
      200: 60,
      270: 100,
      300: 30,
      440: 100,
    });
    expect(derive(TT200.balance, { 110: 40, 220: 60, 310: 30, 400: 50 })).toEqual({});
  });

  it('stays missing beside a row that may be one of its terms', () => {
    expect(derive(TT200.income, { 10: 90, 11: 60, 25: 5, 60: 9 }, '20')).toEqual({});
  });
});
