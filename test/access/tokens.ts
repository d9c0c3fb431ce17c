import { db } from '../../lib/server/db';
import { hashOf, newSecret } from '../../lib/server/secrets';

export async function tokenOf({ id: userId, workspaceId }, isReadOnly = false) {
  const secret = newSecret();
  const data = { userId, workspaceId, isReadOnly, name: 'Script', hash: hashOf(secret) };
  return { ...(await db.apiToken.create({ data })), secret };
}
