import { randomUUID } from 'node:crypto';
import { expect, inject, it, vi } from 'vitest';
import { query } from '../../test/postgres';
import { ensureDatabase } from '../cli/database/connection';
import { db } from './db';

it('needs no address until first use, and reads times rightly from a server in Vietnam’s time zone', async () => {
  vi.stubEnv('DATABASE_URL', '');
  expect(() => db.user).toThrow('DATABASE_URL is not set');

  const name = randomUUID();
  const url = await ensureDatabase(inject('databaseUrl'), name);
  await query(url, `ALTER DATABASE "${name}" SET timezone = 'Asia/Ho_Chi_Minh'`);
  vi.stubEnv('DATABASE_URL', url);
  expect(await db.$queryRaw`SELECT timestamptz '2025-12-31 20:00Z' AS time`).toEqual([
    { time: new Date('2025-12-31T20:00Z') },
  ]);
});
