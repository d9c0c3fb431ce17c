import { addDays, dayOf, type Calendar } from '../../core/covenants/calendar';
import { isOpen, type Facility } from '../../core/covenants/facility';
import type { Filings } from '../../core/covenants/filings';
import { statementsOwed, type Owed } from '../../core/covenants/owed';
import { nextTurnOf, statusOf, testsDue, worstOf } from '../../core/covenants/standing';
import { periodOf } from '../../core/statements/periods';
import { liveShares } from '../access/reach';
import { withoutAccount } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import type { Reached } from '../dossier/read-dossier';
import { storedFacilities } from '../facilities/stored-facilities';
import { raiseNotices, type NewNotice } from '../notices/raise-notices';
import { lockBorrower, type Borrower } from './borrower';
import { readFilings } from './read-filings';
import { recordBreaches } from './record-breaches';
import { staleStandings, type StaleStanding } from './stale-standings';
import { todayInVietnam } from './today';

async function reach({ workspaceId, companyId }: Borrower): Promise<Reached | null> {
  const company = await db.company.findFirst({ where: { id: companyId, deletedAt: null } });
  if (!company || company.workspaceId === workspaceId) return company && { company, grant: null };
  const grant = await db.share.findFirst({ where: { companyId, ...liveShares(workspaceId) } });
  return grant && { company, grant };
}

const overdueNotice = ({ companyId }: Borrower, { period, dueOn }: Owed): NewNotice => ({
  // By the closing month: one loan's year and another's fourth quarter are the same statements.
  key: `overdue ${companyId} ${periodOf(period).end}`,
  event: { kind: 'overdue', period, dueOn },
});

/**
 * Each period that fell due since the loan was recorded. A backlog from before then is one notice, for its latest,
 * which cannot be told once the dossier has closed.
 */
function overdueToTell(
  { createdAt }: Facility,
  owed: Owed[],
  { today }: Calendar,
  isInSight: boolean,
): Owed[] {
  const overdue = owed.filter(({ dueOn }) => dueOn < today);
  return overdue.filter(
    ({ dueOn }, at) => (isInSight && at === overdue.length - 1) || dueOn >= dayOf(Date.parse(createdAt)),
  );
}

/** What was owed when the dossier closed is still owed, though nothing more can be seen to arrive. */
async function lastOwed(tx: Transaction, borrower: Borrower, { reportsEvery }: Facility): Promise<Owed[]> {
  const last =
    reportsEvery && (await tx.creditStanding.findUnique({ where: { workspaceId_companyId: borrower } }));
  return last?.owedPeriod && last.dueOn ? [{ period: last.owedPeriod, dueOn: dayOf(last.dueOn) }] : [];
}

async function settle(
  tx: Transaction,
  { inputs, ...borrower }: StaleStanding,
  reached: Reached | null,
  filings: Filings | null,
) {
  const stored = await storedFacilities(tx, { ...borrower, closedAt: null });
  const name = reached?.company.name ?? stored[0]!.borrowerName;
  const by = {
    ...withoutAccount('system'),
    workspaceId: borrower.workspaceId,
    company: { id: borrower.companyId, name },
  };
  const calendar = { today: todayInVietnam(), fiscalYearStart: reached?.company.fiscalYearStart ?? 1 };

  const results = [];
  for (const each of stored) {
    const { facility, notices } = filings
      ? await recordBreaches(tx, by, each, filings)
      : { facility: each, notices: [] };
    const owed = filings
      ? statementsOwed(each, filings.received, calendar)
      : await lastOwed(tx, borrower, each);
    const overdue = overdueToTell(each, owed, calendar, filings !== null).map((late) =>
      overdueNotice(borrower, late),
    );
    await raiseNotices(tx, borrower, name, [...notices, ...overdue]);
    results.push({
      owed,
      openBreaches: facility.breaches.filter(isOpen).length,
      statuses: facility.covenants.map((covenant) =>
        statusOf(covenant, filings && testsDue(covenant, facility, filings, calendar), facility),
      ),
      turns: [nextTurnOf(facility, calendar) ?? [], owed.map(({ dueOn }) => addDays(dueOn, 1))].flat(),
    });
  }

  const openBreaches = results.reduce((count, each) => count + each.openBreaches, 0);
  const [owed] = results.flatMap((each) => each.owed).sort((a, b) => a.dueOn.localeCompare(b.dueOn));
  const [staleOn] = results.flatMap(({ turns }) => turns.filter((day) => day > calendar.today)).sort();
  const standing = {
    inputs,
    openBreaches,
    status: openBreaches > 0 ? 'breached' : worstOf(results.flatMap(({ statuses }) => statuses)),
    owedPeriod: owed?.period ?? null,
    dueOn: owed ? new Date(owed.dueOn) : null,
    staleOn: staleOn ? new Date(staleOn) : null,
  } as const;
  await tx.creditStanding.upsert({
    where: { workspaceId_companyId: borrower },
    create: { ...borrower, ...standing },
    update: standing,
  });
  if (stored.some(({ borrowerName }) => borrowerName !== name))
    await tx.facility.updateMany({ where: borrower, data: { borrowerName: name } });
}

/**
 * Tests a borrower's covenants, and stores the breaches, the notices and the standing together. The dossier is read
 * outside the transaction, so if it has changed by then nothing is stored and it is read again.
 */
export async function testBorrower(stale: StaleStanding): Promise<void> {
  const reached = await reach(stale);
  const filings = reached && (await readFilings(reached));
  const newer = await db.$transaction(async (tx) => {
    await lockBorrower(tx, stale);
    const [now] = await staleStandings(tx, stale);
    if (now?.inputs !== stale.inputs) return now;
    await settle(tx, now, reached, filings);
  }, TRANSACTION_LIMITS);
  if (newer) await testBorrower(newer);
}
