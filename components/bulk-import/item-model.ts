import { createFormat } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { describeProblem } from '@/lib/i18n/problems';
import { translatorFor } from '@/lib/i18n/translator';
import type { Problem } from '@/lib/import/draft';
import type { Ending } from '@/lib/import/bulk/results';
import type { ImportReport } from '@/lib/server/bulk-import/read-imports';
import { askModel } from './ask-model';

export type ReportedItem = ImportReport['items'][number];

export function itemModel(item: ReportedItem, locale: Locale) {
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const { id, path, sheet, row, name, ticker, taxId, outcome } = item;
  const { problem, reason, ask, warnings = [], isKeptAside, isNewCompany } = outcome;
  const company = item.company?.deletedAt ? null : item.company;
  const periods = (outcome.periods ?? []).map((period) => format.period(period));
  const spanned =
    periods.length > 4
      ? t('bulkImport.periodSpan', { count: periods.length, first: periods[0]!, last: periods.at(-1)! })
      : periods.join(', ');

  /** The item names its file already, so only the cell is said. */
  const describe = ({ place, ...cause }: Problem) => {
    const cell = [row === null && place?.sheet, place?.cell].filter(Boolean).join('!');
    return `${describeProblem(cause, locale)}${place?.cell ? ` (${t('bulkImport.cell', { cell })})` : ''}`;
  };
  const cause = problem
    ? describe(problem)
    : reason && t(`bulkImport.reasons.${reason}`, { periods: spanned || '–' });
  const stored = [spanned || t('bulkImport.withOthers'), isNewCompany && t('bulkImport.newCompany')]
    .filter(Boolean)
    .join(' · ');
  const title = company?.name ?? name ?? (row === null ? null : (ticker ?? taxId));
  const source = [path, sheet, row && t('bulkImport.row', { row: String(row) })].filter(Boolean).join(', ');
  return {
    id,
    state: item.state as Ending,
    title: title ?? source,
    companyId: company?.id ?? null,
    detail: [ticker, taxId && t('company.taxIdIs', { taxId }), title && source].filter(Boolean).join(' · '),
    result:
      cause ??
      (item.state === 'unchanged' ? t('bulkImport.unchanged') : item.state === 'stored' ? stored : null),
    keptAside: isKeptAside ? t('bulkImport.keptAside') : null,
    warnings: warnings.map(describe),
    ask: ask ? askModel(item, ask, describe, locale) : null,
  };
}

export type ItemModel = ReturnType<typeof itemModel>;
