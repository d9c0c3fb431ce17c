import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { translatorFor } from '../../i18n/translator';
import { findPostgresPrograms } from './programs';

const find = (dataMajor?) => findPostgresPrograms(undefined, dataMajor, translatorFor('en'));

/** Versions that no machine has, so that a real installation cannot be taken for them. */
function install(major, programs = ['initdb', 'postgres']) {
  const folder = path.join(scratchFolder(), 'bin');
  mkdirSync(folder);
  for (const name of programs)
    writeFileSync(path.join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${major}.1"`, {
      mode: 0o755,
    });
  return folder;
}

afterEach(vi.unstubAllEnvs);

describe.runIf(process.platform === 'linux')('the Postgres programs', () => {
  it('are the newest installed server for new data, and the version that wrote existing data', async () => {
    const [older, newer, clientOnly] = [install(90), install(91), install(92, ['initdb'])];
    vi.stubEnv('PATH', [older, clientOnly, newer].join(':'));
    expect(await find()).toEqual({ folder: newer, major: 91 });
    expect(await find(90)).toEqual({ folder: older, major: 90 });
    await expect(find(89)).rejects.toThrow('Postgres 89, which wrote the data');
  });

  it('are those that the operator names, or none', async () => {
    vi.stubEnv('PATH', install(91));
    const chosen = install(90);
    vi.stubEnv('CANDOI_POSTGRES_BIN', chosen);
    expect(await find()).toEqual({ folder: chosen, major: 90 });
    vi.stubEnv('CANDOI_POSTGRES_BIN', install(14));
    await expect(find()).rejects.toThrow('Postgres 15 or later');
  });
});
