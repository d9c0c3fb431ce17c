import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** The part of the data folder that belongs to Postgres. */
export const postgresFolderIn = (dataFolder: string): string => path.join(dataFolder, 'postgres');

/**
 * Postgres refuses to run as root, so root runs it as the owner of the existing data, or else as `nobody`.
 * Everyone else runs it as themselves, which is `undefined` here.
 */
export function postgresAccount(dataFolder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const folder = postgresFolderIn(dataFolder);
  const owner = existsSync(folder) ? statSync(folder) : undefined;
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

function canEnter(folder: string, account: Account): boolean {
  const { uid, gid, mode } = statSync(folder);
  if (uid === account.uid) return (mode & 0o100) !== 0;
  return (mode & (gid === account.gid ? 0o010 : 0o001)) !== 0;
}

/** The nearest folder above this one that keeps the account out. */
export function blockingParent(folder: string, account: Account): string | undefined {
  let current = existsSync(folder) ? realpathSync(folder) : folder;
  while (current !== path.dirname(current)) {
    current = path.dirname(current);
    if (existsSync(current) && !canEnter(current, account)) return current;
  }
  return undefined;
}
