import Bowser from 'bowser';
import type { UserAccess } from '../access/gate';
import { recordForUser } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { isId } from '../ids';
import { confirmIdentity } from './confirm-identity';
import { liveSignIns } from './sign-ins';

export interface Device {
  id: string;
  /** Such as "Chrome · Windows". Empty when the browser did not say. */
  name: string;
  address: string | null;
  createdAt: Date;
  lastSeenAt: Date;
  isCurrent: boolean;
}

function nameOf(userAgent: string | null): string {
  if (!userAgent) return '';
  const { browser, os } = Bowser.parse(userAgent);
  return [browser.name, os.name].filter(Boolean).join(' · ');
}

/** This device first, then the latest used. */
export async function listDevices({ userId, signInId }: UserAccess): Promise<Device[]> {
  const signIns = await db.signIn.findMany({
    where: { userId, awaitsSecondFactor: false, ...liveSignIns() },
    orderBy: { lastSeenAt: 'desc' },
  });
  return signIns
    .map(({ id, userAgent, address, createdAt, lastSeenAt }) => ({
      id,
      address,
      createdAt,
      lastSeenAt,
      name: nameOf(userAgent),
      isCurrent: id === signInId,
    }))
    .sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent));
}

export async function endDevice(
  user: UserAccess,
  { id, password }: { id: string; password?: string },
): Promise<void> {
  await confirmIdentity(user, password);
  const { userId } = user;
  await db.$transaction(async (tx) => {
    const signIn = isId(id) && (await tx.signIn.findFirst({ where: { id, userId } }));
    if (!signIn || (await tx.signIn.deleteMany({ where: { id } })).count === 0)
      throw new AppError('notFound');
    await recordForUser(tx, user, userId, {
      action: 'deviceEnded',
      subject: [nameOf(signIn.userAgent), signIn.address].filter(Boolean).join(' · '),
    });
  });
}

export async function endOtherDevices(user: UserAccess, password: string | undefined): Promise<void> {
  await confirmIdentity(user, password);
  const { userId, signInId } = user;
  await db.$transaction(async (tx) => {
    await tx.signIn.deleteMany({ where: { userId, id: { not: signInId } } });
    await recordForUser(tx, user, userId, { action: 'otherDevicesEnded' });
  });
}
