import { db } from '../lib/server/db';
import { beginAttempt } from '../lib/server/jobs/attempts';
import { Renderers, rendererSettings } from '../lib/server/jobs/renderers';
import { runAttempt } from '../lib/server/jobs/run-attempt';

/**
 * Renders a company's queued documents as the worker would. Test files share a database, so a real worker would
 * also take the jobs of other tests.
 */
export async function renderDocuments(companyId, where = {}) {
  const renderers = new Renderers(rendererSettings());
  try {
    const queued = { OR: [{ companyId }, { memo: { companyId } }], state: 'queued', ...where };
    for (const { jobId } of await db.document.findMany({ where: queued }))
      await runAttempt(await beginAttempt(db, jobId), renderers);
  } finally {
    renderers.close();
  }
}
