import { longestEndingAt, periodOf, type PeriodId } from './periods';
import type { StatementVersion } from './select';

type Slotted = Pick<StatementVersion, 'kind' | 'period' | 'scope'> & { planId: string | null };

/**
 * The statements of `periods` alone. A period that borrows the balance sheet of another with the same closing date
 * keeps that sheet, under its own id.
 */
export function statementsWithin<T extends Slotted>(
  statements: readonly T[],
  periods: readonly PeriodId[],
): T[] {
  return statements.flatMap((statement) => {
    if (periods.includes(statement.period)) return [statement];
    if (statement.kind !== 'balance') return [];
    const kin = statements.filter(
      ({ scope, planId }) => scope === statement.scope && planId === statement.planId,
    );
    const sheets = kin.filter(({ kind }) => kind === 'balance').map(({ period }) => periodOf(period));
    const borrows = (period: PeriodId) =>
      kin.some((each) => each.period === period) &&
      !sheets.some(({ id }) => id === period) &&
      longestEndingAt(periodOf(period).end, sheets)?.id === statement.period;
    return periods.filter(borrows).map((period) => ({ ...statement, period }));
  });
}
