import type { CompanyAccess } from '../access/gate';
import type { Grant } from '../access/reach';
import { record, recordEachOnce, recordOnce, type Actor, type AuditEntry } from '../audit/record';
import { db } from '../db';
import type { Company } from '../generated/client';

/** One visit is many requests. */
const VISIT_MINUTES = 10;

/** Goes into the log of the company, not of the lender. */
export const noteLenderRead = (
  reader: Actor & { workspaceName: string },
  company: Pick<Company, 'id' | 'name' | 'workspaceId'>,
  grant: Grant,
): Promise<void> =>
  recordOnce(
    { ...reader, workspaceId: company.workspaceId, company },
    { action: 'shareRead', subjectId: grant.id, subject: reader.workspaceName },
    VISIT_MINUTES,
  );

/** The same for a list, in which the reader's own companies have no share. */
export const noteLenderReads = (
  reader: Actor & { workspaceName: string },
  companies: (Pick<Company, 'id' | 'name' | 'workspaceId'> & { shareId: string | null })[],
): Promise<void> =>
  recordEachOnce(
    reader,
    'shareRead',
    [...new Map(companies.map((each) => [each.id, each])).values()].flatMap(({ shareId, ...company }) =>
      shareId
        ? { workspaceId: company.workspaceId, company, subjectId: shareId, subject: reader.workspaceName }
        : [],
    ),
    VISIT_MINUTES,
  );

/**
 * A copy that leaves Candoi goes into the reader's log and, when the reader is a lender, into the company's too.
 * The name of the lender's own work does not: it would tell of a title or a forecast.
 */
export function noteDownload(access: CompanyAccess, entry: AuditEntry, isOwnWork = false): Promise<void> {
  const workspaceIds = new Set([access.workspaceId, access.company.workspaceId]);
  return db.$transaction(async (tx) => {
    for (const workspaceId of workspaceIds) {
      const isTold = workspaceId === access.workspaceId || !isOwnWork;
      await record(tx, { ...access, workspaceId }, isTold ? entry : { ...entry, subject: undefined });
    }
  });
}

export const notePublicationRead = (
  access: CompanyAccess,
  { id, title }: { id: string; title: string },
): Promise<void> =>
  recordOnce(
    { ...access, workspaceId: access.company.workspaceId },
    { action: 'publicationRead', subjectId: id, subject: title },
    VISIT_MINUTES,
  );
