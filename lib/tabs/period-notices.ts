import { FLOW_KINDS, sourcesOf, type FlowKind } from '../core/analysis/derived-periods';
import { flagsOf } from '../core/analysis/flags';
import { gapsIn } from '../core/analysis/period-checks';
import { withSharedBalances } from '../core/statements/assemble';
import { lowerFirst, upperFirst } from '../i18n/names';
import { describeDoubts, describeGaps, partsText, statementNames } from '../i18n/period-notices';
import { forecastNotes } from './scenario-notices';
import type { View } from './view';

function gapWarnings({ figures, unavailable, format, locale, t }: View): string[] {
  const own = describeGaps(gapsIn(figures.books, figures.period), locale, format.period);
  if (!unavailable) return own;
  const reasons = describeGaps(gapsIn(figures.books, unavailable), locale, format.period);
  if (reasons.length === 0) reasons.push(t('periods.noFigures', { period: format.period(unavailable.id) }));
  const instead = t('periods.shownInstead', { period: lowerFirst(format.period(figures.id)) });
  return [[...reasons, instead].join(' '), ...own];
}

function checkWarnings({ dossier, figures, format, t }: View): string[] {
  return withSharedBalances(dossier.statements)
    .filter(
      ({ kind, period, failedChecks }) =>
        failedChecks > 0 && sourcesOf(figures, kind).some(({ id }) => id === period),
    )
    .map(({ kind, period, failedChecks: count }) => {
      const statement = t(`kinds.${kind}`);
      return period === figures.id
        ? t('bar.failedChecks', { statement, count })
        : t('periods.partFailsChecks', { statement, count, period: lowerFirst(format.period(period)) });
    });
}

function balanceWarnings({ figures, format, t }: View): string[] {
  if (!flagsOf(figures).includes('unbalanced')) return [];
  const assets = figures.number('totalAssets')!;
  const resources = figures.number('liabilities')!.plus(figures.number('equity')!);
  return [
    t('bar.unbalanced', { assets: format.number(assets, 0, 2), resources: format.number(resources, 0, 2) }),
  ];
}

/** What is missing from the chosen period, and what is doubtful in the statements behind it. */
export const periodWarnings = (view: View, medium: 'page' | 'document' = 'page'): string[] => [
  ...balanceWarnings(view),
  ...gapWarnings(view),
  ...describeDoubts(view.figures, view.locale, view.format.period),
  ...checkWarnings(view).map((text) => (medium === 'page' ? `${text} ${view.t('bar.seeFiles')}` : text)),
];

/** What a worked-out period is made from. */
export function derivationNotes({ figures: { madeFrom }, format, locale, t }: View): string[] {
  const kinds = FLOW_KINDS.filter((kind) => madeFrom[kind]);
  const textOf = (kind: FlowKind) => partsText(madeFrom[kind]!, format);
  const notes = [...new Set(kinds.map(textOf))].map((parts) => {
    const alike = kinds.filter((kind) => textOf(kind) === parts);
    return t('periods.madeFrom', { statements: upperFirst(statementNames(alike, locale)), parts });
  });
  const sheet = madeFrom.balance?.[0]?.figures;
  if (sheet) notes.push(t('periods.balanceFrom', { period: lowerFirst(format.period(sheet.id)) }));
  if (kinds.some((kind) => madeFrom[kind]!.some(({ sign }) => sign < 0)))
    notes.push(t('periods.bySubtraction'));
  const { income = [] } = madeFrom;
  if (income.length > 1 && income.some(({ figures }) => figures.filed.has('basicEps')))
    notes.push(t('periods.noEps'));
  return notes;
}

/** How the chosen period's figures were arrived at. */
export function periodNotes(view: View): string[] {
  const { figures, estimatedLines, t } = view;
  return [
    ...derivationNotes(view),
    ...forecastNotes(view),
    ...flagsOf(figures).flatMap((flag) => (flag === 'unbalanced' ? [] : t(`flags.${flag}`))),
    ...(figures.plan?.lines.has('totalAssets') && figures.averagedWith ? [t('bar.planOpening')] : []),
    ...([...estimatedLines].some((line) => line.startsWith(`${figures.id} `))
      ? [t('bar.estimatedLines')]
      : []),
    t('bar.rounding'),
  ];
}
