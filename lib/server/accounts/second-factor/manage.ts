import { renderSVG } from 'uqr';
import type { UserAccess } from '../../access/gate';
import { recordForUser } from '../../audit/record';
import { db } from '../../db';
import { decrypt, encrypt } from '../../encryption';
import { AppError } from '../../errors';
import type { User } from '../../generated/client';
import { minutesFromNow } from '../../time';
import { confirmIdentity } from '../confirm-identity';
import { lockUser } from '../sign-ins';
import { replaceRecoveryCodes } from './recovery-codes';
import { bareCode, newTotpSecret, stepOf, totpUri } from './totp';

const SETUP_MINUTES = 15;

export interface Setup {
  /** For typing into the app by hand. */
  secret: string;
  qrImage: string;
  /** The secret, sealed, to be sent back with the first code. Until then an earlier app keeps working. */
  ticket: string;
}

/** A ticket serves one browser, and only until the secret that it was to replace has changed. */
const ticketOwner = ({ signInId }: UserAccess, { totpSecret }: User) => `setup:${signInId}:${totpSecret}`;

/** Also moves the second factor to a new phone. */
export async function beginSetup(user: UserAccess, password: string | undefined): Promise<Setup> {
  await confirmIdentity(user, password);
  const account = await db.user.findUniqueOrThrow({ where: { id: user.userId } });
  const secret = newTotpSecret();
  const svg = renderSVG(totpUri(secret, account.email), { border: 4, pixelSize: 1 });
  return {
    secret,
    qrImage: `data:image/svg+xml;base64,${btoa(svg)}`,
    ticket: encrypt(`${secret} ${minutesFromNow(SETUP_MINUTES).getTime()}`, ticketOwner(user, account)),
  };
}

/** Gives the recovery codes, which are never shown again. */
export function finishSetup(user: UserAccess, input: { ticket: string; code: string }): Promise<string[]> {
  const { userId, signInId } = user;
  return db.$transaction(async (tx) => {
    const account = await lockUser(tx, userId);
    if (!account) throw new AppError('signedOut');
    const [secret, deadline] = decrypt(input.ticket, ticketOwner(user, account))?.split(' ') ?? [];
    if (!secret || Number(deadline) < Date.now()) throw new AppError('setupExpired');
    const totpLastStep = stepOf(bareCode(input.code), secret);
    if (totpLastStep === null) throw new AppError('wrongCode');
    await tx.user.update({
      where: { id: userId },
      data: { totpSecret: encrypt(secret, userId), totpEnabledAt: new Date(), totpLastStep },
    });
    await tx.signIn.deleteMany({ where: { userId, id: { not: signInId } } });
    await recordForUser(tx, user, userId, {
      action: account.totpEnabledAt ? 'secondFactorMoved' : 'secondFactorTurnedOn',
    });
    return replaceRecoveryCodes(tx, userId);
  });
}

export async function renewRecoveryCodes(user: UserAccess, password: string | undefined): Promise<string[]> {
  await confirmIdentity(user, password);
  return db.$transaction(async (tx) => {
    if (!(await lockUser(tx, user.userId))?.totpEnabledAt) throw new AppError('secondFactorIsOff');
    await recordForUser(tx, user, user.userId, { action: 'recoveryCodesRenewed' });
    return replaceRecoveryCodes(tx, user.userId);
  });
}

export async function turnOffSecondFactor(user: UserAccess, password: string | undefined): Promise<void> {
  const { userId, memberships } = user;
  const requiring = memberships.find(({ requiresSecondFactor }) => requiresSecondFactor);
  if (requiring) throw AppError.quoting('secondFactorMustStay', { workspace: requiring.workspaceName });
  await confirmIdentity(user, password);
  await db.$transaction(async (tx) => {
    if (!(await lockUser(tx, userId))?.totpEnabledAt) throw new AppError('secondFactorIsOff');
    await tx.user.update({
      where: { id: userId },
      data: { totpSecret: null, totpEnabledAt: null, totpLastStep: null },
    });
    await tx.recoveryCode.deleteMany({ where: { userId } });
    await tx.signIn.deleteMany({ where: { userId, awaitsSecondFactor: true } });
    await recordForUser(tx, user, userId, { action: 'secondFactorTurnedOff' });
  });
}
