import { SETTING_CHOICES } from '@/lib/core/analysis/settings';
import type { Scenario } from '@/lib/core/forecast/scenario';
import type { PeriodId } from '@/lib/core/statements/periods';
import { SCALE_IDS } from '@/lib/i18n/format';
import type { Subject } from '../downloads/subject';
import { periodChoice, viewChoice } from '../periods/choices';
import { discrepancyModel, type DiscrepancyModel } from '../periods/discrepancy-model';
import { periodNotes, periodWarnings } from '@/lib/tabs/period-notices';
import type { QueryChoice } from '@/lib/display/query-choice';
import { forecastCaution } from '@/lib/tabs/scenario-notices';
import type { View } from '@/lib/tabs/view';
import { forecastFrame, scenarioChoice, type ForecastFrame } from './forecast-model';

/** What surrounds every tab: the choices of its bar, and what the reader should know about the period. */
export interface FrameModel {
  /** The period that takes notes. Null for a forecast year. */
  period: PeriodId | null;
  forecast: ForecastFrame | null;
  choices: QueryChoice[];
  warnings: string[];
  discrepancy: DiscrepancyModel | null;
  notes: string[];
  /** The same for a table that leaves the page. */
  subject: Subject;
}

/** With `scenarios`, it offers the forecast or tells of it. */
export function frameModel(view: View, scenarios?: Scenario[]): FrameModel {
  const { dossier, figures, query, format, t } = view;
  const choice = <T extends string>(
    name: 'compare' | 'unit' | 'scope' | 'origin',
    value: T,
    values: readonly T[],
    label: (value: T) => string,
  ): QueryChoice => ({
    name,
    label: t(`bar.${name}`),
    value,
    options: values.map((each) => ({ value: each, label: label(each) })),
  });

  const choices = [periodChoice(view), viewChoice(view)].filter((each) => each !== null);
  if (['half', 'quarter', 'month'].includes(figures.period.span)) {
    choices.push(
      choice('compare', figures.settings.compareWith, SETTING_CHOICES.compareWith, (each) =>
        t(`choices.compareWith.${each}`),
      ),
    );
  }
  choices.push(choice('unit', format.scale, SCALE_IDS, (each) => t(`formats.scale.${each}`)));
  const { scope, scopes, origins } = dossier;
  if (scopes.length > 1) choices.push(choice('scope', scope, scopes, (each) => t(`scopes.${each}`)));
  if (origins[0]) {
    choices.push(
      choice('origin', origins.find((each) => each === query.origin) ?? origins[0], origins, (each) =>
        t(`origins.${each}`),
      ),
    );
  }

  if (scenarios && dossier.forecast) choices.push(scenarioChoice(view, scenarios));

  const [warnings, notes] = [periodWarnings(view), periodNotes(view)];
  return {
    period: figures.isForecast ? null : figures.id,
    forecast: scenarios ? forecastFrame(view) : null,
    choices,
    warnings,
    discrepancy: discrepancyModel(view),
    notes: [...notes, t('trace.hint')],
    subject: {
      about: [format.period(figures.id), t(`scopes.${scope}`)],
      money: format.scaleName,
      notes: [...(figures.isForecast ? [forecastCaution(view)!] : []), ...warnings, ...notes],
    },
  };
}
