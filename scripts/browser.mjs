import { existsSync } from 'node:fs';
import path from 'node:path';
import { run, runTool, say } from './project.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

const MAC_BROWSERS = ['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

const WINDOWS_BROWSERS = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap((variable) => {
  const folder = process.env[variable];
  const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
  return folder ? programs.map((program) => path.join(folder, program)) : [];
});

/** @param {string} command */
export function findOnPath(command) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, command)).find(existsSync);
}

/** The browser that CANDOI_BROWSER names, or else an installed Chromium, Chrome or Edge. */
export function findBrowser() {
  return (
    process.env.CANDOI_BROWSER ||
    COMMANDS.map(findOnPath).find(Boolean) ||
    [...MAC_BROWSERS, ...WINDOWS_BROWSERS].find(existsSync)
  );
}

export function installBrowser() {
  if (findBrowser()) return;
  say('Đang cài Chromium để kiểm thử…', 'Installing Chromium for the browser tests…');
  if (!findOnPath('apt-get')) return runTool('@playwright/test', ['install', 'chromium'], 'playwright');

  const asRoot = process.getuid?.() === 0 ? 'env' : 'sudo';
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '--quiet'];
  run(asRoot, [...apt, 'update']);
  run(asRoot, [...apt, 'install', '--yes', '--no-install-recommends', 'chromium']);
}
