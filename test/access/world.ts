import { actAs, newCompany, newMember, newUser, STATEMENTS, upload } from '../web-app';
import { db } from '../../lib/server/db';
import { daysFromNow } from '../../lib/server/time';

/** A share that `lender` has accepted. */
export const shareWith = (lender, companyId, terms = {}) =>
  db.share.create({
    data: {
      companyId,
      workspaceId: lender.workspaceId,
      recipient: 'A bank',
      periods: ['2024', '2025'],
      includesPlans: false,
      includesNotes: false,
      includesFiles: true,
      acceptedAt: new Date(),
      expiresAt: daysFromNow(30),
      ...terms,
    },
  });

/** One dossier with statements for 2024 and 2025, and every kind of caller. */
export async function newWorld() {
  const [owner, outsider, lender, formerLender] = await Promise.all([
    newUser(),
    newUser(),
    newUser(),
    newUser(),
  ]);
  actAs(owner);
  const id = await newCompany();
  const otherId = await newCompany({ name: 'Công ty Khác' });
  await upload(id, STATEMENTS);
  const [viewer, analyst, limitedElsewhere, limitedHere, share, statement, file] = await Promise.all([
    newMember(owner, 'viewer'),
    newMember(owner, 'analyst'),
    newMember(owner, 'analyst', [otherId]),
    newMember(owner, 'analyst', [id]),
    shareWith(lender, id),
    db.statement.findFirstOrThrow({ where: { companyId: id, period: '2025' } }),
    db.uploadFile.findFirstOrThrow({ where: { upload: { companyId: id } } }),
    shareWith(formerLender, id, { revokedAt: new Date() }),
  ]);
  return {
    id,
    otherId,
    workspaceId: owner.workspaceId,
    shareId: share.id,
    uploadId: statement.uploadId,
    statementId: statement.id,
    fileId: file.id,
    nobody: null,
    outsider,
    formerLender,
    limitedElsewhere,
    lender,
    viewer,
    limitedHere,
    analyst,
    owner,
  };
}

/** What a refused call must leave as it was. */
export const stateOf = ({ workspaceId }) =>
  db.workspace.findUnique({
    where: { id: workspaceId },
    include: {
      invitations: { orderBy: { id: 'asc' } },
      peerGroups: { orderBy: { id: 'asc' }, include: { peers: true } },
      bulkImports: { orderBy: { id: 'asc' }, include: { items: { orderBy: { id: 'asc' } } } },
      scorecards: { orderBy: { id: 'asc' } },
      assessments: { orderBy: { companyId: 'asc' } },
      scenarios: { orderBy: { id: 'asc' } },
      measures: { orderBy: { id: 'asc' } },
      targets: { orderBy: { id: 'asc' } },
      worksheets: { orderBy: { id: 'asc' } },
      notes: { orderBy: { id: 'asc' } },
      facilities: {
        orderBy: { id: 'asc' },
        include: { covenants: { orderBy: { id: 'asc' } }, breaches: { orderBy: { id: 'asc' } } },
      },
      notices: { orderBy: { id: 'asc' }, include: { reads: true } },
      memos: { orderBy: { id: 'asc' }, include: { files: { orderBy: { id: 'asc' } } } },
      members: {
        orderBy: { userId: 'asc' },
        include: { companies: true, tokens: true, portfolioViews: { orderBy: { id: 'asc' } } },
      },
      companies: {
        orderBy: { id: 'asc' },
        include: {
          facts: true,
          plans: true,
          plansOfRecord: true,
          uploads: true,
          statements: true,
          shares: true,
          locks: true,
          requests: { include: { submissions: true } },
        },
      },
    },
  });
