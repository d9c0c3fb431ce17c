import { useLocale, useTranslations } from 'next-intl';
import { ratio } from '@/lib/core/decimal';
import { partsOfYear, PLAN_LINES } from '@/lib/core/plans/lines';
import type { LineKey } from '@/lib/core/statements/keys';
import { createFormat } from '@/lib/i18n/format';
import { nameOf } from '@/lib/i18n/names';
import type { Content } from '../downloads/content';
import { DownloadMenu } from '../downloads/menu';
import type { EditorModel } from './editor-model';
import type { PlanGridState } from './use-plan-grid';

/** The grid as it stands, saved or not, with the totals that it adds up. */
export function PlanGridMenu({ model, grid }: { model: EditorModel; grid: PlanGridState }) {
  const t = useTranslations();
  const locale = useLocale();
  const format = createFormat(locale, grid.scale);
  const { base, year, plan, scope } = model;
  const title = plan?.name ?? t('plans.grid.title');

  function baseTexts(key: LineKey): string[] {
    const last = grid.base.get(key);
    const change = last && ratio(grid.added.columns[0]!.get(key)?.minus(last), last);
    return [format.cell(last), change ? format.signedPercent(change) : ''];
  }

  function plannedText(key: LineKey, column: number): string {
    const typed = grid.texts[column]![key];
    if (typeof grid.readCell(typed) === 'string') return typed!;
    const amount = grid.added.columns[column]!.get(key);
    return amount ? grid.show(amount) : '';
  }

  function content(): Content {
    const planned = [
      t('plans.grid.wholeYear', { year: String(year) }),
      ...partsOfYear(year, grid.split).map(format.shortPeriod),
    ];
    const past = base ? [t('plans.grid.actual', { period: base.period }), t('plans.grid.percent')] : [];
    const rows = PLAN_LINES.map(({ code, key, depth, isSubtotal }) => ({
      label: nameOf(key, locale),
      code,
      depth,
      isBold: isSubtotal,
      cells: [...(base ? baseTexts(key) : []), ...planned.map((_, column) => plannedText(key, column))].map(
        (text) => ({ text }),
      ),
    }));
    const columns = [...past, ...planned].map((label) => ({ label }));
    return {
      title,
      unit: format.scaleName,
      lead: [`${format.period(String(year))} · ${t(`scopes.${scope}`)}`],
      tables: [{ caption: title, corner: t('common.item'), columns, rows }],
    };
  }

  return <DownloadMenu kind="table" name={title} content={content} />;
}
