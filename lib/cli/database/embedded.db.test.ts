import { chmodSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { postgresPidIn, query, startPostgresIn } from '../../../test/postgres';
import { postgresAccount } from './account';
import { findPackagedPrograms } from './packaged-programs';

const WRITE = `CREATE TABLE note AS SELECT upper('đồng') AS text`;
const READ = 'SELECT text FROM note';
const WRITTEN = [{ text: 'ĐỒNG' }];

it('keeps Vietnamese text over a restart, in a folder with spaces and accents', async () => {
  const parent = scratchFolder();
  chmodSync(parent, 0o711);
  const folder = path.join(parent, 'Dữ liệu kế toán');
  const before = await startPostgresIn(folder);
  await query(before.url, WRITE);
  await before.stop();
  await expect(query(before.url, READ)).rejects.toMatchObject({ code: 'ECONNREFUSED' });

  const after = await startPostgresIn(folder);
  expect(await query(after.url, READ)).toEqual(WRITTEN);
});

it('runs on the npm package’s Postgres, for a machine that has none', async () => {
  const folder = scratchFolder();
  vi.stubEnv('CANDOI_POSTGRES_BIN', await findPackagedPrograms(postgresAccount(folder)));
  onTestFinished(() => void vi.unstubAllEnvs());
  const { url } = await startPostgresIn(folder);
  await query(url, WRITE);
  expect(await query(url, READ)).toEqual(WRITTEN);
});

it('listens on loopback alone, and wants its password', async () => {
  const { url } = await startPostgresIn(scratchFolder());
  expect(await query(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  const stranger = Object.assign(new URL(url), { password: 'wrong' });
  await expect(query(stranger.href, 'SELECT 1')).rejects.toThrow('password authentication failed');
});

it('starts afresh after a first start that was cut short', async () => {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, 'postgres', 'data.new'), { recursive: true });
  writeFileSync(path.join(folder, 'postgres', 'data.new', 'PG_VERSION'), '18');
  const { url } = await startPostgresIn(folder);
  expect(await query(url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
});

describe.runIf(process.platform !== 'win32')('on Linux and macOS', () => {
  it('keeps its data when Postgres is killed', async () => {
    const folder = scratchFolder();
    await query((await startPostgresIn(folder)).url, WRITE);
    const killed = postgresPidIn(folder);
    process.kill(killed, 'SIGKILL');

    const { url } = await startPostgresIn(folder);
    expect(postgresPidIn(folder)).not.toBe(killed);
    expect(await query(url, READ)).toEqual(WRITTEN);
  });

  it('keeps its password and data from other users', async () => {
    const folder = scratchFolder();
    await startPostgresIn(folder);
    for (const name of ['postgres-password', 'postgres']) {
      expect(statSync(path.join(folder, name)).mode & 0o077).toBe(0);
    }
  });
});

it.runIf(process.getuid?.() === 0)(
  'as root, names a private parent folder and leaves it private',
  async () => {
    const parent = scratchFolder();
    await expect(startPostgresIn(path.join(parent, 'data'))).rejects.toMatchObject({
      refused: 'data_folder',
      message: expect.stringContaining(`permissions of ${parent} keep`),
    });
    expect(statSync(parent).mode & 0o777).toBe(0o700);
  },
);
