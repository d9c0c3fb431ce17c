import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** This module runs both from its source and from a bundle, at different depths. */
function findPackage(folder: string): string {
  if (existsSync(path.join(folder, 'package.json'))) return folder;
  if (folder === path.dirname(folder)) throw new Error('Candoi’s package.json was not found.');
  return findPackage(path.dirname(folder));
}

export const packageRoot = findPackage(path.dirname(fileURLToPath(import.meta.url)));

/** A checkout builds itself from its sources. A built copy has no scripts/. */
export const isCheckout = existsSync(path.join(packageRoot, 'scripts', 'bundle.mjs'));

/** A short name for a path, which is safe inside another path. */
export const shortHash = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Root's place for what Postgres's own account cannot reach inside this installation. */
export const systemStateFolder = path.join(
  process.platform === 'darwin' ? '/Library/Application Support/candoi' : '/var/lib/candoi',
  shortHash(packageRoot),
);
