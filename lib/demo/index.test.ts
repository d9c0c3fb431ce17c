import { expect, it } from 'vitest';
import { analyze } from '../core';
import { Decimal, sum } from '../core/decimal';
import { KEYS_BY_KIND } from '../core/statements/keys';
import { read } from '../import/test-support';
import { demoCompany } from '.';

const demo = demoCompany();
const { lines, plan, warnings, statements } = await read(demo.files);
const quartersOf = (year: string) => [1, 2, 3, 4].map((quarter) => `${year}-Q${quarter}`);

it('gives the same files every time', () => {
  expect(demoCompany()).toEqual(demo);
});

it('imports without a warning, with every line mapped', () => {
  expect(warnings).toEqual([]);
  expect(statements.flatMap((each) => each.lines).filter(({ formCode }) => formCode === null)).toEqual([]);
  // Three statements for four years and eight quarters; the plan has three for its year and one for each quarter.
  expect(statements).toHaveLength(3 * 12 + 3 + 4);
});

it('balances to the dong, and ends each cash flow on the balance sheet’s cash', () => {
  expect(lines.totalAssets).toEqual(lines.totalResources);
  expect(plan.totalAssets).toEqual(plan.totalResources);
  expect(lines.closingCash).toEqual(lines.cashAndEquivalents);
});

it('has quarters that add up to their years', () => {
  for (const [figures, year] of [
    [lines, '2024'],
    [lines, '2025'],
    [plan, '2025'],
  ] as const) {
    for (const key of KEYS_BY_KIND.income.filter((each) => figures[each]?.[`${year}-Q1`])) {
      const total = sum(quartersOf(year).map((quarter) => new Decimal(figures[key]![quarter]!)));
      expect(total.toFixed()).toBe(figures[key]![year]);
    }
  }
});

it('always has short-term loans, never a negative balance of them', () => {
  const loans = [lines, plan].flatMap((figures) => Object.values(figures.shortTermBorrowings!));
  expect(loans.filter((amount) => new Decimal(amount).lte(0))).toEqual([]);
});

it('beats its planned revenue and misses its planned profit', () => {
  const { variance, metrics } = analyze(lines, { ...demo.settings, facts: demo.facts, plan });
  expect(variance['2025']).toMatchObject({
    netRevenue: { plan: { verdict: 'favourable' } },
    netProfit: { plan: { verdict: 'adverse' } },
  });
  expect(metrics.eva['2025']).not.toBeNull();
});
