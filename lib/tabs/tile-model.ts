import { capped, isOutsized } from '../core/analysis/benchmarks';
import { everythingUnder } from '../core/analysis/caveats';
import { unitOf } from '../core/analysis/definitions';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { verdictOn } from '../core/analysis/variance';
import { ratio } from '../core/decimal';
import { figureOf, referenceTo, type Aspect } from '../core/explain/figure';
import { isLineKey, kindOfKey } from '../core/statements/keys';
import { tracedFigure } from '../i18n/figures';
import { nameOf } from '../i18n/names';
import type { Cell } from '../display/table-model';
import { differenceCell, EMPTY, figureCell, trendCell, turnOf, unitName } from './cells';
import type { View } from './view';

export interface TileModel {
  label: string;
  figure: Cell;
  unit: string | null;
  /** A return of part of a year, scaled to a whole one. */
  isAnnualised: boolean;
  /** The name of its year, if that is forecast. */
  forecast?: string;
  trend: Cell;
  /** Related figures, a line each. */
  companions: string[];
  comparisons: { label: string; base: Cell | null; change: Cell }[];
}

/** An amount's change as a percentage, capped, or in words where a loss is involved. */
export function relativeChange(view: View, name: string, other: PeriodFigures): Cell {
  const value = view.figures.number(name);
  const base = other.number(name);
  if (!value || !base) return EMPTY;
  const change = value.minus(base);
  const verdict = verdictOn(name, change, other);
  const turn = turnOf(view, name, value, base);
  const share = ratio(change, base.abs());
  const traceOf = (aspect: Aspect) => referenceTo(figureOf(name, view.figures, aspect, other));
  if (turn || !share)
    return { text: turn ?? view.format.change(change, 'amount'), verdict, trace: traceOf('change') };
  const shown = capped('netProfitGrowth', share);
  const beyond = shown.eq(share) ? '' : share.gt(0) ? '> ' : '< ';
  return { text: beyond + view.format.signedPercent(shown), verdict, trace: traceOf('growth') };
}

function comparison(
  view: View,
  name: string,
  label: string,
  other: PeriodFigures | null,
  isPlan: boolean,
): TileModel['comparisons'][number] {
  const { figures, format, t } = view;
  const base = other?.number(name);
  if (!other || !base)
    return { label, base: null, change: other && !isPlan ? EMPTY : { text: t('common.none') } };
  const unit = unitOf(name, figures);
  const value = figures.number(name);
  const change =
    unit === 'amount' ? relativeChange(view, name, other) : differenceCell(view, name, figures, other);
  const achieved = isPlan && unit === 'amount' && value?.gte(0) ? ratio(value, base) : null;
  const completion = achieved && {
    text: t('plan.achieved', { share: format.bare(achieved, 'percent') }),
    trace: referenceTo(figureOf(name, figures, 'ratio', other)),
  };
  return {
    label,
    base: { text: format.bare(base, unit), trace: referenceTo(figureOf(name, other)) },
    change: { ...change, ...completion },
  };
}

const isFlow = (name: string) =>
  isLineKey(name) && kindOfKey(name) !== 'balance' && name !== 'openingCash' && name !== 'closingCash';

/** Part of a year against the plan for all of it. That is progress, not a variance, so it has no verdict. */
function yearPlanComparison(view: View, name: string): TileModel['comparisons'][number] | null {
  const { figures, format, t } = view;
  const { year, months, lastMonth } = figures.period;
  if (figures.plan?.number(name) || months !== lastMonth || months === 12) return null;
  const plan = figures.books.plan.get(String(year));
  const planned = plan?.number(name);
  if (!plan || !planned) return null;
  const unit = unitOf(name, figures);
  const value = figures.number(name);
  const share = isFlow(name) && value?.gte(0) ? ratio(value, planned) : null;
  return {
    label: t('periods.yearPlan'),
    base: { text: format.bare(planned, unit), trace: referenceTo(figureOf(name, plan)) },
    change: share
      ? {
          text: t('periods.ofYearPlan', { share: format.bare(share, 'percent') }),
          trace: referenceTo(figureOf(name, figures, 'ratio', plan)),
        }
      : { text: '' },
  };
}

export function tileModel(
  view: View,
  name: string,
  { companions = [], hasPlan = true }: { companions?: string[]; hasPlan?: boolean } = {},
): TileModel {
  const { figures, format, locale, t } = view;
  const value = figures.number(name);
  const unit = unitOf(name, figures);
  const priorYear = figures.priorYear ? format.period(figures.priorYear.id) : t('plan.priorYear');
  const comparisons = [comparison(view, name, priorYear, figures.priorYear, false)];
  if (hasPlan && !figures.isForecast)
    comparisons.unshift(
      yearPlanComparison(view, name) ?? comparison(view, name, t('plan.plan'), figures.plan, true),
    );
  if (figures.base && figures.base !== figures.priorYear) {
    comparisons.push(comparison(view, name, format.period(figures.base.id), figures.base, false));
  }
  return {
    label: nameOf(name, locale, figures),
    ...(figures.isForecast && { forecast: format.period(figures.id) }),
    isAnnualised:
      value !== null &&
      unit !== 'amount' &&
      figures.period.months < 12 &&
      everythingUnder(name, figures).some((use) => use.name === 'k' && use.context === figures),
    figure: {
      ...figureCell(view, name, figures),
      ...(value && !isOutsized(name, figures) && { text: format.bare(value, unit) }),
    },
    unit: value && unit !== 'percent' ? unitName(view, name) : null,
    trend: trendCell(view, name),
    companions: companions.flatMap((companion) => {
      if (!figures.number(companion)) return [];
      const estimate = figureCell(view, companion, figures).isEstimate
        ? ` ${t('findingNotes.estimate')}`
        : '';
      return `${nameOf(companion, locale, figures)}: ${tracedFigure(figureOf(companion, figures), format)}${estimate}`;
    }),
    comparisons,
  };
}
