import { filedName } from '@/lib/core/analysis/definitions';
import { discrepancyOf } from '@/lib/core/analysis/period-checks';
import { figureOf, referenceTo } from '@/lib/core/explain/figure';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { partsText } from '@/lib/i18n/period-notices';
import { aspectCell } from '@/lib/tabs/cells';
import type { View } from '@/lib/tabs/view';
import type { TableModel } from '@/lib/display/table-model';

export interface DiscrepancyModel {
  summary: string;
  help: string;
  table: TableModel;
}

/** A filed period beside the sum of its shorter ones, in the lines where they differ. */
export function discrepancyModel(view: View): DiscrepancyModel | null {
  const { figures, format, locale, t } = view;
  const discrepancy = discrepancyOf(figures);
  if (!discrepancy) return null;
  const { parts, lines } = discrepancy;
  const period = format.period(figures.id);
  const summary = t('periods.discrepancy.summary', {
    period: locale === 'vi' ? lowerFirst(period) : period,
    count: lines.length,
  });
  const sums = new Set(Object.values(parts.madeFrom).map((each) => partsText(each, format)));
  return {
    summary,
    help: t('periods.discrepancy.help', { parts: [...sums].join('; ') }),
    table: {
      caption: summary,
      corner: t('common.unit', { unit: format.scaleName }),
      columns: (['difference', 'filed', 'sum'] as const).map((name) => ({
        label: t(`periods.discrepancy.${name}`),
      })),
      rows: lines.map(({ key, difference }) => {
        const name = filedName(key);
        const change = figureOf(name, figures, 'change', parts);
        const cell = aspectCell(view, change);
        return {
          label: nameOf(key, locale),
          cells: [
            // A difference too small for the table's unit is given in its own.
            /[1-9]/.test(cell.text) ? cell : { text: format.money(difference), trace: referenceTo(change) },
            aspectCell(view, figureOf(name, figures)),
            aspectCell(view, figureOf(name, parts)),
          ],
        };
      }),
    },
  };
}
