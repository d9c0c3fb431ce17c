import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratchFolder } from '../test/candoi-process';
import { bundleCommand } from './bundle.mjs';
import { readJson, root } from './project.mjs';

/** The real launcher and bundler, around a command that prints one word from a lazily loaded module. */
function tinyCheckout() {
  const folder = scratchFolder();
  for (const name of ['bin', 'scripts'])
    cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  mkdirSync(path.join(folder, 'lib/cli'), { recursive: true });
  const save = (name: string, code: string) => writeFileSync(path.join(folder, 'lib/cli', name), code);
  save('main.ts', `export const main = async () => console.log((await import('./word')).word);`);
  mkdirSync(path.join(folder, 'lib/server/uploads/parser'), { recursive: true });
  save('../server/uploads/parser/child.ts', '');
  mkdirSync(path.join(folder, 'lib/server/jobs'));
  save('../server/jobs/renderer-child.ts', '');
  return {
    setWord: (word: string) => save('word.ts', `export const word = '${word}';`),
    run: async () =>
      (await promisify(execFile)(process.execPath, [path.join(folder, 'bin/candoi.mjs')])).stdout.trim(),
    builtAt: () => statSync(path.join(folder, 'dist/candoi.mjs')).mtimeMs,
  };
}

it('builds once, and again when a source changes, however many start at once', async () => {
  const { setWord, run, builtAt } = tinyCheckout();
  for (const word of ['old', 'new']) {
    setWord(word);
    expect(await Promise.all([run(), run(), run(), run()])).toEqual([word, word, word, word]);
  }
  const before = builtAt();
  await run();
  expect(builtAt()).toBe(before);
});

it('bundles the command without the generated Prisma client, which a fresh clone lacks', async () => {
  await bundleCommand();
  const sources = Object.keys(readJson('dist/candoi.manifest.json').inputs);
  expect(sources).toContain('lib/cli/analyze/index.ts');
  expect(sources.filter((file) => file.startsWith('lib/server/generated/'))).toEqual([]);
});
