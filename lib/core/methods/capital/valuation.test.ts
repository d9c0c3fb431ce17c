import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { presentValue } from '../maths/discounting';
import { normalCdf, normalQuantile } from '../maths/normal';
import { Decimal, sumOf } from '../maths/numbers';
import { runMethod } from '../method';
import { method as bond } from './bond-valuation';
import { method as insolvency } from './cash-insolvency-risk';
import { method as debt } from './cost-of-debt';
import { method as loan } from './loan-schedule';
import { method as risk } from './risk-return';
import { method as share } from './share-valuation';
import { method as timeValue } from './time-value';

const run = (method, input) => runMethod(method, input).json;
const holds = (inputs, check) => fc.assert(fc.property(fc.record(inputs), check), { seed: 6, numRuns: 40 });
const expectClose = (actual, expected) =>
  expect(
    new Decimal(actual).minus(expected).abs().div(Decimal.abs(expected).plus(1)).toNumber(),
  ).toBeLessThan(1e-11);

const money = fc.integer({ min: 1, max: 1e9 }).map(String);
const rate = fc.integer({ min: 0, max: 400 }).map((each) => String(each / 1000));
const periodsPerYear = fc.constantFrom(1, 2, 4, 12);
const years = fc.integer({ min: 2, max: 30 }).map(String);

describe('valuation', () => {
  it('finds each of the five quantities of time value from the other four', () => {
    const timing = fc.constantFrom('end', 'begin');
    holds(
      { presentValue: money, payment: money, annualRate: rate, years, periodsPerYear, timing },
      (terms) => {
        const given = { ...terms, paymentKind: 'deposit' };
        const { futureValue } = run(timeValue, { ...given, solveFor: 'futureValue' });
        for (const solveFor of ['presentValue', 'payment', 'annualRate', 'years'])
          expectClose(
            run(timeValue, { ...given, futureValue, solveFor, [solveFor]: null })[solveFor],
            given[solveFor],
          );
      },
    );
  });

  it('finds no term for a payment that only meets the interest', () => {
    const input = {
      presentValue: '1200',
      payment: '10',
      paymentKind: 'withdrawal',
      annualRate: '0.1',
      periodsPerYear: 12,
    };
    expect(() => run(timeValue, { ...input, solveFor: 'years' })).toThrow('noTermFits');
  });

  it('repays a loan in full, at the cost that its payments have as a debt', () => {
    const repayment = fc.constantFrom('equalPayment', 'equalPrincipal', 'flat', 'bullet');
    const [periods, gracePeriods] = [fc.integer({ min: 4, max: 180 }), fc.nat(3)];
    holds(
      { principal: money, annualRate: rate, periods, gracePeriods, periodsPerYear, repayment },
      (input) => {
        const { schedule, effectiveAnnualRate, firstPayment, lastPayment } = run(loan, input);
        expectClose(
          sumOf(schedule, (row) => new Decimal(row.principal)),
          input.principal,
        );
        expect(schedule.at(-1).closingBalance).toBe('0');
        if (input.repayment === 'equalPayment') expectClose(lastPayment, firstPayment);
        const repayments = schedule.map((row) => new Decimal(row.payment).toFixed(30));
        expectClose(
          run(debt, { ...input, amountRaised: input.principal, repayments, taxRate: '0' }).preTaxCost,
          effectiveAnnualRate,
        );
      },
    );
  });

  it('gives back a bond’s yield from its price', () => {
    holds(
      { faceValue: money, couponRate: rate, years, periodsPerYear, requiredYield: rate },
      ({ requiredYield, ...terms }) => {
        const { price } = run(bond, { ...terms, requiredYield });
        expectClose(run(bond, { ...terms, price }).yieldToMaturity, requiredYield);
      },
    );
  });

  it('gives back a share’s required return from its value, which is that of its dividends', () => {
    const stages = fc.array(fc.record({ years: fc.integer({ min: 1, max: 6 }), growth: rate }), {
      maxLength: 3,
    });
    holds({ lastDividend: money, stages }, (terms) => {
      const input = { ...terms, terminalGrowth: '0.04', requiredReturn: '0.13' };
      const { value, dividends, terminalValue } = run(share, input);
      const flows = ['0', ...dividends.map((row) => row.dividend)].map((each) => new Decimal(each));
      expectClose(presentValue(flows.with(-1, flows.at(-1).plus(terminalValue)), new Decimal('0.13')), value);
      expectClose(run(share, { ...input, marketPrice: value }).impliedReturn, '0.13');
    });
  });

  it('gives a portfolio the mean of its assets’ betas, and no more than the mean of their risks', () => {
    const returns = fc.array(rate, { minLength: 3, maxLength: 3 });
    holds({ a: returns, b: returns }, ({ a, b }) => {
      const {
        assets,
        portfolios: [mix],
      } = run(risk, {
        assets: [
          { name: 'a', returns: a },
          { name: 'b', returns: b },
        ],
        portfolios: [{ name: 'mix', weights: ['1', '2'] }],
        marketReturns: ['0.1', '-0.05', '0.2'],
      });
      expectClose(mix.beta, new Decimal(assets[1].beta).times(2).plus(assets[0].beta).div(3));
      expect(Number(mix.standardDeviation)).toBeLessThanOrEqual(Number(mix.averageStandardDeviation) + 1e-15);
    });
  });

  it('meets the tolerated chance of running out exactly at the most that can be added', () => {
    holds({ standardDeviation: money }, (terms) => {
      const input = { ...terms, openingCash: '5000000000', recessionFreeCashFlow: '-1000' };
      const atLimit = run(insolvency, {
        ...input,
        addedFixedCharges: run(insolvency, input).maxAddedFixedCharges,
      });
      expectClose(atLimit.shortfallProbability, '0.05');
      expect(atLimit.acceptable).toBe(true);
    });
  });

  it('has the normal distribution to twelve places, in the tails too', () => {
    expect(normalCdf(new Decimal('1.96')).toNumber()).toBeCloseTo(0.9750021048517795, 13);
    expect(normalQuantile(new Decimal('0.975')).toNumber()).toBeCloseTo(1.959963984540054, 13);
    expect(normalQuantile(new Decimal(1).minus('1e-20')).toNumber()).toBeCloseTo(9.262340089798408, 12);
    expect(
      normalCdf(normalQuantile(new Decimal('1e-60')))
        .times('1e60')
        .toNumber(),
    ).toBeCloseTo(1, 11);
  });
});
