import type { TestProject } from 'vitest/node';
import { migrate } from '../lib/cli/database/migrate';
import { startScratchPostgres } from '../lib/cli/database/scratch';
import { translatorFor } from '../lib/i18n/translator';

declare module 'vitest' {
  interface ProvidedContext {
    databaseUrl: string;
  }
}

export default async function startPostgres(project: TestProject) {
  const t = translatorFor('en');
  const postgres = await startScratchPostgres(t);
  try {
    await migrate(postgres.url, t);
  } catch (error) {
    await postgres.stop();
    throw error;
  }
  project.provide('databaseUrl', postgres.url);
  return postgres.stop;
}
