import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Translator } from '../../i18n/translator';
import { blockingParent, postgresAccount } from './account';
import { startEmbeddedPostgres, type EmbeddedPostgres } from './embedded';

/** A new temporary folder that Postgres can reach, even if root's TMPDIR is private. */
export function makeScratchFolder(): string {
  const prefix = path.join(os.tmpdir(), 'candoi-');
  const account = postgresAccount(prefix);
  return mkdtempSync(account && blockingParent(prefix, account) ? '/tmp/candoi-' : prefix);
}

/** An empty Postgres for tests and schema checks. Stopping it deletes its data. */
export async function startScratchPostgres(t: Translator): Promise<EmbeddedPostgres> {
  const folder = makeScratchFolder();
  const { url, stop } = await startEmbeddedPostgres(folder, t);
  return { url, stop: () => stop().then(() => rmSync(folder, { recursive: true })) };
}
