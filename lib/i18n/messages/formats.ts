import type { PeriodSpan } from '../../core/statements/periods';
import type { Catalogue, Text } from '../catalogue';

export const formats = {
  scale: {
    dong: ['đồng', 'dong'],
    thousand: ['nghìn đồng', 'thousand dong'],
    million: ['triệu đồng', 'million dong'],
    billion: ['tỷ đồng', 'billion dong'],
  },
  times: ['{value} lần', '{value}×'],
  days: ['{value} ngày', '{value} days'],
  points: ['{value} điểm %', '{value} pts'],
  period: {
    year: ['Năm {year}', 'FY{year}'],
    half: [
      '{n, select, 1 {6 tháng đầu} other {6 tháng cuối}} năm {year}',
      '{n, select, 1 {First} other {Second}} half of {year}',
    ],
    quarter: ['Quý {n}/{year}', 'Q{n} {year}'],
    month: ['Tháng {n}/{year}', 'Month {n}, {year}'],
    ytd: ['{n} tháng đầu năm {year}', 'First {n} months of {year}'],
    ttm: ['12 tháng đến tháng {n}/{year}', '12 months to month {n}, {year}'],
  } satisfies Record<PeriodSpan, Text>,
  forecast: {
    period: ['{name} (dự báo)', '{name} (forecast)'],
    shortPeriod: ['{name}F', '{name}F'],
  },
  shortPeriod: {
    year: ['{year}', '{year}'],
    half: ['{n, select, 1 {6T đầu} other {6T cuối}} {year}', 'H{n} {year}'],
    quarter: ['Q{n}/{year}', 'Q{n} {year}'],
    month: ['T{n}/{year}', 'M{n} {year}'],
    ytd: ['{n}T/{year}', '{n}M {year}'],
    ttm: ['12T đến T{n}/{year}', 'TTM M{n} {year}'],
  } satisfies Record<PeriodSpan, Text>,
} as const satisfies Catalogue;
