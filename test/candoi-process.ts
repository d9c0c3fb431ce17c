import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { makeScratchFolder } from '../lib/cli/database/scratch';
import { packageRoot } from '../lib/cli/installation';

export const CANDOI = path.join(packageRoot, 'bin', 'candoi.mjs');

/** A folder that is deleted after the test, once whatever was started in it has been stopped. */
export function scratchFolder(): string {
  const folder = makeScratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a real `candoi serve --json` on a free port, untouched by the shell's own settings. */
export function startServe(env: Record<string, string>, command = [process.execPath, CANDOI, 'serve']) {
  const [program, ...args] = command;
  const child = spawn(program, [...args, '--json', '--lang', 'en'], {
    cwd: packageRoot,
    env: { ...process.env, PORT: '0', HOST: '', DATABASE_URL: '', AUTH_SECRET: '', ...env },
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  /** The exit status, once no process holds the output open. */
  const ended = once(child, 'close').then(([status]) => status as number | null);
  const firstLine = once(createInterface(child.stdout), 'line').then(([line]) => JSON.parse(line));
  const answer: Promise<{ url: string; refused: string; message: string }> = Promise.race([
    firstLine,
    ended.then(() => Promise.reject(new Error(`candoi serve ended without an answer:\n${errors}`))),
  ]);

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }

  onTestFinished(async () => void (await stop()));
  return { pid: child.pid!, answer, ended, stop };
}

export const healthOf = async (url: string) => (await fetch(`${url}/api/health`)).status;

/** Living processes. One that has ended but that nobody has collected yet does not count. */
function listProcesses() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export function withDescendants(pid: number, processes = listProcesses()): number[] {
  const children = processes.filter(({ parent }) => parent === pid);
  return [pid, ...children.flatMap((child) => withDescendants(child.pid, processes))];
}

export const stillRunning = (pids: number[]) =>
  listProcesses()
    .map(({ pid }) => pid)
    .filter((pid) => pids.includes(pid));
