import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { messagesFor } from '../../i18n/translator';
import type * as Operator from '../../server/accounts/operator';
import { Refusal, type Invocation } from '../command';
import { openDataFolder } from '../data-folder';
import { findRunningPostgres, startEmbeddedPostgres } from '../database/embedded';
import { migrate } from '../database/migrate';
import { lockFolder } from '../folder-lock';
import { isCheckout, packageRoot } from '../installation';
import { generatePrismaClient } from '../serve/web-build';

type Call = Pick<Invocation, 't' | 'warn' | 'locale'>;

const TRIES = 40;
const PAUSE_MS = 500;

/** As `serve` finds it. A server's embedded database is borrowed; otherwise it is started, and stopped again. */
async function withDatabase<T>(call: Call, work: (url: string) => Promise<T>): Promise<T> {
  if (process.env.DATABASE_URL) return work(process.env.DATABASE_URL);
  const folder = openDataFolder(call);
  for (let tried = 0; tried < TRIES; tried++) {
    const unlock = await lockFolder(folder);
    if (unlock) {
      try {
        const postgres = await startEmbeddedPostgres(folder, call.t);
        return await work(postgres.url).finally(postgres.stop);
      } finally {
        await unlock();
      }
    }
    const running = await findRunningPostgres(folder);
    if (running) return work(running);
    // The server that holds the folder is still starting, or just stopping.
    await sleep(PAUSE_MS);
  }
  throw new Refusal('data_folder_in_use', call.t('serve.dataFolderInUse', { folder }));
}

async function loadOperator(): Promise<typeof Operator> {
  if (isCheckout && !existsSync(path.join(packageRoot, 'lib/server/generated/client.ts'))) {
    await generatePrismaClient(new AbortController().signal);
  }
  return (await import(pathToFileURL(path.join(packageRoot, 'bin', 'operator.mjs')).href)).default;
}

export async function withOperator<T>(
  call: Call,
  work: (operator: typeof Operator) => Promise<Operator.OperatorResult<T>>,
): Promise<T> {
  const operator = await loadOperator();
  const result = await withDatabase(call, async (url) => {
    await migrate(url, call.t);
    process.env.DATABASE_URL = url;
    return work(operator).finally(operator.disconnect);
  });
  if ('done' in result) return result.done;
  if ('refused' in result) throw new Refusal(result.field, call.t(`operator.${result.refused}`));
  const texts: Record<string, string | undefined> = messagesFor(call.locale).invalid;
  throw new Refusal(result.field, `${result.field}: ${texts[result.invalid] ?? call.t('invalid.other')}`);
}

export function requireVerb<Verb extends string>(
  { operands, t }: Pick<Invocation, 'operands' | 't'>,
  verbs: Verb[],
): Verb {
  const verb = verbs.find((each) => operands.length === 1 && each === operands[0]);
  if (!verb) throw new Refusal('arguments', t('operator.needsVerb', { verbs: verbs.join(' | ') }));
  return verb;
}

export function requireOption({ t }: Pick<Invocation, 't'>, name: string, value: string | undefined): string {
  if (!value?.trim()) throw new Refusal(name, t('cli.missingValue', { option: `--${name}` }));
  return value;
}
