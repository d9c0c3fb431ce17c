'use server';

import { z } from 'zod';
import { previewModel } from '@/components/reports/preview-model';
import { lendersOf } from '@/components/reports/publication-model';
import { DOCUMENT_FORMATS, reportOptions } from '@/lib/reports/options';
import { companyAction } from '@/lib/server/doors/action';
import { readWithForecast } from '@/lib/server/dossier/with-forecast';
import { AppError } from '@/lib/server/errors';
import { checkbox, jsonField } from '@/lib/server/fields';
import { scenariosOf } from '@/lib/server/forecasts/read-scenarios';
import { listDocuments, requestDocument } from '@/lib/server/reports/documents';
import { draftCoverage } from '@/lib/server/reports/draft-coverage';
import { publicationStatus, publishReport, withdrawPublication } from '@/lib/server/reports/publications';
import { readReportSource } from '@/lib/server/reports/read-source';
import { deleteTemplate, saveTemplate, templateNameSchema } from '@/lib/server/reports/templates';
import { listWorksheets } from '@/lib/server/worksheets/read-worksheets';
import { createView } from '@/lib/tabs/view';

const named = z.object({ id: z.string() });

export const previewReport = companyAction('company:read', reportOptions, async (access, asked, locale) => {
  const [{ dossier, scenario }, scenarios, { worksheets }] = await Promise.all([
    readWithForecast(access, asked),
    scenariosOf(access),
    listWorksheets(access),
  ]);
  if (!dossier.analysis) throw new AppError('nothingToReport');
  // A draft can outlive a worksheet, a scenario or a forecast year.
  const options = {
    ...asked,
    forecast: scenario?.id,
    period: asked.forecast && !dossier.analysis.has(asked.period ?? '') ? undefined : asked.period,
    worksheets: asked.worksheets.filter((id) => worksheets.some((each) => each.id === id)),
  };
  const view = createView(dossier, dossier.analysis, options, locale);
  const preview = await previewModel(view, await readReportSource(access, options), options, {
    worksheets,
    scenarios,
  });
  if (!preview) throw new AppError('nothingToReport');
  return preview;
});

export const exportReportAction = companyAction(
  'reports:export',
  z.object({ options: reportOptions, format: z.enum(DOCUMENT_FORMATS) }),
  (access, { options, format }) => requestDocument(access, options, format),
);

export const listExports = companyAction('reports:export', z.unknown(), listDocuments);

export const saveReportTemplateAction = companyAction(
  'reports:templates',
  templateNameSchema.extend({ options: jsonField(reportOptions) }),
  async (access, template) => (await saveTemplate(access, template)).id,
);

export const deleteReportTemplateAction = companyAction('reports:templates', named, (access, { id }) =>
  deleteTemplate(access, id),
);

export const findReportLenders = companyAction(
  'reports:publish',
  reportOptions,
  async (access, options, locale) => lendersOf(await draftCoverage(access, options), locale),
);

export const publishReportAction = companyAction(
  'reports:publish',
  z.object({
    options: jsonField(reportOptions),
    isForLenders: checkbox,
    sharesForecast: checkbox,
    revision: z.coerce.number(),
    assumptions: z.string().optional(),
  }),
  async (access, { options, revision, assumptions, ...readers }) => {
    // What is frozen under the author's name must be what the author saw.
    if (revision !== access.company.revision) throw new AppError('changedMeanwhile');
    const scenario = (options.forecast ? await scenariosOf(access) : []).find(
      ({ id }) => id === options.forecast,
    );
    if (scenario && assumptions !== JSON.stringify(scenario.assumptions))
      throw new AppError('changedMeanwhile');
    return (await publishReport(access, options, readers)).id;
  },
);

export const listPublicationFiles = companyAction(
  'company:read',
  named,
  async (access, { id }) => (await publicationStatus(access, id)).files,
);

export const withdrawPublicationAction = companyAction('reports:publish', named, (access, { id }) =>
  withdrawPublication(access, id),
);
