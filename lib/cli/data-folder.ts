import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Refusal, type Invocation } from './command';
import { blockingParent, postgresAccount, postgresFolderIn } from './database/account';
import { reasonOf } from './errors';
import { isCheckout, packageRoot, systemStateFolder } from './installation';

function userDataFolder(): string {
  const home = os.homedir();
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || path.join(home, 'AppData', 'Local');
  if (process.platform === 'darwin') return path.join(home, 'Library', 'Application Support');
  return process.env.XDG_DATA_HOME || path.join(home, '.local', 'share');
}

function defaultFolder({ t, warn }: Pick<Invocation, 't' | 'warn'>): string {
  const usual = isCheckout ? path.join(packageRoot, '.data') : path.join(userDataFolder(), 'candoi');
  const account = postgresAccount(usual);
  if (!account || existsSync(postgresFolderIn(usual))) return usual;

  const reachable = path.join(systemStateFolder, 'data');
  if (!existsSync(reachable) && !blockingParent(usual, account)) return usual;
  warn(t('serve.dataFolderMoved', { usual, folder: reachable }));
  return reachable;
}

/** Finds and creates the folder of the embedded database and the generated secrets. */
export function openDataFolder(invocation: Pick<Invocation, 't' | 'warn'>): string {
  const folder = path.resolve(process.env.CANDOI_DATA_DIR || defaultFolder(invocation));
  try {
    createParents(folder);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new Refusal(
      'data_folder',
      invocation.t('serve.dataFolderUnusable', { folder, reason: reasonOf(error) }),
    );
  }
  return folder;
}

/** Only the folder itself is private: Postgres's account may have to pass through its parents. */
function createParents(folder: string) {
  mkdirSync(path.dirname(folder), { recursive: true, mode: 0o755 });
}
