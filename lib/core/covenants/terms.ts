import type { Unit } from '../analysis/metrics';
import type { DecimalString } from '../decimal';
import { periodOf, type PeriodId } from '../statements/periods';
import type { Scope } from '../statements/statement';
import type { Frequency } from './calendar';

export const RULES = ['atLeast', 'atMost'] as const;
export const BASES = ['period', 'trailingYear'] as const;

export const MOST_STEPS = 20;

/** Stored with each covenant and breach, so it may only gain optional parts. */
export type CovenantTerms = {
  /** In built-in names alone: a workspace's own metrics are written out, so that it cannot change under the contract. */
  formula: string;
  unit: Unit;
  rule: (typeof RULES)[number];
  /** In order of time, each until the next. The first is the first period tested. */
  limits: { from: PeriodId; limit: DecimalString }[];
  frequency: Frequency;
  basis: (typeof BASES)[number];
  /** A test is near when its headroom is at most this fraction of the limit. */
  margin: DecimalString;
  scope: Scope;
};

export const firstEndOf = ({ limits }: CovenantTerms): number => periodOf(limits[0]!.from).end;

export const limitAt = ({ limits }: CovenantTerms, end: number): DecimalString =>
  (limits.findLast(({ from }) => periodOf(from).end <= end) ?? limits[0]!).limit;
