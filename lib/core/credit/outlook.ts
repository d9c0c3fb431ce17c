import type { Analysis } from '../analysis/analysis';
import { DEFAULT_YEARS, MAX_YEARS, type Assumptions } from '../forecast/assumptions';
import { forecastOf, type Forecast } from '../forecast/forecast';
import { Refusal } from '../refusal';
import type { CreditRequest } from './assessment';

/** Cover is tested in whole years. Rounding a term down makes its instalments larger, never smaller. */
export function wholeYearsOf({ termMonths, graceMonths }: CreditRequest) {
  const termYears = Math.max(1, Math.floor(termMonths! / 12));
  return { termYears, graceYears: Math.min(termYears - 1, Math.floor(graceMonths / 12)) };
}

/** The scenario's forecast, run on for as long as the loan lasts, or why there is none. */
export function outlookOf(
  analysis: Analysis,
  assumptions: Assumptions,
  request: CreditRequest | null,
): Forecast | Refusal {
  const term = request?.kind === 'term' ? wholeYearsOf(request).termYears : DEFAULT_YEARS;
  const years = Math.min(MAX_YEARS, Math.max(term, assumptions.years ?? DEFAULT_YEARS));
  try {
    return forecastOf(analysis, { ...assumptions, years });
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
