import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';
import { normalisedEmail } from './credentials';

export interface NewUser {
  name: string;
  email: string;
  /** Null for someone who only uses single sign-on. */
  passwordHash: string | null;
  /** A mailed link, the identity provider or the operator has vouched for the address. */
  isVerified: boolean;
}

/** The account alone: the caller gives it a workspace, and records the event. */
export async function createUser(
  tx: Transaction,
  { name, email, passwordHash, isVerified }: NewUser,
): Promise<{ id: string; name: string; email: string }> {
  const [user] = await tx.user.createManyAndReturn({
    data: {
      name,
      email: normalisedEmail(email),
      passwordHash,
      emailVerifiedAt: isVerified ? new Date() : null,
    },
    skipDuplicates: true,
    select: { id: true, name: true, email: true },
  });
  if (!user) throw new AppError('emailTaken');
  return user;
}
