import { SETTING_CHOICES } from '@/lib/core/analysis/settings';
import type { PeriodId } from '@/lib/core/statements/periods';
import { SCALE_IDS } from '@/lib/i18n/format';
import type { Subject } from '../downloads/subject';
import { periodChoice, viewChoice } from '../periods/choices';
import { discrepancyModel, type DiscrepancyModel } from '../periods/discrepancy-model';
import { periodNotes, periodWarnings } from '@/lib/tabs/period-notices';
import type { QueryChoice } from '@/lib/display/query-choice';
import type { View } from '@/lib/tabs/view';

/** What surrounds every tab: the choices of its bar, and what the reader should know about the period. */
export interface FrameModel {
  period: PeriodId;
  choices: QueryChoice[];
  warnings: string[];
  discrepancy: DiscrepancyModel | null;
  notes: string[];
  /** The same for a table that leaves the page. */
  subject: Subject;
}

export function frameModel(view: View): FrameModel {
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

  const [warnings, notes] = [periodWarnings(view), periodNotes(view)];
  return {
    period: figures.id,
    choices,
    warnings,
    discrepancy: discrepancyModel(view),
    notes: [...notes, t('trace.hint')],
    subject: {
      about: [format.period(figures.id), t(`scopes.${scope}`)],
      money: format.scaleName,
      notes: [...warnings, ...notes],
    },
  };
}
