// Prisma's own `migrate deploy` needs a native engine that is downloaded from outside the package registry.
// This keeps the same table and takes the same lock, so either can follow the other.
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Client } from 'pg';
import type { Translator } from '../../i18n/translator';
import { Refusal } from '../command';
import { reasonOf } from '../errors';
import { packageRoot } from '../installation';
import { connect } from './connection';

export interface Migration {
  name: string;
  sql: string;
}

export const MIGRATIONS_FOLDER = path.join(packageRoot, 'prisma', 'migrations');

const PRISMA_MIGRATE_LOCK = 72707369;

const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

const checksumOf = ({ sql }: Migration) => createHash('sha256').update(sql).digest('hex');

export function readMigrations(): Migration[] {
  return readdirSync(MIGRATIONS_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => ({
      name,
      sql: readFileSync(path.join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8'),
    }));
}

/** Brings a database up to date and returns the names of the migrations that this took. */
export async function migrate(url: string, t: Translator, migrations = readMigrations()): Promise<string[]> {
  const client = await connect(url).catch((error: unknown) => {
    throw new Refusal('database_unreachable', t('serve.databaseUnreachable', { reason: reasonOf(error) }));
  });
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_MIGRATE_LOCK]);
    await client.query(CREATE_HISTORY);
    const pending = await findPending(client, migrations, t);
    for (const migration of pending) await apply(client, migration);
    return pending.map(({ name }) => name);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('migration_failed', t('serve.migrationFailed', { reason: reasonOf(error) }));
  } finally {
    // This also frees the lock and rolls back a migration that failed.
    await client.end();
  }
}

async function findPending(client: Client, migrations: Migration[], t: Translator): Promise<Migration[]> {
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw new Refusal('database_newer', t('serve.databaseNewer', { name }));
    if (checksumOf(known) !== checksum)
      throw new Refusal('migration_changed', t('serve.migrationChanged', { name }));
  }
  return migrations.filter(({ name }) => !applied.some((row) => row.name === name));
}

async function apply(client: Client, migration: Migration): Promise<void> {
  await client.query('BEGIN');
  await client.query(migration.sql).catch((cause: unknown) => {
    throw new Error(`${migration.name}: ${reasonOf(cause)}`, { cause });
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(migration), migration.name],
  );
  await client.query('COMMIT');
}
