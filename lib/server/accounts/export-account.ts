import type { UserAccess } from '../access/gate';
import { companiesInReach } from '../access/reach';
import { recordForUser } from '../audit/record';
import { db } from '../db';
import { spendTry, type Limit } from '../rate-limit';
import { worksheetsInReach } from '../worksheets/read-worksheets';

const EXPORTS: Limit = { name: 'account-export', tries: 10, minutes: 60 };

const openMemberships = (user: UserAccess) =>
  user.memberships
    .filter((member) => user.hasSecondFactor || !member.requiresSecondFactor)
    .map((member) => ({ ...user, ...member }));

/** The log also names companies that the user was refused, or has since lost. Those stay nameless. */
async function companyNamesInReach(user: UserAccess): Promise<Map<string | null, string>> {
  const companies = await db.company.findMany({
    where: { OR: openMemberships(user).map(companiesInReach) },
    select: { id: true, name: true },
  });
  return new Map(companies.map(({ id, name }) => [id, name]));
}

/** Without their figures. One that is out of reach also goes without its name. */
async function worksheetsMadeBy(user: UserAccess) {
  const where = { authorId: user.userId };
  const [made, inReach] = await Promise.all([
    db.worksheet.findMany({
      where,
      orderBy: { id: 'asc' },
      select: { id: true, workspaceId: true, companyId: true, method: true, updatedAt: true },
    }),
    db.worksheet.findMany({
      where: { ...where, OR: openMemberships(user).map(worksheetsInReach) },
      select: { id: true, name: true },
    }),
  ]);
  const names = new Map(inReach.map(({ id, name }) => [id, name]));
  return made.map(({ id, ...worksheet }) => ({ ...worksheet, name: names.get(id) ?? null }));
}

/** Reaching the company is not enough: a lender's note stays with the lender, and a borrower's with the borrower. */
async function noteIdsInReach(user: UserAccess): Promise<Set<string>> {
  const notes = await db.note.findMany({
    where: {
      authorId: user.userId,
      OR: openMemberships(user).map((member) => ({
        workspaceId: member.workspaceId,
        company: companiesInReach(member),
      })),
    },
    select: { id: true },
  });
  return new Set(notes.map(({ id }) => id));
}

/** What a memo says is the workspace's. */
const MEMO_FACTS = { workspaceId: true, companyId: true, createdAt: true, approvedAt: true } as const;

/** Each field is chosen by name, so that a secret added to a table later cannot slip in. */
const storedAbout = (userId: string) =>
  db.user.findUniqueOrThrow({
    where: { id: userId },
    select: {
      id: true,
      name: true,
      email: true,
      createdAt: true,
      emailVerifiedAt: true,
      totpEnabledAt: true,
      identities: { select: { issuer: true, subject: true, createdAt: true } },
      signIns: {
        select: { createdAt: true, lastSeenAt: true, expiresAt: true, address: true, userAgent: true },
      },
      bulkImports: { orderBy: { id: 'asc' }, select: { name: true, fileCount: true, createdAt: true } },
      approvals: { select: { companyId: true, period: true, approvedAt: true } },
      notes: {
        orderBy: { id: 'asc' },
        select: {
          id: true,
          companyId: true,
          period: true,
          figure: true,
          text: true,
          createdAt: true,
          updatedAt: true,
        },
      },
      publications: {
        orderBy: { id: 'asc' },
        select: { companyId: true, title: true, period: true, publishedAt: true, withdrawnAt: true },
      },
      memosWritten: { orderBy: { id: 'asc' }, select: MEMO_FACTS },
      memosApproved: { orderBy: { id: 'asc' }, select: MEMO_FACTS },
      memberships: {
        orderBy: { createdAt: 'asc' },
        select: {
          workspaceId: true,
          role: true,
          isLimited: true,
          createdAt: true,
          openedAt: true,
          companies: { select: { companyId: true } },
          portfolioViews: { select: { name: true, query: true } },
          tokens: { select: { name: true, isReadOnly: true, createdAt: true, expiresAt: true } },
        },
      },
      uploads: {
        orderBy: { createdAt: 'asc' },
        select: {
          companyId: true,
          createdAt: true,
          undoneAt: true,
          files: { select: { name: true, size: true }, orderBy: { name: 'asc' } },
        },
      },
    },
  });

/** What is stored about the user, as JSON. A company's figures belong to its workspace, and are not in it. */
export async function exportAccount(user: UserAccess): Promise<{ name: string; bytes: Uint8Array }> {
  const { userId } = user;
  await spendTry(EXPORTS, userId);
  await recordForUser(db, user, userId, { action: 'accountExported', subject: user.userEmail });
  const [
    {
      identities,
      signIns,
      approvals,
      bulkImports,
      notes,
      publications,
      memosWritten,
      memosApproved,
      memberships,
      uploads,
      ...profile
    },
    companies,
    events,
  ] = await Promise.all([
    storedAbout(userId),
    companyNamesInReach(user),
    db.auditEvent.findMany({
      where: { userId },
      orderBy: { id: 'asc' },
      select: { at: true, action: true, via: true, address: true, workspaceId: true, companyId: true },
    }),
  ]);

  const withWorkspace = <T extends { workspaceId: string | null }>({ workspaceId, ...rest }: T) => ({
    workspace: user.memberships.find((member) => member.workspaceId === workspaceId)?.workspaceName ?? null,
    ...rest,
  });
  const withCompany = <T extends { companyId: string | null }>({ companyId, ...rest }: T) => ({
    company: companies.get(companyId) ?? null,
    ...rest,
  });
  const documents = await db.document.findMany({
    where: { userId },
    orderBy: { id: 'asc' },
    select: { workspaceId: true, companyId: true, format: true, createdAt: true, expiresAt: true },
  });
  const readableNotes = await noteIdsInReach(user);
  const exportedAt = new Date().toISOString();
  const data = {
    exportedAt,
    profile,
    memberships: memberships.map(({ companies: limitedTo, ...member }) => ({
      ...withWorkspace(member),
      companies: limitedTo.flatMap(({ companyId }) => companies.get(companyId) ?? []),
    })),
    devices: signIns,
    identities,
    uploads: uploads.map(withCompany),
    approvals: approvals.map(withCompany),
    bulkImports,
    // What a note says is about the company, so it is lost with the company.
    notes: notes.map(({ id, period, figure, text, ...note }) => ({
      ...withCompany(note),
      ...(readableNotes.has(id) && { period, figure, text }),
    })),
    worksheets: (await worksheetsMadeBy(user)).map(withCompany).map(withWorkspace),
    publications: publications.map(({ title, period, ...publication }) => ({
      ...withCompany(publication),
      ...(companies.has(publication.companyId) && { title, period }),
    })),
    memosWritten: memosWritten.map(withCompany).map(withWorkspace),
    memosApproved: memosApproved.map(withCompany).map(withWorkspace),
    documents: documents.map(withCompany).map(withWorkspace),
    events: events.map(withCompany).map(withWorkspace),
  };
  return {
    name: `candoi-account-${exportedAt.slice(0, 10)}.json`,
    bytes: new TextEncoder().encode(JSON.stringify(data, null, 2)),
  };
}
