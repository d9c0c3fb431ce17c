// The server's work on bulk imports and nothing else, as a process that a test can kill.
import { startImporting } from '../lib/server/bulk-import/worker';

startImporting();
process.on('disconnect', () => process.exit());
