import type { Analysis } from '../analysis/analysis';
import { withForecastYears } from '../analysis/forecast-years';
import { readLines, type Fact } from '../analysis/settings';
import { Decimal, sum, toText, type DecimalString } from '../decimal';
import type { LineKey, Lines } from '../statements/keys';
import type { PeriodId } from '../statements/periods';
import { readAssumptions, type Assumptions } from './assumptions';
import { debtServiceOf, type DebtService } from './debt-service';
import type { DriverId, DriverSetting } from './drivers';
import { factsOf } from './facts';
import { linesOf } from './lines';
import { notesOn, type ForecastNote } from './notes';
import { asTexts } from './numbers';
import { project, type ProjectedYear } from './project';
import { resolveDrivers } from './resolve';
import { startOf, type Start } from './start';

export interface ForecastYear {
  year: PeriodId;
  drivers: Record<DriverId, DriverSetting>;
  /** The short-term borrowing that keeps minimum cash at the year's end. */
  fundingNeed: DecimalString;
  /** Its rise over the year; below zero when it is repaid. */
  fundingChange: DecimalString;
  debtService: DebtService<DecimalString>;
  taxLosses: { used: DecimalString; carried: DecimalString };
  facts: Partial<Record<Fact, DecimalString>>;
}

/** Plain JSON. Amounts are in dong, and rates are fractions. */
export interface Forecast {
  /** The last actual full year. */
  startYear: PeriodId;
  years: ForecastYear[];
  /** Of the forecast years alone. */
  lines: Lines;
  /** Added to the starting equity so that the sheet balances exactly; a note says why. Nearly always 0. */
  startAdjustment: DecimalString;
  notes: ForecastNote[];
}

function summaryOf(year: ProjectedYear, start: Start): Omit<ForecastYear, 'year' | 'drivers'> {
  const { cover, ...amounts } = debtServiceOf(year, start);
  const { used, left } = year.income.losses;
  return {
    fundingNeed: toText(year.closing.shortTermBorrowings),
    fundingChange: toText(year.borrowed),
    debtService: { ...asTexts(amounts), cover: toText(cover) },
    taxLosses: { used: toText(used), carried: toText(sum(left.map(({ amount }) => amount))) },
    facts: asTexts(Object.fromEntries(factsOf(year, start))),
  };
}

/** A scenario, resolved and projected. */
export function modelOf(analysis: Analysis, given: Assumptions) {
  const assumptions = readAssumptions(given);
  const start = startOf(analysis);
  const drivers = resolveDrivers(start, assumptions);
  const years = project(
    start,
    drivers.map(({ values }) => values),
  );
  return { analysis, assumptions, start, drivers, years };
}

export type Model = ReturnType<typeof modelOf>;

/** The years after the last actual full year. Throws `Refusal` for bad assumptions, or a start that cannot carry them. */
export function forecastOf(analysis: Analysis, given: Assumptions = {}): Forecast {
  const { assumptions, start, drivers, years } = modelOf(analysis, given);
  const lines: Lines = {};
  linesOf(start, years).forEach((amounts, at) => {
    for (const [key, amount] of amounts) (lines[key] ??= {})[drivers[at]!.year] = toText(amount);
  });
  return {
    startYear: start.last.id,
    years: drivers.map(({ year, settings }, at) => ({
      year,
      drivers: settings,
      ...summaryOf(years[at]!, start),
    })),
    lines,
    startAdjustment: start.sheet.adjustment?.amount.toFixed() ?? '0',
    notes: notesOn(analysis, start, years, assumptions),
  };
}

/** The actual periods and the forecast years as one analysis. `analysis` itself is not changed. */
export function withForecast(analysis: Analysis, forecast: Forecast): Analysis {
  const lines = readLines(forecast.lines, 'lines');
  const years = forecast.years.map(({ year, facts }) => ({
    id: year,
    lines: lines.get(year) ?? new Map<LineKey, Decimal>(),
    facts: new Map(Object.entries(facts).map(([name, value]) => [name, new Decimal(value)])),
  }));
  return withForecastYears(analysis, { years, startAdjustment: new Decimal(forecast.startAdjustment) });
}
