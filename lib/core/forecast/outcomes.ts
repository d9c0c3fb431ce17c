import type { Analysis } from '../analysis/analysis';
import { typeOfName } from '../analysis/definitions';
import { withForecastYears } from '../analysis/forecast-years';
import { Decimal, sum, toText, ZERO, type DecimalString } from '../decimal';
import { Refusal } from '../refusal';
import type { PeriodId } from '../statements/periods';
import type { Assumptions } from './assumptions';
import { debtServiceOf } from './debt-service';
import { factsOf } from './facts';
import { modelOf, type Model } from './forecast';
import { linesOf } from './lines';
import type { ProjectedYear } from './project';

/** One number that sums up a forecast. */
export interface Outcome {
  /** `cover` (of debt service), `fundingNeed`, or any line, metric or measure of the analysis. */
  name: string;
  /** How the years are summed up, or one of them. */
  over: 'lowest' | 'highest' | 'total' | 'last' | PeriodId;
}

export const LOWEST_COVER: Outcome = { name: 'cover', over: 'lowest' };
export const HIGHEST_FUNDING_NEED: Outcome = { name: 'fundingNeed', over: 'highest' };

/** A cover with nothing to pay has no value, and yet meets any minimum. */
export type Reading = Decimal | 'nothingToPay' | 'unknown';

export const textOf = (reading: Reading): DecimalString | null =>
  typeof reading === 'string' ? null : toText(reading);

const COVERAGES = ['interestCoverage', 'coreInterestCoverage', 'debtServiceCoverage'];

function yearly({ analysis, start }: Model, years: readonly ProjectedYear[], name: string): Reading[] {
  if (name === 'fundingNeed') return years.map(({ closing }) => closing.shortTermBorrowings);
  if (name === 'cover')
    return years.map(
      (year) => debtServiceOf(year, start).cover ?? (start.knowsBorrowings ? 'nothingToPay' : 'unknown'),
    );
  if (typeOfName(name) !== 'number' && !start.last.figures.ownName(name))
    throw new Refusal('unknownOutcome', [name]);

  const forecast = linesOf(start, years).map((lines, at) => ({
    id: String(years[at]!.closing.year),
    lines,
    facts: factsOf(years[at]!, start),
  }));
  const whole = withForecastYears(analysis, {
    years: forecast,
    startAdjustment: start.sheet.adjustment?.amount ?? ZERO,
  });
  return forecast.map(({ id }) => {
    const figures = whole.get(id)!;
    const hasNothingToPay =
      start.knowsBorrowings && COVERAGES.includes(name) && figures.reason(name) === 'zeroDenominator';
    return figures.number(name) ?? (hasNothingToPay ? 'nothingToPay' : 'unknown');
  });
}

/** Unknown if it is unknown in any year that counts. */
export function readOutcome(model: Model, years: readonly ProjectedYear[], { name, over }: Outcome): Reading {
  const readings = yearly(model, years, name);
  if (over !== 'lowest' && over !== 'highest' && over !== 'total') {
    const reading = over === 'last' ? readings.at(-1) : readings[Number(over) - model.start.last.year - 1];
    if (!reading) throw new Refusal('unknownOutcome', [over]);
    return reading;
  }
  if (readings.includes('unknown')) return 'unknown';
  const values = readings.filter((reading) => typeof reading !== 'string');
  if (values.length === 0) return 'nothingToPay';
  return over === 'total' ? sum(values) : over === 'lowest' ? Decimal.min(...values) : Decimal.max(...values);
}

export function outcomeOf(
  analysis: Analysis,
  assumptions: Assumptions,
  outcome: Outcome,
): DecimalString | null {
  const model = modelOf(analysis, assumptions);
  return textOf(readOutcome(model, model.years, outcome));
}
