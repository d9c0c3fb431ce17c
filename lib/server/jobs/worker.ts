import type { ChildSettings } from '../child/child';
import { logFault } from '../log';
import { handBack, recoverAttempts, takeNextJob, type Attempt } from './attempts';
import { onWake } from './queue';
import { Renderers, rendererSettings } from './renderers';
import { runAttempt } from './run-attempt';

const DOCUMENTS_AT_ONCE = 2;

/** For other processes' jobs and for retries. This process's own new jobs wake it at once. */
const LOOK_INTERVAL_MS = 1_000;

export interface Worker {
  /** Ends the renderers and hands their jobs back to the queue. */
  stop(): Promise<void>;
}

/**
 * Renders queued documents until it is stopped, and waits out a database that is away. pg-boss's own `work` is not
 * used: it settles a job outside any transaction, and leaves a dead process's job alone until its time is up.
 */
export function startWorker(settings: Partial<ChildSettings> = {}): Worker {
  const renderers = new Renderers({ ...rendererSettings(), ...settings });
  const running = new Set<Attempt>();
  const stopping = new AbortController();
  let looking: Promise<void> | null = null;
  let isWanted = false;
  let isFailing = false;

  async function takeJobs() {
    await recoverAttempts();
    while (running.size < DOCUMENTS_AT_ONCE && !stopping.signal.aborted) {
      const attempt = await takeNextJob();
      if (!attempt) return;
      if (stopping.signal.aborted) return handBack(attempt);
      running.add(attempt);
      void runAttempt(attempt, renderers, stopping.signal).finally(() => {
        running.delete(attempt);
        wake();
      });
    }
  }

  async function look() {
    while (isWanted && !stopping.signal.aborted) {
      isWanted = false;
      try {
        await takeJobs();
        isFailing = false;
      } catch (error) {
        // One line for an outage, not one a second.
        if (!isFailing) logFault(error);
        isFailing = true;
      }
    }
    looking = null;
  }

  function wake() {
    if (stopping.signal.aborted) return;
    isWanted = true;
    looking ??= look();
  }

  const timer = setInterval(wake, LOOK_INTERVAL_MS).unref();
  onWake(wake);
  wake();

  return {
    async stop() {
      stopping.abort();
      clearInterval(timer);
      const handedBack = [...running].map(handBack);
      renderers.close();
      await Promise.allSettled([...handedBack, looking]);
    },
  };
}

/** Next listens for these too, and ends the process. */
export function stopAtShutdown(worker: Worker): void {
  for (const signal of ['SIGTERM', 'SIGINT'] as const)
    process.prependOnceListener(signal, () => void worker.stop());
}
