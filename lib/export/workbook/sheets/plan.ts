import { unitOf } from '../../../core/analysis/definitions';
import { outlookOf } from '../../../core/analysis/derived-periods';
import { METRICS } from '../../../core/analysis/metrics';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { betterDirection } from '../../../core/analysis/variance';
import { figureOf, unitOfFigure, type Aspect } from '../../../core/explain/figure';
import { lineOfKey } from '../../../core/statements/forms/counterparts';
import { isLineKey, KEYS_BY_KIND, kindOfKey, STATEMENT_KINDS } from '../../../core/statements/keys';
import { yearToDateId } from '../../../core/statements/periods';
import { sideName } from '../../../i18n/figures';
import { labelOf } from '../../../tabs/cells';
import { formula, NOTHING, type Cell } from '../model/cells';
import { cellOf, figureOverCells } from '../model/figures';
import { line } from '../model/lines';
import type { Model } from '../model/model';
import { resultNotes, shownPeriods, underHeading, type Sheet, type SheetRow } from './sheet';

function verdictCell(model: Model, name: string, change: Cell): Cell | undefined {
  const better = betterDirection(name);
  if (!better) return undefined;
  const verdict =
    better === 'up'
      ? formula`'favourable' if ${change} > 0 else 'adverse' if ${change} < 0 else 'neutral'`
      : formula`'favourable' if ${change} < 0 else 'adverse' if ${change} > 0 else 'neutral'`;
  return model.shown('choice', verdict);
}

/** A part of a year is set beside the whole year's plan only to show how much of it is reached. */
function rowOf(model: Model, name: string, figures: PeriodFigures, plan: PeriodFigures): SheetRow {
  const compared = (aspect: Aspect) => {
    const figure = figureOf(name, figures, aspect, plan);
    return model.shown(unitOfFigure(figure), figureOverCells(model, figure));
  };
  const sides = [figures, plan].map((side) => model.shown(unitOf(name), cellOf(model, name, side)));
  const change = compared('change');
  const isLikeForLike = figures.period.months === plan.period.months;
  const verdict = isLikeForLike ? verdictCell(model, name, change) : undefined;
  if (!isLineKey(name))
    return {
      label: labelOf(model.view, name),
      code: name,
      cells: [...sides, undefined, change, undefined, verdict],
    };

  const { isSubtotal: isBold, depth } = lineOfKey(name);
  const isScaled = isLikeForLike && kindOfKey(name) === 'income' && unitOf(name) === 'amount';
  const cells = [
    ...sides,
    compared('ratio'),
    change,
    ...(isLikeForLike ? [compared('growth'), verdict] : []),
    ...(isScaled ? [compared('scaledBase'), compared('scaledChange')] : []),
  ];
  const label = unitOf(name) === 'amount' ? model.view.t(`lines.${name}`) : labelOf(model.view, name);
  return { label, code: name, isBold, depth, cells };
}

function rowsOf(
  model: Model,
  heading: string,
  figures: PeriodFigures,
  plan: PeriodFigures,
  hasRatios = false,
): SheetRow[] {
  const kinds = STATEMENT_KINDS.filter((kind) => KEYS_BY_KIND[kind].some((key) => plan.lines.has(key)));
  const keys = kinds
    .flatMap((kind) => KEYS_BY_KIND[kind])
    .filter(
      (key) => (plan.lines.has(key) || figures.lines.has(key)) && line(model, key, figures) !== NOTHING,
    );
  const ratios = METRICS.filter(({ id, isHeadline }) => hasRatios && isHeadline && plan.number(id));
  return underHeading(
    heading,
    [...keys, ...ratios.map(({ id }) => id)].map((name) => rowOf(model, name, figures, plan)),
  );
}

/** Each period shown that has a plan, and the year's progress and outlook. Null without a plan. */
export function planSheet(model: Model): Sheet | null {
  const { t, format, figures } = model.view;
  const { books, period } = figures;
  const toDate = books.actual.get(yearToDateId(period.end));
  const yearPlan = books.plan.get(String(period.year));
  const outlook = toDate && outlookOf(toDate);
  const periods = [...new Set([figures, toDate ?? figures, ...shownPeriods(model)])];

  const rows = [
    ...periods.flatMap((each) =>
      each.plan ? rowsOf(model, format.period(each.id), each, each.plan, true) : [],
    ),
    ...(toDate && yearPlan && toDate.period.months < 12
      ? rowsOf(model, t('workbook.plan.progress', { period: format.period(toDate.id) }), toDate, yearPlan)
      : []),
    ...(outlook && yearPlan ? rowsOf(model, sideName(outlook, format), outlook, yearPlan) : []),
  ];
  const labels = [
    t('plan.actual'),
    t('plan.plan'),
    t('plan.completion'),
    t('common.change'),
    t('workbook.plan.changePercent'),
    t('workbook.plan.verdict'),
    t('plans.tab.scaledPlan'),
    t('workbook.plan.scaledChange'),
  ];
  if (rows.length === 0) return null;
  return {
    name: t('workbook.plan.sheet'),
    title: t('workbook.plan.title'),
    notes: [
      ...resultNotes(model),
      t('plans.tab.scaledNote'),
      ...(outlook ? [t('plans.tab.outlookNote')] : []),
    ],
    codes: t('workbook.name'),
    columns: labels.map((label) => ({ label })),
    rows,
  };
}
