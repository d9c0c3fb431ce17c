import { sortPeriodIds } from '../../core/statements/periods';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { stateOf } from './terms';
import { grantedRecords } from './within-grant';

const LOOKS_SHOWN = 20;

type Access = CompanyAccess<'shares:manage'>;

export async function listShares({ company }: Access) {
  const companyId = company.id;
  const shares = await db.share.findMany({
    where: { companyId },
    orderBy: { createdAt: 'desc' },
    include: { workspace: { select: { name: true } } },
  });
  const fileCount = await db.uploadFile.count({ where: { upload: { companyId, undoneAt: null } } });
  return Promise.all(
    shares.map(async ({ workspace, ...share }) => {
      const { hash, ...shown } = share;
      const ofShare = { workspaceId: company.workspaceId, subjectId: share.id };
      const [looks, acceptance, { openUploadIds }] = await Promise.all([
        db.auditEvent.findMany({
          where: { ...ofShare, action: 'shareRead' },
          orderBy: { id: 'desc' },
          take: LOOKS_SHOWN,
          select: { at: true, userName: true },
        }),
        db.auditEvent.findFirst({ where: { ...ofShare, action: 'shareAccepted' } }),
        grantedRecords(companyId, share),
      ]);
      const openFileCount = await db.uploadFile.count({ where: { uploadId: { in: [...openUploadIds] } } });
      return {
        ...shown,
        state: stateOf(share),
        lenderName: workspace?.name ?? acceptance?.subject ?? null,
        acceptedBy: acceptance?.userEmail ?? null,
        looks,
        files: { open: openFileCount, all: fileCount },
      };
    }),
  );
}

export type ListedShare = Awaited<ReturnType<typeof listShares>>[number];

/** Newest first, planned ones too. */
export async function shareablePeriods({ company }: Access) {
  const found = await db.statement.groupBy({
    by: ['period'],
    where: { companyId: company.id, supersededAt: null },
  });
  return sortPeriodIds(found.map(({ period }) => period)).reverse();
}
