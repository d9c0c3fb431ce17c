import { longestEndingAt, periodOf, sortPeriodIds, type PeriodId } from '../../core/statements/periods';
import type { StatementVersion } from '../../core/statements/select';
import { SCOPES, type Scope } from '../../core/statements/statement';
import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';

type Slot = Pick<StatementVersion, 'kind' | 'period'> & { scope?: Scope };

/**
 * Whether the figures of `period` come from `statement`, or would if it were current: it is the period's own, or
 * the balance sheet that the period borrows (see `withSharedBalances`). One that names no scope may be of any.
 */
export function restsOn(period: PeriodId, statement: Slot, current: readonly Required<Slot>[]): boolean {
  if (statement.period === period) return true;
  const sheet = periodOf(statement.period);
  if (statement.kind !== 'balance' || sheet.end !== periodOf(period).end) return false;
  return (statement.scope ? [statement.scope] : SCOPES).some((scope) => {
    const inScope = current.filter((each) => each.scope === scope);
    const own = inScope.filter((each) => each.period === period);
    if (own.length === 0 || own.some(({ kind }) => kind === 'balance')) return false;
    const sheets = inScope.filter(({ kind }) => kind === 'balance').map((each) => periodOf(each.period));
    return sheet.months >= (longestEndingAt(sheet.end, sheets)?.months ?? 0);
  });
}

/** The locked periods whose figures would change if these actual statements became current, or ceased to be. */
export async function lockedPeriodsTouched(
  tx: Transaction,
  companyId: string,
  statements: readonly Slot[],
): Promise<PeriodId[]> {
  const locks = await tx.periodLock.findMany({ where: { companyId }, select: { period: true } });
  if (locks.length === 0) return [];
  const current = await tx.statement.findMany({
    where: { companyId, planId: null, supersededAt: null },
    select: { kind: true, period: true, scope: true },
  });
  return sortPeriodIds(locks.map(({ period }) => period)).filter((period) =>
    statements.some((statement) => restsOn(period, statement, current)),
  );
}

export const lockedError = (periods: readonly PeriodId[]): AppError =>
  AppError.quoting('periodLocked', { periods: periods.join(', '), count: periods.length });
