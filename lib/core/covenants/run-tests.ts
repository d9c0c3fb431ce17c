import type { Analysis } from '../analysis/analysis';
import type { PeriodFigures } from '../analysis/period-figures';
import { Decimal, isBelowZero, toText, type DecimalString } from '../decimal';
import { evaluate } from '../formula/evaluate';
import { parseFormula } from '../formula/parse';
import type { Formula } from '../formula/tree';
import { Undefined, type Reason } from '../formula/value';
import { trailingYearId, type PeriodId } from '../statements/periods';
import { endsBetween, periodEndingAt } from './calendar';
import type { Filings } from './filings';
import { isAtADate, readFigure } from './read-figure';
import { firstEndOf, limitAt, type CovenantTerms } from './terms';

export type TestStatus = 'met' | 'near' | 'breached' | 'untestable';

/** Why a test has no figure. */
export type Cause = Reason | 'noStatements' | 'otherScope' | 'noSuchPeriod' | 'noTrailingYear' | 'yearsOnly';

export interface CovenantTest {
  period: PeriodId;
  status: TestStatus;
  limit: DecimalString;
  value: DecimalString | null;
  /** How far the figure may worsen before it passes the limit. Negative in a breach. */
  headroom: DecimalString | null;
  cause: Cause | null;
  /** The lines and facts that it lacks. */
  missing: string[];
  /** The period whose figures were read, such as the trailing year. */
  readIn: PeriodId | null;
}

export const passes = ({ status }: CovenantTest): boolean => status === 'met' || status === 'near';

export const headroomOf = ({ rule }: CovenantTerms, value: DecimalString, limit: DecimalString): Decimal =>
  rule === 'atLeast' ? new Decimal(value).minus(limit) : new Decimal(limit).minus(value);

export function untested(terms: CovenantTerms, end: number, cause: Cause): CovenantTest {
  return {
    period: periodEndingAt(end, terms.frequency),
    status: 'untestable',
    limit: limitAt(terms, end),
    value: null,
    headroom: null,
    cause,
    missing: [],
    readIn: null,
  };
}

export function testOn(terms: CovenantTerms, formula: Formula, figures: PeriodFigures): CovenantTest {
  const test = { ...untested(terms, figures.period.end, 'missingInput'), readIn: figures.id };
  const reading = readFigure(formula, figures);
  if (!reading.value) {
    const status = reading.isUnbounded && terms.rule === 'atMost' ? 'breached' : 'untestable';
    return { ...test, status, cause: reading.reason, missing: reading.missing };
  }
  const value = toText(reading.value);
  const headroom = headroomOf(terms, value, test.limit);
  const isNear =
    !new Decimal(terms.margin).isZero() && headroom.lte(new Decimal(test.limit).abs().times(terms.margin));
  const status = isBelowZero(headroom) ? 'breached' : isNear ? 'near' : 'met';
  return { ...test, status, value, headroom: toText(headroom), cause: null };
}

function figuresFor(terms: CovenantTerms, formula: Formula, analysis: Analysis, end: number) {
  const id = terms.basis === 'period' ? periodEndingAt(end, terms.frequency) : trailingYearId(end);
  const own = analysis.get(id);
  if (!isAtADate(formula)) return own;
  // The annual report's balance sheet is the fourth quarter's too, and replaces the one filed before the audit.
  const sheets = [...analysis.values()].filter(
    (each) => each.period.end === end && each.filed.has('totalAssets'),
  );
  const isEnough = (sheet: PeriodFigures) => evaluate(formula, sheet) !== Undefined.because.missingInput;
  return sheets.findLast(isEnough) ?? sheets.at(-1) ?? own;
}

/** Every test from the first to the latest that has statements, or to `owedUntil` if that is later. Oldest first. */
export function runTests(
  terms: CovenantTerms,
  { analyses, received }: Filings,
  owedUntil = 0,
): CovenantTest[] {
  const formula = parseFormula(terms.formula);
  const analysis = analyses[terms.scope];
  const last = Math.max(owedUntil, ...received.map(({ end }) => end));
  return endsBetween(firstEndOf(terms), last, terms.frequency).map((end) => {
    const figures = analysis && figuresFor(terms, formula, analysis, end);
    if (figures) return testOn(terms, formula, figures);
    const scopes = received.filter((each) => each.end === end).map(({ scope }) => scope);
    if (!scopes.includes(terms.scope))
      return untested(terms, end, scopes.length > 0 ? 'otherScope' : 'noStatements');
    return untested(terms, end, terms.basis === 'period' ? 'noSuchPeriod' : 'noTrailingYear');
  });
}
