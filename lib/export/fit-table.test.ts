import { expect, test } from 'vitest';
import { fitTable } from './fit-table';
import { textWidth } from './text-width';

const WIDTH = 500;
const DONG = '(123.456.789.012.345)';

const tableOf = (count, text, groupOf = (_) => undefined) => ({
  caption: 'Bảng',
  corner: 'Chỉ tiêu',
  columns: Array.from({ length: count }, (_, at) => ({ label: `C${at}`, group: groupOf(at) })),
  rows: [
    { label: 'Tài sản', cells: [] },
    { label: 'Các khoản phải thu ngắn hạn của khách hàng', cells: Array(count).fill({ text }) },
  ],
});

const labelsOf = ({ parts }) => parts.map(({ table }) => table.columns.map(({ label }) => label));

test('a small table keeps the largest type and fills the width', () => {
  const { fontSize, parts } = fitTable(tableOf(3, '12,5'), { width: WIDTH });
  expect([fontSize, parts.length]).toEqual([8.5, 1]);
  expect(parts[0].widths.reduce((a, b) => a + b)).toBeCloseTo(WIDTH);
});

test('smaller type comes before a split', () => {
  const { fontSize, parts } = fitTable(tableOf(8, '123.456,7'), { width: WIDTH });
  expect(fontSize).toBeLessThan(8.5);
  expect(parts).toHaveLength(1);
});

test.each([5, 12, 40])('%i columns of fifteen digits all appear once, and none is too narrow', (count) => {
  const table = tableOf(count, DONG);
  const fitted = fitTable(table, { width: WIDTH });
  expect(labelsOf(fitted).flat()).toEqual(table.columns.map(({ label }) => label));
  for (const { table: part, widths } of fitted.parts) {
    expect(part.rows.map(({ cells }) => cells.length)).toEqual([0, part.columns.length]);
    expect(widths.reduce((a, b) => a + b)).toBeCloseTo(WIDTH);
    expect(Math.min(...widths)).toBeGreaterThan(textWidth(DONG, { size: fitted.fontSize }));
  }
});

test('a split falls between groups', () => {
  const fitted = fitTable(
    tableOf(6, DONG, (at) => `G${at >> 1}`),
    { width: WIDTH },
  );
  expect(fitted.parts.length).toBeGreaterThan(1);
  for (const labels of labelsOf(fitted)) expect(labels.length % 2).toBe(0);
});

test('a table of words wraps instead of splitting', () => {
  const table = tableOf(3, 'Giá nguyên vật liệu tăng mạnh trong nửa cuối năm. '.repeat(5));
  expect(fitTable(table, { width: WIDTH, isWords: true }).parts).toHaveLength(1);
});
