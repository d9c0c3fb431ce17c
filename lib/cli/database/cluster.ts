import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { LOOPBACK } from '../network';
import type { Account } from './account';
import { FIRST_WITH_OWN_LOCALE, type Programs } from './programs';

export const SUPERUSER = 'candoi';

/** One Postgres data directory with the programs that run it. */
export interface Cluster {
  /** Holds the data directory and the logs. */
  folder: string;
  programs: Programs;
  account: Account | undefined;
}

const SETTINGS = `
listen_addresses = '${LOOPBACK}'
unix_socket_directories = ''
timezone = 'UTC'
jit = off
`;

export const dataDirectoryOf = ({ folder }: Pick<Cluster, 'folder'>): string => path.join(folder, 'data');

/** The major version that wrote the data, if there is any. */
export function dataMajorOf(cluster: Pick<Cluster, 'folder'>): number | undefined {
  const file = path.join(dataDirectoryOf(cluster), 'PG_VERSION');
  return fs.existsSync(file) ? parseInt(fs.readFileSync(file, 'utf8')) : undefined;
}

/** The output goes to a file: the server would inherit a pipe, and hold it open. */
async function runProgram({ folder, programs, account }: Cluster, program: string, args: string[]) {
  const outputFile = path.join(folder, 'last-command.log');
  fs.rmSync(outputFile, { force: true });
  const output = fs.openSync(outputFile, 'w');
  // The user's PGPORT, PGDATA and locale are about other servers.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
  const child = spawn(path.join(programs.folder, program), args, {
    ...account,
    cwd: folder,
    env: { ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv), LC_ALL: 'C' },
    stdio: ['ignore', output, output],
    // Out of reach of the terminal's Ctrl-C, so that we decide the order of stopping.
    detached: true,
    windowsHide: true,
  });
  fs.closeSync(output);
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`${program}: ${lastLines(outputFile)}`);
}

const lastLines = (file: string): string =>
  fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().split('\n').slice(-6).join('\n') : '';

/** Made under another name and then renamed, so that an interrupted first start leaves no half cluster. */
export async function createCluster(cluster: Cluster, password: string): Promise<void> {
  const draft = path.join(cluster.folder, 'data.new');
  const passwordFile = path.join(cluster.folder, 'initial-password');
  fs.rmSync(draft, { recursive: true, force: true });
  fs.writeFileSync(passwordFile, password, { mode: 0o600 });
  if (cluster.account) fs.chownSync(passwordFile, cluster.account.uid, cluster.account.gid);
  try {
    await runProgram(cluster, 'initdb', [
      ...['-D', draft, '-U', SUPERUSER, '-A', 'scram-sha-256', '--pwfile', passwordFile],
      ...['-E', 'UTF8', '--locale=C'],
      ...(cluster.programs.major >= FIRST_WITH_OWN_LOCALE
        ? ['--locale-provider=builtin', '--builtin-locale=C.UTF-8']
        : ['--lc-ctype=C.UTF-8']),
    ]);
  } finally {
    fs.rmSync(passwordFile);
  }
  fs.appendFileSync(path.join(draft, 'postgresql.conf'), SETTINGS);
  fs.renameSync(draft, dataDirectoryOf(cluster));
}

export async function startCluster(cluster: Cluster, port: number): Promise<void> {
  // The paths are relative because pg_ctl passes them through a shell, where `$` or `"` would break them.
  try {
    await runProgram(cluster, 'pg_ctl', [
      'start',
      '-w',
      '-D',
      'data',
      '-l',
      'server.log',
      '-o',
      `-p ${port}`,
    ]);
  } catch (cause) {
    throw new Error(lastLines(path.join(cluster.folder, 'server.log')) || String(cause), { cause });
  }
}

export async function stopCluster(cluster: Cluster): Promise<void> {
  await runProgram(cluster, 'pg_ctl', ['stop', '-w', '-m', 'fast', '-D', 'data']);
}

/** The port that a server on this directory last announced. Only a connection shows that it still runs. */
export function announcedPort(cluster: Pick<Cluster, 'folder'>): number | undefined {
  const file = path.join(dataDirectoryOf(cluster), 'postmaster.pid');
  if (!fs.existsSync(file)) return undefined;
  const [, directory = '', , port] = fs.readFileSync(file, 'utf8').split(/\r?\n/);
  // In a copy of a running server's folder, the file still describes the original.
  const isOurs =
    fs.existsSync(directory) && fs.realpathSync(directory) === fs.realpathSync(dataDirectoryOf(cluster));
  return isOurs && port ? Number(port) : undefined;
}
