import { Decimal } from './numbers';

/** `digits` × 10^`power`, good to 50 digits. It is several times quicker than `Decimal`, for loops of a million steps. */
export interface Scaled {
  digits: bigint;
  power: number;
}

const [KEPT, DROPPED] = [50, 25];
const MOST = KEPT + DROPPED;
const TENS = Array.from({ length: 2 * MOST + 1 }, (_, power) => 10n ** BigInt(power));
const [HIGHEST, LOWEST] = [TENS[MOST]!, -TENS[MOST]!];

function trimmed(digits: bigint, power: number): Scaled {
  for (; digits > HIGHEST || digits < LOWEST; power += DROPPED) digits /= TENS[DROPPED]!;
  return { digits, power };
}

export function toScaled(value: Decimal): Scaled {
  const [whole, fraction = ''] = value.toFixed().split('.');
  return trimmed(BigInt(whole + fraction), -fraction.length);
}

export const fromScaled = ({ digits, power }: Scaled): Decimal =>
  new Decimal(`${digits}e${power}`).toSignificantDigits(KEPT);

export function add(a: Scaled, b: Scaled): Scaled {
  if (a.power === b.power) return trimmed(a.digits + b.digits, a.power);
  if (a.power < b.power) return add(b, a);
  if (a.digits === 0n) return b;
  const shift = TENS[a.power - b.power];
  // Past the table of powers, `b` is too small to touch a digit that is kept.
  return shift ? trimmed(a.digits * shift + b.digits, b.power) : a;
}

export const subtract = (a: Scaled, b: Scaled): Scaled => add(a, { digits: -b.digits, power: b.power });

export const multiply = (a: Scaled, b: Scaled): Scaled => trimmed(a.digits * b.digits, a.power + b.power);

/** Null when `b` is 0. */
export const divide = (a: Scaled, b: Scaled): Scaled | null =>
  b.digits === 0n
    ? null
    : trimmed((a.digits * TENS[MOST + KEPT]!) / b.digits, a.power - b.power - MOST - KEPT);
