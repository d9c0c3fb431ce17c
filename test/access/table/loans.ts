import { randomUUID } from 'node:crypto';
import { testStaleBorrowers } from '../../../lib/server/covenants/standings';
import { db } from '../../../lib/server/db';
import { covenantForm, LOAN, storeLoan, TERMS } from '../../loans';

const breached = {
  breaches: { create: { covenantName: 'Cover', terms: TERMS, period: '2025', statementsAt: new Date() } },
};

/** A loan of the caller's own workspace, so that only the gate can refuse. */
const own = ({ id, workspaceId, lender }, caller, more) =>
  storeLoan(caller === lender ? lender.workspaceId : workspaceId, id, more);

/** To a company that was deleted, and that `limitedHere` and `limitedElsewhere` were both given. */
async function kept({ workspaceId, limitedHere, limitedElsewhere }, more) {
  const limitedMembers = {
    create: [limitedHere, limitedElsewhere].map(({ id }) => ({ workspaceId, userId: id })),
  };
  const { id } = await db.company.create({
    data: { workspaceId, name: 'Gone', searchText: 'gone', deletedAt: new Date(), limitedMembers },
  });
  const loan = await storeLoan(workspaceId, id, more);
  await testStaleBorrowers({ companyId: id });
  return loan;
}

const INPUTS = {
  save: ({ id }) => ({ ...LOAN, id, revision: 0 }),
  close: ({ id }) => ({ id, isClosed: 'true' }),
  remove: ({ id }) => ({ id }),
  waive: ({ id, breaches }) => ({ loan: id, id: breaches[0].id, reason: 'Agreed' }),
};
const bare = { covenants: {} };

const writing = (input, more) => ({
  for: 'lender',
  notViewer: true,
  input: async (world, caller) => input(await own(world, caller, more)),
});

const keeping = (input, more) => ({
  for: 'analyst',
  namesRecord: true,
  input: async (world) => input(await kept(world, more)),
});

const reading = {
  for: 'viewer',
  namesRecord: true,
  logs: false,
  async input(world) {
    const { workspaceId, companyId } = await kept(world);
    const event = { kind: 'overdue', period: '2025', dueOn: '2026-03-31' };
    const data = { workspaceId, companyId, borrowerName: 'Gone', key: randomUUID(), event };
    return { id: (await db.notice.create({ data })).id };
  },
};

// That no workspace sees another's loans on the same dossier is in `loans.db.test.ts`.
export const table = {
  'app/(workspace)/companies/[id]/loans/page.tsx': { for: 'lender' },
  'app/(workspace)/companies/[id]/loans/covenant/page.tsx': writing(({ id }) => ({ query: { loan: id } })),
  saveLoanAction: writing(INPUTS.save),
  closeLoanAction: writing(INPUTS.close),
  deleteLoanAction: writing(INPUTS.remove, bare),
  waiveBreachAction: writing(INPUTS.waive, breached),
  saveCovenantAction: writing(({ id }) => covenantForm(id, '1')),
  tryCovenantAction: { ...writing(({ id }) => ({ ...covenantForm(id, '1'), locale: 'en' })), logs: false },
  deleteCovenantAction: writing(({ id, covenants }) => ({ loan: id, id: covenants[0].id })),
  'app/(workspace)/loans/page.tsx': { for: 'viewer' },
  saveKeptLoanAction: keeping(INPUTS.save),
  closeKeptLoanAction: keeping(INPUTS.close),
  deleteKeptLoanAction: keeping(INPUTS.remove),
  waiveKeptBreachAction: keeping(INPUTS.waive, breached),
  'app/(workspace)/notices/page.tsx': { for: 'viewer' },
  'app/(workspace)/notices/unread/route.ts': { for: 'viewer' },
  markNoticesReadAction: reading,
  openNoticeAction: reading,
};
