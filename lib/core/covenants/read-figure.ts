import { missingInputs } from '../analysis/caveats';
import { DEFINITIONS } from '../analysis/definitions';
import { BORROWINGS } from '../analysis/known-zeros';
import type { PeriodFigures } from '../analysis/period-figures';
import { mayHideBorrowings } from '../analysis/unlisted-borrowings';
import { isAboveZero, isBelowZero, type Decimal } from '../decimal';
import { evaluate } from '../formula/evaluate';
import { branchTaken } from '../formula/spell-out';
import { usesOf } from '../formula/trace';
import { namesIn, partsOf, type Formula } from '../formula/tree';
import { isNumber, Undefined, type Reason } from '../formula/value';
import { isLineKey, kindOfKey } from '../statements/keys';

export type Reading =
  | { value: Decimal }
  | {
      value: null;
      reason: Reason;
      missing: string[];
      /** Something owed, over a base that is nil or negative: no ceiling is high enough for it. */
      isUnbounded: boolean;
    };

/** Fewer than a division keeps, so that a third times three is not a hair under a limit of one. */
const DIGITS_COMPARED = 28;

const OF_THE_BASE: readonly Reason[] = ['negativeEquity', 'zeroDenominator', 'negativeDenominator'];

const definitionOf = (formula: Formula) =>
  formula.type === 'name' ? DEFINITIONS.get(formula.name)?.formula : undefined;

/** A formula's parts and theirs, down to lines and facts. */
function everyPart(formula: Formula): Formula[] {
  const definition = definitionOf(formula);
  return definition ? everyPart(definition) : [formula, ...partsOf(formula).flatMap(everyPart)];
}

const calls = (part: Formula, ...names: string[]) => part.type === 'call' && names.includes(part.name);

/** Whether one balance sheet alone decides it, so that the length of the period makes no difference. */
export const isAtADate = (formula: Formula): boolean =>
  everyPart(formula).every((part) =>
    part.type === 'name'
      ? isLineKey(part.name) && kindOfKey(part.name) === 'balance'
      : !calls(part, 'opening', 'base', 'delta', 'avg', 'growth'),
  );

function divisionIn(formula: Formula): readonly Formula[] | null {
  const definition = definitionOf(formula);
  if (definition) return divisionIn(definition);
  const isDivision = calls(formula, 'quot') || (formula.type === 'binary' && formula.operator === '/');
  return isDivision ? partsOf(formula) : null;
}

/** The periods in which a part's own parts are read. */
function contextsOf(part: Formula, figures: PeriodFigures): (PeriodFigures | null)[] {
  if (calls(part, 'opening')) return [figures.opening];
  if (calls(part, 'base')) return [figures.base];
  if (calls(part, 'delta')) return [figures, figures.opening];
  if (calls(part, 'avg')) return [figures, figures.averagedWith];
  return calls(part, 'growth') ? [figures, figures.base] : [figures];
}

/** Finds a base that is nil or negative even where `[x]`, `first` or `quot` would make a harmless number of it. */
function faultyBase(formula: Formula, figures: PeriodFigures): Reason | undefined {
  const value = evaluate(formula, figures);
  if (value instanceof Undefined && OF_THE_BASE.includes(value.reason)) return value.reason;
  const divisor = divisionIn(formula)?.[1];
  const base = divisor && figures.compute(divisor);
  if (base && isBelowZero(base)) return 'negativeDenominator';
  const branch = formula.type === 'choice' && branchTaken(formula, figures);
  return contextsOf(formula, figures)
    .flatMap((context) =>
      context ? (branch ? [branch] : partsOf(formula)).map((part) => faultyBase(part, context)) : [],
    )
    .find(Boolean);
}

function isUnbounded(formula: Formula, figures: PeriodFigures): boolean {
  const [owed, base] = (divisionIn(formula) ?? []).map((part) => evaluate(part, figures));
  if (!owed || !base || !isNumber(owed) || !isAboveZero(owed)) return false;
  return isNumber(base) ? !isAboveZero(base) : base === Undefined.because.negativeEquity;
}

/** A forecast states the principal due only if its start showed the borrowings. */
const lacksBorrowings = (figures: PeriodFigures): boolean =>
  figures.isForecast
    ? !figures.fact('principalDue')
    : mayHideBorrowings(figures, figures.number('interestExpense')?.times(figures.number('k')!));

/** A covenant's figure. It is stricter than the analysis, which may stand in for what it lacks. */
export function readFigure(formula: Formula, figures: PeriodFigures): Reading {
  const none = (reason: Reason, missing: string[] = []): Reading => ({
    value: null,
    reason,
    missing,
    isUnbounded: OF_THE_BASE.includes(reason) && isUnbounded(formula, figures),
  });
  const lacking = (names: string[]) => [...new Set(names.flatMap((name) => missingInputs(name, figures)))];

  const value = evaluate(formula, figures);
  const used = usesOf(formula, figures).map(({ name }) => name);
  if (value instanceof Undefined)
    return none(value.reason, value.reason === 'missingInput' ? lacking(used) : []);
  const fault = faultyBase(formula, figures);
  if (fault) return none(fault);
  if (used.length === 0) return none('missingInput', lacking(namesIn(formula)));
  const loans = BORROWINGS.filter((key) =>
    everyPart(formula).some((part) => part.type === 'name' && part.name === key),
  );
  if (loans.length > 0 && lacksBorrowings(figures)) return none('missingInput', loans);
  const lacksOpening = figures.settings.balanceBasis === 'average' && !figures.opening;
  if (lacksOpening && everyPart(formula).some((part) => calls(part, 'avg'))) return none('noOpeningBalance');
  return isNumber(value) ? { value: value.toSignificantDigits(DIGITS_COMPARED) } : none('missingInput');
}
