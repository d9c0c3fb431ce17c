import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { spendTry, type Limit } from '../rate-limit';
import { hashOf } from '../secrets';
import { auditedTerms, stateOf } from './terms';

const ACCEPTING: Limit = { name: 'acceptShare', tries: 60, minutes: 10 };

async function findOffer(secret: string) {
  const share = await db.share.findFirst({
    where: { hash: hashOf(secret), company: { deletedAt: null } },
    include: { company: { include: { workspace: { select: { name: true } } } } },
  });
  return share && stateOf(share) === 'waiting' ? share : null;
}

/** What the holder of a link is told before accepting: no figure. */
export async function readOffer(secret: string) {
  const share = await findOffer(secret);
  if (!share) return null;
  const { company, periods, includesPlans, includesNotes, includesFiles, expiresAt } = share;
  return {
    periods,
    includesPlans,
    includesNotes,
    includesFiles,
    expiresAt,
    companyName: company.name,
    from: { id: company.workspaceId, name: company.workspace.name },
  };
}

export type Offer = NonNullable<Awaited<ReturnType<typeof readOffer>>>;

/** Uses the link up, and gives the company's id. An earlier share of that dossier with this workspace ends. */
export async function acceptShare(access: Access<'shares:accept'>, secret: string): Promise<string> {
  await spendTry(ACCEPTING, access.userId);
  const offer = await findOffer(secret);
  if (!offer) throw new AppError('deadLink');
  const { company, id } = offer;
  const { workspaceId, workspaceName } = access;
  if (company.workspaceId === workspaceId) throw new AppError('ownShare');
  const atCompany = { ...access, company, workspaceId: company.workspaceId };

  await db.$transaction(async (tx) => {
    // Two links to one dossier, accepted at once, take turns.
    await tx.$executeRaw`SELECT FROM "Company" WHERE id = ${company.id}::uuid FOR NO KEY UPDATE`;
    const replaced = await tx.share.updateManyAndReturn({
      where: { companyId: company.id, workspaceId, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    const [share] = await tx.share.updateManyAndReturn({
      where: { id, hash: offer.hash, revokedAt: null },
      data: { workspaceId, hash: null, acceptedAt: new Date() },
    });
    if (!share) throw new AppError('deadLink');
    for (const old of replaced)
      await record(tx, atCompany, {
        action: 'shareReplaced',
        subjectId: old.id,
        subject: workspaceName,
        before: auditedTerms(old),
      });
    // The name that the company gave the lender is its own note.
    const { shareRecipient, ...terms } = auditedTerms(share);
    await record(tx, atCompany, {
      action: 'shareAccepted',
      subjectId: id,
      subject: workspaceName,
      after: terms,
    });
    await record(
      tx,
      { ...access, company },
      { action: 'shareReceived', subjectId: id, subject: company.workspace.name, after: terms },
    );
  });
  return company.id;
}
