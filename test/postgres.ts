import { readFileSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { withConnection } from '../lib/cli/database/connection';
import { startEmbeddedPostgres } from '../lib/cli/database/embedded';
import { translatorFor } from '../lib/i18n/translator';

export const query = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);

/** A Postgres for one test alone, which is free to stop or kill it. */
export async function startPostgresIn(dataFolder: string) {
  const postgres = await startEmbeddedPostgres(dataFolder, translatorFor('en'));
  onTestFinished(postgres.stop);
  return postgres;
}

export const postgresPidIn = (dataFolder: string) =>
  parseInt(readFileSync(path.join(dataFolder, 'postgres', 'data', 'postmaster.pid'), 'utf8'));
