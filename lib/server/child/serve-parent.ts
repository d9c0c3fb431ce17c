import { Worker } from 'node:worker_threads';
import type { ChildMessage } from './child';

/**
 * A thread of its own, since work that keeps the child busy also keeps it from noticing that the server
 * is gone. It watches all memory, because the limit on the heap does not count buffers.
 */
const WATCHDOG = `
  const { server, memoryLimit } = require('node:worker_threads').workerData;
  const end = () => process.kill(process.pid, 'SIGKILL');
  setInterval(() => {
    if (process.ppid !== server || process.memoryUsage.rss() > memoryLimit) end();
    // On Windows an orphan keeps its parent's id.
    try { process.kill(server, 0); } catch { end(); }
  }, 100);
`;

/** The other end of a `Child`. The process's arguments are the server's process id and the memory limit in bytes. */
export function serveParent<Request, Reply>(
  answer: (request: Request, tellStage: (stage: string) => void) => Promise<Reply>,
): void {
  const [server, memoryLimit] = process.argv.slice(2).map(Number);
  new Worker(WATCHDOG, { eval: true, workerData: { server, memoryLimit } }).unref();

  const send = (message: ChildMessage<Reply>) => void process.send?.(message);
  process.on('disconnect', () => process.exit());
  process.on('message', (request: Request) => {
    answer(request, (stage) => send({ stage })).then(send, (error: unknown) =>
      send({ failure: (error instanceof Error && error.stack) || String(error) }),
    );
  });
  send('ready');
}
