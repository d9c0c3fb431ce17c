import fc from 'fast-check';
import { expect, it } from 'vitest';
import { method as debtService } from '../credit/debt-service';
import { method as rightsIssue } from '../investment/rights-issue';
import { Decimal, sum } from '../maths/numbers';
import { runMethod } from '../method';
import { method as distribution } from './profit-distribution';
import { method as marginFactors } from './profit-margin-factors';
import { method as whatIf } from './profit-what-if';
import { method as productFactors } from './revenue-profit-factors';

const money = fc.integer({ min: 1, max: 100_000 });
const share = (most) => fc.integer({ min: 0, max: most }).map((percent) => percent / 100);
const pair = fc.record({ base: money, actual: money });
const run = (method, input) => runMethod(method, input).json;
const total = (values) => sum(values.map((value) => new Decimal(value)));
const expectSame = (a, b) => expect(new Decimal(a).minus(b).abs().toNumber()).toBeLessThan(1e-20);
const holds = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 6, numRuns: 60 },
  );
const expectToAddUp = ({ base, effects }, actual) =>
  expectSame(total([base, ...effects.map(({ effect }) => effect)]), actual);

it('explains the whole change of profit by product', () => {
  const product = fc.record({ quantity: pair, price: pair, unitCost: pair, unitDeduction: pair });
  holds(fc.tuple(fc.array(product, { minLength: 1, maxLength: 4 }), pair), ([rows, sellingExpenses]) => {
    const products = rows.map((row, at) => ({ name: `P${at}`, ...row }));
    const margins = rows.map(
      (row) => row.quantity.actual * (row.price.actual - row.unitCost.actual - row.unitDeduction.actual),
    );
    expectToAddUp(
      run(productFactors, { products, sellingExpenses }).profit,
      total(margins).minus(sellingExpenses.actual),
    );
  });
});

it('explains the whole change of core profit', () => {
  const statement = fc.record({ netRevenue: money, costOfGoodsSold: money, adminExpenses: money });
  holds(fc.record({ base: statement, actual: statement }), ({ base, actual }) =>
    expectToAddUp(
      run(marginFactors, { base, actual }).coreProfit,
      actual.netRevenue - actual.costOfGoodsSold - actual.adminExpenses,
    ),
  );
});

it('takes a scenario to its own contribution less its own fixed costs', () => {
  const now = fc.record({ price: money, unitVariableCost: money, quantity: money, fixedCosts: money });
  const changes = fc.record({
    priceChangeRate: share(50),
    unitVariableCostChange: money,
    quantityChange: money,
  });
  holds(fc.tuple(now, changes), ([present, change]) => {
    const [{ profit, contribution, fixedCosts }] = run(whatIf, {
      ...present,
      scenarios: [{ name: 'S', ...change }],
    }).scenarios;
    expectToAddUp(profit, new Decimal(contribution).minus(fixedCosts));
  });
});

it('hands out exactly the distributable profit and any subsidy', () => {
  const rules = fc.record({
    stateCapital: money,
    selfRaisedCapital: money,
    developmentRate: share(80),
    managementBonusRate: share(20),
    monthlyPayroll: money,
    staffFloorMonths: share(100),
    staffCapMonths: fc.constant(1),
    publicService: fc.boolean(),
  });
  holds(fc.tuple(money, share(100), rules), ([profitBeforeTax, rate, stateEnterprise]) => {
    const result = run(distribution, {
      profitBeforeTax,
      incomeTaxRate: 0.2,
      funds: [{ name: 'F', rate }],
      stateEnterprise,
    });
    const { stateSubsidy, ...parts } = result.stateEnterprise;
    expect(Object.values(parts).filter((part) => Number(part) < 0)).toEqual([]);
    expectSame(
      total([result.funds[0].amount, ...Object.values(parts)]),
      total([result.distributable, stateSubsidy]),
    );
  });
});

it('repays a loan in full, and meets the minimum cover exactly at the largest loan', () => {
  const loan = fc.record({
    principal: money,
    annualRate: share(30),
    graceYears: fc.integer({ min: 0, max: 3 }),
    repayment: fc.constantFrom('equal-principal', 'annuity', 'bullet'),
  });
  const year = fc.record({ netRevenue: money, costOfGoodsSold: fc.constant(0) });
  holds(fc.tuple(loan, fc.array(year, { minLength: 4, maxLength: 4 })), ([terms, years]) => {
    const lending = (principal) =>
      run(debtService, {
        years,
        taxRate: 0.2,
        minimumDscr: 1.3,
        proposedLoan: { ...terms, name: 'L', termYears: 4, principal },
      });
    const { scenarios, maxLoan } = lending(terms.principal);
    expectSame(total(scenarios[0].years.map(({ principal }) => principal)), terms.principal);
    expectSame(lending(maxLoan).scenarios[0].lowestDscr, 1.3);
  });
});

it('values the rights to one new share at that share’s discount', () => {
  holds(
    fc.tuple(money, money, money, money),
    ([sharesOutstanding, newShares, subscriptionPrice, premium]) => {
      const result = run(rightsIssue, {
        sharesOutstanding,
        newShares,
        subscriptionPrice,
        marketPrice: subscriptionPrice + premium,
      });
      expectSame(
        new Decimal(result.rightValue).times(result.rightsPerNewShare).plus(subscriptionPrice),
        result.exRightsPrice,
      );
    },
  );
});
