import { unitOf } from '@/lib/core/analysis/definitions';
import { variances, type Comparison } from '@/lib/core/analysis/variance';
import { Decimal } from '@/lib/core/decimal';
import { TT200 } from '@/lib/core/statements/forms';
import { KEYS_BY_KIND, STATEMENT_KINDS, type LineKey, type StatementKind } from '@/lib/core/statements/keys';
import { sortPeriodIds } from '@/lib/core/statements/periods';
import { lowerFirst } from '@/lib/i18n/names';
import { EMPTY, labelOf, turnOf } from '../analysis/cells';
import { profitExplanation } from '../analysis/explanations';
import { amountSentence, paragraph } from '../analysis/sentences';
import type { View } from '../analysis/view';
import type { QueryChoice } from '../ui/query-controls';
import type { Cell, Column, Row, TableModel } from '../ui/table-model';

/** Where each key stands on the form, for its weight and indentation. */
const FORM_LINES = new Map(
  Object.values(TT200).flatMap(({ lines }) => lines.map((line) => [line.key, line] as const)),
);

function comparisonTable(view: View, kind: StatementKind, byKey: ReturnType<typeof variances>): TableModel {
  const { figures, format, t } = view;
  const keys: readonly LineKey[] = KEYS_BY_KIND[kind];
  const hasPlan = keys.some((key) => figures.plan?.lines.has(key));
  const hasVerdicts = keys.some((key) => (byKey[key]?.plan?.verdict ?? 'neutral') !== 'neutral');
  const hasPrior = keys.some((key) => byKey[key]?.priorYear);

  const rows = keys.flatMap((key): Row[] => {
    const actual = figures.lines.get(key);
    const sides = { plan: figures.plan?.lines.get(key), priorYear: figures.priorYear?.lines.get(key) };
    if (
      (!actual && !sides.plan) ||
      [actual, sides.plan, sides.priorYear].every((amount) => !amount || amount.isZero())
    )
      return [];
    const unit = unitOf(key);
    const { plan = null, priorYear = null } = byKey[key] ?? {};
    const change = (side: Comparison | null): Cell =>
      side ? { text: format.cell(side.change, unit), verdict: side.verdict } : EMPTY;
    const percent = (side: Comparison | null, field: 'ratio' | 'changePct'): Cell => {
      const turn =
        field === 'changePct' && side && actual && turnOf(view, key, actual, new Decimal(side.base));
      return { text: turn || format.cell(side?.[field], 'percent') };
    };
    const verdict: Cell =
      plan && plan.verdict !== 'neutral'
        ? { text: t(`verdicts.${plan.verdict}`), verdict: plan.verdict }
        : { text: '' };
    const cells = [
      { text: format.cell(actual, unit) },
      ...(hasPlan
        ? [
            { text: format.cell(sides.plan, unit) },
            percent(plan, 'ratio'),
            { text: change(plan).text },
            ...(hasVerdicts ? [verdict] : []),
          ]
        : []),
      ...(hasPrior
        ? [{ text: format.cell(sides.priorYear, unit) }, change(priorYear), percent(priorYear, 'changePct')]
        : []),
    ];
    const { isSubtotal: isBold, depth } = FORM_LINES.get(key)!;
    return [
      {
        label: unit === 'amount' ? t(`lines.${key}`) : labelOf(view, key),
        isBold,
        depth,
        cells,
      },
    ];
  });

  const group = (name: string, labels: string[]): Column[] => labels.map((label) => ({ label, group: name }));
  const columns = [
    { label: t('plan.actual'), isFocus: true },
    ...(hasPlan
      ? group(t('plan.againstPlan'), [
          t('plan.plan'),
          t('plan.completion'),
          t('common.change'),
          ...(hasVerdicts ? [t('plan.verdict')] : []),
        ])
      : []),
    ...(hasPrior && figures.priorYear
      ? group(t('plan.againstPriorYear'), [format.shortPeriod(figures.priorYear.id), t('common.change'), '%'])
      : []),
  ];
  return {
    caption: t(`kinds.${kind}`),
    corner: t('common.item'),
    columns,
    rows: hasPlan || hasPrior ? rows : [],
  };
}

/** What is stored that this period cannot be compared with, so that an uploaded plan never seems lost. */
function otherPlans({ dossier, format, t }: View): string[] {
  return dossier.plans.map(({ name, periods }) =>
    periods.length > 0
      ? t('plan.covers', { name, periods: sortPeriodIds(periods).map(format.shortPeriod).join(', ') })
      : t('plan.otherScope', { name }),
  );
}

export function planModel(view: View) {
  const { dossier, figures, format, t } = view;
  const { plan, priorYear } = figures;
  const covering = dossier.plans.filter(({ periods }) => periods.includes(figures.id));
  const choice: QueryChoice | null = covering[0]
    ? {
        name: 'plan',
        label: t('plan.plan'),
        value: covering[0].id,
        options: covering.map(({ id, name }) => ({ value: id, label: name })),
      }
    : null;
  const byKey = variances(figures);
  const order = ['income', ...STATEMENT_KINDS.filter((kind) => kind !== 'income')] as const;
  const sides = { plan, earlier: priorYear };
  return {
    choice,
    missing: plan ? null : { period: lowerFirst(format.period(figures.id)), others: otherPlans(view) },
    lead: paragraph([amountSentence(view, 'netRevenue', sides), amountSentence(view, 'netProfit', sides)]),
    unit: format.scaleName,
    bridges: [
      profitExplanation(view, plan, t('plan.bridgeFromPlan'), t('plan.plan')),
      priorYear &&
        profitExplanation(view, priorYear, t('plan.bridgeFromPriorYear'), format.period(priorYear.id)),
    ].filter((bridge) => bridge !== null),
    tables: order.map((kind) => comparisonTable(view, kind, byKey)).filter(({ rows }) => rows.length > 0),
  };
}

export type PlanModel = ReturnType<typeof planModel>;
