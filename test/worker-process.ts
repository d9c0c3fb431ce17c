// The server's worker and nothing else, as a process that a test can kill. Its argument replaces the renderer.
import { startWorker, stopAtShutdown } from '../lib/server/jobs/worker';

const [entry] = process.argv.slice(2);
stopAtShutdown(startWorker(entry ? { entry } : {}));
// Next ends its process at once when no request is in progress.
process.on('SIGTERM', () => setImmediate(() => process.exit())).on('disconnect', () => process.exit());
