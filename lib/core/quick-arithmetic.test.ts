import fc from 'fast-check';
import { expect, it } from 'vitest';
import { added, Decimal, difference, product, quotient, ZERO } from './decimal';
import { shortDivision } from './quick-arithmetic';

const partsOf = ({ s, e, d }) => ({ s, e, d });

/** Runs of nines and noughts are where guesses and carries go wrong. */
const decimals = (maxLength) =>
  fc
    .tuple(
      fc.constantFrom('', '-'),
      fc.oneof(
        ...['0123456789', '9', '09', '05', '49'].map((digits) =>
          fc.string({ unit: fc.constantFrom(...digits), minLength: 1, maxLength, size: 'max' }),
        ),
      ),
      fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 20 })),
    )
    .map(([sign, digits, exponent]) => new Decimal(`${sign}${digits}e${exponent}`));

it('gives the very digits of decimal.js', () => {
  fc.assert(
    fc.property(fc.oneof(decimals(45), decimals(16)), decimals(17), (a, b) => {
      expect(partsOf(added(a, b))).toEqual(partsOf(a.plus(b)));
      expect(partsOf(difference(a, b))).toEqual(partsOf(a.minus(b)));
      expect(partsOf(product(a, b))).toEqual(partsOf(a.times(b)));
      if (!b.isZero()) expect(partsOf(quotient(a, b))).toEqual(partsOf(a.div(b)));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it('takes a divisor of a thousand trillion dong, and leaves a longer one to decimal.js', () => {
  const divide = (a, b) => shortDivision(new Decimal(a), new Decimal(b), Decimal)?.toFixed();
  expect(divide('2000000000000002', '3000000000000003')).toBe(`0.${'6'.repeat(33)}7`);
  expect(divide('1', '9000000000000001')).toBeUndefined();
});

it('gives nil the sign that decimal.js does', () => {
  const values = [ZERO, ...['-0', '5', '-5', '0.5'].map((text) => new Decimal(text))];
  for (const a of values)
    for (const b of values) {
      const results = [added(a, b), difference(a, b), product(a, b), quotient(a, b)];
      const expected = [a.plus(b), a.minus(b), a.times(b), a.div(b)];
      expect(results.map(partsOf)).toEqual(expected.map(partsOf));
    }
});
