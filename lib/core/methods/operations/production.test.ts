import fc from 'fast-check';
import { expect, it } from 'vitest';
import { method as creditLimit } from '../credit/credit-limit';
import { Decimal, sum } from '../maths/numbers';
import { runMethod } from '../method';
import { method as fixedAssetUse } from './fixed-asset-use';
import { method as labour } from './labour-productivity';
import { method as materialSupply } from './material-supply';
import { method as outputValue } from './output-value';
import { method as elasticity } from './price-elasticity';
import { method as quality } from './product-quality';
import { method as salesPlan } from './sales-plan-completion';

const between = (min, max) => fc.integer({ min, max });
const pairs = (min, max) => fc.record({ base: between(min, max), actual: between(min, max) });
const named = (fields) =>
  fc
    .array(fc.record(fields), { minLength: 1, maxLength: 5 })
    .map((rows) => rows.map((row, at) => ({ name: `Row ${at}`, ...row })));
const time = (min) =>
  fc.record({ scheduled: pairs(min, min * 2), lost: pairs(0, min / 2), overtime: pairs(0, min / 2) });
const total = (rows, value) => rows.reduce((all, row) => all + value(row), 0);

const holds = (method, fields, check) =>
  fc.assert(
    fc.property(fc.record(fields), (input) => void check(runMethod(method, input).json, input)),
    { seed: 6, numRuns: 60 },
  );
const expectSame = (a, b) => expect(new Decimal(a).minus(b).toNumber()).toBeCloseTo(0, 7);
const expectChange = ({ effects }, change) =>
  expectSame(sum(effects.map(({ effect }) => new Decimal(effect))), change);

it('leaves the growth of standard hours once the mix is taken out of output', () =>
  holds(
    outputValue,
    {
      products: named({ quantity: pairs(1, 900), fixedPrice: between(1, 90), standardHours: between(1, 9) }),
    },
    (result, { products }) => {
      const hours = (side) => total(products, (each) => each.quantity[side] * each.standardHours);
      expectSame(result.completionExcludingMix, hours('actual') / hours('base'));
      expect(Number(result.mainProductCompletion)).toBeLessThanOrEqual(Math.min(1, result.productCompletion));
    },
  ));

it('splits the change of the average defect rate without a remainder', () =>
  holds(
    quality,
    { defects: named({ productionCost: pairs(100, 900), scrapCost: pairs(0, 100) }) },
    (result, { defects }) => {
      const rate = (side) =>
        total(defects, (each) => each.scrapCost[side]) / total(defects, (each) => each.productionCost[side]);
      expectChange(result.averageDefectRate, rate('actual') - rate('base'));
    },
  ));

it('values the use of days and hours at their effects on output', () =>
  holds(
    labour,
    { outputValue: pairs(1, 1e6), workers: pairs(1, 50), days: time(1000), hours: time(4000) },
    (result, input) => {
      expectChange(result.output, input.outputValue.actual - input.outputValue.base);
      expectChange(result.dayUseValue, result.output.effects[1].effect);
      expectChange(result.hourUseValue, result.output.effects[2].effect);
    },
  ));

it('finds the averages of labour again in the totals that they make', () =>
  holds(
    labour,
    {
      workers: pairs(1, 50),
      averages: fc.record({
        daysPerWorker: pairs(1, 300),
        hoursPerDay: pairs(1, 24),
        outputPerHour: pairs(0, 90),
      }),
    },
    (result, { averages }) => {
      for (const [key, { base, actual }] of Object.entries(averages))
        expect(result[key]).toMatchObject({ base: `${base}`, actual: `${actual}` });
    },
  ));

it('explains the whole change of output by assets, and again by machines', () =>
  holds(
    fixedAssetUse,
    {
      outputValue: pairs(0, 1e6),
      assetClasses: named({ cost: pairs(100, 900), accumulatedDepreciation: pairs(0, 100) }),
      machines: fc.record({ working: pairs(1, 50) }),
      machineHours: time(4000),
      machineDays: fc.option(pairs(500, 900)),
    },
    (result, { outputValue: { base, actual } }) => {
      expectChange(result.outputByAssets, actual - base);
      expectChange(result.outputByMachines, actual - base);
    },
  ));

it('reaches the output that the consumed material makes', () =>
  holds(
    materialSupply,
    {
      materials: named({
        openingStock: pairs(0, 90),
        purchases: pairs(90, 900),
        closingStock: pairs(0, 90),
        usagePerUnit: pairs(1, 9),
      }),
    },
    (result, { materials }) =>
      materials.forEach((each, at) => {
        const made = (side) =>
          (each.openingStock[side] + each.purchases[side] - each.closingStock[side]) /
          each.usagePerUnit[side];
        expectChange(result.materials[at].output, made('actual') - made('base'));
      }),
  ));

it('supports an output of exactly 0 when none of a material is consumed', () => {
  const planned = (base) => ({ base, actual: 0 });
  const steel = {
    name: 'Steel',
    openingStock: planned(20),
    purchases: planned(200),
    closingStock: planned(0),
    usagePerUnit: { base: 7, actual: 7 },
  };
  expect(runMethod(materialSupply, { materials: [steel] }).json).toMatchObject({
    materials: [{ output: { actual: '0' } }],
    supportedOutput: { actual: '0', changeRate: '-1' },
  });
});

it('balances sales with stock and receipts', () =>
  holds(
    salesPlan,
    {
      products: named({
        price: between(0, 90),
        sold: pairs(0, 500),
        openingStock: pairs(0, 90),
        receipts: pairs(500, 900),
      }),
    },
    (result, { products }) =>
      expectChange(
        result.salesBalance,
        total(products, ({ price, sold }) => price * (sold.actual - sold.base)),
      ),
  ));

it('finds unit elasticity at the price of the highest revenue', () =>
  holds(
    elasticity,
    {
      points: fc.tuple(
        fc.record({ price: between(1, 49), quantity: between(501, 900) }),
        fc.record({ price: between(50, 99), quantity: between(0, 500) }),
      ),
    },
    ({ slope, revenueOptimum: { price, quantity } }) => expectSame((slope * price) / quantity, -1),
  ));

it('lends no more than the need, the collateral or the request', () =>
  holds(
    creditLimit,
    {
      plan: fc.record({ costOfGoodsSold: between(1, 9000) }),
      actual: fc.record({
        currentAssets: between(0, 900),
        currentLiabilities: between(0, 900),
        netRevenue: between(1, 5000),
      }),
      collateral: named({ value: between(0, 900), advanceRate: fc.constantFrom('0', '0.5', '1') }),
      requestedLimit: between(0, 2000),
    },
    ({ limit }, { plan, actual, collateral, requestedLimit }) => {
      const need =
        (plan.costOfGoodsSold * actual.currentAssets) / actual.netRevenue -
        Math.max(0, actual.currentAssets - actual.currentLiabilities);
      expectSame(
        limit,
        Math.min(
          Math.max(0, need),
          total(collateral, (each) => each.value * each.advanceRate),
          requestedLimit,
        ),
      );
    },
  ));
