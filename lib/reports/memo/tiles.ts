import type { Loans } from '../../core/covenants/tested';
import type { CreditFile } from '../../core/credit/file';
import { gradeOf } from '../../core/credit/grade';
import { DASH } from '../../i18n/format';
import type { View } from '../../tabs/view';
import type { Tile } from '../document';
import type { CreditSections } from '../sections/credit';

/** `words` is a figure with its unit, or null for a dash. */
export function tileOf(label: string, words: string | null, caption?: string): Tile {
  const [, figure = words ?? DASH, unit = null] = /^(\S*\d)\s(\D+)$/.exec(words ?? '') ?? [];
  return { label, figure, unit, comparisons: caption ? [{ label: caption, text: '' }] : [] };
}

function gradeTile({ analysis, format, t }: View, { company, scorecards, inputs }: CreditFile): Tile {
  const { basis, latest, previous, reason } = gradeOf(analysis, company, scorecards, inputs);
  const before = previous ? `${format.period(previous.year)}: ${previous.name}` : undefined;
  const caption = reason ? t(`credit.noGrade.${reason}`) : before;
  return tileOf(t(`memo.summary.grade.${basis}`), latest?.name ?? null, caption);
}

/** The first page's figures, beside the amounts asked for and recommended. */
export function figureTiles(
  view: View,
  credit: CreditFile,
  loans: Loans,
  { headlines }: CreditSections,
): Tile[] {
  const { format, t } = view;
  const [limit, cover] = headlines
    .slice(-2)
    .map(({ label, figure, caption }) => tileOf(label, figure, caption));
  // The method sizes the need at all lenders together, until the officer enters what the others grant.
  if (limit?.unit && credit.inputs.otherFunding.length === 0)
    limit.comparisons.push({ label: t('memo.summary.allLenders'), text: '' });
  return [
    loans.facilities.some(({ closedAt }) => !closedAt)
      ? tileOf(t('memo.summary.exposure'), format.money(loans.exposure))
      : tileOf(t('memo.summary.exposure'), null, t('memo.summary.noLoans')),
    gradeTile(view, credit),
    ...(limit && credit.request?.kind !== 'term' ? [limit] : []),
    ...(cover ? [cover] : []),
  ];
}
