import { capped, isOutsized } from '../core/analysis/benchmarks';
import { caveatsOn, everythingUnder, isEstimate } from '../core/analysis/caveats';
import { unitOf } from '../core/analysis/definitions';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { verdictOn } from '../core/analysis/variance';
import { isBelowZero, type Decimal } from '../core/decimal';
import { figureOf, referenceTo, unitOfFigure, valueOf, type Figure } from '../core/explain/figure';
import { numberOrNull } from '../core/formula/value';
import { DASH } from '../i18n/format';
import { nameOf } from '../i18n/names';
import { describeReason } from '../i18n/readings';
import type { Cell, Column, Row, TableModel } from '../display/table-model';
import type { View } from './view';

export const EMPTY: Cell = { text: DASH };

const TABLE_PERIODS = 5;
const TREND_PERIODS = 8;

/** A long forecast must not push the last actual year out of sight. */
export const periodCount = ({ history }: View, usual: number): number =>
  Math.max(usual, history.filter(({ isForecast }) => isForecast).length + 1);

/** Newest first, as statements are printed, which also keeps the chosen period in sight on a phone. */
export const tablePeriods = (view: View, count = periodCount(view, TABLE_PERIODS)) =>
  view.history.slice(-count).reverse();

export const trendPeriods = (view: View) => view.history.slice(-periodCount(view, TREND_PERIODS));

export const periodColumns = (view: View, periods: PeriodFigures[]): Column[] =>
  periods.map((each) => ({ label: view.format.shortPeriod(each.id), isFocus: each === view.figures }));

/** Any name of the formula language in one period, with the reason for a dash and the caveats on a figure. */
export function figureCell(
  { estimatedLines, format, locale, t }: View,
  name: string,
  figures: PeriodFigures,
): Cell {
  const value = figures.number(name);
  const trace = referenceTo(figureOf(name, figures));
  if (!value) return { text: DASH, notes: [describeReason(name, figures, locale)!], trace };
  if (isOutsized(name, figures)) return { text: DASH, notes: [t('reasons.outsized')], trace };
  const caveats = caveatsOn(name, figures);
  const usesEstimatedLine =
    estimatedLines.size > 0 &&
    everythingUnder(name, figures).some((use) => estimatedLines.has(`${use.context.id} ${use.name}`));
  return {
    text: format.cell(value, unitOf(name, figures)),
    trace,
    notes: [
      ...caveats.map((caveat) => t(`caveats.${caveat}`)),
      ...(usesEstimatedLine ? [t('statements.restsOnEstimate')] : []),
    ],
    isEstimate: usesEstimatedLine || caveats.some(isEstimate),
  };
}

/** Any figure without its footnotes, such as a change or a share. */
export function aspectCell({ format }: View, figure: Figure): Cell {
  return {
    text: format.cell(numberOrNull(valueOf(figure)), unitOfFigure(figure)),
    trace: referenceTo(figure),
  };
}

/** Where a chart draws a figure, with freak values capped. */
export function coordinateOf({ format }: View, name: string, figures: PeriodFigures | null): number | null {
  const value = figures?.number(name);
  if (!figures || !value || isOutsized(name, figures)) return null;
  return format.coordinate(capped(name, value, figures), unitOf(name, figures));
}

export function trendCell(view: View, name: string): Cell {
  const periods = trendPeriods(view);
  const text = periods.map(
    (each) =>
      `${view.format.shortPeriod(each.id)}: ${view.format.cell(each.number(name), unitOf(name, each))}`,
  );
  return { text: text.join('; '), trend: periods.map((each) => coordinateOf(view, name, each)) };
}

/** The difference from another period. One too small to show has no verdict either. */
export function differenceCell(
  { format }: View,
  name: string,
  figures: PeriodFigures,
  other: PeriodFigures | null,
): Cell {
  const value = figures.number(name);
  const base = other?.number(name);
  // Capital saved or wasted is itself a change; the change in it says nothing.
  if (name.endsWith('CapitalEffect')) return { text: '' };
  const trace = referenceTo(figureOf(name, figures, 'change', other));
  if (!other || !value || !base) return { ...EMPTY, trace };
  const change = value.minus(base);
  const text = format.change(change, unitOf(name, figures));
  const hasNoReading = [figures, other].some((each) => caveatsOn(name, each).includes('burdenInLoss'));
  return {
    text,
    trace,
    verdict: /[1-9]/.test(text) && !hasNoReading ? verdictOn(name, change, figures) : 'neutral',
  };
}

const PROFIT_LINES = new Set([
  'grossProfit',
  'operatingProfit',
  'otherProfit',
  'profitBeforeTax',
  'netProfit',
  'netProfitParent',
]);

/** A percentage of a loss misleads, so a profit line that is or was a loss is told in words. */
export function turnOf({ t }: View, name: string | null, value: Decimal, base: Decimal): string | null {
  if (!name || !PROFIT_LINES.has(name) || value.eq(base)) return null;
  if (!isBelowZero(base)) return isBelowZero(value) && !base.isZero() ? t('turns.profitToLoss') : null;
  if (value.gt(0)) return t('turns.lossToProfit');
  return t(value.gt(base) ? 'turns.lossNarrowed' : 'turns.lossWidened');
}

export function unitName({ figures, format, t }: View, name: string): string {
  const unit = unitOf(name, figures);
  return unit === 'amount' ? format.scaleName : t(`units.${unit}`);
}

/** A figure's name, with its unit where the figure does not show one. */
export function labelOf(view: View, name: string): string {
  const label = nameOf(name, view.locale, view.figures);
  const unit = unitOf(name, view.figures);
  if (unit === 'percent' || label.toLowerCase().includes(unitName(view, name))) return label;
  return label.endsWith(')') ? `${label}, ${unitName(view, name)}` : `${label} (${unitName(view, name)})`;
}

/** Some names over the last few periods, with the change from the base period. */
export function figuresTable(
  view: View,
  caption: string,
  names: string[],
  boldNames: string[] = [],
): TableModel {
  const { figures, format, t } = view;
  const periods = tablePeriods(view);
  const columns = periodColumns(view, periods);
  if (figures.base)
    columns.push({
      label: t('common.against', { other: format.shortPeriod(figures.base.id) }),
      isWide: true,
    });
  const rows = names.map((name): Row => ({
    label: labelOf(view, name),
    isBold: boldNames.includes(name),
    cells: [
      ...periods.map((each) => figureCell(view, name, each)),
      ...(figures.base ? [differenceCell(view, name, figures, figures.base)] : []),
    ],
  }));
  return { caption, corner: t('common.item'), columns, rows };
}
