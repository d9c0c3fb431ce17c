import type { TableModel } from '../../display/table-model';
import { lowerFirst } from '../../i18n/names';
import { withoutTraces } from '../../i18n/traced';
import { overviewModel } from '../../tabs/overview';
import { planModel } from '../../tabs/plan';
import { tileModel } from '../../tabs/tile-model';
import type { View } from '../../tabs/view';
import { charts, paragraph, table, tiles, type Content } from '../blocks';
import type { ReportSource } from '../source';

const noted = ({ format }: View, compared: { table: TableModel; note: string | null } | null) =>
  compared ? [...table(compared.table, format.scaleName), ...paragraph(compared.note, 'note')] : [];

export function plan(view: View, { notes }: ReportSource): Content {
  const { t } = view;
  const { chosen, missing, unspread, warnings, lead, bridges, tables, ratios } = planModel(view, notes);
  return {
    commentary: [lead],
    blocks: [
      paragraph(missing && t('report.noPlan', { period: missing.period }), 'warning'),
      warnings.flatMap((text) => paragraph(text, 'warning')),
      paragraph(unspread?.text, 'note'),
      paragraph(chosen && t('report.planUsed', { name: chosen.name }), 'note'),
      tiles(
        view,
        ['netRevenue', 'profitBeforeTax', 'netProfit'].map((name) => tileModel(view, name)),
      ),
      charts(...overviewModel(view).charts.slice(0, 2)),
      tables.income.flatMap((each) => noted(view, each)),
      bridges.flatMap(({ sentence, chart }) => [...paragraph(sentence), ...charts(chart)]),
      bridges.some(({ isUnexplained }) => isUnexplained) && paragraph(t('plan.unexplained'), 'warning'),
      table(ratios),
      tables.others.flatMap((each) => (each.isPlanned ? noted(view, each) : [])),
    ],
  };
}

/** Null for a whole year, or without a plan for it. */
export function planProgress(view: View, { notes }: ReportSource): Content | null {
  const { progress } = planModel(view, notes);
  return progress && { commentary: [], blocks: [noted(view, progress)] };
}

export function variances(view: View, { notes }: ReportSource): Content | null {
  if (!view.figures.plan) return null;
  const { t } = view;
  const { items, rule } = planModel(view, notes).toExplain;
  const listed = items.map(({ label, verdict, sentence, notes: written }) => ({
    text: [
      `${label}: ${withoutTraces(sentence)}`,
      ...written.map(({ text }) => t('report.explanation', { text })),
    ].join(' '),
    ...(verdict !== 'neutral' && {
      tone: verdict === 'favourable' ? ('good' as const) : ('bad' as const),
      label: t(`report.variance.${verdict}`),
    }),
  }));
  return {
    commentary: [items.length === 0 && t('report.noVariance')],
    blocks: [
      items.length > 0 && { kind: 'list', items: listed },
      paragraph(t('report.varianceRule', { rule: lowerFirst(rule) }), 'note'),
    ],
  };
}
