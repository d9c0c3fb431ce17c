import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, type Invocation } from '../command';
import { openDataFolder } from '../data-folder';
import { startEmbeddedPostgres } from '../database/embedded';
import { migrate } from '../database/migrate';
import { lockFolder } from '../folder-lock';
import { acceptsConnections } from '../network';
import { secretIn } from '../secrets';
import { checkAddress, isLoopback, localAddressOf, readAddress, urlOf, type Address } from './address';
import { runNext, type NextProcess } from './next-process';
import { checkSettings } from './settings';
import { untilStopped, watchForStop } from './stop-signal';
import { ensureWebBuild, generatePrismaClient } from './web-build';

export const SERVER_OPTIONS = { host: { type: 'string' }, port: { type: 'string' } } as const;

type ServerInvocation = Invocation<typeof SERVER_OPTIONS>;

/** Next's command: `start` serves a build, and `dev` compiles as the sources change. */
type Mode = 'start' | 'dev';

interface Lifetime {
  signal: AbortSignal;
  /** Steps run in reverse, so the web server stops before its database does. */
  atStop(step: () => Promise<void>): void;
}

/** Runs the web application until a signal asks it to stop, and leaves nothing running however it ends. */
export async function runServer(invocation: ServerInvocation, mode: Mode): Promise<void> {
  const { t, warn } = invocation;
  const signal = watchForStop();
  const steps: (() => Promise<void>)[] = [];
  try {
    await serve(invocation, mode, { signal, atStop: (step) => steps.unshift(step) });
  } catch (error) {
    if (!signal.aborted) throw error;
    warn(t('serve.stopping'));
  } finally {
    for (const step of steps) await step();
  }
}

async function serve(invocation: ServerInvocation, mode: Mode, lifetime: Lifetime): Promise<never> {
  const { operands, options, json, t, print, warn } = invocation;
  const { signal, atStop } = lifetime;
  if (operands[0] !== undefined)
    throw new Refusal('arguments', t('cli.unexpectedOperand', { value: operands[0] }));

  // All that can be refused comes before the build, which is slow and would disturb a server that runs already.
  const wanted = readAddress(options, process.env, t);
  for (const warning of checkSettings(process.env, t)) warn(warning);
  await checkAddress(wanted, t);
  const env = await prepareEnvironment(invocation, lifetime);
  await (mode === 'dev' ? generatePrismaClient(signal) : ensureWebBuild(invocation, signal));

  const address = await checkAddress(wanted, t);
  signal.throwIfAborted();
  const PORT = String(address.port);
  const next = runNext([mode, '--hostname', address.host, '--port', PORT], { ...env, PORT });
  atStop(next.stop);
  if (await untilStopped(comesUp(next, address), signal)) {
    const url = urlOf(address);
    if (!isLoopback(address)) warn(t('serve.openToNetwork', { host: address.host }));
    print(json ? JSON.stringify({ url }) : t('serve.ready', { url }));
  }
  const status = await untilStopped(next.ended, signal);
  throw new Error(t('serve.webServerEnded', { status: String(status) }));
}

/** Returns what the application needs: a migrated database and its secret. */
async function prepareEnvironment(invocation: ServerInvocation, lifetime: Lifetime) {
  const { t, warn } = invocation;
  // Given both settings, nothing is written to disk.
  let folder: string | undefined;
  const dataFolder = () => (folder ??= openDataFolder(invocation));

  if (process.env.DATABASE_URL) warn(t('serve.usingDatabaseUrl'));
  const url = process.env.DATABASE_URL || (await startOwnDatabase(dataFolder(), invocation, lifetime));
  lifetime.signal.throwIfAborted();
  const applied = await migrate(url, t);
  if (applied.length > 0) warn(t('serve.migrated', { count: applied.length }));
  const AUTH_SECRET = process.env.AUTH_SECRET || secretIn(dataFolder(), 'auth-secret');
  return { DATABASE_URL: url, AUTH_SECRET };
}

async function startOwnDatabase(
  folder: string,
  { t, warn }: ServerInvocation,
  { atStop }: Lifetime,
): Promise<string> {
  const unlock = await lockFolder(folder);
  if (!unlock) throw new Refusal('data_folder_in_use', t('serve.dataFolderInUse', { folder }));
  atStop(unlock);
  warn(t('serve.startingDatabase', { folder }));
  const postgres = await startEmbeddedPostgres(folder, t);
  atStop(postgres.stop);
  return postgres.url;
}

/** Next holds the requests that arrive before it is ready, so an open port is enough. */
async function comesUp(next: NextProcess, address: Address): Promise<boolean> {
  const hasEnded = next.ended.then(() => true);
  while (!(await acceptsConnections(localAddressOf(address)))) {
    if (await Promise.race([hasEnded, sleep(50, false)])) return false;
  }
  return true;
}
