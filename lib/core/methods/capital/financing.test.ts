import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { method as creditPolicy } from '../investment/credit-policy';
import { method as leaseOrBuy } from '../investment/lease-or-buy';
import { runMethod } from '../method';
import { method as financingPlans } from './financing-plans';
import { method as leverage } from './leverage-degrees';
import { method as marginalCost } from './marginal-cost-of-capital';
import { method as wacc } from './wacc';

const run = (method, input) => runMethod(method, input).json;
const holds = (...args) => fc.assert(fc.property(...args), { seed: 6, numRuns: 40 });
const expectSame = (a, b) => expect(Number(a)).toBeCloseTo(Number(b), 7);

const size = fc.integer({ min: 1, max: 1000 });
const share = fc.integer({ min: 1, max: 40 }).map((points) => points / 100);

describe('the identities of financing', () => {
  it('explains the whole change in WACC, even when a source is in one period only', () => {
    const source = (name, kind) =>
      fc.record({ bookValue: size, cost: share }).map((each) => ({ name, kind, ...each }));
    const side = (name, kind) =>
      fc.record({
        taxRate: share,
        sources: fc.tuple(source('Loans', 'debt'), source('Equity', 'equity'), source(name, kind)),
      });
    holds(side('Bonds', 'debt'), side('Preferred', 'preferred'), (base, actual) => {
      const { variance } = run(wacc, { ...actual, base });
      expectSame(
        variance.effects.reduce((total, { effect }) => total + Number(effect), 0),
        run(wacc, actual).wacc - run(wacc, base).wacc,
      );
    });
  });

  it('charges a budget what its tiers cost', () => {
    holds(size, size, share, share, (upTo, budget, first, second) => {
      const sources = [
        { name: 'Loans', kind: 'debt', weight: 0.5, tiers: [{ cost: 0.1 }] },
        { name: 'Equity', kind: 'equity', weight: 0.5, tiers: [{ upTo, cost: first }, { cost: second }] },
      ];
      const [{ averageCost }] = run(marginalCost, { sources, taxRate: 0.2, budgets: [budget] }).budgets;
      const half = budget / 2;
      expectSame(
        averageCost * budget,
        half * 0.08 + Math.min(half, upTo) * first + Math.max(0, half - upTo) * second,
      );
    });
  });

  it('moves earnings by the total leverage', () => {
    holds(size, size, size, share, (fixedCosts, interest, preferredDividends, change) => {
      const costs = { variableCosts: 4000, fixedCosts, interest, preferredDividends };
      const { dtl, scenarios } = run(leverage, {
        revenue: 9000,
        ...costs,
        taxRate: 0.2,
        salesChanges: [change],
      });
      expectSame(scenarios[0].earningsChange, dtl * change);
    });
  });

  it('gives two plans the same EPS at their indifference point', () => {
    holds(size, size, size, share, (debt, shares, preferredCapital, interestRate) => {
      const plans = [
        { name: 'Loan', debt, interestRate, shares },
        { name: 'Shares', preferredCapital, preferredRate: 0.1, shares: shares + 50 },
      ];
      const at = (ebit) =>
        run(financingPlans, {
          plans,
          taxRate: 0.2,
          taxCreditOnLoss: true,
          scenarios: [{ name: 'Only', ebit }],
        });
      const [pair] = at(0).pairs;
      for (const { results } of at(pair.epsIndifferenceEbit).plans)
        expectSame(results[0].eps, pair.epsAtIndifference);
    });
  });

  it('makes leasing and buying level at the break-even rent', () => {
    holds(
      size,
      share,
      fc.constantFrom('start', 'end'),
      fc.integer({ min: 1, max: 8 }),
      (rent, loanRate, rentTiming, leaseYears) => {
        const terms = {
          assetCost: 2000,
          lifeYears: 8,
          buyoutPrice: 50,
          taxRate: 0.2,
          loanRate,
          rentTiming,
          leaseYears,
        };
        const { breakEvenRent } = run(leaseOrBuy, { ...terms, rent });
        expect(run(leaseOrBuy, { ...terms, rent: breakEvenRent }).decision).toBe('indifferent');
      },
    );
  });

  it('bridges the net benefits of two credit policies', () => {
    const policy = fc.record({
      revenue: size,
      collectionDays: size,
      collectionCosts: size,
      variableCostRatio: share,
      badDebtRate: share,
      cashDiscountRate: share,
      discountTakenShare: share,
    });
    holds(policy, policy, share, (base, actual, capitalCostRate) => {
      const result = run(creditPolicy, { base, actual, capitalCostRate });
      expectSame(result.decomposition.change, result.actual.netBenefit - result.base.netBenefit);
    });
  });
});
