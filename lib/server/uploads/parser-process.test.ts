import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { importFiles } from '../../import';
import { csv } from '../../import/test-support';
import { importAway } from './parser-process';
import { ParserPool, type PoolSettings } from './parser/pool';

const ENTRY = path.resolve('bin/parser.mjs');
const GOOD = csv('ĐVT: đồng\nChỉ tiêu,2025\nTổng cộng tài sản,120');
const LONG = csv(`ĐVT: đồng\nChỉ tiêu,2025\n${`Khoản khác${',1'.repeat(19)}\n`.repeat(49_000)}`);
const PATIENTLY = { timeout: 30_000 };

const pools: ParserPool[] = [];
afterEach(() => pools.splice(0).forEach((pool) => pool.close()));

function poolOf(settings: Partial<PoolSettings> = {}): ParserPool {
  const usual = { entry: ENTRY, size: 2, timeLimitMs: 50_000, memoryLimitBytes: 2 ** 30 };
  pools.push(new ParserPool({ ...usual, ...settings }));
  return pools.at(-1)!;
}

const expectEnded = (pid: number) =>
  vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), PATIENTLY);

describe('reading in another process', () => {
  it('gives the same drafts and refusals as in this one', async () => {
    expect(await importAway([GOOD], { unit: '1000' })).toEqual(await importFiles([GOOD], { unit: '1000' }));
    expect(await importAway([csv('')])).toMatchObject({ ok: false, refusal: { code: 'empty' } });
  });

  it('uses the same processes again, and queues what it has no room for', async () => {
    const pool = poolOf();
    await pool.read([GOOD], {});
    const before = pool.pids.sort();
    const results = await Promise.all(Array.from({ length: 6 }, () => pool.read([GOOD], {})));
    expect(results.map(({ ok }) => ok)).toEqual(Array(6).fill(true));
    expect(pool.pids.sort()).toEqual(before);
  });

  it('refuses at the time limit, and ends the process', async () => {
    const pool = poolOf({ size: 1, timeLimitMs: 1 });
    const reading = pool.read([LONG], {});
    const [pid] = pool.pids;
    expect(await reading).toMatchObject({ refusal: { code: 'readingTooSlow', values: { seconds: 1 } } });
    await expectEnded(pid!);
  });

  it('refuses at the memory limit, and reads the next file', async () => {
    const pool = poolOf({ size: 1, memoryLimitBytes: 170 * 2 ** 20 });
    expect(await pool.read([LONG], {})).toMatchObject({ refusal: { code: 'readingStopped' } });
    expect((await pool.read([GOOD], {})).ok).toBe(true);
  });

  it.skipIf(process.platform === 'win32')('serves others while one process is stuck', async () => {
    const pool = poolOf();
    await pool.read([GOOD], {});
    const stuck = pool.read([LONG], {});
    const [pid] = pool.pids;
    process.kill(pid!, 'SIGSTOP');
    expect((await pool.read([GOOD], {})).ok).toBe(true);
    process.kill(pid!, 'SIGKILL');
    expect(await stuck).toMatchObject({ refusal: { code: 'readingStopped' } });
  });

  it('ends by itself when the server is gone, though its channel is still open', async () => {
    const server = spawn(process.execPath, ['--version']);
    await once(server, 'exit');
    const child = spawn(process.execPath, [ENTRY, String(server.pid), String(2 ** 30)], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    await once(child, 'exit');
    expect(child.exitCode).not.toBe(0);
  });
});
