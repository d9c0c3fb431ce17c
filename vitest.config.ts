import path from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;
const exclude = ['node_modules/**', '.next/**', '.data/**', 'dist/**'];

/** Generous, since these limits are only there to end a test that hangs. */
const patient = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@\//, replacement: `${root}/` },
      { find: 'server-only', replacement: path.join(root, 'node_modules/server-only/empty.js') },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['**/*.test.{ts,tsx}'],
          exclude: [...exclude, '**/*.{db,serve}.test.ts'],
          ...patient,
        },
      },
      {
        extends: true,
        test: {
          // The files share one migrated database, so each test makes the rows that it needs.
          name: 'db',
          include: ['**/*.db.test.ts'],
          exclude,
          globalSetup: 'test/start-postgres.ts',
          setupFiles: 'test/use-postgres.ts',
          // It imports `next/server` without an extension, which only a bundler resolves.
          server: { deps: { inline: ['next-auth'] } },
          ...patient,
        },
      },
      {
        extends: true,
        test: {
          // Real `candoi serve` processes on the production build.
          name: 'serve',
          include: ['**/*.serve.test.ts'],
          exclude,
          globalSetup: 'test/build-web.ts',
          ...patient,
        },
      },
    ],
  },
});
