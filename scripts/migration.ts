// npm run migration -- NAME    writes the migration that schema.prisma needs
// npm run migration -- --check fails if there is one to write
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { MIGRATIONS_FOLDER, readMigrations } from '../lib/cli/database/migrate';
import { translatorFor } from '../lib/i18n/translator';
import { missingMigration } from './schema-diff';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Migrations run in name order, so a new one must sort last even if this clock is behind another author's. */
function nextStamp(): string {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  const latest = Number(readMigrations().at(-1)?.name.slice(0, 14) ?? 0);
  return String(Math.max(now, latest + 1));
}

const [name = ''] = process.argv.slice(2);
const isCheck = name === '--check';
if (!isCheck && !/^[a-z][a-z0-9_]*$/.test(name)) fail('Usage: npm run migration -- add_loans');

const sql = await missingMigration(translatorFor('en'));
if (sql === null) {
  console.log('The migrations match prisma/schema.prisma.');
} else if (isCheck) {
  fail(`prisma/schema.prisma has changes with no migration. Run: npm run migration -- NAME\n\n${sql}`);
} else {
  const file = path.join(MIGRATIONS_FOLDER, `${nextStamp()}_${name}`, 'migration.sql');
  mkdirSync(path.dirname(file));
  writeFileSync(file, `${sql.trim()}\n`);
  console.log(`Wrote ${path.relative('.', file)}. Read it: nothing warns of a step that loses data.`);
}
