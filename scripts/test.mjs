import { readFileSync } from 'node:fs';
import path from 'node:path';
import { installBrowser } from './browser.mjs';
import { installDependencies } from './install.mjs';
import { findOffice } from './office.mjs';
import { root, run, runTool, say } from './project.mjs';

/** @param {string[]} args */
const node = (...args) => run(process.execPath, args);

/** A download address would tie everyone to the registry of whoever last changed the lockfile. */
function checkLockfile() {
  if (!readFileSync(path.join(root, 'package-lock.json'), 'utf8').includes('"resolved"')) return;
  console.error(
    'package-lock.json names download addresses. Repair it with: npm install --package-lock-only',
  );
  process.exit(1);
}

function checkTypes() {
  runTool('next', ['typegen']);
  runTool('typescript', [], 'tsc');
}

function testInBrowser() {
  installBrowser();
  runTool('@playwright/test', ['test'], 'playwright');
}

/** @type {Record<string, () => void>} In order; the first to fail ends the run. */
const STEPS = {
  lockfile: checkLockfile,
  format: () => runTool('prettier', ['--check', '--log-level=warn', '.']),
  lint: () => runTool('eslint', ['--max-warnings=0', '.']),
  types: checkTypes,
  drift: () => node('scripts/run.mjs', 'scripts/migration.ts', '--check'),
  unit: () => runTool('vitest', ['run', '--project=unit']),
  db: () => runTool('vitest', ['run', '--project=db']),
  build: () => node('scripts/run.mjs', 'scripts/build.ts'),
  serve: () => runTool('vitest', ['run', '--project=serve']),
  browser: testInBrowser,
};

const chosen = process.argv.slice(2);
if (!chosen.every((name) => Object.hasOwn(STEPS, name))) {
  console.error(`Usage: npm test [-- STEP...]\nSteps: ${Object.keys(STEPS).join(', ')}`);
  process.exit(2);
}

installDependencies();
node('scripts/generate.mjs');
for (const [name, step] of Object.entries(STEPS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`\n▶ ${name}`);
  const startedAt = performance.now();
  step();
  console.log(`✓ ${name} (${((performance.now() - startedAt) / 1000).toFixed(1)} s)`);
}

if ((chosen.length === 0 || chosen.includes('unit')) && !findOffice()) {
  say(
    'Đã bỏ qua một phép kiểm tra: tính lại tệp Excel trong LibreOffice Calc, vì máy chưa cài.',
    'One check was left out: recalculating the Excel workbook in LibreOffice Calc, which is not installed.',
  );
}
