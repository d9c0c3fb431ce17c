import { existsSync } from 'node:fs';
import path from 'node:path';
import { readJson, root, run, say } from './project.mjs';

/** npm writes this record of what it installed last of all, so an interrupted install has none. */
const INSTALLED = 'node_modules/.package-lock.json';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/**
 * Whether every locked package is installed at its version. Optional ones belong to other platforms.
 * @param {Packages} locked
 * @param {Packages} installed
 */
export function satisfiesLockfile(locked, installed) {
  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    return installed[folder] ? installed[folder].version === version : optional === true;
  });
}

export function installDependencies() {
  const isInstalled =
    existsSync(path.join(root, INSTALLED)) &&
    satisfiesLockfile(readJson('package-lock.json').packages, readJson(INSTALLED).packages);
  if (isInstalled) return;

  say('Đang cài các thư viện, mất khoảng 1–2 phút…', 'Installing the dependencies, a minute or two…');
  // The build needs the development dependencies, whatever NODE_ENV says.
  const args = ['ci', '--include=dev', '--no-audit', '--loglevel=error'];
  /** @type {import('node:child_process').StdioOptions} */
  const stdio = ['ignore', process.stderr, process.stderr];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args], { stdio });
  else run('npm', args, { stdio, shell: process.platform === 'win32' });
}
