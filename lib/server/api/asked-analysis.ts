import { z } from 'zod';
import { narrowedTo } from '../../core/analysis/analysis';
import { SETTING_CHOICES } from '../../core/analysis/settings';
import { CUMULATIVE_VIEWS } from '../../core/statements/periods';
import type { Scope } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { viewWarnings } from '../../i18n/period-notices';
import { describeProblem } from '../../i18n/problems';
import { translatorFor } from '../../i18n/translator';
import type { Dossier } from '../../tabs/dossier';
import type { CompanyAccess } from '../access/gate';
import { openDossier } from '../dossier/read-dossier';
import { AppError } from '../errors';
import { listUploads } from '../uploads/list-uploads';
import { id, origin, scope } from './fields';
import type { Voice } from './operation';
import { refusedParameter } from './refusal';

export const analysisQuery = z.object({
  scope: scope.optional().describe('The default is the company’s usual scope.'),
  origin: origin.optional().describe('Taken before the others where a period has several.'),
  planId: id.optional().describe('Compared with in its years, instead of the plan of record.'),
  compare: z
    .enum(SETTING_CHOICES.compareWith)
    .default('previous')
    .describe('The base of quarters and months.'),
  view: z
    .enum(CUMULATIVE_VIEWS)
    .optional()
    .describe('Adds the years to date, or the trailing twelve months, that follow from the filed periods.'),
});

/** A page falls back on what the company has, and shows which that is. A program would never notice. */
export function refuseFallback(
  { scopes, plans }: Dossier,
  { scope, planId }: { scope?: Scope; planId?: string },
  { t }: Pick<Voice, 't'>,
  refusalAt = refusedParameter,
): void {
  if (scope && !scopes.includes(scope))
    throw refusalAt('scope', t('api.lacks', { asked: scope, choices: scopes.join(', ') }));
  if (planId && !plans.some((plan) => plan.id === planId && plan.periods.length > 0))
    throw refusalAt('planId', t('api.noSuchPlan'));
}

export async function openAsked(
  access: CompanyAccess<'company:read'>,
  { view, planId, scope, origin, compare }: z.output<typeof analysisQuery>,
  locale: Locale,
) {
  const t = translatorFor(locale);
  const dossier = await openDossier(access, { scope, origin, compare, plan: planId, isFiledOnly: !view });
  if (!dossier.analysis) throw new AppError('noStatements');
  refuseFallback(dossier, { scope, planId }, { t });

  const analysis = view ? narrowedTo(view, dossier.analysis) : dossier.analysis;
  const statementIds = dossier.statements.map((statement) => statement.id);
  const warnings = (await listUploads(access))
    .filter((upload) => upload.statements.some((statement) => statementIds.includes(statement.id)))
    .reverse()
    .flatMap((upload) => upload.warnings.map((warning) => describeProblem(warning, locale)));

  function figuresOf(period: string, parameter: string) {
    const figures = analysis.get(period);
    if (figures) return figures;
    throw refusedParameter(
      parameter,
      t('api.lacks', { asked: period, choices: [...analysis.keys()].join(', ') }),
    );
  }

  return {
    analysis,
    statementIds,
    figuresOf,
    warnings: view ? [...warnings, ...viewWarnings(analysis, view, locale)] : warnings,
  };
}
