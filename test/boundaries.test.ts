import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';

const eslint = new ESLint();

async function brokenRules(folder: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath: `${folder}/example.ts` });
  return result.messages.map(({ ruleId }) => ruleId);
}

const PACKAGE = '@typescript-eslint/no-restricted-imports';
const PATH = 'import/no-restricted-paths';

describe('the import boundaries', () => {
  it.each([
    ['lib/core', `export * from 'node:fs';`, PACKAGE],
    ['lib/core', `export * from 'react';`, PACKAGE],
    ['lib/core', `export * from '@prisma/client';`, PACKAGE],
    ['lib/core', `export * from '../i18n/translator';`, PATH],
    ['lib/core', `export const now = Date.now();`, 'no-restricted-syntax'],
    ['lib/core', `export const now = new Date();`, 'no-restricted-syntax'],
    ['lib/core', `export const home = process.env.HOME;`, 'no-restricted-globals'],
    ['lib/core', `export const two = eval('1 + 1');`, 'no-eval'],
    ['lib/core', `export const two = new Function('return 2');`, 'no-new-func'],
    ['lib/import', `export * from 'pg';`, PACKAGE],
    ['lib/import', `export * from '../server/health';`, PATH],
    ['lib/export', `export * from '../server/health';`, PATH],
    ['lib/server', `export * from '../cli/main';`, PATH],
    ['lib/server', `export * from '@/lib/core/decimal';`, PACKAGE],
    ['lib/cli', `export * from '../server/db';`, PACKAGE],
    ['components', `export * from '@/lib/server/health';`, PACKAGE],
    ['app', `export * from '@/lib/server/db';`, PACKAGE],
    ['app', `export * from '@/lib/cli/main';`, PATH],
  ])('refuse in %s: %s', async (folder, code, rule) => {
    expect(await brokenRules(folder, code)).toContain(rule);
  });

  it.each([
    ['lib/core', `export * from 'decimal.js'; export * from './decimal';`],
    ['lib/core', `export const day = new Date(Date.UTC(2025, 0, 1));`],
    ['lib/import', `export * from '../core/decimal';`],
    ['lib/server', `export * from '@prisma/adapter-pg'; export * from './db';`],
    ['components', `export type { isDatabaseAnswering } from '@/lib/server/health';`],
    ['app', `export * from '@/lib/server/health';`],
  ])('allow in %s: %s', async (folder, code) => {
    expect(await brokenRules(folder, code)).toEqual([]);
  });
});
