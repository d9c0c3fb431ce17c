import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from './errors';

/** A random secret kept in the data folder, made at first use and readable by its owner alone. */
export function secretIn(folder: string, name: string): string {
  const file = path.join(folder, name);
  if (!existsSync(file)) create(file);
  return readFileSync(file, 'utf8').trim();
}

function create(file: string) {
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
  try {
    // A link appears whole and never replaces a file, so processes that start together agree on one secret.
    linkSync(draft, file);
  } catch (error) {
    // Some file systems have no links.
    if (codeOf(error) !== 'EEXIST') renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
