import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  healthOf,
  scratchFolder,
  startServe,
  stillRunning,
  withDescendants,
} from '../../../test/candoi-process';
import { postgresPidIn, query, startPostgresIn } from '../../../test/postgres';
import { relayTo } from '../../../test/tcp-relay';
import { translatorFor } from '../../i18n/translator';
import { migrate, readMigrations } from '../database/migrate';
import { LOOPBACK, occupy, probePort, release } from '../network';

const PATIENT = { timeout: 30_000 };

async function startWithOwnDatabase(folder = scratchFolder(), command?: string[]) {
  const server = startServe({ CANDOI_DATA_DIR: folder }, command);
  const { url } = await server.answer;
  const processes = [...withDescendants(server.pid), ...withDescendants(postgresPidIn(folder))];
  return { ...server, url, folder, processes };
}

// These send signals and list processes, which Windows does in other ways.
describe.runIf(process.platform !== 'win32')('with the embedded database', () => {
  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
    'serves until %s, and leaves nothing running',
    async (signal) => {
      const { url, stop, processes } = await startWithOwnDatabase();
      expect(url).toMatch(/^http:\/\/localhost:\d+$/);
      expect(await healthOf(url)).toBe(200);
      expect(await stop(signal)).toBe(0);
      await expect.poll(() => stillRunning(processes), PATIENT).toEqual([]);
    },
  );

  it('leaves nothing running when `npm start` itself gets SIGTERM', async () => {
    const { stop, processes } = await startWithOwnDatabase(scratchFolder(), [
      'npm',
      'start',
      '--silent',
      '--',
    ]);
    await stop('SIGTERM');
    await expect.poll(() => stillRunning(processes), PATIENT).toEqual([]);
  });

  it('after being killed, frees its port, and the next start takes over the database and the secret', async () => {
    const first = await startWithOwnDatabase();
    const readSecret = () => readFileSync(path.join(first.folder, 'auth-secret'), 'utf8');
    const [secret, postgres] = [readSecret(), postgresPidIn(first.folder)];
    await first.stop('SIGKILL');
    await expect(healthOf(first.url)).rejects.toThrow();

    const second = await startWithOwnDatabase(first.folder);
    expect(await healthOf(second.url)).toBe(200);
    expect([readSecret(), postgresPidIn(first.folder)]).toEqual([secret, postgres]);
    await second.stop();
    await expect.poll(() => stillRunning(first.processes), PATIENT).toEqual([]);
  });

  it('fails and stops the database when the web server dies', async () => {
    const { pid, ended, processes } = await startWithOwnDatabase();
    for (const child of withDescendants(pid).slice(1)) process.kill(child, 'SIGKILL');
    expect(await ended).toBe(1);
    await expect.poll(() => stillRunning(processes), PATIENT).toEqual([]);
  });

  it('refuses a data folder that is in use, and leaves its server alone', async () => {
    const first = await startWithOwnDatabase();
    const second = startServe({ CANDOI_DATA_DIR: first.folder });
    expect(await second.answer).toMatchObject({ refused: 'data_folder_in_use' });
    expect(await second.ended).toBe(2);
    expect(await healthOf(first.url)).toBe(200);
  });
});

it('refuses a busy port before it touches anything', async () => {
  const port = await probePort();
  const other = await occupy({ host: LOOPBACK, port });
  onTestFinished(() => release(other));
  const folder = scratchFolder();
  const server = startServe({ CANDOI_DATA_DIR: folder, PORT: String(port) });
  expect(await server.answer).toEqual({
    refused: 'port_in_use',
    message: expect.stringContaining(`Port ${port} `),
  });
  expect(await server.ended).toBe(2);
  expect(readdirSync(folder)).toEqual([]);
});

it('refuses a database that is newer than the code, and stops it again', async () => {
  const folder = scratchFolder();
  const postgres = await startPostgresIn(folder);
  await migrate(postgres.url, translatorFor('en'), [
    ...readMigrations(),
    { name: '9_future', sql: 'SELECT 1' },
  ]);
  await postgres.stop();

  const server = startServe({ CANDOI_DATA_DIR: folder });
  expect(await server.answer).toMatchObject({ refused: 'database_newer' });
  expect(await server.ended).toBe(2);
  expect(existsSync(path.join(folder, 'postgres', 'data', 'postmaster.pid'))).toBe(false);
});

describe('with DATABASE_URL', () => {
  it('starts twice at once as docker-compose.yml sets it up, and leaves the database running', async () => {
    const postgres = await startPostgresIn(scratchFolder());
    const folder = scratchFolder();
    const env = {
      CANDOI_DATA_DIR: folder,
      DATABASE_URL: Object.assign(new URL(postgres.url), { password: '' }).href,
      PGPASSWORD: new URL(postgres.url).password,
    };
    const servers = [startServe(env), startServe(env)];
    for (const server of servers) expect(await healthOf((await server.answer).url)).toBe(200);
    for (const server of servers) await server.stop();

    expect(readdirSync(folder)).toEqual(['auth-secret']);
    expect(await query(postgres.url, 'SELECT id FROM "Company"')).toEqual([]);
  });

  it('answers 503 while the database is away or silent, and recovers by itself', async () => {
    const folder = scratchFolder();
    const postgres = await startPostgresIn(folder);
    const relay = await relayTo(postgres.url);
    const { url } = await startServe({ DATABASE_URL: relay.url, AUTH_SECRET: 'given' }).answer;
    expect(await healthOf(url)).toBe(200);

    await postgres.stop();
    expect(await healthOf(url)).toBe(503);

    relay.switchTo((await startPostgresIn(folder)).url);
    expect(await healthOf(url)).toBe(200);

    relay.freeze();
    expect(await healthOf(url)).toBe(503);
  });
});
