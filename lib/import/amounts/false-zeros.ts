import { checkSubtotal } from '../../core/statements/checks';
import { periodOf } from '../../core/statements/periods';
import type { Warn } from '../refusal';
import { entryOf, figuresOf, whereIs, type WorkingStatement } from '../statements/entry';

/** Dilution takes a little off earnings per share; a hundredfold gap is a vendor's unit gone wrong. */
const MAX_DILUTION = 100;

function withholdEarningsPerShare(statement: WorkingStatement, warn: Warn): void {
  const [basic, diluted] = [entryOf(statement, 'basicEps'), entryOf(statement, 'dilutedEps')];
  const brokeEven = entryOf(statement, 'netProfit')?.amount.isZero();
  for (const entry of [basic, diluted]) if (entry?.amount.isZero() && !brokeEven) entry.key = null;

  if (basic && diluted?.key && diluted.amount.abs().times(MAX_DILUTION).lt(basic.amount.abs())) {
    diluted.key = null;
    const amounts = { basic: basic.amount.toFixed(), diluted: diluted.amount.toFixed() };
    warn('dilutedEpsSkipped', { ...whereIs(statement, diluted), amounts });
  }
}

/** A company without subsidiaries leaves both shares of its profit at 0, which does not make the parent's nil. */
function withholdEmptyShares(statement: WorkingStatement): void {
  const parent = entryOf(statement, 'netProfitParent');
  const isShared = entryOf(statement, 'netProfitNonControlling')?.amount.isZero() === false;
  if (parent?.amount.isZero() && !isShared && entryOf(statement, 'netProfit')?.amount.isZero() === false)
    parent.key = null;
}

/** A subtotal of 0 over lines that are not 0 was never worked out. The checks report the gap. */
function withholdEmptySubtotals(statement: WorkingStatement): void {
  const { form, entries } = statement;
  const zeros = entries.filter(
    ({ line, key, amount }) => key && line && amount.isZero() && form.terms.has(line.code),
  );
  if (zeros.length === 0) return;
  const figures = figuresOf(statement);
  for (const entry of zeros) if (checkSubtotal(entry.line!.code, figures)?.holds === false) entry.key = null;
}

/** In a vendor's file, 0 often stands for a figure that it lacks. Such a line stays as filed but loses its key, so no formula reads it. */
export function withholdFalseZeros(statements: readonly WorkingStatement[], warn: Warn): void {
  const dateOf = ({ scenario, period }: WorkingStatement) => `${scenario} ${periodOf(period).end}`;
  const withoutFixedAssets = new Set(
    statements.filter((each) => entryOf(each, 'fixedAssets')?.amount.isZero()).map(dateOf),
  );
  for (const statement of statements) {
    const depreciation = entryOf(statement, 'depreciation');
    if (depreciation?.amount.isZero() && !withoutFixedAssets.has(dateOf(statement))) depreciation.key = null;
    withholdEarningsPerShare(statement, warn);
    withholdEmptyShares(statement);
    withholdEmptySubtotals(statement);
  }
}
