import { logFault } from '../log';

export interface BackgroundWork {
  /** Asks for another round, once the one under way has ended. */
  wake(): void;
  stop(): Promise<void>;
}

/**
 * Does `work` now, at every interval and whenever woken, never twice at once. Other processes may be doing the same
 * work, and a round can be cut short, so it must be safe to repeat.
 */
export function inBackground(
  work: (stopping: AbortSignal) => Promise<void>,
  intervalMs: number,
): BackgroundWork {
  const stopping = new AbortController();
  let working: Promise<void> | null = null;
  let isWanted = false;
  let isFailing = false;

  async function workWhileWanted() {
    while (isWanted && !stopping.signal.aborted) {
      isWanted = false;
      try {
        await work(stopping.signal);
        isFailing = false;
      } catch (error) {
        // One line for an outage, not one for each round.
        if (!isFailing) logFault(error);
        isFailing = true;
      }
    }
    working = null;
  }

  function wake() {
    if (stopping.signal.aborted) return;
    isWanted = true;
    working ??= Promise.resolve().then(workWhileWanted);
  }

  const timer = setInterval(wake, intervalMs).unref();
  wake();

  return {
    wake,
    async stop() {
      stopping.abort();
      clearInterval(timer);
      await working;
    },
  };
}
