// Shared by the scripts. It imports only Node's own modules, as it also runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

process.env.NEXT_TELEMETRY_DISABLED = '1';
process.env.CHECKPOINT_DISABLE = '1';
// Prisma downloads a native schema engine unless this names an existing file. Nothing here runs that engine.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

/** @param {string} file relative to the project's root */
export const readJson = (file) => JSON.parse(readFileSync(path.resolve(root, file), 'utf8'));

/**
 * Progress in both languages, because the message catalogue needs the dependencies.
 * @param {string} vi
 * @param {string} en
 */
export const say = (vi, en) => console.error(`${vi} / ${en}`);

/**
 * Runs a program in the project's root, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a dependency's command through Node itself, which needs no shell on Windows.
 * @param {string} dependency
 * @param {string[]} args
 * @param {string} [command] when its name differs from the package's
 */
export function runTool(dependency, args, command = dependency) {
  const folder = path.join(root, 'node_modules', dependency);
  const { bin } = readJson(path.join(folder, 'package.json'));
  run(process.execPath, [path.join(folder, typeof bin === 'string' ? bin : bin[command]), ...args]);
}

/**
 * npm passes SIGTERM to the shell between it and us, and Debian's shell dies of it without passing it on.
 * Being left an orphan is then the only sign that we were asked to stop.
 */
export function stopWithNpm() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}
