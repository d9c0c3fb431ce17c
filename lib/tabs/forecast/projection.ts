import type { PeriodFigures } from '../../core/analysis/period-figures';
import { Decimal, type DecimalString } from '../../core/decimal';
import { forecastOf, withForecast, type Forecast, type ForecastYear } from '../../core/forecast/forecast';
import type { Scenario } from '../../core/forecast/scenario';
import { Refusal } from '../../core/refusal';
import type { Cell, Column } from '../../display/table-model';
import { createFormat, DASH } from '../../i18n/format';
import { describeRefusal } from '../../i18n/refusals';
import { scenarioName } from '../../i18n/scenarios';
import type { View } from '../view';

/** The cover below which a lender usually starts to ask questions. */
export const USUAL_COVER = '1.2';

const ACTUAL_YEARS_SHOWN = 3;

/** One scenario, worked out. */
export interface Projection {
  scenario: Scenario;
  name: string;
  forecast: Forecast;
  /** The reader's view, over the actual and the forecast years. */
  view: View;
  /** Oldest first, up to the starting year. */
  actuals: PeriodFigures[];
  years: PeriodFigures[];
}

/** Throws `Refusal`. */
export function projectionOf(view: View, scenario: Scenario): Projection {
  const { locale, format } = view;
  const forecast = forecastOf(view.analysis, scenario.assumptions);
  const analysis = withForecast(view.analysis, forecast);
  const ids = forecast.years.map(({ year }) => year);
  return {
    scenario,
    name: scenarioName(scenario, locale),
    forecast,
    view: { ...view, analysis, format: createFormat(locale, format.scale, ids) },
    actuals: [...analysis.values()]
      .filter(({ period, isForecast }) => period.span === 'year' && !isForecast)
      .slice(-ACTUAL_YEARS_SHOWN),
    years: ids.map((id) => analysis.get(id)!),
  };
}

export interface Refused {
  code: Refusal['code'];
  cause: string;
}

export function unlessRefused<T extends object>({ locale }: View, work: () => T): T | { refused: Refused } {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refused: { code: error.code, cause: describeRefusal(error, locale) } };
  }
}

export const yearColumns = ({ format, t }: View, periods: PeriodFigures[]): Column[] =>
  periods.map(({ id, isForecast }) => ({
    label: format.shortPeriod(id),
    group: t(isForecast ? 'forecastTab.forecast' : 'forecastTab.actual'),
    isFocus: isForecast,
  }));

export const hidesBorrowings = ({ notes }: Forecast) =>
  notes.some(({ kind }) => kind === 'borrowingsUnknown');

export const whyNoCover = ({ view: { t }, forecast }: Projection): string =>
  t(hidesBorrowings(forecast) ? 'forecastTab.noCover.unknown' : 'forecastTab.noCover.nothingDue');

export function coverCell(projection: Projection, cover: DecimalString | null | undefined): Cell {
  if (!cover) return { text: DASH, notes: [whyNoCover(projection)] };
  const text = projection.view.format.cell(cover, 'times');
  return new Decimal(cover).lt(USUAL_COVER) ? { text, verdict: 'adverse' } : { text };
}

/** The earliest of the years in which a figure is at its worst. */
function worst(years: ForecastYear[], figureIn: (year: ForecastYear) => DecimalString | null, sign: 1 | -1) {
  const known = years.flatMap((each) => {
    const value = figureIn(each);
    return value === null ? [] : { year: each.year, value };
  });
  return known.toSorted((a, b) => sign * new Decimal(a.value).cmp(b.value))[0] ?? null;
}

export const lowestCoverIn = (years: ForecastYear[]) =>
  worst(years, ({ debtService }) => debtService.cover, 1);

export const peakNeedIn = (years: ForecastYear[]) => worst(years, ({ fundingNeed }) => fundingNeed, -1)!;

/** A company with no debt to serve has no cover, and is asked about its profit. */
export const usualMeasure = ({ forecast }: Projection) =>
  lowestCoverIn(forecast.years) ? ('lowestCover' as const) : ('totalNetProfit' as const);
