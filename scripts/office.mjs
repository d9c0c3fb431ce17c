import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { findOnPath } from './browser.mjs';

const INSTALLED = [
  '/Applications/LibreOffice.app/Contents/MacOS/soffice',
  path.join(process.env.PROGRAMFILES ?? '', 'LibreOffice/program/soffice.com'),
];

/**
 * Linux packages each part of LibreOffice by itself, and `soffice` comes with any of them.
 * @param {string} program
 */
const hasCalc = (program) =>
  process.platform !== 'linux' || existsSync(path.join(path.dirname(realpathSync(program)), 'libsclo.so'));

/** The LibreOffice that CANDOI_SOFFICE names, or else an installed one that has Calc. */
export function findOffice() {
  if (process.env.CANDOI_SOFFICE) return process.env.CANDOI_SOFFICE;
  const program = findOnPath('soffice') ?? INSTALLED.find(existsSync);
  return program && hasCalc(program) ? program : undefined;
}
