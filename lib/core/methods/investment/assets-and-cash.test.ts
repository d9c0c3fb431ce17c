import fc from 'fast-check';
import { expect, it } from 'vitest';
import { presentValue } from '../maths/discounting';
import { Decimal, sum, sumOf } from '../maths/numbers';
import { readInput } from '../read-input';
import { method as cashBudget } from './cash-budget';
import { method as depreciation } from './depreciation';
import { method as depreciationPlan } from './depreciation-plan';
import { method as orderQuantity } from './economic-order-quantity';
import { method as projectCashFlow } from './project-cash-flow';
import { method as projectComparison } from './project-comparison';
import { method as workingCapital } from './working-capital-requirement';

const run = (method, raw) => method.compute(readInput(method.input, raw));
const holds = (inputs, check) =>
  fc.assert(
    fc.property(fc.record(inputs), (given) => void check(given)),
    { seed: 6, numRuns: 60 },
  );
const expectSame = (a, b) => expect(a.minus(b).abs().toNumber()).toBeLessThan(1e-15);

const upTo = (max, min = 1) => fc.integer({ min, max });
const money = upTo(100_000);
const share = upTo(99, 0).map((percent) => percent / 100);
const some = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 6 });

it('a project’s cash flows add up to its profits', () => {
  const year = fc.record({
    workingCapitalInvestment: money,
    revenue: money,
    cashCosts: money,
    depreciation: upTo(100),
  });
  holds(
    { later: some(year), taxRate: share, salvageValue: money, lossCarryYears: fc.option(upTo(5, 0)) },
    ({ later, ...rest }) => {
      const { cashFlows, years } = run(projectCashFlow, {
        ...rest,
        years: [{ fixedInvestment: 5000 }, ...later],
      });
      expectSame(
        sum(cashFlows),
        sumOf(years, (each) => each.netProfit),
      );
    },
  );
});

it('a loss is set off oldest first, and lapses', () => {
  const years = [{}, { cashCosts: 100 }, { cashCosts: 50 }, { revenue: 30 }, { revenue: 80 }];
  const result = run(projectCashFlow, { years, taxRate: '0.2', lossCarryYears: 2 });
  expect(result.years.map(({ tax }) => tax.toNumber())).toEqual([0, 0, 0, 0, 6]);
});

it('a chain is worth its equivalent annuity, and two are worth the same at a crossover', () => {
  const flows = some(upTo(900, 300)).map((later) => [-1000, ...later]);
  holds({ a: flows, b: flows, discountRate: share }, ({ a, b, discountRate }) => {
    const projects = [a, b].map((cashFlows, at) => ({ name: `P${at}`, cashFlows }));
    const result = run(projectComparison, { discountRate, projects });
    for (const { chainNpv, equivalentAnnuity } of result.projects)
      expectSame(
        chainNpv,
        presentValue([0, ...Array(result.horizon).fill(equivalentAnnuity)], new Decimal(discountRate)),
      );
    for (const rate of result.crossoverRates.filter((each) => each.gt(0))) {
      const [first, second] = run(projectComparison, { discountRate: rate.toFixed(), projects }).projects;
      expectSame(first.chainNpv, second.chainNpv);
    }
  });
});

it('depreciation sums to its base', () => {
  holds(
    { cost: money, lifeYears: upTo(40), addedCost: money, remainingYears: upTo(20) },
    ({ cost, lifeYears, ...rest }) => {
      const revision = { ...rest, afterYear: Math.ceil(lifeYears / 2) };
      for (const [given, base] of [
        [{ method: 'straight-line' }, cost],
        [{ method: 'straight-line', revision }, cost + rest.addedCost],
        [{ method: 'declining-balance' }, cost],
        [{ method: 'units-of-production', designOutput: 70, outputs: [lifeYears, 30, 41] }, cost],
      ]) {
        const { totalCharge, schedule } = run(depreciation, { cost, lifeYears, ...given });
        expectSame(totalCharge, base);
        expectSame(schedule.at(-1).closing, 0);
      }
    },
  );
});

it('with one rate, the direct and the indirect plan agree', () => {
  const change = fc.record({
    month: upTo(12),
    day: fc.option(upTo(28)),
    cost: upTo(900, -100),
    group: fc.constant('G'),
  });
  holds({ changes: some(change), rate: share }, ({ changes, rate }) =>
    expectSame(
      run(depreciationPlan, { groups: [{ name: 'G', openingCost: 1000, rate }], changes }).difference,
      0,
    ),
  );
});

it('the effects lead from the base year’s working capital to the requirement', () => {
  holds(
    { baseBalances: some(money), baseRevenue: money, planRevenue: money, planDays: upTo(200) },
    (given) => {
      const { decomposition, requirement } = run(workingCapital, { mode: 'indirect', ...given });
      expectSame(decomposition.actual, requirement);
    },
  );
});

it('no order size costs less than the economic one', () => {
  holds({ annualDemand: money, orderCost: money, holdingCost: money, currentOrderQuantity: money }, (given) =>
    expect(run(orderQuantity, given).saving.gt('-1e-20')).toBe(true),
  );
});

it('a budget keeps the minimum, and its flows explain cash less debt', () => {
  const period = fc.record({ name: fc.constant('P'), sales: money, purchases: money });
  holds(
    {
      periods: some(period),
      openingCash: money,
      minimumCash: money,
      openingLoan: money,
      loanRatePerPeriod: share,
    },
    (given) => {
      const { periods } = run(cashBudget, { ...given, collectionPattern: [0.4, 0.6] });
      const { closingCash, closingLoan } = periods.at(-1);
      expect(periods.every((each) => each.closingCash.gte(given.minimumCash))).toBe(true);
      expectSame(
        closingCash.minus(closingLoan),
        sumOf(periods, (each) => each.netCashFlow).plus(given.openingCash - given.openingLoan),
      );
    },
  );
});

it.each([
  [120, true],
  [80, false],
])('with a loan of 100 repaid to 60, a limit of %i is called enough: %s', (creditLimit, isEnough) => {
  const raw = { periods: [{ name: 'Jan', sales: 40 }], openingCash: 0, openingLoan: 100, creditLimit };
  const given = readInput(cashBudget.input, raw);
  const { answer } = cashBudget.present(cashBudget.compute(given), given);
  expect(answer.some((sentence) => sentence?.[0] === 'withinLimit')).toBe(isEnough);
});
