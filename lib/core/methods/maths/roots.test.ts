import fc from 'fast-check';
import { expect, it } from 'vitest';
import { internalRates, presentValue } from './discounting';
import { Decimal, ONE, sum, ZERO } from './numbers';
import { rootBetween } from './roots';

const flowsOf = (...amounts) => amounts.map((amount) => new Decimal(amount));
const rates = (flows) => internalRates(flows).map((rate) => rate.toDecimalPlaces(9).toNumber());

/** The flows whose rates are exactly these: the product of 1 − (1 + r)x. */
const withRates = (all) =>
  all.reduce(
    (flows, rate) =>
      [...flows, ZERO].map((flow, at) => flow.minus((flows[at - 1] ?? ZERO).times(ONE.plus(rate)))),
    [ONE],
  );

it('finds every rate that was built into the flows, and a repeated one once', () => {
  const rate = fc.integer({ min: -90, max: 400 }).map((percent) => percent / 100);
  fc.assert(
    fc.property(fc.uniqueArray(rate, { minLength: 1, maxLength: 5 }), fc.boolean(), (built, repeats) => {
      expect(rates(withRates(repeats ? [...built, built[0]] : built))).toEqual(
        built.toSorted((a, b) => a - b),
      );
    }),
    { seed: 6, numRuns: 80 },
  );
});

it('gives only rates at which the flows are worth nothing, and an odd number when the ends differ in sign', () => {
  const amount = fc.integer({ min: -1e9, max: 1e9 }).filter(Boolean);
  fc.assert(
    fc.property(fc.array(amount, { minLength: 2, maxLength: 20 }), (amounts) => {
      const flows = flowsOf(...amounts.map((each, at) => each + at / 7));
      const found = internalRates(flows);
      for (const rate of found) {
        const size = presentValue(
          flows.map((flow) => flow.abs()),
          rate,
        );
        expect(presentValue(flows, rate).abs().div(size).lt('1e-18')).toBe(true);
      }
      expect(found.length % 2).toBe(Number(flows[0].isNegative() !== flows.at(-1).isNegative()));
    }),
    { seed: 6, numRuns: 60 },
  );
});

it('has no rate without a change of sign, and ignores zeros at the ends', () => {
  expect([rates(flowsOf(1, 2)), rates(flowsOf(0, 0)), rates(flowsOf(0, -100, 110, 0))]).toEqual([
    [],
    [],
    [0.1],
  ]);
  expect(sum(internalRates(flowsOf(-100, 100))).isZero()).toBe(true);
});

it('finds a root between two bounds, or says that they enclose none', () => {
  const f = (x) => x.times(x).minus(2);
  expect(rootBetween(f, ZERO, new Decimal(9)).toFixed(30)).toBe('1.414213562373095048801688724210');
  expect(rootBetween(f, ZERO, ONE)).toBeNull();
  const steep = (rate) => rate.plus(1).pow(360).minus(6);
  expect(rootBetween(steep, new Decimal('-0.99'), new Decimal(10)).toNumber()).toBeCloseTo(
    6 ** (1 / 360) - 1,
    12,
  );
});
