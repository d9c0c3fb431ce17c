import { realpathSync, rmSync } from 'node:fs';
import { codeOf } from './errors';
import { shortHash } from './installation';
import { acceptsConnections, occupy, release } from './network';

export type Unlock = () => Promise<void>;

function socketFor(folder: string): { path: string; isFile: boolean } {
  const name = `candoi-${shortHash(realpathSync.native(folder))}`;
  if (process.platform === 'win32') return { path: `\\\\.\\pipe\\${name}`, isFile: false };
  if (process.platform === 'linux') return { path: `\0${name}`, isFile: false };
  return { path: `/tmp/${name}.sock`, isFile: true };
}

/**
 * Claims a folder for this process, or returns null if another has it. The lock is a local socket,
 * which the system frees however the process ends; a file with a process id would outlive a crash.
 */
export async function lockFolder(folder: string): Promise<Unlock | null> {
  const { path, isFile } = socketFor(folder);
  try {
    const server = (await occupy({ path })).unref();
    return () => release(server);
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    if (!isFile || (await acceptsConnections({ path }))) return null;
    rmSync(path, { force: true });
    return lockFolder(folder);
  }
}
