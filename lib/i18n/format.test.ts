import { expect, it } from 'vitest';
import { plainSpaces } from '../../test/figures';
import { createFormat, type Format } from './format';
import { parseTypedNumber } from './numbers';

it.each<[string, string, (format: Format) => string]>([
  ['1.234,57', '1,234.57', (f) => f.number('1234.565', 2)],
  ['90.071.992.547.409.931', '90,071,992,547,409,931', (f) => f.number('90071992547409931', 0)],
  ['(1.235)', '(1,235)', (f) => f.cell('-1234500000')],
  ['0', '0', (f) => f.cell('-400')],
  ['–', '–', (f) => f.cell(null)],
  ['2.500', '2,500', (f) => f.cell('2500', 'dong')],
  ['12,5%', '12.5%', (f) => f.cell('0.125', 'percent')],
  ['1.234,5 tỷ đồng', '1,234.5 billion dong', (f) => f.money('1234500000000')],
  ['−2,35 triệu đồng', '−2.35 million dong', (f) => f.money('-2350000')],
  ['1,0 tỷ đồng', '1.0 billion dong', (f) => f.money('999990000')],
  ['12.500 đồng', '12,500 dong', (f) => f.money('12500')],
  ['1,50 lần', '1.50×', (f) => f.words('1.5', 'times')],
  ['+12,5%', '+12.5%', (f) => f.signedPercent('0.125')],
  ['0,0%', '0.0%', (f) => f.signedPercent('0.0001')],
  ['−1,5 điểm %', '−1.5 pts', (f) => f.change('-0.015', 'percent')],
  ['Quý 3/2025', 'Q3 2025', (f) => f.period('2025-Q3')],
  ['9T/2025', '9M 2025', (f) => f.shortPeriod('2025-YTD09')],
])('writes %s and %s', (vi, en, write) => {
  expect(plainSpaces(write(createFormat('vi', 'million')))).toBe(vi);
  expect(plainSpaces(write(createFormat('en', 'million')))).toBe(en);
});

it.each([
  ['1.234,5', '1234.5', null],
  ['1,234.5', null, '1234.5'],
  ['3.000', '3000', '3.000'],
  ['14.5', null, '14.5'],
  ['0.145', null, '0.145'],
  ['−110,7', '-110.7', null],
  [' +1 000 000 ', '1000000', '1000000'],
  ['90071992547409931', '90071992547409931', '90071992547409931'],
  ['1e3', null, null],
  ['', null, null],
])('reads "%s" as %s in Vietnamese and %s in English', (typed, vi, en) => {
  expect([parseTypedNumber(typed, 'vi'), parseTypedNumber(typed, 'en')]).toEqual([vi, en]);
});
