import { createFormat } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import { folderOf } from '@/lib/import/bulk/paths';
import type { Problem } from '@/lib/import/draft';
import { printedTaxId } from '@/lib/import/company-tables/identifiers';
import type { Ask } from '@/lib/server/bulk-import/items';
import { questionModel } from '../review/model';
import type { Option } from '../ui/field';
import type { ReportedItem } from './item-model';

export interface AskModel {
  itemId: number;
  key: string;
  text: string;
  options: Option[];
  /** The label of the field for an answer that is typed. */
  typed?: string;
  /** What a new dossier starts from. */
  newCompany?: Record<'name' | 'taxId' | 'ticker', string>;
  differences?: { caption: string; headings: string[]; rows: { label: string; figures: string[] }[] }[];
  forAll: { label: string; hint: string; isLikely: boolean } | null;
}

function forAllOf({ alike, peers, path, row }: ReportedItem, locale: Locale): AskModel['forAll'] {
  if (!alike || !peers || peers.count < 2) return null;
  const kind = alike.split(' ')[0] as 'unit' | 'numbers' | 'company' | 'folder' | 'rows' | 'overlap';
  const key = kind === 'unit' || kind === 'numbers' ? 'layout' : kind;
  return {
    label: translatorFor(locale)(`bulkImport.forAll.${key}`, { count: peers.count, folder: folderOf(path) }),
    hint: `${peers.names.map((name) => (row === null ? name.split('/').slice(-2).join('/') : name)).join(', ')}${peers.count > peers.names.length ? ', …' : ''}`,
    isLikely: key === 'company',
  };
}

export function askModel(
  item: ReportedItem,
  ask: Ask,
  describe: (problem: Problem) => string,
  locale: Locale,
): AskModel {
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const option = (value: 'choose' | 'create' | 'fresh' | 'stored' | 'typed' | 'leaveOut') => ({
    value,
    label: t(`bulkImport.choices.${value}`),
  });
  const common = { itemId: item.id, key: ask.key, forAll: forAllOf(item, locale) };
  const named = ({ ticker, taxId }: Record<'ticker' | 'taxId', string | null>) =>
    [ticker, taxId && t('company.taxIdIs', { taxId })].filter(Boolean).join(', ');

  if (ask.about === 'company') {
    const candidates = item.candidates.map((company) => ({
      value: company.id,
      label: [company.name, named(company)].filter(Boolean).join(' · '),
    }));
    return {
      ...common,
      text: t(`bulkImport.doubts.${ask.why}`, { named: named(ask) }),
      options: [...candidates, ...(['choose', 'create', 'leaveOut'] as const).map(option)],
      newCompany: { name: item.name ?? '', taxId: printedTaxId(ask.taxId) ?? '', ticker: ask.ticker ?? '' },
    };
  }
  if (ask.about === 'overlap') {
    return {
      ...common,
      text: t('bulkImport.overlap.text'),
      options: (['stored', 'fresh', 'leaveOut'] as const).map(option),
      differences: ask.overlaps.map(({ kind, period, count, differences }) => ({
        caption: t('bulkImport.overlap.caption', {
          statement: t(`kinds.${kind}`),
          period: format.period(period),
          count,
        }),
        headings: [t('bulkImport.overlap.stored'), t('bulkImport.overlap.fresh')],
        rows: differences.map(({ label, stored, fresh }) => ({
          label,
          figures: [format.cell(stored), format.cell(fresh)],
        })),
      })),
    };
  }
  const { options, differences } = questionModel(ask, locale);
  const typed =
    ask.field === 'period' || ask.field === 'figure' ? t(`bulkImport.typed.${ask.field}`) : undefined;
  const headings = [t('bulkImport.overlap.earlier'), t('bulkImport.overlap.later')];
  return {
    ...common,
    text: describe(ask.problem),
    options: [...options, ...(typed ? [option('typed')] : []), option('leaveOut')],
    typed,
    differences:
      differences.length > 0
        ? [{ caption: t('bulkImport.overlap.lines'), headings, rows: differences }]
        : undefined,
  };
}
