import { ZERO, type Decimal } from '../decimal';
import type { LineKey } from '../statements/keys';
import { subtotalOf, SUBTOTALS, type SubtotalKey } from './subtotals';

/** In the order in which they are tried: a zero found by one counts as present in the next. */
export const PROOFS: SubtotalKey[] = [
  'totalAssets',
  'liabilities',
  'currentAssets',
  'nonCurrentAssets',
  'grossProfit',
  'operatingProfit',
];

/** Formulas do not take these as proof. Adding up periods does, or one blank quarter would void a year's line. */
export const FURTHER_PROOFS: SubtotalKey[] = [
  'netRevenue',
  'profitBeforeTax',
  'otherProfit',
  'netProfit',
  'netProfitParent',
  'netCashFlow',
];

export const CASH_FLOW_DETAILS: LineKey[] = [
  ...SUBTOTALS.investingCashFlow.plus,
  ...SUBTOTALS.financingCashFlow.plus,
];

export const BORROWINGS: LineKey[] = ['shortTermBorrowings', 'longTermBorrowings', 'convertibleBonds'];
export const ITEMISED_LIABILITIES: LineKey[] = [
  'tradePayables',
  'customerAdvances',
  'taxesPayable',
  'payablesToEmployees',
  'accruedExpenses',
  ...BORROWINGS,
];

/** Adds a zero for each absent line that the other figures prove to be nil. The rest stay unknown. */
export function withKnownZeros(lines: ReadonlyMap<LineKey, Decimal>, proofs = PROOFS): Map<LineKey, Decimal> {
  const known = new Map(lines);
  const isZero = (key: LineKey) => known.get(key)?.isZero() ?? false;
  const zeroIfAbsent = (keys: LineKey[]) => keys.forEach((key) => known.has(key) || known.set(key, ZERO));
  const add = (keys: readonly LineKey[]) =>
    keys.reduce((total, key) => total.plus(known.get(key) ?? ZERO), ZERO);

  for (const total of proofs) {
    const { plus, minus = [] } = subtotalOf(total)!;
    const parts = [...plus, ...minus];
    if (parts.every((key) => known.has(key))) continue;
    if (known.get(total)?.eq(add(plus).minus(add(minus)))) zeroIfAbsent(parts);
  }
  if (isZero('liabilities') || ITEMISED_LIABILITIES.some((key) => known.has(key))) zeroIfAbsent(BORROWINGS);
  if (known.has('profitBeforeTax') && (isZero('financialExpenses') || BORROWINGS.every(isZero))) {
    zeroIfAbsent(['interestExpense']);
  }
  return known;
}

/** Zero for a line that a statement leaves blank, if the statement shows that to mean nil. */
export function provenNil(key: LineKey, lines: ReadonlyMap<LineKey, Decimal>): Decimal | undefined {
  // A cash-flow statement that lists some of its receipts and payments lists all that it had.
  if (CASH_FLOW_DETAILS.includes(key))
    return CASH_FLOW_DETAILS.some((each) => lines.has(each)) ? ZERO : undefined;
  return withKnownZeros(lines, [...PROOFS, ...FURTHER_PROOFS]).get(key);
}
