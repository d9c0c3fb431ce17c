import { longestEndingAt, periodOf, sortPeriodIds, type PeriodId } from '../../core/statements/periods';
import { liesWithin, piecesOf } from '../../core/statements/roll-up';
import type { StatementVersion } from '../../core/statements/select';
import { SCOPES, type Scope } from '../../core/statements/statement';
import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';

type Slot = Pick<StatementVersion, 'kind' | 'period'> & { scope?: Scope };

/**
 * Whether the figures of `period` come from `statement`, or would if it were current: it is the period's own, the
 * balance sheet that the period borrows (see `withSharedBalances`), or a piece of a statement that the period works
 * out from others. One that names no scope may be of any.
 */
export function restsOn(period: PeriodId, statement: Slot, current: readonly Required<Slot>[]): boolean {
  if (statement.period === period) return true;
  const [target, other] = [periodOf(period), periodOf(statement.period)];
  return (statement.scope ? [statement.scope] : SCOPES).some((scope) => {
    const inScope = current.filter((each) => each.scope === scope);
    const own = inScope.filter((each) => each.period === period);
    if (own.length === 0 || own.some(({ kind }) => kind === statement.kind)) return false;
    const alike = inScope.filter(({ kind }) => kind === statement.kind).map((each) => periodOf(each.period));
    return statement.kind === 'balance'
      ? other.end === target.end && other.months >= (longestEndingAt(other.end, alike)?.months ?? 0)
      : (piecesOf(target, [other, ...alike]) ?? []).some((piece) => piece.period.id === other.id);
  });
}

const lockedIn = async (tx: Transaction, companyId: string): Promise<PeriodId[]> =>
  sortPeriodIds(
    (await tx.periodLock.findMany({ where: { companyId }, select: { period: true } })).map(
      ({ period }) => period,
    ),
  );

const currentIn = (tx: Transaction, companyId: string): Promise<Required<Slot>[]> =>
  tx.statement.findMany({
    where: { companyId, planId: null, supersededAt: null },
    select: { kind: true, period: true, scope: true },
  });

/** The locked periods whose figures would change if these actual statements became current, or ceased to be. */
export async function lockedPeriodsTouched(
  tx: Transaction,
  companyId: string,
  statements: readonly Slot[],
): Promise<PeriodId[]> {
  const locks = await lockedIn(tx, companyId);
  if (locks.length === 0) return [];
  const current = await currentIn(tx, companyId);
  // Several statements may give a period a total together that none gives it alone.
  const withNew = [
    ...current,
    ...statements.flatMap((each) =>
      each.kind === 'balance'
        ? []
        : (each.scope ? [each.scope] : SCOPES).map((scope) => ({ ...each, scope })),
    ),
  ];
  return locks.filter((period) =>
    statements.some(
      (statement) => restsOn(period, statement, current) || restsOn(period, statement, withNew),
    ),
  );
}

/**
 * A period with no results of its own has
 * no approval either, so its facts would restate an approved period that contains it, or approved parts that make up
 * all of it. The other way round, such a period takes its facts from its parts and from its closing date.
 */
function locksOnFacts(period: PeriodId, locks: PeriodId[], current: readonly Slot[]): PeriodId[] {
  const target = periodOf(period);
  const filed = current.filter(({ kind }) => kind === 'income').map((each) => periodOf(each.period));
  const partsOf = (id: PeriodId) =>
    filed.some((each) => each.id === id)
      ? []
      : (piecesOf(periodOf(id), filed) ?? []).map((piece) => piece.period.id);
  const parts = partsOf(period);
  const arePartsLocked = parts.every((id) => locks.includes(id));
  return locks.filter((id) => {
    const locked = periodOf(id);
    const itsParts = partsOf(id);
    if (id === period || itsParts.includes(period) || (itsParts.length > 0 && locked.end === target.end))
      return true;
    return parts.length > 0 && (liesWithin(target, locked) || (arePartsLocked && parts.includes(id)));
  });
}

/** The locked periods that stand in the way of changing the facts of `period`. */
export async function lockedPeriodsOverFacts(
  tx: Transaction,
  companyId: string,
  period: PeriodId,
): Promise<PeriodId[]> {
  const locks = await lockedIn(tx, companyId);
  return locks.length === 0 ? [] : locksOnFacts(period, locks, await currentIn(tx, companyId));
}

export const lockedError = (periods: readonly PeriodId[]): AppError =>
  AppError.quoting('periodLocked', { periods: periods.join(', '), count: periods.length });
