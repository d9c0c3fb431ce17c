import { sum, ZERO, type Decimal } from '../../core/decimal';
import { checkSubtotal, roundingOf } from '../../core/statements/checks';
import { QD15, TT133, type Form } from '../../core/statements/forms';
import { lineFor, lineOfKey } from '../../core/statements/forms/counterparts';
import type { LineKey } from '../../core/statements/keys';
import { entryOf, figuresOf, type Entry, type WorkingStatement } from './entry';

const entryAt = ({ entries }: WorkingStatement, code: string) =>
  entries.findLast(({ line }) => line?.code === code);

/** Adds a line that the form does not have, after the entry that it follows from. */
function addKey(statement: WorkingStatement, after: Entry, key: LineKey, amount: Decimal): Entry {
  const entry: Entry = {
    code: null,
    label: lineOfKey(key).label.vi,
    line: null,
    key,
    under: null,
    isExpenseTotal: false,
    amount,
    source: null,
  };
  statement.entries.splice(statement.entries.indexOf(after) + 1, 0, entry);
  return entry;
}

/** Circular 133 does not tell tangible assets from intangible and leased ones. */
function takeFixedAssetsAsTangible(statement: WorkingStatement): Entry[] {
  const fixedAssets = statement.entries.findLast(({ key }) => key === 'fixedAssets');
  if (!fixedAssets) return [];
  const amount = figuresOf(statement).amounts.get(fixedAssets.line!.code)!;
  return [addKey(statement, fixedAssets, 'tangibleFixedAssets', amount)];
}

const CURRENT_ASSETS_OF_B01A = ['110', '121', '122', '124', '130', '140', '181'];
const LONG_TERM_DEBTS_OF_B01A = ['317', '320'];

/** B01a-DNN lists by liquidity and gives no terms, so what is current is an estimate. */
function estimateTerms(statement: WorkingStatement): void {
  const figures = figuresOf(statement);
  const total = (codes: readonly string[]) => sum(codes.map((code) => figures.amounts.get(code) ?? ZERO));
  const estimates = takeFixedAssetsAsTangible(statement);

  const assets = entryAt(statement, '200');
  // An asset that is left out, or that maps to nothing, could be of either term.
  const isItemised = (code: string) =>
    total([code]).isZero() || checkSubtotal(code, { ...figures, extras: new Map() })?.holds;
  if (assets && isItemised('200') && isItemised('120')) {
    const current = total(CURRENT_ASSETS_OF_B01A);
    estimates.push(addKey(statement, assets, 'nonCurrentAssets', assets.amount.minus(current)));
    estimates.push(addKey(statement, assets, 'currentAssets', current));
  }

  const liabilities = entryAt(statement, '300');
  if (liabilities && (liabilities.amount.isZero() || checkSubtotal('300', figures)?.holds)) {
    const longTerm = total(LONG_TERM_DEBTS_OF_B01A);
    for (const entry of statement.entries) if (entry.key === 'nonCurrentLiabilities') entry.key = null;
    estimates.push(addKey(statement, liabilities, 'nonCurrentLiabilities', longTerm));
    estimates.push(addKey(statement, liabilities, 'currentLiabilities', liabilities.amount.minus(longTerm)));
  }
  const borrowings = statement.entries.filter(({ key }) => key === 'shortTermBorrowings');
  for (const entry of [...estimates, ...borrowings]) entry.isEstimate = true;
}

/** Selling and administrative expenses stand for line 24 of B02-DNN only when they add up to it. */
function splitBusinessExpenses(statement: WorkingStatement): void {
  const whole = entryAt(statement, '24');
  const parts = statement.entries.filter(
    ({ line, key }) => !line && (key === 'sellingExpenses' || key === 'adminExpenses'),
  );
  if (!whole || parts.length === 0) return;
  const gap = sum(parts.map(({ amount }) => amount)).minus(whole.amount);
  const addsUp = parts.length === 2 && gap.abs().lte(roundingOf(statement.step, 2));
  for (const entry of addsUp ? [whole] : parts) entry.key = null;
}

/** Decision 15 has construction in progress inside fixed assets, and minority interests outside equity. */
function restateDecision15(statement: WorkingStatement): void {
  const figures = figuresOf(statement);
  /** The sums show that the filer already follows the later forms. */
  const holdsWithout = (code: string, part: string) => {
    const amounts = new Map(figures.amounts).set(part, ZERO);
    return checkSubtotal(code, { ...figures, amounts })?.holds === true;
  };

  const fixedAssets = entryAt(statement, '220');
  const construction = figures.amounts.get('230') ?? ZERO;
  if (fixedAssets && (construction.isZero() || holdsWithout('220', '230'))) fixedAssets.key = 'fixedAssets';
  else if (fixedAssets) addKey(statement, fixedAssets, 'fixedAssets', fixedAssets.amount.minus(construction));

  const equity = entryAt(statement, '400');
  const minorities = figures.amounts.get('439') ?? ZERO;
  if (!equity?.key || minorities.isZero() || holdsWithout('440', '439')) return;
  equity.key = null;
  addKey(statement, equity, 'equity', equity.amount.plus(minorities));
}

/** Goodwill under a heading of its own is still among the other non-current assets. */
function countGoodwill(statement: WorkingStatement): void {
  const line = lineFor(statement.form, '269');
  const goodwill = line && entryAt(statement, line.code);
  if (!goodwill || goodwill.amount.isZero()) return;
  const figures = figuresOf(statement);
  const holds = checkSubtotal('200', figures)?.holds;
  figures.amounts.set(line.code, ZERO);
  const holdsWithout = checkSubtotal('200', figures)?.holds;
  if (holds && !holdsWithout && entryOf(statement, 'otherNonCurrentAssets'))
    goodwill.key = 'otherNonCurrentAssets';
  else if (holdsWithout) goodwill.key = null;
}

const RULES = new Map<Form, (statement: WorkingStatement) => unknown>([
  [TT133.balanceA, estimateTerms],
  [TT133.balanceB, takeFixedAssetsAsTangible],
  [TT133.income, splitBusinessExpenses],
  [QD15.balance, restateDecision15],
]);

/** Gives a statement the keys for which its form has no line of their own. */
export function applyKeyRules(statement: WorkingStatement): void {
  RULES.get(statement.form)?.(statement);
  if (statement.form.kind === 'balance') countGoodwill(statement);
}
