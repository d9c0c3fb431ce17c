import { chmodSync, chownSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Translator } from '../../i18n/translator';
import { Refusal } from '../command';
import { reasonOf } from '../errors';
import { acceptsConnections, LOOPBACK, probePort } from '../network';
import { secretIn } from '../secrets';
import { blockingParent, postgresAccount, postgresFolderIn } from './account';
import {
  announcedPort,
  createCluster,
  dataDirectoryOf,
  dataMajorOf,
  startCluster,
  stopCluster,
  SUPERUSER,
  type Cluster,
} from './cluster';
import { ensureDatabase, withConnection } from './connection';
import { findPostgresPrograms } from './programs';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** After a crash, the old server's processes can hold the data directory for a few seconds. */
const START_PATIENCE_MS = 10_000;
const RETRY_PAUSE_MS = 500;

const serverUrl = (password: string, port: number) =>
  `postgresql://${SUPERUSER}:${password}@${LOOPBACK}:${port}/postgres`;

/** Starts the data folder's Postgres, creating it the first time, or takes over one that a crash left running. */
export async function startEmbeddedPostgres(dataFolder: string, t: Translator): Promise<EmbeddedPostgres> {
  const cluster = await prepareCluster(dataFolder, t);
  try {
    const password = secretIn(dataFolder, 'postgres-password');
    if (!existsSync(dataDirectoryOf(cluster))) await createCluster(cluster, password);
    const url = await ensureDatabase(await reachServer(cluster, password), 'candoi');
    return { url, stop: () => stopIfListening(cluster) };
  } catch (error) {
    // The first fault is the one to report, and it may be that the folder cannot even be read.
    await stopIfListening(cluster).catch(() => {});
    throw new Refusal(
      'embedded_database',
      t('serve.embeddedDatabaseFailed', { folder: dataFolder, reason: reasonOf(error) }),
    );
  }
}

/** The database of a folder whose Postgres another process is running. */
export async function findRunningPostgres(dataFolder: string): Promise<string | undefined> {
  const port = announcedPort({ folder: postgresFolderIn(dataFolder) });
  const server = await runningServer(port, () => secretIn(dataFolder, 'postgres-password'));
  return server && ensureDatabase(server, 'candoi');
}

/** A server that has already died leaves a process id that may now be someone else's. */
async function stopIfListening(cluster: Cluster): Promise<void> {
  const port = announcedPort(cluster);
  if (port !== undefined && (await acceptsConnections({ host: LOOPBACK, port }))) await stopCluster(cluster);
}

async function prepareCluster(dataFolder: string, t: Translator): Promise<Cluster> {
  const account = postgresAccount(dataFolder);
  const parent = account && blockingParent(dataFolder, account);
  if (parent) throw new Refusal('data_folder', t('serve.dataFolderBlocked', { folder: dataFolder, parent }));

  const folder = postgresFolderIn(dataFolder);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (account) {
    // The account may pass through the data folder, but neither list it nor read its secrets.
    chmodSync(dataFolder, statSync(dataFolder).mode | 0o011);
    chownSync(folder, account.uid, account.gid);
  }
  return { folder, account, programs: await findPostgresPrograms(account, dataMajorOf({ folder }), t) };
}

async function reachServer(cluster: Cluster, password: string): Promise<string> {
  const deadline = Date.now() + START_PATIENCE_MS;
  for (;;) {
    const running = await runningServer(announcedPort(cluster), () => password);
    if (running) return running;
    try {
      const port = await probePort();
      await startCluster(cluster, port);
      return serverUrl(password, port);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(RETRY_PAUSE_MS);
    }
  }
}

/** `pg_ctl status` calls a server that was just killed alive, so only a real connection counts. */
async function runningServer(port: number | undefined, password: () => string): Promise<string | undefined> {
  if (port === undefined) return undefined;
  const url = serverUrl(password(), port);
  return withConnection(url, async () => url).catch(() => undefined);
}
