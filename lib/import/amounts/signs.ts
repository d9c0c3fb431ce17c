import { isBelowZero, type Decimal } from '../../core/decimal';
import { checkProfitShares, checkSubtotal } from '../../core/statements/checks';
import type { Form, FormLine } from '../../core/statements/forms';
import { isPrintedNegative } from '../../core/statements/forms/counterparts';
import { EXPENSE_KEYS } from '../../core/statements/keys';
import type { Context } from '../context';
import { entryOf, figuresOf, whereIs, type Entry, type WorkingStatement } from '../statements/entry';

type Deduction = Entry & { line: FormLine };

const isDeduction = (form: Form, entry: Entry): entry is Deduction =>
  entry.line !== null &&
  !entry.givenSign &&
  !entry.amount.isZero() &&
  (entry.line.sign === -1 || isPrintedNegative(form, entry.line));

const hasUnusualSign = ({ line, amount }: Deduction) => isBelowZero(amount) === (line.sign === -1);

const subsetsOf = <T>(items: readonly T[]): T[][] =>
  items.reduce<T[][]>((subsets, item) => subsets.flatMap((subset) => [subset, [...subset, item]]), [[]]);

/** For each subtotal with deductions among its terms, the choices of lines to turn that make it hold. */
function turnsThatHold(statement: WorkingStatement, deductions: readonly Deduction[]) {
  const figures = figuresOf(statement);
  const parents = new Set(deductions.map(({ line }) => line.parentCode!));
  return [...parents].map((parent) => {
    const terms = deductions.filter(({ line }) => line.parentCode === parent);
    const holds = (turned: readonly Deduction[]) => {
      for (const { line, amount } of turned) figures.amounts.set(line.code, amount.neg());
      const check = checkSubtotal(parent, figures);
      for (const { line, amount } of turned) figures.amounts.set(line.code, amount);
      return check?.holds === true;
    };
    const [asFiled, allTurned] = [holds([]), holds(terms)];
    const partly = asFiled || allTurned ? [] : subsetsOf(terms).filter(holds);
    return { terms, asFiled, allTurned, partly: partly.length === 1 ? partly[0] : undefined };
  });
}

/** Without sums to go by, the largest deduction shows the convention. Deferred tax is as often a credit. */
function looksTurned(deductions: readonly Deduction[]): boolean {
  const size = ({ amount }: Deduction): Decimal => amount.abs();
  const telling = deductions.filter(({ line }) => line.key !== 'deferredTax');
  return telling.length > 0 && hasUnusualSign(telling.reduce((a, b) => (size(b).gt(size(a)) ? b : a)));
}

/** With no sums and no cost of goods sold to go by, expenses of both signs show no convention. */
function isUndecided(deductions: readonly Deduction[]): boolean {
  const expenses = deductions.filter(({ line }) => line.sign === -1 && line.key !== 'deferredTax');
  const hasCostOfGoods = expenses.some(({ line }) => line.key === 'costOfGoodsSold');
  return !hasCostOfGoods && new Set(expenses.map(hasUnusualSign)).size > 1;
}

/** Whether the user says that the column prints its expenses negative; undefined when they have not said. */
function givenTurn(statement: WorkingStatement, isOpen: boolean, context: Context): boolean | undefined {
  const { form, period, column: place } = statement;
  if (form.kind !== 'income') return undefined;
  const problem = { code: 'unclearSigns', place, period } as const;
  const answer = isOpen
    ? context.ask({ field: 'expenses', problem, choices: ['positive', 'negative'] })
    : context.answer('expenses', place);
  return answer === undefined ? undefined : answer === 'negative';
}

function turnMinorityShare(statement: WorkingStatement): void {
  const share = entryOf(statement, 'netProfitNonControlling');
  if (!share || share.givenSign || checkProfitShares(figuresOf(statement))?.holds !== false) return;
  share.amount = share.amount.neg();
  if (!checkProfitShares(figuresOf(statement))?.holds) share.amount = share.amount.neg();
}

/**
 * Gives a column the signs of the statutory form. Lines are turned, never made absolute, because a reversal or
 * a tax credit truly has the other sign; and the column's own sums say which to turn.
 */
export function settleSigns(statement: WorkingStatement, context: Context): void {
  for (const entry of statement.entries) if (entry.givenSign === 'flip') entry.amount = entry.amount.neg();
  const deductions = statement.entries.filter((entry) => isDeduction(statement.form, entry));
  const groups = turnsThatHold(statement, deductions);
  const votes = groups.reduce(
    (total, { asFiled, allTurned }) => total + Number(allTurned) - Number(asFiled),
    0,
  );
  const hasSums = groups.some(({ asFiled, allTurned, partly }) => asFiled || allTurned || partly);
  const given = givenTurn(statement, !hasSums && isUndecided(deductions), context);
  const isTurned = given ?? (votes === 0 ? looksTurned(deductions) : votes > 0);

  const turned = new Set<Entry>();
  for (const { terms, asFiled, allTurned, partly } of groups) {
    const turnsAll = given ?? (asFiled === allTurned ? isTurned : allTurned);
    for (const entry of (given === undefined && partly) || (turnsAll ? terms : [])) turned.add(entry);
  }
  const againstTheColumn = deductions.filter((entry) => turned.has(entry) !== isTurned);

  // Interest is part of no sum, so it follows the financial expenses that include it.
  const [interest, financial] = [
    entryOf(statement, 'interestExpense'),
    entryOf(statement, 'financialExpenses'),
  ];
  if (interest) {
    const isItsOwnEvidence = given === undefined && deductions.length === 0 && isBelowZero(interest.amount);
    const hasParent = financial !== undefined && !financial.amount.isZero() && !financial.givenSign;
    if (hasParent ? turned.has(financial) : isTurned || isItsOwnEvidence) turned.add(interest);
  }
  // So does a vendor's total of the two taxes.
  for (const entry of statement.entries) if (entry.isExpenseTotal && isTurned) turned.add(entry);
  for (const entry of turned) if (!entry.givenSign) entry.amount = entry.amount.neg();
  turnMinorityShare(statement);

  const tell = (code: 'signSettled' | 'negativeExpense', entry: Entry) =>
    context.warn(code, {
      ...whereIs(statement, entry),
      values: { label: entry.label },
      amounts: { amount: entry.amount.toFixed() },
    });
  for (const entry of againstTheColumn) tell('signSettled', entry);
  for (const entry of statement.entries) {
    const isExpense = entry.key !== null && EXPENSE_KEYS.has(entry.key) && entry.key !== 'deferredTax';
    if (isExpense && isBelowZero(entry.amount)) tell('negativeExpense', entry);
  }
}
