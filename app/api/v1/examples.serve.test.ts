import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../lib/cli/installation';
import { CANDOI, scratchFolder, startServe } from '../../../test/candoi-process';

const page = readFileSync(path.join(packageRoot, 'docs', 'api.md'), 'utf8');
const blocks = [...page.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({
  language,
  code,
}));
const codeIn = (wanted) =>
  blocks.flatMap(({ language, code }) => (language === wanted ? code : [])).join('\n');

test('the examples of docs/api.md run as they are written, and print what they say', async () => {
  expect(new Set(blocks.map(({ language }) => language))).toEqual(new Set(['sh', 'js']));
  const [data, folder] = [scratchFolder(), scratchFolder()];
  const { url } = await startServe({ CANDOI_DATA_DIR: data }).answer;
  writeFileSync(path.join(folder, 'example.mjs'), codeIn('js'));

  const script = [
    'candoi() { "$NODE" "$BIN" "$@"; }',
    'curl() { command curl --silent --show-error --fail --noproxy localhost "$@"; echo; }',
    codeIn('sh').replace('http://localhost:3000', url),
    'echo ---; "$NODE" example.mjs',
  ].join('\n');
  const env = {
    ...process.env,
    DATABASE_URL: '',
    CANDOI_DATA_DIR: data,
    NODE: process.execPath,
    BIN: CANDOI,
  };
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', script], { cwd: folder, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);

  const [shell, program] = stdout.split('---\n').map((text) => text.trim().split('\n'));
  expect(JSON.parse(shell.at(-1)).items).toEqual([JSON.parse(shell.at(-2))]);
  const promised = [...codeIn('js').matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  expect(program).toEqual(promised);
}, 180_000);
