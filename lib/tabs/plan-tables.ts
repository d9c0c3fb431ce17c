import type { PeriodFigures } from '../core/analysis/period-figures';
import { verdictOn } from '../core/analysis/variance';
import { figureOf, valueOf, type Aspect } from '../core/explain/figure';
import { numberOrNull } from '../core/formula/value';
import { EXPENSE_KEYS, KEYS_BY_KIND, type LineKey, type StatementKind } from '../core/statements/keys';
import { aspectCell, differenceCell, figureCell, labelOf } from './cells';
import { amountIn, compared, grouped, growth, lineTable, type LineColumn } from './line-table';
import type { View } from './view';
import type { Cell, Column, Row, TableModel } from '../display/table-model';

const BLANK: Cell = { text: '' };

/** A difference too small to show has no verdict. */
const judged =
  (view: View, figures: PeriodFigures, aspect: Aspect, other: PeriodFigures) =>
  (key: LineKey): Cell => {
    const figure = figureOf(key, figures, aspect, other);
    const [cell, change] = [aspectCell(view, figure), numberOrNull(valueOf(figure))];
    return { ...cell, verdict: change && /[1-9]/.test(cell.text) ? verdictOn(key, change) : 'neutral' };
  };

const having = (figures: PeriodFigures | null, keys: readonly LineKey[]) =>
  keys.some((key) => figures?.lines.has(key)) ? figures : null;

/** Scaling tells what a cost would have been at the revenue achieved. */
const isScalable = (key: LineKey) =>
  (EXPENSE_KEYS.has(key) && !key.endsWith('Tax')) || key === 'grossProfit' || key === 'operatingProfit';

/** One statement of one period against its plan and its prior year. Null with nothing to compare. */
export function comparisonTable(view: View, figures: PeriodFigures, kind: StatementKind, caption: string) {
  const { format, t } = view;
  const all: readonly LineKey[] = KEYS_BY_KIND[kind];
  const [plan, prior] = [having(figures.plan, all), having(figures.priorYear, all)];
  const keys = all.filter(
    (key) =>
      (figures.lines.has(key) || plan?.lines.has(key)) &&
      [figures, plan, prior].some((side) => side?.lines.get(key)?.isZero() === false),
  );
  if ((!plan && !prior) || keys.length === 0) return null;

  const isScaled =
    plan?.lines.has('netRevenue') && keys.some((key) => isScalable(key) && plan.lines.has(key));
  const scalable = (cell: LineColumn['cell']) => (key: LineKey) => (isScalable(key) ? cell(key) : BLANK);
  const columns: LineColumn[] = [{ label: t('plan.actual'), isFocus: true, cell: amountIn(view, figures) }];
  if (plan)
    columns.push(
      ...grouped(t('plan.againstPlan'), [
        { label: t('plan.plan'), cell: amountIn(view, plan) },
        { label: t('plan.completion'), cell: compared(view, figures, 'ratio', plan) },
        { label: t('common.change'), cell: judged(view, figures, 'change', plan) },
      ]),
    );
  if (plan && isScaled)
    columns.push(
      ...grouped(t('plans.tab.scaled'), [
        { label: t('plans.tab.scaledPlan'), cell: scalable(compared(view, figures, 'scaledBase', plan)) },
        { label: t('common.change'), cell: scalable(judged(view, figures, 'scaledChange', plan)) },
      ]),
    );
  if (prior)
    columns.push(
      ...grouped(t('plan.againstPriorYear'), [
        { label: format.shortPeriod(prior.id), cell: amountIn(view, prior) },
        { label: t('common.change'), cell: compared(view, figures, 'change', prior) },
        { label: '%', cell: growth(view, figures, prior) },
      ]),
    );
  return {
    table: lineTable(view, caption, keys, columns),
    note: isScaled ? t('plans.tab.scaledNote') : null,
    isPlanned: plan !== null,
  };
}

const HEADLINES: readonly LineKey[] = [
  'grossRevenue',
  'netRevenue',
  'costOfGoodsSold',
  'grossProfit',
  'financialExpenses',
  'sellingExpenses',
  'adminExpenses',
  'operatingProfit',
  'profitBeforeTax',
  'netProfit',
  'netProfitParent',
  'operatingCashFlow',
];

/** The year to date against the whole year's plan, and the outlook where the rest of the year is planned. */
export function progressTable(
  view: View,
  toDate: PeriodFigures,
  yearPlan: PeriodFigures,
  outlook: PeriodFigures | null,
) {
  const { format, t } = view;
  const keys = HEADLINES.filter(
    (key) => yearPlan.lines.has(key) && (key !== 'grossRevenue' || !yearPlan.lines.has('netRevenue')),
  );
  if (keys.length === 0) return null;
  const { priorYear } = toDate;
  const lastYear = toDate.books.actual.get(String(toDate.period.year - 1));
  const columns: LineColumn[] = [
    { label: t('plans.tab.yearPlan'), cell: amountIn(view, yearPlan) },
    ...grouped(format.period(toDate.id), [
      { label: t('plan.actual'), isFocus: true, cell: amountIn(view, toDate) },
      { label: t('plans.tab.ofYearPlan'), cell: compared(view, toDate, 'ratio', yearPlan) },
      ...(priorYear && lastYear
        ? [{ label: t('plans.tab.lastYearPace'), cell: compared(view, priorYear, 'ratio', lastYear) }]
        : []),
    ]),
  ];
  if (outlook)
    columns.push(
      ...grouped(t('plans.tab.outlook'), [
        { label: t('plans.tab.outlookAmount'), cell: amountIn(view, outlook) },
        { label: t('plans.tab.ofYearPlan'), cell: compared(view, outlook, 'ratio', yearPlan) },
        { label: t('common.change'), cell: judged(view, outlook, 'change', yearPlan) },
      ]),
    );
  const caption = t(outlook ? 'plans.tab.progressAndOutlook' : 'plans.tab.progress', { year: yearPlan.id });
  return { table: lineTable(view, caption, keys, columns), note: outlook && t('plans.tab.outlookNote') };
}

const RATIOS = [
  'grossMargin',
  'ebitMargin',
  'pretaxMargin',
  'netMargin',
  'interestCoverage',
  'roa',
  'roe',
  'assetTurnover',
  'receivableDays',
  'inventoryDays',
  'currentRatio',
  'debtToEquity',
];

/** The ratios that the plan has the lines for, in each of these periods. */
export function ratioTable(view: View, periods: PeriodFigures[]): TableModel | null {
  const { format, t } = view;
  const pairs = periods.flatMap((figures) => (figures.plan ? { figures, plan: figures.plan } : []));
  const rows = RATIOS.filter((name) => pairs.some(({ plan }) => plan.number(name))).map((name): Row => ({
    label: labelOf(view, name),
    cells: pairs.flatMap(({ figures, plan }) => [
      figureCell(view, name, figures),
      figureCell(view, name, plan),
      differenceCell(view, name, figures, plan),
    ]),
  }));
  const columns = pairs.flatMap(({ figures }): Column[] => {
    const group = format.period(figures.id);
    return [
      { label: t('plan.actual'), group, isFocus: true },
      { label: t('plan.plan'), group },
      { label: t('common.change'), group },
    ];
  });
  return rows.length > 0 ? { caption: t('plans.tab.ratios'), corner: t('common.item'), columns, rows } : null;
}
