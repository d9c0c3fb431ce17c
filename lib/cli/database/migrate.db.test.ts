import { randomUUID } from 'node:crypto';
import { beforeEach, expect, inject, it } from 'vitest';
import { query } from '../../../test/postgres';
import { translatorFor } from '../../i18n/translator';
import { probePort } from '../network';
import { ensureDatabase } from './connection';
import { migrate, readMigrations } from './migrate';

const t = translatorFor('en');
const first = { name: '1_notes', sql: `CREATE TABLE note (text text); INSERT INTO note VALUES ('a; b');` };
const second = { name: '2_tags', sql: 'CREATE TABLE tag (name text);' };

let url: string;
beforeEach(async () => {
  url = await ensureDatabase(inject('databaseUrl'), randomUUID());
});

const hasTags = async () => (await query(url, `SELECT to_regclass('tag') AS name`))[0].name !== null;

it('applies only what is new, and keeps the data', async () => {
  expect(await migrate(url, t, [first])).toEqual(['1_notes']);
  expect(await migrate(url, t, [first, second])).toEqual(['2_tags']);
  expect(await migrate(url, t, [first, second])).toEqual([]);
  expect(await query(url, 'SELECT text FROM note')).toEqual([{ text: 'a; b' }]);
});

it('applies each migration once when several servers start together', async () => {
  const results = await Promise.all([1, 2, 3, 4].map(() => migrate(url, t)));
  const names = readMigrations().map(({ name }) => name);
  expect(results.flat()).toEqual(names);
  expect(await query(url, 'SELECT id FROM _prisma_migrations')).toHaveLength(names.length);
});

it('refuses a migration that was edited after it ran, and applies nothing', async () => {
  await migrate(url, t, [first]);
  const edited = { ...first, sql: `${first.sql} -- edited` };
  await expect(migrate(url, t, [edited, second])).rejects.toMatchObject({
    refused: 'migration_changed',
    message: expect.stringContaining('1_notes'),
  });
  expect(await hasTags()).toBe(false);
});

it('refuses a database that is newer than the code', async () => {
  await migrate(url, t, [first, second]);
  await expect(migrate(url, t, [first])).rejects.toMatchObject({
    refused: 'database_newer',
    message: expect.stringContaining('2_tags'),
  });
});

it('undoes the whole of a migration that fails, so that it can be tried again', async () => {
  const broken = { ...second, sql: `${second.sql} SELECT 1 / 0;` };
  await expect(migrate(url, t, [first, broken])).rejects.toMatchObject({
    refused: 'migration_failed',
    message: expect.stringContaining('2_tags: division by zero'),
  });
  expect(await hasTags()).toBe(false);
  expect(await migrate(url, t, [first, second])).toEqual(['2_tags']);
});

it('says that a database cannot be reached without showing its password', async () => {
  const refusal = await migrate(`postgresql://a:hunter2@127.0.0.1:${await probePort()}/a`, t).catch(
    (error) => error,
  );
  expect(refusal.refused).toBe('database_unreachable');
  expect(refusal.message).toContain('ECONNREFUSED');
  expect(refusal.message).not.toContain('hunter2');
});
