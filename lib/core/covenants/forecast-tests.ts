import type { Analysis } from '../analysis/analysis';
import { parseFormula } from '../formula/parse';
import { dependsOnLength } from '../measures/period-length';
import { endAround } from './calendar';
import type { LoanTerms } from './facility';
import { testOn, untested, type CovenantTest } from './run-tests';
import { firstEndOf, type CovenantTerms } from './terms';

/** The forecast years from the first test to the year in which the loan matures. */
export function forecastTests(
  terms: CovenantTerms,
  { maturesOn }: Pick<LoanTerms, 'maturesOn'>,
  withForecast: Analysis,
  fiscalYearStart: number,
): CovenantTest[] {
  const formula = parseFormula(terms.formula);
  const lastEnd = maturesOn ? endAround(maturesOn, 'year', fiscalYearStart) : Infinity;
  const isShort = terms.basis === 'period' && terms.frequency !== 'year';
  return [...withForecast.values()]
    .filter(({ isForecast, period: { end } }) => isForecast && end >= firstEndOf(terms) && end <= lastEnd)
    .map((figures) => ({
      // A year's revenue says nothing of a limit on a quarter's.
      ...(isShort && dependsOnLength(formula, figures)
        ? untested(terms, figures.period.end, 'yearsOnly')
        : testOn(terms, formula, figures)),
      period: figures.id,
    }));
}
