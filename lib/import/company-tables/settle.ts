import { isBelowZero } from '../../core/decimal';
import { checkSubtotal } from '../../core/statements/checks';
import type { FormLine } from '../../core/statements/forms';
import { lineOfKey } from '../../core/statements/forms/counterparts';
import type { LineKey } from '../../core/statements/keys';
import { ITEMISED_LIABILITIES } from '../../core/analysis/known-zeros';
import type { DraftStatement } from '../draft';
import { groupBy } from '../group-by';
import type { Warn } from '../refusal';
import { completeStatement } from '../statements/complete';
import { entryOf, figuresOf, whereIs, type Entry, type WorkingStatement } from '../statements/entry';
import { finishStatement } from '../statements/finish';
import { restateOlderLayout } from '../statements/older-layouts';

type Covered = ReadonlySet<FormLine>;

/** A table picks some lines of a form, so a subtotal can be checked only where it has a column for every term. */
function isItemised({ form }: WorkingStatement, covered: Covered, code: string): boolean {
  const isKnown = (line: FormLine): boolean =>
    covered.has(line) || (form.terms.get(line.code)?.every(isKnown) ?? false);
  return form.terms.get(code)?.every(isKnown) ?? false;
}

const tell = (
  warn: Warn,
  code: 'signSettled' | 'negativeExpense' | 'impossibleSign',
  statement: WorkingStatement,
  entry: Entry,
) =>
  warn(code, {
    ...whereIs(statement, entry),
    values: { label: entry.label },
    amounts: { amount: entry.amount.toFixed() },
  });

/** One company's expenses may be signed unlike the rest of their columns. Only its own sums can show that. */
export function mendSigns(statement: WorkingStatement, covered: Covered, warn: Warn): void {
  const deductions = statement.entries.filter(({ line, amount }) => line?.sign === -1 && !amount.isZero());
  for (const [code, terms] of groupBy(deductions, ({ line }) => line!.parentCode!)) {
    const holds = () => checkSubtotal(code, figuresOf(statement))?.holds;
    if (!isItemised(statement, covered, code) || holds() !== false) continue;
    const turn = (entries: readonly Entry[]) =>
      entries.forEach((entry) => (entry.amount = entry.amount.neg()));
    const mending = [terms, ...(terms.length > 1 ? terms.map((term) => [term]) : [])].filter((some) => {
      turn(some);
      const isMended = holds();
      turn(some);
      return isMended;
    });
    if (mending.length !== 1) continue;
    turn(mending[0]!);
    for (const entry of mending[0]!) tell(warn, 'signSettled', statement, entry);
    const interest = entryOf(statement, 'interestExpense');
    const isFinancial = mending[0]!.some(({ key }) => key === 'financialExpenses');
    if (interest && isFinancial && isBelowZero(interest.amount)) turn([interest]);
  }
}

const NEVER_NEGATIVE: readonly LineKey[] = ['interestExpense', 'depreciation', 'borrowingsReceived'];
const NEVER_POSITIVE: readonly LineKey[] = ['capitalExpenditure', 'borrowingsRepaid', 'dividendsPaid'];
const SELDOM_NEGATIVE: readonly LineKey[] = [
  'costOfGoodsSold',
  'financialExpenses',
  'sellingExpenses',
  'adminExpenses',
];

/** No sum in a table bears these out, so one with the wrong sign is shown as filed and feeds no ratio. */
function withholdImpossibleSigns(statement: WorkingStatement, warn: Warn): void {
  for (const entry of statement.entries) {
    const { key, amount } = entry;
    if (!key || amount.isZero()) continue;
    if (isBelowZero(amount) && SELDOM_NEGATIVE.includes(key)) tell(warn, 'negativeExpense', statement, entry);
    if (!(isBelowZero(amount) ? NEVER_NEGATIVE : NEVER_POSITIVE).includes(key)) continue;
    entry.key = null;
    tell(warn, 'impossibleSign', statement, entry);
  }
}

/** The analysis takes a sheet that itemises its liabilities to have no loans but those that it lists. */
function withholdPartialDebts(statement: WorkingStatement, covered: Covered, warn: Warn): void {
  const isKnown = (loans: LineKey, total: LineKey) => {
    const filed = entryOf(statement, loans);
    return filed
      ? !isBelowZero(filed.amount)
      : covered.has(lineOfKey(loans)) || entryOf(statement, total)?.amount.isZero();
  };
  if (
    isKnown('shortTermBorrowings', 'currentLiabilities') &&
    isKnown('longTermBorrowings', 'nonCurrentLiabilities')
  )
    return;
  const itemised = statement.entries.filter(({ key }) => key && ITEMISED_LIABILITIES.includes(key));
  for (const entry of itemised) entry.key = null;
  if (itemised[0]) warn('borrowingsNotGiven', whereIs(statement, itemised[0]));
}

/** Screeners give revenue and gross profit without the cost between them, which is their difference by definition. */
function addCostOfGoods(statement: WorkingStatement, covered: Covered): void {
  const line = lineOfKey('costOfGoodsSold');
  const [revenue, profit] = [entryOf(statement, 'netRevenue'), entryOf(statement, 'grossProfit')];
  if (!revenue || !profit || covered.has(line) || profit.amount.gt(revenue.amount)) return;
  // A vendor's 0 may be a gross profit that it lacks.
  if (profit.amount.isZero() && !revenue.amount.isZero()) return;
  const amount = revenue.amount.minus(profit.amount);
  const derived = {
    code: null,
    label: line.label.vi,
    line,
    key: line.key,
    under: null,
    isExpenseTotal: false,
  };
  statement.entries.splice(statement.entries.indexOf(profit), 0, { ...derived, amount, source: null });
}

export function completeRow(statement: WorkingStatement, covered: Covered, warn: Warn): void {
  withholdImpossibleSigns(statement, warn);
  if (statement.form.kind === 'balance') withholdPartialDebts(statement, covered, warn);
  restateOlderLayout(statement, warn);
  completeStatement(statement, warn, ({ code }) => !isItemised(statement, covered, code));
  addCostOfGoods(statement, covered);
}

export const finishRow = (statement: WorkingStatement, covered: Covered, warn: Warn): DraftStatement =>
  finishStatement(statement, warn, (code) => isItemised(statement, covered, code));
