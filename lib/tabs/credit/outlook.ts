import { outlookOf } from '../../core/credit/outlook';
import { isBuiltIn, type Scenario } from '../../core/forecast/scenario';
import { Refusal } from '../../core/refusal';
import { describeRefusal } from '../../i18n/refusals';
import type { Translator } from '../../i18n/translator';
import type { Assessed } from './panel';

export const scenarioLabel = ({ id, name }: Scenario, t: Translator): string =>
  isBuiltIn(id) ? t(`forecast.scenarios.${id}`) : (name ?? id);

/** The forecast behind the limit and the cover, or in words why there is none. */
export function outlook({ analysis, file, locale, t }: Assessed) {
  const forecast = outlookOf(analysis, file.scenario.assumptions, file.request);
  if (forecast instanceof Refusal)
    return t('credit.noForecast', { reason: describeRefusal(forecast, locale) });
  const source = t('credit.onForecast', {
    scenario: scenarioLabel(file.scenario, t),
    year: forecast.startYear,
  });
  const isReplaced = file.scenario.id !== file.inputs.scenarioId;
  return {
    forecast,
    start: analysis.get(forecast.startYear)!,
    source,
    warnings: isReplaced ? [t('credit.scenarioGone')] : [],
  };
}

export type Outlook = ReturnType<typeof outlook>;
