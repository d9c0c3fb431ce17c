import { MOST_NESTED_PERIODS, MOST_PARTS } from '../formula/check';
import { MOST_NESTING } from '../formula/parse';

/** What keeps a workspace's formulas quick to work out, and their values short enough to print. */
export const LIMITS = {
  measures: 100,
  characters: 500,
  parts: MOST_PARTS,
  nesting: MOST_NESTING,
  nestedPeriods: MOST_NESTED_PERIODS,
  wholeDigits: 18,
  decimals: 10,
  /** A measure that uses no other is at level 1. */
  levels: 5,
  /** With each measure that is used written out in its place. */
  partsInAll: 600,
  /** Figures multiplied or divided together, which is what the digits of a value grow with. */
  factors: 12,
} as const;
