import type { ChildSettings } from '../child/child';
import { handBack, recoverAttempts, takeNextJob, type Attempt } from './attempts';
import { inBackground } from './background';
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

  const looking = inBackground(async (stopping) => {
    await recoverAttempts();
    while (running.size < DOCUMENTS_AT_ONCE && !stopping.aborted) {
      const attempt = await takeNextJob();
      if (!attempt) return;
      if (stopping.aborted) return handBack(attempt);
      running.add(attempt);
      void runAttempt(attempt, renderers, stopping).finally(() => {
        running.delete(attempt);
        looking.wake();
      });
    }
  }, LOOK_INTERVAL_MS);
  onWake(looking.wake);

  return {
    async stop() {
      const stopped = looking.stop();
      const handedBack = [...running].map(handBack);
      renderers.close();
      await Promise.allSettled([...handedBack, stopped]);
    },
  };
}

/** Next listens for these too, and ends the process. */
export function stopAtShutdown(worker: Worker): void {
  for (const signal of ['SIGTERM', 'SIGINT'] as const)
    process.prependOnceListener(signal, () => void worker.stop());
}
