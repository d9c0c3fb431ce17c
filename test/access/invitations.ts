import { randomUUID } from 'node:crypto';
import { db } from '../../lib/server/db';
import { hashOf, newSecret } from '../../lib/server/secrets';
import { daysFromNow } from '../../lib/server/time';

/** A waiting invitation to be a viewer. */
export async function invitationBy({ id: invitedById, workspaceId }, email = `${randomUUID()}@example.test`) {
  const secret = newSecret();
  const terms = { role: 'viewer', isLimited: false, wasMailed: false, expiresAt: daysFromNow(1) };
  const data = { workspaceId, invitedById, email, hash: hashOf(secret), ...terms };
  return { ...(await db.invitation.create({ data })), secret };
}
