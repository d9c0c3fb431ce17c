import type { Decimal } from '../decimal';

/** Why a value is undefined. When several apply in one formula, the earliest here is reported. */
export const REASONS = [
  'noBasePeriod',
  'noOpeningBalance',
  'missingInput',
  'negativeEquity',
  'zeroDenominator',
  'negativeDenominator',
] as const;
export type Reason = (typeof REASONS)[number];

export class Undefined {
  private constructor(
    readonly reason: Reason,
    private readonly rank: number,
  ) {}

  static readonly because = Object.fromEntries(
    REASONS.map((reason, rank) => [reason, new Undefined(reason, rank)]),
  ) as Record<Reason, Undefined>;

  /** Whichever of this and `other` is to be reported. */
  or(other: Value): Undefined {
    return other instanceof Undefined && other.rank < this.rank ? other : this;
  }
}

/** A number, the outcome of a condition, or the choice made in a setting. */
export type Value = Decimal | boolean | string | Undefined;

export const isNumber = (value: Value): value is Decimal =>
  typeof value === 'object' && !(value instanceof Undefined);

export const numberOrNull = (value: Value): Decimal | null => (isNumber(value) ? value : null);

/** Where a formula finds its names: one period, with its partners. */
export interface Context {
  value(name: string): Value;
  readonly opening: this | null;
  readonly base: this | null;
  /** The other end of `avg`; null when the closing balance stands alone. */
  readonly averagedWith: this | null;
}
