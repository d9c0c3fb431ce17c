import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sourceOf } from '../../../test/reports';
import { NO_INPUTS } from '../../core/credit/assessment';
import { reportOptions } from '../options';
import { openSource } from '../source';
import { creditSections } from './credit';

const request = {
  kind: 'term',
  amount: '9000000000',
  purpose: 'Mua máy',
  annualRate: '0.1',
  termMonths: 120,
  graceMonths: 12,
  repayment: 'annuity',
};
const file = {
  request,
  inputs: {
    ...NO_INPUTS,
    request,
    collateral: [{ name: 'Nhà xưởng', value: '10000000000', advanceRate: '0.7' }],
  },
  company: { sector: 'trade', size: 'large', fiscalYearStart: 1 },
  scorecards: [],
  versions: [],
  scenario: { id: 'base', name: null, assumptions: {} },
  termLoans: [],
  today: '2026-03-31',
};
const companies = readdirSync('test/fixtures/companies').flatMap((name) =>
  name.endsWith('.csv') ? name.slice(0, -4) : [],
);

test.each(companies)('the memo’s credit sections on %s are whole and fit the page', async (company) => {
  const source = await sourceOf(company);
  for (const language of ['vi', 'en']) {
    const { risks, headlines, ...sections } = creditSections(
      openSource(source, reportOptions.parse({ language })),
      file,
    );
    expect(JSON.stringify([sections, risks, headlines])).not.toMatch(/credit\.\w+\.|undefined|NaN|\{\w+\}/);
    for (const blocks of Object.values(sections)) {
      expect(blocks.length).toBeGreaterThan(0);
      for (const { table } of blocks) expect(table?.columns.length ?? 0).toBeLessThanOrEqual(7);
    }
    expect(JSON.stringify(sections.request)).toContain('Mua máy');
    if (headlines.length > 0)
      expect(risks).toContainEqual(expect.objectContaining({ part: 'request', tone: 'watch' }));
  }
});

test('a cover that rests on a better margin than the last says so', async () => {
  const scenario = { ...file.scenario, assumptions: { shifts: { costOfSalesShare: '-0.1' } } };
  const source = openSource(await sourceOf('abc-three-years'), reportOptions.parse({ language: 'en' }));
  expect(JSON.stringify(creditSections(source, { ...file, scenario }))).toContain('has the core margin rise');
});

test('a lender is told which figures the borrower typed', async () => {
  const source = { ...(await sourceOf('abc-three-years')), facts: {} };
  const year = source.statements
    .map(({ period }) => period)
    .sort()
    .at(-1);
  const typed = { ...source, facts: { [year]: { sharePrice: '90000' } } };
  const warnings = (of, isShared) =>
    creditSections(openSource(of, reportOptions.parse({ language: 'en' })), { ...file, isShared })
      .risks.map(({ text }) => text)
      .filter((text) => text.startsWith('The borrower typed'));
  expect(warnings(typed, true)).toEqual([expect.stringMatching(/: Share price\.$/)]);
  expect([...warnings(typed, false), ...warnings(source, true)]).toEqual([]);
});
