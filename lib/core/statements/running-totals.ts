import { sum, type Decimal } from '../decimal';
import type { Form } from './forms';

/** Without these a total means nothing: revenue alone is no gross profit, and so no profit of any kind. */
const ESSENTIAL = new Set<string | null>([
  'netRevenue',
  'costOfGoodsSold',
  'grossProfit',
  'operatingProfit',
  'profitBeforeTax',
  'operatingCashFlow',
  'netCashFlow',
  'openingCash',
]);

export interface RunningTotals {
  /** Each subtotal that was left blank, as the lines typed so far give it. */
  totals: Map<string, Decimal>;
  /** For a subtotal that was typed, the sum of its lines where that is another figure. */
  gaps: Map<string, Decimal>;
}

/** The subtotals of a form that is being filled in. As on paper, a blank line adds nothing. */
export function runningTotals(form: Form, typed: ReadonlyMap<string, Decimal>): RunningTotals {
  const totals = new Map<string, Decimal>();
  const gaps = new Map<string, Decimal>();

  function valueOf(code: string): Decimal | undefined {
    const terms = (form.terms.get(code) ?? []).map((line) => ({ line, value: valueOf(line.code) }));
    const known = terms.flatMap(({ line, value }) => (value ? [line.sign === -1 ? value.neg() : value] : []));
    const lacksBasis = terms.some(({ line, value }) => !value && ESSENTIAL.has(line.key));
    const total = known.length > 0 && !lacksBasis ? sum(known) : undefined;
    const own = typed.get(code);
    if (!own && total) totals.set(code, total);
    if (own && total && !own.eq(total)) {
      gaps.set(code, total);
      withdraw(code);
    }
    return own ?? total;
  }

  /** Under a typed total that they do not reach, the blanks are unknown rather than nil. */
  function withdraw(code: string): void {
    for (const line of form.terms.get(code) ?? [])
      if (!isCertain(line.code) && totals.delete(line.code)) withdraw(line.code);
  }

  function isCertain(code: string): boolean {
    return typed.has(code) || (form.terms.get(code)?.every((line) => isCertain(line.code)) ?? false);
  }

  for (const line of form.lines) if (line.sign === null) valueOf(line.code);
  return { totals, gaps };
}
