import { expect, it } from 'vitest';
import { referenceOf } from '@/lib/i18n/reference';
import { searchReference } from './search';

const sections = referenceOf('vi');
const found = (query: string) =>
  searchReference(sections, query).flatMap(({ entries }) => entries.map(({ id }) => id));

it.each([
  'Kỳ thu tiền bình quân',
  'ky thu tien binh',
  'RECEIVABLE DAYS',
  'receivableDays',
  'binh quan thu tien',
])('finds the collection period by “%s”', (query) => expect(found(query)).toContain('receivableDays'));

it('keeps everything for no query, and nothing for a stranger', () => {
  expect(searchReference(sections, ' ')).toEqual(sections);
  expect(found('xyz')).toEqual([]);
  expect(found('vong quay hang ton kho')).toEqual(['inventoryTurnover', 'salesInventoryTurnover']);
});
