import { useLocale, useTranslations } from 'next-intl';
import type { Form } from '@/lib/core/statements/forms';
import { isPerShare } from '@/lib/core/statements/keys';
import type { PeriodId } from '@/lib/core/statements/periods';
import type { Content } from '../downloads/content';
import { DownloadMenu } from '../downloads/menu';
import { cellId, shownAmount, type Texts, type TypedColumn } from './typed-statements';

interface EntryMenuProps {
  title: string;
  unit: string;
  form: Form;
  columns: { name: PeriodId; figures: TypedColumn }[];
  texts: Texts;
}

/** The statement as typed so far, with the totals that the grid adds up. */
export function EntryMenu({ title, unit, form, columns, texts }: EntryMenuProps) {
  const t = useTranslations();
  const locale = useLocale();

  async function content(): Promise<Content> {
    // It brings every text of the product with it, which the page has no other use for.
    const { createFormat } = await import('@/lib/i18n/format');
    const format = createFormat(locale);
    const rows = form.lines.map(({ code, label, key, depth, isSubtotal }) => ({
      label: label[locale] + (isPerShare(key) ? ` (${t('units.dong')})` : ''),
      code,
      depth,
      isBold: isSubtotal,
      cells: columns.map(({ figures: { typed, totals, invalid } }, column) => {
        if (invalid.has(code)) return { text: texts[cellId(form, column, code)]!, isText: true };
        const amount = typed.get(code) ?? totals.get(code);
        return { text: amount ? shownAmount(amount, locale) : '' };
      }),
    }));
    const headings = columns.map(({ name }) => ({ label: format.period(name) }));
    return { title, unit, tables: [{ caption: title, corner: t('common.item'), columns: headings, rows }] };
  }

  return <DownloadMenu kind="table" name={title} content={content} />;
}
