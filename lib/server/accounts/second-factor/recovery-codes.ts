import { Secret } from 'otpauth';
import type { Transaction } from '../../companies/change-company';
import { hashOf } from '../../secrets';

const COUNT = 10;
/** 120 bits, so a fast hash is enough. It owes nothing to `AUTH_SECRET`, and so outlives a change of it. */
const BYTES = 15;

/** A code has no 0 or 1, but read from paper its O and I look like them. */
const hashFor = (userId: string, code: string) =>
  hashOf(`${userId}:${code.replaceAll('0', 'O').replaceAll('1', 'I')}`);

export const looksLikeRecoveryCode = (code: string): boolean => code.length === (BYTES * 8) / 5;

export async function replaceRecoveryCodes(tx: Transaction, userId: string): Promise<string[]> {
  const codes = Array.from({ length: COUNT }, () => new Secret({ size: BYTES }).base32);
  await tx.recoveryCode.deleteMany({ where: { userId } });
  await tx.recoveryCode.createMany({ data: codes.map((code) => ({ userId, hash: hashFor(userId, code) })) });
  return codes.map((code) => code.replace(/(.{4})(?!$)/g, '$1-'));
}

export async function spendRecoveryCode(
  tx: Transaction,
  { id: userId }: { id: string },
  code: string,
): Promise<boolean> {
  const { count } = await tx.recoveryCode.deleteMany({ where: { userId, hash: hashFor(userId, code) } });
  return count > 0;
}
