import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Invocation } from '../command';
import { lockFolder, type Unlock } from '../folder-lock';
import { isCheckout, packageRoot } from '../installation';
import { runNext } from './next-process';
import { sourceFingerprint } from './source-fingerprint';
import { untilStopped } from './stop-signal';

type Reporter = Pick<Invocation, 't' | 'warn'>;

/** Written after a build succeeds, with the fingerprint of the sources that it was made from. */
const BUILT_FROM = path.join(packageRoot, '.next', 'candoi-sources');

const isCurrent = () =>
  existsSync(BUILT_FROM) && readFileSync(BUILT_FROM, 'utf8') === sourceFingerprint(packageRoot);

export async function generatePrismaClient(signal: AbortSignal): Promise<void> {
  await promisify(execFile)(process.execPath, [path.join(packageRoot, 'scripts', 'generate.mjs')], {
    signal,
  });
}

/** In a checkout, builds the web application if its sources have changed. */
export async function ensureWebBuild(reporter: Reporter, signal: AbortSignal): Promise<void> {
  if (!isCheckout || isCurrent()) return;
  const unlock = await waitForOtherBuilds(reporter, signal);
  try {
    if (!isCurrent()) await build(reporter, signal);
  } finally {
    await unlock();
  }
}

async function waitForOtherBuilds({ t, warn }: Reporter, signal: AbortSignal): Promise<Unlock> {
  // Any folder of this checkout would do as the lock's name, as long as nobody keeps data in it.
  const lock = () => lockFolder(path.join(packageRoot, 'app'));
  let unlock = await lock();
  if (!unlock) warn(t('serve.waitingForBuild'));
  while (!unlock) unlock = await sleep(500, undefined, { signal }).then(lock);
  return unlock;
}

async function build({ t, warn }: Reporter, signal: AbortSignal): Promise<void> {
  warn(t('serve.building'));
  const fingerprint = sourceFingerprint(packageRoot);
  rmSync(BUILT_FROM, { force: true });
  await generatePrismaClient(signal);
  const next = runNext(['build']);
  const status = await untilStopped(next.ended, signal).finally(next.stop);
  if (status !== 0) throw new Error(t('serve.buildFailed'));
  writeFileSync(BUILT_FROM, fingerprint);
}
