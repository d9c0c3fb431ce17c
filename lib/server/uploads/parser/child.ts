// The entry of the parser process. Its arguments are the server's process id and the memory limit in bytes.
import { Worker } from 'node:worker_threads';
import { importFiles } from '../../../import';
import { readExcerpt } from '../../../import/excerpt';
import type { ParserReply, ParserRequest } from './messages';

/**
 * A thread of its own, since a file that keeps the parser busy also keeps it from noticing that the server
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

const [server, memoryLimit] = process.argv.slice(2).map(Number);
new Worker(WATCHDOG, { eval: true, workerData: { server, memoryLimit } }).unref();

const reply = (message: ParserReply) => process.send?.(message);

const answer = async (request: ParserRequest): Promise<ParserReply> =>
  'around' in request
    ? { excerpt: await readExcerpt(request.file, request.around) }
    : { result: await importFiles([...request.files], request.options) };

process.on('disconnect', () => process.exit());
process.on('message', (request: ParserRequest) => {
  answer(request).then(reply, (error: unknown) =>
    reply({ failure: (error instanceof Error && error.stack) || String(error) }),
  );
});
reply('ready');
