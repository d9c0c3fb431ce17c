import { missingPeriods, outlookOf } from '../core/analysis/derived-periods';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { verdictOn } from '../core/analysis/variance';
import { figureOf, referenceTo } from '../core/explain/figure';
import { yearsOf } from '../core/plans/choose';
import { differsFromParts, variancesToExplain } from '../core/plans/deviations';
import { sortPeriodIds, yearToDateId } from '../core/statements/periods';
import { tracedFigure } from '../i18n/figures';
import { lowerFirst } from '../i18n/names';
import { profitExplanation } from './explanations';
import type { View } from './view';
import { commentOnPlan } from '../commentary/plan';
import type { QueryChoice } from '../display/query-choice';
import { comparisonTable, progressTable, ratioTable } from './plan-tables';

export interface VarianceNote {
  id: string;
  figure: string | null;
  isOnPlan: boolean;
  text: string;
}

/** What is stored that this period cannot be compared with, so that an uploaded plan never seems lost. */
function otherPlans({ dossier, format, t }: View): string[] {
  return dossier.plans.map(({ name, periods }) =>
    periods.length > 0
      ? t('plan.covers', { name, periods: sortPeriodIds(periods).map(format.shortPeriod).join(', ') })
      : t('plan.otherScope', { name }),
  );
}

/** The plan that the chosen period's year is compared with, and the others that it could be. */
function chosenPlan({ dossier: { plans, scope }, figures, t }: View) {
  const { year } = figures.period;
  const plan = plans.find(({ comparedYears }) => comparedYears.includes(year));
  if (!plan) return null;
  const choice: QueryChoice = {
    name: 'plan',
    label: t('plan.plan'),
    value: plan.id,
    options: plans
      .filter(({ periods }) => yearsOf(periods).includes(year))
      .map(({ id, name }) => ({ value: id, label: name })),
  };
  const { name, isFrozen } = plan;
  return {
    name,
    choice,
    isFrozen,
    isOfRecord: plan.recordYears.includes(year),
    query: { plan: plan.id, year: String(year), scope },
  };
}

function toExplain({ dossier, figures, format, t }: View, notes: VarianceNote[]) {
  const { varianceThreshold, varianceFloor } = dossier.settings;
  const items = variancesToExplain(figures, varianceThreshold, varianceFloor).map((key) => {
    const variance = figureOf(key, figures, 'change', figures.plan);
    const change = figures.number(key)!.minus(figures.plan!.number(key)!);
    return {
      label: t(`lines.${key}`),
      verdict: verdictOn(key, change),
      sentence: t('plans.tab.variance', {
        actual: tracedFigure(figureOf(key, figures), format),
        direction: change.gt(0) ? 'above' : 'below',
        size: tracedFigure(variance, format, true),
      }),
      trace: referenceTo(variance),
      notes: notes
        .filter(({ figure, isOnPlan }) => isOnPlan && figure === key)
        .map(({ id, text }) => ({ id, text })),
    };
  });
  const percent = (value: string) => format.number(value, 0, 4);
  return {
    items,
    rule: t('plans.tab.toExplainRule', {
      threshold: percent(varianceThreshold),
      floor: percent(varianceFloor),
    }),
  };
}

function statementTables(view: View, toDate: PeriodFigures | undefined) {
  const { figures, format, t } = view;
  const ofPeriod = (['income', 'balance', 'cashflow'] as const).map((kind) =>
    comparisonTable(view, figures, kind, `${t(`kinds.${kind}`)}: ${lowerFirst(format.period(figures.id))}`),
  );
  const cumulative = (['income', 'cashflow'] as const).map((kind) => {
    if (!toDate || toDate === figures) return null;
    const period = lowerFirst(format.period(toDate.id));
    return comparisonTable(
      view,
      toDate,
      kind,
      t('plans.tab.toDate', { statement: t(`kinds.${kind}`), period }),
    );
  });
  const [income, ...others] = ofPeriod;
  return {
    income: [income, cumulative[0]].flatMap((each) => each ?? []),
    others: [...others, cumulative[1]].flatMap((each) => each ?? []),
  };
}

export function planModel(view: View, notes: VarianceNote[]) {
  const { figures, format, t } = view;
  const { plan, priorYear, books, period } = figures;
  const chosen = chosenPlan(view);
  const toDateId = yearToDateId(period.end);
  const found = books.actual.get(toDateId);
  const toDate = found?.lines.has('netRevenue') || found === figures ? found : undefined;
  const gaps = toDate ? [] : missingPeriods(books, 'actual', toDateId);
  const yearPlan = books.plan.get(String(period.year));
  const outlook = toDate && outlookOf(toDate);
  const periodName = lowerFirst(format.period(figures.id));
  const split = period.lastMonth % 3 === 0 && period.months > 1 ? 'quarters' : 'months';
  const isUnspread = chosen && yearPlan && !plan && period.span !== 'ttm';
  return {
    chosen,
    missing:
      plan || isUnspread
        ? null
        : {
            period: periodName,
            others: otherPlans(view),
            query: { year: String(period.year), scope: view.dossier.scope },
          },
    unspread: isUnspread
      ? { split, text: t('plans.tab.notSpread', { name: chosen.name, period: periodName, split }) }
      : null,
    warnings: [
      ...(chosen && gaps.length > 0
        ? [t('plans.tab.toDateGap', { periods: gaps.map(format.shortPeriod).join(', ') })]
        : []),
      ...(chosen && yearPlan && differsFromParts(yearPlan)
        ? [t('plans.tab.differsFromParts', { name: chosen.name })]
        : []),
    ],
    lead: commentOnPlan(figures, format),
    unit: format.scaleName,
    progress:
      toDate && yearPlan && toDate.period.months < 12
        ? progressTable(view, toDate, yearPlan, outlook ?? null)
        : null,
    bridges: [
      profitExplanation(view, plan, t('plan.bridgeFromPlan'), t('plan.plan')),
      priorYear &&
        profitExplanation(view, priorYear, t('plan.bridgeFromPriorYear'), format.period(priorYear.id)),
    ].filter((bridge) => bridge !== null),
    toExplain: toExplain(view, notes),
    tables: statementTables(view, toDate),
    ratios: ratioTable(view, [...new Set([figures, toDate ?? figures])]),
  };
}

export type PlanModel = ReturnType<typeof planModel>;
