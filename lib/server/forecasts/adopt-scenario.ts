import { z } from 'zod';
import { MAX_YEARS } from '../../core/forecast/assumptions';
import { forecastOf } from '../../core/forecast/forecast';
import { versionOf } from '../../core/forecast/scenario';
import { Refusal } from '../../core/refusal';
import { statementsOnForms } from '../../core/statements/on-forms';
import { ORIGINS, SCOPES } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { describeRefusal } from '../../i18n/refusals';
import { scenarioName } from '../../i18n/scenarios';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { changeCompany } from '../companies/change-company';
import { readDossier } from '../dossier/read-dossier';
import { AppError } from '../errors';
import { checkbox, optionalChoice } from '../fields';
import { makePlanOfRecord } from '../plans/manage-plans';
import { planNameField, refuseIfNamed } from '../plans/plan-name';
import { WITH_FIGURES } from '../plans/stored-plans';
import { writePlan } from '../plans/write-plan';
import { scenariosOf } from './read-scenarios';

type Access = CompanyAccess<'plans:write'>;

export const adoptionSchema = z.object({
  scenarioId: z.string(),
  /** `versionOf` the figures that were shown. */
  seen: z.string(),
  name: planNameField,
  years: z.coerce.number().int().min(1).max(MAX_YEARS),
  isOfRecord: checkbox,
  scope: optionalChoice(SCOPES),
  origin: optionalChoice(ORIGINS),
});

type Adoption = z.output<typeof adoptionSchema>;

async function forecastToAdopt(
  access: Access,
  { scenarioId, seen, scope, origin }: Adoption,
  locale: Locale,
) {
  const [dossier, scenarios] = await Promise.all([
    readDossier(access, { scope: scope ?? undefined, origin: origin ?? undefined }),
    scenariosOf(access),
  ]);
  const scenario = scenarios.find(({ id }) => id === scenarioId);
  if (!scenario || !dossier.analysis) throw new AppError('notFound');
  if (seen !== versionOf(dossier, scenarios, scenario)) throw new AppError('forecastChanged');
  try {
    return { scenario, scope: dossier.scope, forecast: forecastOf(dossier.analysis, scenario.assumptions) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw AppError.quoting('forecastRefused', { cause: describeRefusal(error, locale) });
  }
}

/** The three statements of a scenario's first years become a new plan. It is a copy, and follows the scenario no more. */
export async function adoptScenario(access: Access, input: Adoption, locale: Locale): Promise<void> {
  const { scenario, scope, forecast } = await forecastToAdopt(access, input, locale);
  const { name, isOfRecord } = input;
  const periods = forecast.years.slice(0, input.years).map(({ year }) => year);
  await changeCompany(access.company, async (tx, company) => {
    await refuseIfNamed(tx, { companyId: company.id, name, ...WITH_FIGURES });
    const statements = statementsOnForms(forecast.lines)
      .filter(({ period }) => periods.includes(period))
      .map((statement) => ({ ...statement, scope, failedChecks: 0 }));
    const id = await writePlan(tx, { company, userId: access.userId, name, statements, replacesYear: true });
    const subject = { subjectId: id, subject: name };
    const after = { scenarioName: scenarioName(scenario, locale), planPeriods: periods };
    await record(tx, access, { action: 'scenarioAdopted', ...subject, after });
    for (const year of isOfRecord ? periods : []) {
      const entry = await makePlanOfRecord(tx, { id, companyId: company.id, name }, Number(year));
      await record(tx, access, { ...subject, ...entry });
    }
  });
}
