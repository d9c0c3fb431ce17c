import { recordForUser, withoutAccount, type Actor } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { createUser, type NewUser } from './create-user';

/** A user, as the log names one who is not signed in. */
export const actorFor = (
  user: { id: string; name: string; email: string },
  via: Actor['via'],
  address: string | null,
): Actor => ({ userId: user.id, userName: user.name, userEmail: user.email, via, address });

/** An account together with a first workspace, which it owns. */
export async function openAccount(
  tx: Transaction,
  { workspaceName, ...details }: NewUser & { workspaceName: string | null },
  { via, address }: Pick<Actor, 'via' | 'address'>,
): Promise<{ id: string }> {
  const user = await createUser(tx, details);
  const name = workspaceName ?? user.name;
  await tx.workspace.create({ data: { name, members: { create: { userId: user.id, role: 'owner' } } } });
  await recordForUser(tx, via === 'operator' ? withoutAccount(via) : actorFor(user, via, address), user.id, {
    action: 'accountOpened',
    subject: user.email,
    after: { accountName: user.name, firstWorkspace: name },
  });
  return { id: user.id };
}
