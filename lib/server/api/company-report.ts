import type { z } from 'zod';
import { narrowedTo } from '../../core/analysis/analysis';
import { reportOf } from '../../core/analysis/report';
import type { Locale } from '../../i18n/locales';
import { viewWarnings } from '../../i18n/period-notices';
import { describeProblem } from '../../i18n/problems';
import type { CompanyAccess } from '../access/gate';
import { openDossier } from '../dossier/read-dossier';
import { AppError } from '../errors';
import { noteDownload } from '../sharing/lender-reads';
import { listUploads } from '../uploads/list-uploads';
import type { reportQuery } from './schemas';

/** The report, with the warnings of the uploads that it rests on. */
export async function companyReport(
  access: CompanyAccess<'company:read'>,
  { view, ...choices }: z.output<typeof reportQuery>,
  locale: Locale,
) {
  const { analysis, statements } = await openDossier(access, { ...choices, isFiledOnly: !view });
  if (!analysis) throw new AppError('noStatements');
  const used = new Set(statements.map(({ id }) => id));
  const uploads = (await listUploads(access)).filter((upload) =>
    upload.statements.some(({ id }) => used.has(id)),
  );
  const warnings = uploads
    .reverse()
    .flatMap((upload) => upload.warnings.map((warning) => describeProblem(warning, locale)));
  await noteDownload(access, { action: 'reportFetched' });
  if (!view) return { ...reportOf(analysis), warnings };
  const narrowed = narrowedTo(view, analysis);
  return { ...reportOf(narrowed), warnings: [...warnings, ...viewWarnings(narrowed, view, locale)] };
}
