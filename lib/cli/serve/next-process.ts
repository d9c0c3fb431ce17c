import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '../installation';

/** How long requests in progress get to finish. Docker kills everything after ten seconds. */
const STOP_PATIENCE_MS = 5_000;

export interface NextProcess {
  /** Resolves to the exit status, or to the name of the signal that ended it. */
  ended: Promise<number | string>;
  stop(): Promise<void>;
}

const hasProcessGroups = process.platform !== 'win32';

/** Runs `next <args>`. Its output goes to standard error, which leaves standard output for our result. */
export function runNext(args: string[], env: Record<string, string> = {}): NextProcess {
  const bin = path.join(packageRoot, 'bin');
  // As an option of Node's, it also reaches the process that `next dev` starts to serve.
  const preload = args[0] === 'build' ? [] : [`--import=${pathToFileURL(path.join(bin, 'reception.mjs'))}`];
  const child = spawn(process.execPath, [...preload, path.join(bin, 'next.mjs'), ...args], {
    cwd: packageRoot,
    env: {
      // An empty setting is no setting, which next-auth would not see for itself.
      ...Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== '')),
      ...env,
      NODE_ENV: args[0] === 'dev' ? 'development' : 'production',
      NEXT_TELEMETRY_DISABLED: '1',
    },
    stdio: ['ignore', process.stderr, process.stderr, 'ipc'],
    // A group of its own: the terminal's Ctrl-C reaches only us, and its workers can be ended together.
    detached: hasProcessGroups,
  });
  const ended = once(child, 'exit').then(([status, signal]): number | string => status ?? signal);

  function killAll() {
    try {
      if (hasProcessGroups && child.pid) process.kill(-child.pid, 'SIGKILL');
      else child.kill('SIGKILL');
    } catch {
      // Nothing was left.
    }
  }

  async function stop() {
    if (child.connected) child.disconnect();
    const impatience = setTimeout(killAll, STOP_PATIENCE_MS);
    await ended.finally(() => clearTimeout(impatience));
    killAll();
  }

  return { ended, stop };
}
