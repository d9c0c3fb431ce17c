import type { OwnNames } from '../../core/measures/measure';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { measureNames } from './measure-names';

/** Changes to a workspace's metrics and targets take turns, so that two sound edits cannot make a cycle between them. */
export function changeMeasures<T>(
  workspaceId: string,
  change: (tx: Transaction, own: OwnNames) => Promise<T>,
): Promise<T> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`measures ${workspaceId}`}, 0))`;
    return change(tx, new Map(await measureNames(workspaceId, tx)));
  });
}
