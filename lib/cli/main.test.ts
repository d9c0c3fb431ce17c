import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { expect, it, vi } from 'vitest';
import { version } from '../../package.json';
import { CANDOI } from '../../test/candoi-process';
import { defineCommand } from './command';
import { main } from './main';

const candoi = (...args: string[]) =>
  spawnSync(process.execPath, [CANDOI, ...args], { cwd: os.tmpdir(), encoding: 'utf8' });

it('prints its version from any folder', () => {
  expect(candoi('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(JSON.parse(candoi('serve', '--version', '--json').stdout)).toEqual({ version });
});

it('gives help in Vietnamese, or in English when asked before or after the command', () => {
  expect(candoi().stdout).toMatch(/Các lệnh:\n {2}analyze/);
  expect(candoi('--lang', 'en', 'serve', '-h').stdout).toContain('Usage: candoi serve');
  expect(candoi('serve', '--help', '--lang=en').stdout).toContain('Usage: candoi serve');
});

it.each([
  [['constructor'], 'unknown_command'],
  [['serve', '--prot', '80'], 'unknown_option'],
  [['serve', '--port'], 'port'],
  [['serve', '--lang', 'fr'], 'lang'],
  [['serve', 'now'], 'arguments'],
])('refuses %j with status 2, in words and as JSON', (args, refused) => {
  const { status, stdout, stderr } = candoi(...args, '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toEqual({ refused, message: stderr.trim() });
});

it('keeps standard output empty when it refuses without --json', () => {
  expect(candoi('nothing')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('nothing'),
  });
});

it('reports a fault of its own with status 1', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const serve = defineCommand({
    options: {},
    help: () => '',
    run: () => Promise.reject(new Error('broken')),
  });
  expect(await main(['serve'], { serve })).toBe(1);
  expect(write).toHaveBeenCalledWith(expect.stringContaining('broken'));
  write.mockRestore();
});

it('loads the database driver for serve alone', () => {
  const modulesOf = (name: string) =>
    spawnSync(process.execPath, [CANDOI, name, '--help'], {
      env: { ...process.env, NODE_DEBUG: 'esm' },
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    }).stderr;
  expect(modulesOf('serve')).toContain('node_modules/pg/');
  expect(modulesOf('analyze')).not.toMatch(/node_modules\/(pg|next|@prisma)\//);
});
