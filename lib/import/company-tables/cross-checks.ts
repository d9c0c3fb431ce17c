import { Decimal, isBelowZero } from '../../core/decimal';
import { roundingOf } from '../../core/statements/checks';
import { TT200 } from '../../core/statements/forms';
import type { LineKey, StatementKind } from '../../core/statements/keys';
import type { Warn } from '../refusal';
import { entryOf, whereIs, type WorkingStatement } from '../statements/entry';

/** An amendment between two filings moves profit by less than this share. */
const LARGEST_AMENDMENT = 0.1;

const amountOf = (statement: WorkingStatement | undefined, key: LineKey) =>
  statement && entryOf(statement, key)?.amount;

/** A vendor may file one quarter's cash flow under the year, or turn all its signs. */
function withholdStrayCashFlow(
  cashflow: WorkingStatement,
  income: WorkingStatement | undefined,
  warn: Warn,
): void {
  const start = cashflow.entries.find(({ line }) => line === TT200.indirect.byCode.get('01'));
  const profit = amountOf(income, 'profitBeforeTax');
  const isOfOtherProfit =
    start &&
    profit &&
    !start.amount.isZero() &&
    start.amount
      .minus(profit)
      .abs()
      .gt(Decimal.max(profit.abs().times(LARGEST_AMENDMENT), roundingOf(cashflow.step, 2)));
  const closing = entryOf(cashflow, 'closingCash');
  const odd = isOfOtherProfit ? start : closing && isBelowZero(closing.amount) ? closing : undefined;
  if (!odd) return;
  for (const entry of cashflow.entries) entry.key = null;
  warn('cashFlowInDoubt', {
    ...whereIs(cashflow, odd),
    values: { label: odd.label },
    amounts: { amount: odd.amount.toFixed() },
  });
}

/** A borrower with financial expenses and no interest at all is nearly always one whose interest the vendor lacks. */
function withholdNilInterest(
  income: WorkingStatement,
  balance: WorkingStatement | undefined,
  warn: Warn,
): void {
  const interest = entryOf(income, 'interestExpense');
  const hasLoans = (['shortTermBorrowings', 'longTermBorrowings'] as const).some((key) =>
    amountOf(balance, key)?.gt(0),
  );
  if (!interest?.amount.isZero() || !hasLoans || !amountOf(income, 'financialExpenses')?.gt(0)) return;
  interest.key = null;
  warn('nilInterestInDoubt', whereIs(income, interest));
}

/** What one company's statements of a period show to be wrong in each other stays as filed, and feeds no ratio. */
export function withholdContradictions(statements: readonly WorkingStatement[], warn: Warn): void {
  for (const statement of statements) {
    const beside = (kind: StatementKind) =>
      statements.find(
        ({ form, period, scope }) =>
          form.kind === kind && period === statement.period && scope === statement.scope,
      );
    if (statement.form.kind === 'cashflow') withholdStrayCashFlow(statement, beside('income'), warn);
    if (statement.form.kind === 'income') withholdNilInterest(statement, beside('balance'), warn);
  }
}
