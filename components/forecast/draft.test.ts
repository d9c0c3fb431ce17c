import { expect, test } from 'vitest';
import { draftOf, inNotation, readDraft, textAt, withTexts } from './draft';

const blank = draftOf({ years: 2 }, 2025, { locale: 'vi', dongPerUnit: 1e9 });
const cell = (id, column, text, section = 'drivers') => ({ section, id, column, text });

test('values are kept by financial year and shifts by year of the forecast, as fractions and dong', () => {
  const draft = withTexts(blank, [
    cell('revenueGrowth', 2, '−7,5%'),
    cell('newLoans', 1, '1.200,5'),
    cell('payout', 0, '0'),
    cell('inventoryDays', 2, '-15', 'shifts'),
    cell('taxRate', 1, ' '),
    cell('taxRate', 3, '10'),
  ]);
  expect(readDraft(draft)).toEqual({
    faults: [],
    assumptions: {
      years: 2,
      drivers: {
        revenueGrowth: { 2027: '-0.075' },
        newLoans: { 2026: '1200500000000' },
        payout: { all: '0' },
      },
      shifts: { inventoryDays: { 2: '-15' } },
    },
  });
});

test('a fault names its cell, and its range in the unit that is typed', () => {
  const draft = withTexts(blank, [
    cell('revenueGrowth', 1, '7.5'),
    cell('newLoanYears', 1, '2,5'),
    cell('taxRate', 2, '120'),
  ]);
  expect(readDraft(draft).faults).toMatchObject([
    { id: 'revenueGrowth', column: 1, kind: 'number' },
    { id: 'newLoanYears', column: 1, kind: 'notWhole' },
    { id: 'taxRate', column: 2, kind: 'range', min: '0', max: '100' },
  ]);
});

test('another unit or language shows the same figures, unrounded', () => {
  const loan = cell('newLoans', 1, '1,000000001');
  const draft = withTexts(blank, [loan]);
  const other = inNotation(draft, { locale: 'en', dongPerUnit: 1e6 });
  expect(textAt(other, loan)).toBe('1,000.000001');
  expect(readDraft(other)).toEqual(readDraft(draft));
});
