import { expect, it } from 'vitest';
import { amount, choice, list, pair, rate, rows } from '@/lib/core/methods/fields';
import { contentsOf, inUnit, sheetOf } from '@/lib/worksheets/typed';
import { gridColumns } from '@/lib/worksheets/grid-columns';
import { withPasted } from './paste';

function paste(field, clipboard, { top = 0, left = 0, before = [] } = {}) {
  const fields = { field };
  const sheet = sheetOf(fields, { unit: 'dong', input: { field: before }, sources: {}, examples: [] }, 'vi');
  const optionsOf = (column) =>
    column.field.kind === 'choice'
      ? [
          ['own', 'Tự có'],
          ['loan', 'Đi vay'],
        ]
      : [];
  const { items, isCutShort, leftOut } = withPasted(
    sheet.root.fields.field,
    clipboard,
    { field, columns: gridColumns(field.item), top, left, labels: ['Tên'], optionsOf },
    'vi',
  );
  return [
    contentsOf(fields, { unit: 'dong', root: { fields: { field: items } } }, 'vi').input.field,
    isCutShort,
    leftOut,
  ];
}

it('fills a grid from a block of Excel cells, growing it', () => {
  const field = rows({ sales: pair(amount()), share: rate(), source: choice(['own', 'loan']) });
  expect(paste(field, 'Ghế\t1.200,5\t(30)\t12,5%\tdi vay\r\nBàn\t7\t-\t3\tTự có\r\n')[0]).toEqual([
    { name: 'Ghế', sales: { base: '1200.5', actual: '-30' }, share: '0.125', source: 'loan' },
    { name: 'Bàn', sales: { base: '7', actual: '0' }, share: '0.03', source: 'own' },
  ]);
});

it('settles the style of number for the whole block', () => {
  expect(paste(list(amount()), '1,200\t1,200.5')[0]).toEqual(['1200', '1200.5']);
  expect(paste(list(amount()), '1,200\n3')[0]).toEqual(['1.2', '3']);
});

it('starts at the cell, keeps what is not a number for the user to see, and stops at the limit', () => {
  expect(paste(list(amount(), { max: 3 }), 'x\n8\n9', { top: 1, before: ['1', '2'] })).toEqual([
    ['1', { unreadable: 'x' }, '8'],
    true,
    [],
  ]);
});

it.each(['Tên\tDoanh thu\t\n\tKỳ gốc\tKỳ này', 'Tên\t2024\t2025'])('skips the headings %j', (headings) => {
  expect(paste(rows({ sales: pair(amount()) }), `${headings}\nGhế\t1\t2`)[0]).toEqual([
    { name: 'Ghế', sales: { base: '1', actual: '2' } },
  ]);
});

it('reports an unknown option and cells beyond the last column', () => {
  expect(paste(rows({ source: choice(['own', 'loan']) }), 'Ghế\tThuê\t5\t')[2]).toEqual(['Thuê', '5']);
});

it('keeps every value when the unit of money changes', () => {
  const fields = { cost: amount(), tax: rate() };
  const sheet = sheetOf(
    fields,
    { unit: 'million', input: { cost: '1500', tax: '0.125' }, sources: {}, examples: [] },
    'vi',
  );
  expect(inUnit(fields, sheet, 'billion', 'vi').root.fields).toEqual({
    cost: { text: '1,5' },
    tax: { text: '12,5' },
  });
});
