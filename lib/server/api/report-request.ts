import { z } from 'zod';
import { REPORT_LIMITS, reportOptions, sectionsOf, type ReportOptions } from '../../reports/options';
import { readDossier, type Desk } from '../dossier/read-dossier';
import { scenariosOf } from '../forecasts/read-scenarios';
import { analysisQuery, refuseFallback } from './asked-analysis';
import { id, period } from './fields';
import type { Voice } from './operation';
import { refusedField } from './refusal';

const { shape } = reportOptions;

/** The author's choices, under the names that the rest of the API uses. */
export const reportRequest = z.strictObject({
  template: shape.template.describe('The full analysis, a two-page summary, or plan against actual.'),
  title: shape.title,
  period: period
    .optional()
    .describe('The period reported on. The default is the one that the pages open on.'),
  view: shape.view.describe('Whether it counts alone, from the start of its year, or over twelve months.'),
  periodCount: shape.periods.describe('How many periods the tables and charts show, ending with that one.'),
  onlyShownPeriods: shape.onlyShownPeriods.describe(
    'Use no statement of any other period, not even for an average, so that a share of these periods covers it.',
  ),
  withPlan: shape.withPlan,
  planId: analysisQuery.shape.planId,
  forecast: shape.forecast.describe(
    'A scenario: `base`, `upside`, `stress` or the id of one of your workspace’s own. `period` may then be a forecast year; with an actual one, the forecast is a section.',
  ),
  scope: analysisQuery.shape.scope,
  origin: analysisQuery.shape.origin,
  compare: shape.compare.describe('The base of quarters and months. The default is the company’s setting.'),
  language: shape.language.describe('Of the report.'),
  unit: shape.unit.describe('Of its amounts. The default suits their size.'),
  sections: shape.sections.describe('In place of the template’s.'),
  worksheetIds: z
    .array(id)
    .max(REPORT_LIMITS.worksheets)
    .default([])
    .describe('Saved worksheets of this company. Each becomes a section.'),
  commentary: shape.commentary.describe('By section: replaces its own commentary. Each line is a paragraph.'),
});

export async function optionsOf(
  access: Desk,
  { periodCount, planId, worksheetIds, ...same }: z.output<typeof reportRequest>,
  voice: Voice,
): Promise<ReportOptions> {
  const options = { ...same, periods: periodCount, plan: planId, worksheets: worksheetIds };
  const sections: string[] = sectionsOf(options);
  const unplaced = Object.keys(options.commentary).find((section) => !sections.includes(section));
  if (unplaced)
    throw refusedField(
      ['commentary', unplaced],
      voice.t('api.noSuchSection', { sections: sections.join(', ') }),
    );
  const { scope, forecast } = same;
  if (forecast && !(await scenariosOf(access)).some(({ id }) => id === forecast))
    throw refusedField(['forecast'], voice.t('errors.reportScenarioMissing'));
  if (scope || planId) {
    const dossier = await readDossier(access, { scope, isFiledOnly: true });
    if (dossier.analysis)
      refuseFallback(dossier, { scope, planId }, voice, (name, detail) => refusedField([name], detail));
  }
  return options;
}
