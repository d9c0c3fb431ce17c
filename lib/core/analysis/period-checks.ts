import type { Decimal } from '../decimal';
import type { LineKey } from '../statements/keys';
import {
  idInView,
  periodOf,
  sortPeriodIds,
  type CumulativeView,
  type Period,
  type PeriodId,
} from '../statements/periods';
import { liesWithin } from '../statements/roll-up';
import {
  filedPeriods,
  FLOW_KINDS,
  hasFiled,
  missingPeriods,
  sumOfParts,
  type FlowKind,
} from './derived-periods';
import type { Books, PeriodFigures } from './period-figures';

/** A statement that has no total for a period, and what it would take to have one. */
export interface Gap {
  period: PeriodId;
  kind: FlowKind;
  missing: PeriodId[];
}

/** A statement that is filed for no part of the period is not a gap: many companies file a cash flow only yearly. */
export function gapsIn(books: Books, period: Period): Gap[] {
  const figures = books.actual.get(period.id);
  if (figures?.isForecast) return [];
  return FLOW_KINDS.flatMap((kind) => {
    if (figures && (figures.madeFrom[kind] || hasFiled(figures, kind))) return [];
    if (!filedPeriods(books.actual, kind).some((each) => liesWithin(each, period))) return [];
    const missing = missingPeriods(books, 'actual', period.id, kind);
    return missing.length > 0 ? { period: period.id, kind, missing } : [];
  });
}

/** The view's period at each date to which flows were filed, whether or not it has a total. */
export const idsOfView = (books: Books, view: CumulativeView): PeriodId[] =>
  sortPeriodIds(
    FLOW_KINDS.flatMap((kind) => filedPeriods(books.actual, kind)).map(({ end }) => idInView(view, end)),
  );

export const gapsOfView = (books: Books, view: CumulativeView): Gap[] =>
  idsOfView(books, view).flatMap((id) => gapsIn(books, periodOf(id)));

export interface Discrepancy {
  /** The shorter periods, added up. */
  parts: PeriodFigures;
  /** In the statements' order. The difference is the filed figure less the sum. */
  lines: { key: LineKey; filed: Decimal; sum: Decimal; difference: Decimal }[];
}

/** The lines in which a filed period is not the sum of its shorter ones. */
export function discrepancyOf(figures: PeriodFigures): Discrepancy | null {
  const parts = sumOfParts(figures);
  if (!parts) return null;
  const lines = [...parts.lines.keys()].flatMap((key) => {
    const [filed, sum] = [figures.filed.get(key), parts.lines.get(key)];
    return filed && sum && !filed.eq(sum) ? { key, filed, sum, difference: filed.minus(sum) } : [];
  });
  return lines.length > 0 ? { parts, lines } : null;
}

export type Doubt = 'negativeRevenue' | 'cashDoesNotCarryOver';

/** Signs that the parts of a worked-out period do not belong together. */
export function doubtsOn({ madeFrom, lines }: PeriodFigures): Doubt[] {
  const doubts: Doubt[] = [];
  if (madeFrom.income?.some(({ sign }) => sign < 0) && lines.get('netRevenue')?.lt(0))
    doubts.push('negativeRevenue');
  // Cumulative cash flows that were headed as quarters all open with the same cash.
  const added = (madeFrom.cashflow ?? []).filter(({ sign }) => sign > 0).map(({ figures }) => figures.filed);
  const startsAgain = added.slice(1).some((next, at) => {
    const [opening, closing] = [added[at]!.get('openingCash'), added[at]!.get('closingCash')];
    return opening && closing && !opening.eq(closing) && next.get('openingCash')?.eq(opening);
  });
  if (startsAgain) doubts.push('cashDoesNotCarryOver');
  return doubts;
}
