import { flagsOf } from '@/lib/core/analysis/flags';
import { SETTING_CHOICES } from '@/lib/core/analysis/settings';
import { withSharedBalances } from '@/lib/core/statements/assemble';
import { SCALE_IDS } from '@/lib/i18n/format';
import type { QueryChoice } from '../ui/query-controls';
import type { View } from './view';

/** What surrounds every tab: the choices of its bar, and what the reader should know about the period. */
export interface FrameModel {
  choices: QueryChoice[];
  warnings: string[];
  notes: string[];
}

/** Years first, then shorter periods; each newest first. */
export function periodChoice({ analysis, figures, format, t }: View): QueryChoice {
  const periods = [...analysis.values()].reverse().sort((a, b) => b.period.months - a.period.months);
  return {
    name: 'period',
    label: t('bar.period'),
    value: figures.id,
    options: periods.map(({ id }) => ({ value: id, label: format.period(id) })),
  };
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

  const choices = [periodChoice(view)];
  if (['half', 'quarter', 'month'].includes(figures.period.span)) {
    choices.push(
      choice('compare', figures.settings.compareWith, SETTING_CHOICES.compareWith, (each) =>
        t(`choices.compareWith.${each}`),
      ),
    );
  }
  choices.push(choice('unit', format.scale, SCALE_IDS, (each) => t(`formats.scale.${each}`)));
  const { scope, scopes, origins, statements } = dossier;
  if (scopes.length > 1) choices.push(choice('scope', scope, scopes, (each) => t(`scopes.${each}`)));
  if (origins[0]) {
    choices.push(
      choice('origin', origins.find((each) => each === query.origin) ?? origins[0], origins, (each) =>
        t(`origins.${each}`),
      ),
    );
  }

  const flags = flagsOf(figures);
  const warnings = withSharedBalances(statements)
    .filter(({ period, failedChecks }) => period === figures.id && failedChecks > 0)
    .map(({ kind, failedChecks }) =>
      t('bar.failedChecks', { statement: t(`kinds.${kind}`), count: failedChecks }),
    );
  if (flags.includes('unbalanced')) {
    const assets = figures.number('totalAssets')!;
    const resources = figures.number('liabilities')!.plus(figures.number('equity')!);
    warnings.unshift(
      t('bar.unbalanced', { assets: format.number(assets, 0, 2), resources: format.number(resources, 0, 2) }),
    );
  }
  return {
    choices,
    warnings,
    notes: [
      ...flags.filter((flag) => flag !== 'unbalanced').map((flag) => t(`flags.${flag}`)),
      ...(figures.plan?.lines.has('totalAssets') && figures.averagedWith ? [t('bar.planOpening')] : []),
      ...([...view.estimatedLines].some((line) => line.startsWith(`${figures.id} `))
        ? [t('bar.estimatedLines')]
        : []),
      t('bar.rounding'),
      t('trace.hint'),
    ],
  };
}
