import { hash, verify } from '@node-rs/argon2';
import { db } from '../db';

export const PASSWORD_LENGTH = { min: 8, max: 1000 };

/** Vietnamese keyboards type the same letter composed or not, and both must be one password. */
const normalised = (password: string) => password.normalize('NFC');

/** argon2id, with the library's defaults of 19 MiB and two passes. */
export const hashPassword = (password: string): Promise<string> => hash(normalised(password));

export const isPasswordOf = async (passwordHash: string, password: string): Promise<boolean> =>
  password.length <= PASSWORD_LENGTH.max && verify(passwordHash, normalised(password));

export const normalisedEmail = (email: string): string => email.trim().toLowerCase();

let decoyHash: Promise<string> | undefined;

export async function checkCredentials(email: unknown, password: unknown): Promise<{ id: string } | null> {
  if (typeof email !== 'string' || typeof password !== 'string') return null;
  if (email.includes('\0') || password.length > PASSWORD_LENGTH.max) return null;
  const user = await db.user.findUnique({ where: { email: normalisedEmail(email) } });
  // An unknown address takes as long as a wrong password, so that timing does not tell them apart.
  const passwordHash = user?.passwordHash ?? (await (decoyHash ??= hashPassword(crypto.randomUUID())));
  return (await verify(passwordHash, normalised(password))) && user ? { id: user.id } : null;
}
