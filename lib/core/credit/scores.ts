import type { Analysis } from '../analysis/analysis';
import { hasResults } from '../analysis/focus';
import type { PeriodFigures } from '../analysis/period-figures';
import type { Sector } from '../company';
import { method as altman } from '../methods/credit/altman-z';
import { method as beneish } from '../methods/credit/beneish-m';
import { method as scorecard } from '../methods/credit/credit-scorecard';
import { method as piotroski } from '../methods/credit/piotroski-f';
import { factsOf, type AssessmentInputs } from './assessment';
import { attempt, inputFrom, wholeOrNone } from './attempt';
import type { Card } from './scorecard';

/** The financial years that have actual results, oldest first. */
export const fullYearsOf = (analysis: Analysis): PeriodFigures[] =>
  [...analysis.values()].filter(
    (each) => each.period.span === 'year' && !each.isForecast && hasResults(each),
  );

export function altmanOf(year: PeriodFigures, inputs: AssessmentInputs) {
  const lines = inputFrom(altman, year);
  const facts = factsOf(inputs, year.id);
  return attempt(altman, {
    ...lines,
    profitReserves: facts?.profitReserves,
    marketCapitalisation: facts?.marketCapitalisation ?? lines.marketCapitalisation,
  });
}

export type AltmanVariant = 'listed' | 'private' | 'nonManufacturing';

/** Z and Z′ were fitted on manufacturers, and Z needs a market value. Z″ is for all others. */
export const altmanVariantFor = (sector: Sector | null, hasMarketValue: boolean): AltmanVariant =>
  sector !== 'manufacturing' ? 'nonManufacturing' : hasMarketValue ? 'listed' : 'private';

export const piotroskiOf = (year: PeriodFigures, inputs: AssessmentInputs) =>
  attempt(piotroski, { ...inputFrom(piotroski, year), issuedShares: factsOf(inputs, year.id)?.issuedShares });

export const beneishOf = (year: PeriodFigures) => attempt(beneish, inputFrom(beneish, year));

export function cardScoreOf(year: PeriodFigures, { criteria, grades }: Card, inputs: AssessmentInputs) {
  const lines = inputFrom(scorecard, year);
  const facts = factsOf(inputs, year.id);
  // A balance sheet without borrowings does not outweigh an officer who knows of overdue debt.
  const borrowings = year.number('borrowings');
  const overdue = facts?.overdueBankDebt ?? null;
  const bankDebt = facts?.bankDebt ?? (overdue && borrowings?.lt(overdue) ? overdue : borrowings?.toFixed());
  return attempt(scorecard, {
    ...lines,
    base: wholeOrNone(lines.base),
    criteria,
    grades,
    bankDebt,
    overdueBankDebt: overdue,
  });
}
