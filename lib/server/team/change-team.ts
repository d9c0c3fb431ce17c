import type { Access } from '../access/gate';
import { permissionsOf, type Permission } from '../access/permissions';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';

/** Changes to who belongs to a workspace take turns, so that each sees what the one before it did. */
export function withWorkspaceLocked<T>(
  workspaceId: string,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT 1 FROM "Workspace" WHERE id = ${workspaceId}::uuid FOR UPDATE`;
    return change(tx);
  }, TRANSACTION_LIMITS);
}

/** Asks for the permission again under the lock: another owner may have taken it away since the gate was passed. */
export function changeTeam<P extends Permission, T>(
  { workspaceId, userId }: Access<P>,
  permission: P,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return withWorkspaceLocked(workspaceId, async (tx) => {
    const actor = await tx.member.findFirst({ where: { workspaceId, userId } });
    if (!actor || !permissionsOf(actor.role, actor.isLimited).includes(permission))
      throw new AppError('forbidden');
    return change(tx);
  });
}
