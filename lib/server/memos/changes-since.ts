import { periodOf, sortPeriodIds, type PeriodId } from '../../core/statements/periods';
import { db } from '../db';
import type { Reached } from '../dossier/read-dossier';
import { restatementFinder, type Footing, type Restatement } from '../reports/restatements';
import { grantedStatements } from '../sharing/within-grant';

export interface MemoChanges {
  restatements: Restatement[];
  /** The periods whose statements have come since, oldest first. */
  newer: PeriodId[];
  /** The periods that it rests on and that the share no longer covers. Nothing is told of them. */
  unshared: PeriodId[];
}

/** How the dossier, as far as the reader may see it, now differs from the statements behind a frozen memo. */
export async function changesSince({ company, grant }: Reached, footing: Footing): Promise<MemoChanges> {
  const [restatementsOf, current] = await Promise.all([
    restatementFinder(company.id),
    db.statement.findMany({
      where: { companyId: company.id, supersededAt: null, planId: null, scope: footing.scope },
      select: { kind: true, period: true, scope: true, origin: true, planId: true },
    }),
  ]);
  const isShared = (period: PeriodId) => !grant || grant.periods.includes(period);
  const used = footing.versions.map(({ shownAs }) => shownAs);
  const distinct = (periods: PeriodId[]) => sortPeriodIds([...new Set(periods)]);
  return {
    restatements: restatementsOf(footing).filter(({ period }) => isShared(period)),
    newer: distinct(
      grantedStatements(current, grant)
        .map(({ period }) => period)
        .filter(
          (period) =>
            !used.includes(period) && used.every((each) => periodOf(each).end <= periodOf(period).end),
        ),
    ),
    unshared: distinct(used.filter((period) => !isShared(period))),
  };
}
