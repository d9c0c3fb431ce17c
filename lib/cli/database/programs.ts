import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Translator } from '../../i18n/translator';
import { Refusal } from '../command';
import type { Account } from './account';
import { findPackagedPrograms } from './packaged-programs';

/** A folder with `initdb`, `pg_ctl` and `postgres`. */
export interface Programs {
  folder: string;
  major: number;
}

/** The first with a Unicode locale of its own. Older ones need the system's C.UTF-8, which only Linux is sure to have. */
export const FIRST_WITH_OWN_LOCALE = 17;
const OLDEST = process.platform === 'linux' ? 15 : FIRST_WITH_OWN_LOCALE;

/** Debian keeps each version's server here, off the PATH. */
const DEBIAN_FOLDER = '/usr/lib/postgresql';

/** Asked of the server itself, as the account that will run it: a client-only installation has none. */
function programsIn(folder: string, account: Account | undefined): Programs | undefined {
  const { stdout } = spawnSync(path.join(folder, 'postgres'), ['--version'], {
    ...account,
    cwd: path.parse(folder).root,
    encoding: 'utf8',
  });
  const major = Number(/\(PostgreSQL\) (\d+)/.exec(stdout ?? '')?.[1]);
  return major >= OLDEST ? { folder, major } : undefined;
}

function installedFolders(): string[] {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).filter(path.isAbsolute);
  const debian = existsSync(DEBIAN_FOLDER)
    ? readdirSync(DEBIAN_FOLDER).map((version) => path.join(DEBIAN_FOLDER, version, 'bin'))
    : [];
  const initdb = process.platform === 'win32' ? 'initdb.exe' : 'initdb';
  const files = [...onPath, ...debian].map((folder) => path.join(folder, initdb)).filter(existsSync);
  return [...new Set(files.map((file) => path.dirname(realpathSync(file))))];
}

/**
 * The operator's choice, or else the newest Postgres that is installed, or else the npm package's, which is a third
 * party's build. Existing data opens only with the major version that wrote it, `dataMajor`.
 */
export async function findPostgresPrograms(
  account: Account | undefined,
  dataMajor: number | undefined,
  t: Translator,
): Promise<Programs> {
  const chosen = process.env.CANDOI_POSTGRES_BIN;
  const best = (folders: (string | undefined)[]) =>
    folders
      .flatMap((folder) => (folder && programsIn(folder, account)) || [])
      .filter(({ major }) => major === (dataMajor ?? major))
      .sort((a, b) => b.major - a.major)[0];

  const found = chosen
    ? best([path.resolve(chosen)])
    : (best(installedFolders()) ?? best([await findPackagedPrograms(account)]));
  if (found) return found;
  const version = dataMajor
    ? t('serve.versionOfData', { major: dataMajor })
    : t('serve.versionFrom', { major: OLDEST });
  throw new Refusal(
    'embedded_database',
    chosen ? t('serve.noPostgresIn', { folder: chosen, version }) : t('serve.noPostgres', { version }),
  );
}
