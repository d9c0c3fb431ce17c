import { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Access } from '../access/gate';
import { record, type ActorIn } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { isMailSetUp } from '../environment';
import { AppError } from '../errors';
import { emailField } from '../fields';
import type { Invitation } from '../generated/client';
import { isId } from '../ids';
import { sendMail } from '../mail';
import { spendTry, type Limit } from '../rate-limit';
import { hashOf, newSecret } from '../secrets';
import { daysFromNow } from '../time';
import { changeTeam } from './change-team';
import { invitationMail } from './invitation-mail';
import { namedCompanies } from './named-companies';
import { checkTerms, fieldError, termsInLog, termsSchema, type Terms } from './terms';

type Manager = Access<'members:manage'>;

export const INVITATION_DAYS = 7;

const BY_ONE_USER: Limit = { name: 'invite', tries: 30, minutes: 60 };
const TO_ONE_ADDRESS: Limit = { name: 'invite-again', tries: 5, minutes: 60 };

export const invitationSchema = termsSchema.extend({ email: emailField });
export const invitationChoiceSchema = z.object({ id: z.string() });

/** A company that has left the workspace's reach since is dropped, and the limit stays. */
export async function termsOf(
  tx: Transaction,
  { workspaceId, role, isLimited, companyIds }: Invitation,
): Promise<Terms> {
  return { role, isLimited, companies: isLimited ? await namedCompanies(tx, workspaceId, companyIds) : [] };
}

export async function listInvitations({ workspaceId }: Manager) {
  const [invitations, owners] = await Promise.all([
    db.invitation.findMany({ where: { workspaceId }, orderBy: { id: 'desc' } }),
    db.member.findMany({ where: { workspaceId, role: 'owner' } }),
  ]);
  return Promise.all(
    invitations.map(async (invitation) => {
      const { id, email, expiresAt, invitedById } = invitation;
      const hasLapsed = expiresAt <= new Date() || !owners.some(({ userId }) => userId === invitedById);
      return { id, email, expiresAt, hasLapsed, ...(await termsOf(db, invitation)) };
    }),
  );
}

export type ListedInvitation = Awaited<ReturnType<typeof listInvitations>>[number];

/** An address has one invitation at a time: a new one takes the place of the last. */
async function storeInvitation(tx: Transaction, access: Manager, email: string, terms: Terms, hash: string) {
  const { workspaceId, userId } = access;
  if (await tx.member.findFirst({ where: { workspaceId, user: { email } } }))
    throw fieldError('email', 'alreadyMember');
  const where = { workspaceId_email: { workspaceId, email } };
  const earlier = await tx.invitation.findUnique({ where });
  const data = {
    hash,
    role: terms.role,
    isLimited: terms.isLimited,
    companyIds: terms.companies.map(({ id }) => id),
    invitedById: userId,
    wasMailed: false,
    expiresAt: daysFromNow(INVITATION_DAYS),
  };
  const { id } = await tx.invitation.upsert({ where, create: { workspaceId, email, ...data }, update: data });
  await record(tx, access, {
    action: earlier ? 'invitationResent' : 'invitationSent',
    subjectId: id,
    subject: email,
    ...(earlier && { before: termsInLog(await termsOf(tx, earlier)) }),
    after: termsInLog(terms),
  });
}

/** Nothing here looks for an account with the address, so the reply cannot tell whether there is one. */
async function issue(
  access: Manager,
  email: string,
  locale: Locale,
  termsIn: (tx: Transaction) => Promise<Terms>,
) {
  await spendTry(BY_ONE_USER, access.userId);
  await spendTry(TO_ONE_ADDRESS, access.userId, email);
  const secret = newSecret();
  const hash = hashOf(secret);
  const { role } = await changeTeam(access, 'members:manage', async (tx) => {
    const terms = await termsIn(tx);
    await storeInvitation(tx, access, email, terms, hash);
    return terms;
  });
  const t = translatorFor(locale);
  const path = `/join/${secret}`;
  if (!(await sendMail(invitationMail(access, { email, role, path, days: INVITATION_DAYS }, locale))))
    return {
      message: t(`team.invitations.${isMailSetUp() ? 'mailFailed' : 'noMail'}`, { email }),
      secret: path,
    };
  await db.invitation.updateMany({ where: { hash }, data: { wasMailed: true } });
  return { message: t('team.invitations.mailed', { email }) };
}

export const invite = (
  access: Manager,
  { email, ...asked }: z.output<typeof invitationSchema>,
  locale: Locale,
) => issue(access, email, locale, (tx) => checkTerms(tx, access.workspaceId, asked));

async function readInvitation(tx: Transaction, { workspaceId }: Manager, id: string): Promise<Invitation> {
  const invitation = isId(id) && (await tx.invitation.findFirst({ where: { id, workspaceId } }));
  if (!invitation) throw new AppError('notFound');
  return invitation;
}

export async function inviteAgain(
  access: Manager,
  { id }: z.output<typeof invitationChoiceSchema>,
  locale: Locale,
) {
  const { email } = await readInvitation(db, access, id);
  // Read once more under the lock, so that an invitation just withdrawn does not come back.
  return issue(access, email, locale, async (tx) => termsOf(tx, await readInvitation(tx, access, id)));
}

async function withdraw(tx: Transaction, by: ActorIn, invitation: Invitation) {
  const { id, email } = invitation;
  await tx.invitation.delete({ where: { id } });
  const before = termsInLog(await termsOf(tx, invitation));
  await record(tx, by, { action: 'invitationWithdrawn', subjectId: id, subject: email, before });
}

export const withdrawInvitation = (access: Manager, { id }: z.output<typeof invitationChoiceSchema>) =>
  changeTeam(access, 'members:manage', async (tx) =>
    withdraw(tx, access, await readInvitation(tx, access, id)),
  );

export async function withdrawInvitationsBy(
  tx: Transaction,
  by: ActorIn & { workspaceId: string },
  invitedById: string,
) {
  for (const invitation of await tx.invitation.findMany({
    where: { workspaceId: by.workspaceId, invitedById },
  }))
    await withdraw(tx, by, invitation);
}
