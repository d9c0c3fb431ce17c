import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTypeScript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';

// Imports run one way: app → components, lib/server → lib/import, lib/export → lib/core.

const TESTS = ['**/*.test.{ts,tsx}', 'test/**', 'e2e/**'];

/** The folders that each folder may not import from. */
const OUT_OF_BOUNDS = {
  'lib/import': ['app', 'components', 'lib/server', 'lib/cli', 'lib/export'],
  'lib/export': ['app', 'components', 'lib/server', 'lib/cli'],
  'lib/i18n': ['app', 'components', 'lib/server', 'lib/cli'],
  'lib/worksheets': ['app', 'components', 'lib/server', 'lib/cli'],
  'lib/tabs': ['app', 'components', 'lib/server', 'lib/cli'],
  'lib/reports': ['app', 'components', 'lib/server', 'lib/cli', 'lib/export'],
  'lib/display': ['app', 'components', 'lib/server', 'lib/cli'],
  'lib/server': ['app', 'components', 'lib/cli'],
  'lib/cli': ['app', 'components'],
  components: ['lib/cli'],
  app: ['lib/cli'],
};

const PRISMA = {
  regex: '^(@prisma/|prisma(/|$))|/server/(db$|generated(/|$))',
  message: 'Only lib/server touches Prisma. Call one of its use cases.',
};
const POSTGRES = { regex: '^pg(-|/|$)', message: 'Only lib/server and lib/cli reach the database.' };
const ALIAS = { regex: '^@/', message: 'Code under lib/ uses relative imports.' };
const SERVER = {
  regex: '(^|/)lib/server(/|$)',
  allowTypeImports: true,
  message: 'A component takes only types from lib/server. Pass it data or an action.',
};
const IMPURE_PACKAGE = {
  regex: '^(?!decimal\\.js$|zod$|@stdlib/|\\.)',
  message: 'lib/core is pure: it imports only decimal.js, zod and small maths or parser packages.',
};

const IMPURE_GLOBALS = [
  ...['process', 'console', 'fetch', 'crypto', 'performance', 'require', 'globalThis', 'window', 'document'],
  ...['setTimeout', 'setInterval', 'setImmediate'],
].map((name) => ({ name, message: 'lib/core is pure: take it as an argument.' }));

const IMPURE_SYNTAX = [
  'NewExpression[callee.name="Date"][arguments.length=0]',
  'CallExpression[callee.name="Date"]',
  'MemberExpression[object.name="Date"][property.name="now"]',
  'MemberExpression[object.name="Math"][property.name="random"]',
  'ImportExpression',
].map((selector) => ({ selector, message: 'lib/core is pure: no clock, chance or loading of code.' }));

/**
 * A later entry replaces an earlier one for the same file, so each lists all that it forbids.
 * @param {string[]} folders
 * @param {object[]} patterns
 * @returns {import('eslint').Linter.Config}
 */
const forbidImports = (folders, patterns) => ({
  files: folders.map((folder) => `${folder}/**/*.{ts,tsx}`),
  ignores: TESTS,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig([
  globalIgnores([
    '.next/',
    '.data/',
    'dist/',
    'lib/server/generated/',
    'test-results/',
    'playwright-report/',
  ]),
  nextVitals,
  nextTypeScript,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{app,components,lib}/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      'import/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: [
            { target: 'lib/core', from: '.', except: ['lib/core', 'node_modules'] },
            ...Object.entries(OUT_OF_BOUNDS).map(([target, from]) => ({ target, from })),
          ],
        },
      ],
    },
  },
  forbidImports(['app'], [PRISMA, POSTGRES]),
  forbidImports(['components'], [PRISMA, POSTGRES, SERVER]),
  forbidImports(['lib'], [PRISMA, POSTGRES, ALIAS]),
  forbidImports(['lib/cli'], [PRISMA, ALIAS]),
  forbidImports(['lib/server'], [ALIAS]),
  forbidImports(['lib/core'], [IMPURE_PACKAGE]),
  {
    files: ['lib/core/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', ...IMPURE_GLOBALS],
      'no-restricted-syntax': ['error', ...IMPURE_SYNTAX],
    },
  },
  // The registry loads each method on demand, so that a page carries only its own.
  { files: ['lib/core/methods/registry.ts'], rules: { 'no-restricted-syntax': 'off' } },
  // Playwright's fixtures call a function named `use`, which is not React's.
  { files: ['e2e/**', 'test/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
]);
