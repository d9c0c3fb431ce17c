import { expect, it } from 'vitest';
import { runMethod } from '../method';
import { method as breakEven } from './break-even';
import { method as taxes } from './business-taxes';
import { method as plan } from './profit-plan';

/** The tone, and the keys of the sentences and warnings. */
function said(method, input) {
  const { tone, answer, warnings = [] } = runMethod(method, input).present();
  return { tone, keys: [...answer, ...warnings].filter(Boolean).map((saying) => [saying].flat()[0]) };
}

it('finds no shortfall in sales that exactly break even', () => {
  // 1,000 × (9 − 8) − 1,000 = 0, at a contribution ratio of one ninth.
  const input = {
    products: [{ name: 'A', price: '9', unitVariableCost: '8', quantity: '1000' }],
    fixedCosts: '1000',
  };
  expect(runMethod(breakEven, input).json.marginOfSafety).toBe('0');
  expect(said(breakEven, input).keys).toEqual(['unitsNeeded', 'safe']);
});

it.each([
  ['200', '200'],
  ['250', '400'],
])('finds neither loss nor gain in a plan that just covers its costs at a price of %s', (price, overhead) => {
  // 3 × 200 − 3 × 50 − 200 − 250 = 0, and 3 × 250 − 3 × 50 − 400 − 200 = 0.
  const input = {
    products: [{ name: 'A', price, sold: '3', directUnitCost: '50' }],
    productionOverhead: overhead,
    financialExpenses: price === '200' ? '250' : '200',
    incomeTaxRate: '0.2',
  };
  expect(said(plan, input)).toEqual({ tone: 'watch', keys: ['earnsWithMargin'] });
});

it.each([
  [['100', '500', '500'], '100'],
  [['100', '1600', '7100'], '800'],
])('finds neither tax nor credit when input VAT equals output VAT on %j', (amounts, inputVat) => {
  // 1,100 × 0.1 ÷ 1.1 = 100, and 8,800 × 0.1 ÷ 1.1 = 800.
  const sales = amounts.map((amount, at) => ({ name: `S${at}`, amount, rate: '0.1', includesVat: true }));
  expect(said(taxes, { vat: { sales, inputVat } }).keys).toEqual(['nothingDue']);
});
