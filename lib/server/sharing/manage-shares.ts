import { z } from 'zod';
import type { CompanyAccess } from '../access/gate';
import { changesBetween, record, type ActorIn } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { optionalChoice } from '../fields';
import type { Share } from '../generated/client';
import { isId } from '../ids';
import { hashOf, newSecret } from '../secrets';
import { daysFromNow } from '../time';
import { auditedTerms, SHARE_LIFETIMES, stateOf, termsSchema } from './terms';

type Access = CompanyAccess<'shares:manage'>;

export const newShareSchema = termsSchema.extend({ days: z.enum(SHARE_LIFETIMES) });

/** Gives the path of the link, which is known only now. */
export function createShare(
  access: Access,
  { days, ...terms }: z.output<typeof newShareSchema>,
): Promise<string> {
  const secret = newSecret();
  return db.$transaction(async (tx) => {
    const share = await tx.share.create({
      data: {
        ...terms,
        companyId: access.company.id,
        createdById: access.userId,
        hash: hashOf(secret),
        expiresAt: daysFromNow(Number(days)),
      },
    });
    await record(tx, access, {
      action: 'shareCreated',
      subjectId: share.id,
      subject: share.recipient,
      after: auditedTerms(share),
    });
    return `/share/${secret}`;
  });
}

async function lockedShare(tx: Transaction, { company }: Access, id: string) {
  if (isId(id))
    await tx.$executeRaw`SELECT FROM "Share" WHERE id = ${id}::uuid AND "companyId" = ${company.id}::uuid FOR UPDATE`;
  const share = isId(id) && (await tx.share.findFirst({ where: { id, companyId: company.id } }));
  if (!share) throw new AppError('notFound');
  return share;
}

/** Without `days` the expiry stays. */
export const shareChangeSchema = termsSchema.extend({
  id: z.string(),
  days: optionalChoice(SHARE_LIFETIMES),
});

export function changeShare(
  access: Access,
  { id, days, ...terms }: z.output<typeof shareChangeSchema>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    const before = await lockedShare(tx, access, id);
    if (['revoked', 'expired'].includes(stateOf(before))) throw new AppError('shareEnded');
    const after = await tx.share.update({
      where: { id },
      data: { ...terms, ...(days && { expiresAt: daysFromNow(Number(days)) }) },
    });
    await record(tx, access, {
      action: 'shareChanged',
      subjectId: id,
      subject: after.recipient,
      ...changesBetween(auditedTerms(before), auditedTerms(after)),
    });
  });
}

async function revoke(tx: Transaction, by: ActorIn, share: Share) {
  const { id, recipient } = share;
  await tx.share.update({ where: { id }, data: { revokedAt: new Date(), hash: null } });
  await record(tx, by, {
    action: 'shareRevoked',
    subjectId: id,
    subject: recipient,
    before: auditedTerms(share),
  });
}

export function revokeShare(access: Access, { id }: { id: string }): Promise<void> {
  return db.$transaction(async (tx) => {
    const share = await lockedShare(tx, access, id);
    if (!share.revokedAt) await revoke(tx, access, share);
  });
}

/** A link that nobody has accepted ends with its maker's ownership, or they could keep it for themselves. */
export async function withdrawOffersBy(
  tx: Transaction,
  by: ActorIn & { workspaceId: string },
  createdById: string,
) {
  const offers = await tx.share.findMany({
    where: { createdById, acceptedAt: null, revokedAt: null, company: { workspaceId: by.workspaceId } },
    include: { company: true },
  });
  for (const share of offers) await revoke(tx, { ...by, company: share.company }, share);
}
