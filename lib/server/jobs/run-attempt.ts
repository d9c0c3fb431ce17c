import type { ComposedReport } from '../../reports/compose';
import { db } from '../db';
import { logFault } from '../log';
import { failAttempt, finishAttempt, giveUp, noteAlive, PROGRESS, type Attempt } from './attempts';
import type { Renderers, RenderRequest } from './renderers';

const HEARTBEAT_MS = 2_000;

/** Only from what was frozen, never from the dossier. Null when the document is gone. */
async function requestOf({ id }: Attempt): Promise<RenderRequest | null> {
  const row = await db.document.findUnique({
    where: { id },
    select: {
      format: true,
      report: true,
      publication: { select: { document: true, source: true, options: true } },
      memo: { select: { document: true } },
    },
  });
  if (!row) return null;
  // A memo has no workbook, which alone needs more than the document.
  const report = row.publication ?? row.report ?? row.memo;
  return { format: row.format, report: report as unknown as ComposedReport };
}

/** With the child's own frames, and without its message, which may quote a figure. */
const faultIn = (stack: string): Error => Object.assign(new Error(), { name: 'RenderError', stack });

/** Renders and stores the document, or records why not. Once `stopping` aborts, a failure is not the document's. */
export async function runAttempt(
  attempt: Attempt,
  renderers: Renderers,
  stopping?: AbortSignal,
): Promise<void> {
  // A missed sign of life needs no remedy: at worst another process renders the document instead.
  const reach = (progress: number) => noteAlive(attempt, progress).catch(() => {});
  const heartbeat = setInterval(() => reach(0), HEARTBEAT_MS).unref();
  try {
    const request = await requestOf(attempt);
    await reach(PROGRESS.starting);
    if (!request || stopping?.aborted) return;
    const outcome = await renderers.render(request, () => reach(PROGRESS.rendering));
    if (outcome === 'timedOut') return await giveUp(attempt, 'documentTooSlow');
    if (typeof outcome === 'string') throw Object.assign(new Error(), { name: 'RendererDied' });
    if ('failure' in outcome) throw faultIn(outcome.failure);
    await reach(PROGRESS.storing);
    await finishAttempt(attempt, outcome.bytes);
  } catch (error) {
    if (stopping?.aborted) return;
    logFault(error);
    await failAttempt(attempt).catch(logFault);
  } finally {
    clearInterval(heartbeat);
  }
}
