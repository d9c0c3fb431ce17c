import type { Decimal } from 'decimal.js';

// Most of a report's time goes on amounts in dong. These give decimal.js's own results for them, several times as fast.
// decimal.js keeps a number as a sign `s`, an exponent `e` and limbs `d` of seven digits, aligned on the point.
const LIMB_DIGITS = 7;
const LIMB = 1e7;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

/** Below this, every product in `divideLimbs` is a whole number that a double holds exactly. */
const LARGEST_DIVISOR = 4e15;

/** The limbs of the quotient from its first that is not nil, cut off after `count`, and how many were nil before. */
function divideLimbs(
  dividend: readonly number[],
  divisor: number,
  count: number,
): [limbs: number[], skipped: number] {
  const low = divisor % LIMB;
  const high = (divisor - low) / LIMB;
  const limbs: number[] = [];
  let remainder = 0;
  let at = 0;
  for (; limbs.length < count; at++) {
    const next = at < dividend.length ? dividend[at]! : 0;
    // A guess in floating point, off by one at most, which the exact remainder then corrects.
    let limb = Math.floor((remainder * LIMB + next) / divisor);
    remainder = (remainder - limb * high) * LIMB + next - limb * low;
    const error = remainder < 0 ? -1 : remainder >= divisor ? 1 : 0;
    limb += error;
    remainder -= error * divisor;
    if (limb > 0 || limbs.length > 0) limbs.push(limb | 0);
  }
  return [limbs, at - count];
}

function digitsIn(limb: number): number {
  let digits = 1;
  while (limb >= POWERS[digits]!) digits++;
  return digits;
}

/** `place` is the power of `LIMB` that the first limb stands for. */
function fromLimbs(Type: Decimal.Constructor, sign: number, place: number, limbs: number[]): Decimal {
  while (limbs[limbs.length - 1] === 0) limbs.pop();
  const result = new Type(0) as { -readonly [Part in 's' | 'e' | 'd']: Decimal[Part] };
  result.s = sign;
  result.e = place * LIMB_DIGITS + digitsIn(limbs[0]!) - 1;
  result.d = limbs;
  return result as Decimal;
}

/** `a.div(b)`, rounded half up. Null when `b` has too many digits for it, or either is nil. */
export function shortDivision(a: Decimal, b: Decimal, Type: Decimal.Constructor): Decimal | null {
  if (!a.d?.[0] || !b.d?.[0] || b.d.length > 3) return null;
  let divisor = 0;
  for (const limb of b.d) divisor = divisor * LIMB + limb;
  if (divisor >= LARGEST_DIVISOR) return null;

  const [limbs, skipped] = divideLimbs(a.d, divisor, Math.ceil(Type.precision / LIMB_DIGITS) + 1);
  const leading = digitsIn(limbs[0]!);
  // The limb that holds the first digit to be dropped, and what a unit of the last digit kept is worth in it.
  const kept = Type.precision + LIMB_DIGITS - leading;
  let at = Math.floor(kept / LIMB_DIGITS);
  const unit = POWERS[LIMB_DIGITS - (kept % LIMB_DIGITS)]!;
  const dropped = limbs[at]! % unit;
  while (limbs.length > at + 1) limbs.pop();
  limbs[at]! += (dropped * 2 >= unit ? unit : 0) - dropped;
  for (; at > 0 && limbs[at] === LIMB; at--) {
    limbs[at] = 0;
    limbs[at - 1]!++;
  }
  if (limbs[0] === LIMB) return null;

  const place = Math.floor(a.e / LIMB_DIGITS) - Math.floor(b.e / LIMB_DIGITS) + b.d.length - 1 - skipped;
  return fromLimbs(Type, a.s * b.s, place, limbs);
}

/** NaN unless it is a whole number of at most fifteen digits. */
export function wholeNumberOf({ s, e, d }: Decimal): number {
  const count = Math.floor(e / LIMB_DIGITS) + 1;
  if (!d || e >= 15 || d.length > count) return NaN;
  let value = 0;
  for (let at = 0; at < count; at++) value = value * LIMB + (at < d.length ? d[at]! : 0);
  return s * value;
}

/** Null for NaN, for what a double may have rounded, and for nil. */
export function fromWholeNumber(value: number, Type: Decimal.Constructor): Decimal | null {
  if (!value || !Number.isSafeInteger(value)) return null;
  const size = Math.abs(value);
  const low = size % LIMB;
  const rest = (size - low) / LIMB;
  const middle = rest % LIMB;
  const high = (rest - middle) / LIMB;
  const limbs = high ? [high | 0, middle | 0, low | 0] : middle ? [middle | 0, low | 0] : [low | 0];
  return fromLimbs(Type, value < 0 ? -1 : 1, limbs.length - 1, limbs);
}
