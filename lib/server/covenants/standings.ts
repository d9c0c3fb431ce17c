import { db } from '../db';
import { logFault } from '../log';
import type { Borrower } from './borrower';
import { staleStandings, type StaleStanding } from './stale-standings';
import { testBorrower } from './test-borrower';

const AT_ONCE = 3;

/** One borrower's fault must neither stop the others nor leave an old pass standing. It is tried again next time. */
async function testOrWithdraw(stale: StaleStanding) {
  try {
    await testBorrower(stale);
  } catch (error) {
    logFault(error);
    const { workspaceId, companyId } = stale;
    await db.creditStanding.updateMany({
      where: { workspaceId, companyId, status: { not: 'breached' } },
      data: { status: 'untestable' },
    });
  }
}

/** Tests those of the borrowers whose statements, share, loans or deadlines have moved. With none, it is one query. */
export async function testStaleBorrowers(among: Partial<Borrower>, stopping?: AbortSignal): Promise<void> {
  const queue = (await staleStandings(db, among)).values();
  const work = async () => {
    for (const stale of queue) if (!stopping?.aborted) await testOrWithdraw(stale);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

/** Call it before reading `CreditStanding`, which then has a current row for each borrower with an open loan. */
export const bringStandingsUpToDate = (workspaceId: string): Promise<void> =>
  testStaleBorrowers({ workspaceId });
