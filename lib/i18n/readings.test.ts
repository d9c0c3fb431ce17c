import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { latest, plainSpaces, YEAR, type Column } from '../../test/figures';
import { CASH_FLOW_NEEDS } from '../core/analysis/cash-flow-rows';
import { DEFINITIONS } from '../core/analysis/definitions';
import { conditionOf, FINDING_IDS, findingsOf, type Finding } from '../core/analysis/findings';
import { FLAGS } from '../core/analysis/flags';
import { METRICS } from '../core/analysis/metrics';
import { namesIn } from '../core/formula/tree';
import { Refusal } from '../core/refusal';
import { LINE_KEYS } from '../core/statements/keys';
import { LOCALES } from './locales';
import { formulaInWords, inWords, nameOf } from './names';
import { describeFinding, describeReason } from './readings';
import { describeRefusal } from './refusals';
import { messagesFor } from './translator';

describe.each(LOCALES)('in %s', (locale) => {
  it('every formula and all its names have words', () => {
    const defined = [...DEFINITIONS].filter(([name]) => !(name in FLAGS || name in CASH_FLOW_NEEDS));
    for (const [name] of defined) expect(nameOf(name, locale)).not.toBe('');
    for (const formula of [...defined.map(([, each]) => each.formula), ...FINDING_IDS.map(conditionOf)]) {
      for (const name of namesIn(formula)) expect(nameOf(name, locale)).not.toBe('');
      for (const isWholeYear of [true, false])
        expect(inWords(formula, locale, isWholeYear)).not.toMatch(/[{}]|formulaWords|^$/);
    }
  });

  it('every placeholder of a finding is a known name', () => {
    const { findings, findingNotes } = messagesFor(locale);
    const texts = Object.values({ ...findings, ...findingNotes.variants }).join(' ');
    for (const [, name] of texts.matchAll(/\{(?!base\})(?:base_)?(?:size_)?(\w+)\}/g))
      expect(nameOf(name!, locale)).not.toBe('');
  });

  it('a finding that fires has all its figures, and a null metric its reason', () => {
    const amounts = LINE_KEYS.map((key) => [key, fc.integer({ min: -20, max: 100 })] as const);
    const mostly = fc.tuple(
      fc.record(Object.fromEntries(amounts)),
      fc.subarray([...LINE_KEYS], { maxLength: 8 }),
    );
    const column = mostly.map(([all, gaps]) =>
      Object.fromEntries(Object.entries(all).filter(([key]) => !gaps.some((gap) => gap === key))),
    );
    const settings = {
      costOfEquity: 0.14,
      facts: { 2025: { principalDue: 30, sharePrice: 2, sharesOutstanding: 9 } },
    };
    fc.assert(
      fc.property(fc.record({ 2023: column, 2024: column, 2025: column }), (columns) => {
        const figures = latest(columns, settings);
        for (const finding of findingsOf(figures))
          expect(describeFinding(finding, figures, locale)).not.toMatch(/[{}]|\s–/);
        expect(
          METRICS.filter(({ id }) => !figures.number(id) && !describeReason(id, figures, locale)),
        ).toEqual([]);
      }),
      { seed: 2025, numRuns: 60 },
    );
  });
});

it('words a formula, with the annualising factor only for part of a year', () => {
  expect(formulaInWords('roa', 'vi', true)).toBe('Lợi nhuận sau thuế ÷ tổng tài sản bình quân');
  expect(formulaInWords('roa', 'en', false)).toBe('Annualising factor × net profit ÷ average total assets');
});

it.each<[Finding, Column, Column, string]>([
  ['netLoss', {}, { netProfit: -5 }, 'chuyển từ lãi 160 đồng sang lỗ sau thuế 5 đồng'],
  ['netLoss', { netProfit: -9 }, { netProfit: -5 }, 'ít hơn mức lỗ 9 đồng của năm 2024'],
  ['netLoss', { netProfit: -2 }, { netProfit: -5 }, 'tăng từ 2 đồng của năm 2024 lên 5 đồng'],
  ['interestNotCovered', {}, { profitBeforeTax: -50 }, 'đã lỗ 10 đồng'],
  ['revenueFalling', {}, { netRevenue: 900, netProfit: 40 }, 'lợi nhuận sau thuế giảm 75,0%'],
  ['growthAboveSustainable', {}, { netRevenue: 1900, dividendsPaid: -200 }, 'không có lợi nhuận giữ lại'],
  ['profitWithoutCash', {}, { inventories: 500, currentAssets: 700 }, 'âm 140 đồng (ước tính).'],
  ['cycleReleasesCapital', {}, { tradePayables: 250 }, 'trả nhà cung cấp chậm hơn'],
  ['destroysValue', {}, { netProfit: 1 }, 'giả định 14,0%'],
  ['destroysValue', {}, { netProfit: 1, interestExpense: 1 }, 'ngoài khoảng 2–20%'],
])('tells %s after %j with %j', (finding, before, now, words) => {
  const figures = latest({ 2024: { ...YEAR, ...before }, 2025: { ...YEAR, ...now } }, { costOfEquity: 0.14 });
  expect(findingsOf(figures)).toContain(finding);
  expect(plainSpaces(describeFinding(finding, figures, 'vi'))).toContain(words);
});

it.each<[string, Column, string | null]>([
  ['interestCoverage', { interestExpense: 0 }, 'Không có chi phí lãi vay'],
  ['dfl', { profitBeforeTax: -1, netProfit: -1 }, 'Kỳ này lỗ'],
  ['cfoToNetProfit', { operatingCashFlow: 1, netProfit: -1 }, 'Kỳ này lỗ'],
  ['wacc', {}, 'Thiếu: chi phí vốn chủ sở hữu'],
  ['revenueGrowth', {}, 'Không có kỳ gốc'],
  ['roe', {}, null],
])('explains %s with %j', (name, now, words) => {
  expect(describeReason(name, latest({ 2025: { ...YEAR, ...now } }), 'vi')).toBe(words);
});

it('names the place and the choices in a refusal', () => {
  expect(describeRefusal(new Refusal('notAChoice', ['daysInYear']), 'en')).toBe(
    '“daysInYear” must be one of: 360, 365.',
  );
});
