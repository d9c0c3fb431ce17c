import { periodOf } from '../../core/statements/periods';
import { ASSESSMENT_TEXTS } from '../../i18n/credit-forms';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { scenarioLabel } from '../../tabs/credit/outlook';
import { standardStresses } from '../../tabs/credit/stress';
import { wordsFrom } from '../../worksheets/words';
import { db } from '../db';
import type { Desk } from '../dossier/read-dossier';
import { scenariosOf } from '../forecasts/read-scenarios';
import { readAssessment } from './read-assessment';

/** The assessment as its form starts, with the years and the scenarios that it offers. */
export async function openAssessmentForm(desk: Desk, locale: Locale) {
  const { company, grant } = desk;
  const t = translatorFor(locale);
  const [{ inputs, revision }, scenarios, filed] = await Promise.all([
    readAssessment(desk),
    scenariosOf(desk),
    db.statement.groupBy({
      by: ['period'],
      where: {
        companyId: company.id,
        planId: null,
        supersededAt: null,
        ...(grant && { period: { in: grant.periods } }),
      },
    }),
  ]);
  const known = [
    ...filed.map(({ period }) => String(periodOf(period).year)),
    ...inputs.years.map(({ year }) => year),
  ];
  const years = [...new Set(known)].sort().reverse();
  const scenarioIds = scenarios.map(({ id }) => id);
  const words = wordsFrom(ASSESSMENT_TEXTS, locale);
  for (const year of years) words.labels[`year.${year}`] = year;
  for (const scenario of scenarios) words.labels[`scenarioId.${scenario.id}`] = scenarioLabel(scenario, t);
  const start = {
    ...inputs,
    scenarioId: scenarioIds.includes(inputs.scenarioId) ? inputs.scenarioId : null,
    stresses: inputs.stresses.length > 0 ? inputs.stresses : standardStresses(t),
  };
  return { choices: { years, scenarioIds }, words, start, revision };
}
