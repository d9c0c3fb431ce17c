import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DEFINITIONS } from '../core/analysis/definitions';
import { METRICS } from '../core/analysis/metrics';
import { namesIn } from '../core/formula/tree';
import { referenceOf } from './reference';
import { referenceMarkdown } from './reference-markdown';

const entries = referenceOf('vi').flatMap((section) => section.entries);
const entry = (id: string) => entries.find((each) => each.id === id);

it('lists every metric, and every name that a listed formula uses, once', () => {
  const ids = entries.map(({ id }) => id);
  const used = ids.flatMap((id) => (DEFINITIONS.has(id) ? namesIn(DEFINITIONS.get(id)!.formula) : []));
  expect([...METRICS.map(({ id }) => id), ...used].filter((id) => !ids.includes(id))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(entries.filter(({ meaning }) => !meaning)).toEqual([]);
});

it('reads an entry from its definition', () => {
  expect(entry('debtRatio')).toMatchObject({
    name: 'Hệ số nợ',
    otherLanguageName: 'Debt ratio',
    formula: { words: 'Nợ phải trả ÷ tổng tài sản', typed: 'liabilities / totalAssets' },
    traits: ['Đơn vị: %', 'Thấp hơn là tốt hơn', expect.stringMatching(/50%$/)],
  });
  expect(entry('cashRatio')!.traits.at(-1)).toMatch(/0,5$/);
  expect(entry('roic')!.traits.at(-1)).toContain('WACC');
  expect(entry('sharePrice')).toMatchObject({ formula: null, traits: ['Đơn vị: đồng'] });
});

it('is what docs/metrics.md says; if not, run `npm run reference`', () => {
  expect(readFileSync('docs/metrics.md', 'utf8').replaceAll('\r\n', '\n')).toBe(referenceMarkdown());
});
