import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

const WEB_SOURCES = [
  'app',
  'components',
  'lib',
  'public',
  'prisma/schema.prisma',
  'instrumentation.ts',
  'next.config.ts',
  'postcss.config.mjs',
  'tsconfig.json',
  'package-lock.json',
];

const NOT_IN_THE_BUILD = /^lib\/(cli|server\/generated)$|\.test\.tsx?$|\/\.DS_Store$/;

function* filesUnder(root: string, entry: string): Generator<string> {
  const stats = statSync(path.join(root, entry), { throwIfNoEntry: false });
  if (!stats || NOT_IN_THE_BUILD.test(entry)) return;
  if (!stats.isDirectory()) return yield entry;
  for (const name of readdirSync(path.join(root, entry)).sort()) yield* filesUnder(root, `${entry}/${name}`);
}

/** Changes when the web build would. It goes by content, as git and copying both change file times. */
export function sourceFingerprint(root: string): string {
  const hash = createHash('sha256');
  for (const file of WEB_SOURCES.flatMap((entry) => [...filesUnder(root, entry)])) {
    hash
      .update(`${file}\0`)
      .update(readFileSync(path.join(root, file)))
      .update('\0');
  }
  return hash.digest('hex');
}
