import type { Decimal } from '../../core/decimal';
import { checkSubtotal } from '../../core/statements/checks';
import { TT200, TT99 } from '../../core/statements/forms';
import { conceptOf } from '../../core/statements/forms/counterparts';
import type { Warn } from '../refusal';
import { entryOf, figuresOf, whereIs, type Entry, type WorkingStatement } from './entry';

/** The filed total stays as it is, mapped to nothing; a derived line after it takes its place on the form. */
function restate(statement: WorkingStatement, filed: Entry, amount: Decimal): void {
  const derived = { ...filed, code: null, label: filed.line!.label.vi, amount, source: null };
  Object.assign(filed, { line: null, key: null });
  statement.entries.splice(statement.entries.indexOf(filed) + 1, 0, derived);
}

function moveMinoritiesIntoEquity(statement: WorkingStatement, warn: Warn): void {
  const [equity, minorities] = [entryOf(statement, 'equity'), entryOf(statement, 'nonControllingInterests')];
  const liabilities = entryOf(statement, 'liabilities');
  const total = entryOf(statement, 'totalResources') ?? entryOf(statement, 'totalAssets');
  if (!equity || !minorities || !liabilities || !total) return;
  const gap = total.amount.minus(liabilities.amount).minus(equity.amount);
  const rounding = statement.step.times(2);
  if (gap.abs().lte(rounding) || gap.minus(minorities.amount).abs().gt(rounding)) return;

  const amount = equity.amount.plus(minorities.amount);
  warn('minoritiesAddedToEquity', {
    ...whereIs(statement, equity),
    amounts: { filed: equity.amount.toFixed(), amount: amount.toFixed() },
  });
  restate(statement, equity, amount);
}

function moveConstructionOutOfFixedAssets(statement: WorkingStatement, warn: Warn): void {
  const fixedAssets = entryOf(statement, 'fixedAssets');
  const construction = statement.entries.find(({ line }) => line && conceptOf(line) === '242');
  if (!fixedAssets || !construction || construction.amount.isZero()) return;
  const figures = figuresOf(statement);
  if (checkSubtotal('220', figures)?.holds) return;
  const amount = fixedAssets.amount.minus(construction.amount);
  figures.amounts.set('220', amount);
  if (!checkSubtotal('220', figures)?.holds) return;

  warn('constructionTakenOut', {
    ...whereIs(statement, fixedAssets),
    amounts: { filed: fixedAssets.amount.toFixed(), amount: amount.toFixed() },
  });
  restate(statement, fixedAssets, amount);
  const inProgress = entryOf(statement, 'assetsInProgress');
  if (!inProgress) construction.key = 'assetsInProgress';
  else if (inProgress.amount.isZero()) restate(statement, inProgress, construction.amount);
}

/**
 * Vendors' series reach back before 2015, when minority interests stood outside equity and construction inside
 * fixed assets. Where a column's sums prove that layout, its totals are given today's meaning.
 */
export function restateOlderLayout(statement: WorkingStatement, warn: Warn): void {
  if (statement.form !== TT200.balance && statement.form !== TT99.balance) return;
  moveMinoritiesIntoEquity(statement, warn);
  moveConstructionOutOfFixedAssets(statement, warn);
}
