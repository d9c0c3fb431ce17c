import { parseFormula } from '../formula/parse';
import { periodOf } from '../statements/periods';
import { isOpen, type Breach, type Covenant } from './facility';
import { newestBehind, type Filings } from './filings';
import { isAtADate } from './read-figure';
import { headroomOf, passes, runTests, type CovenantTest } from './run-tests';
import { limitAt, type CovenantTerms } from './terms';

export type Cure = Pick<Breach, 'cureValue'> & { endedBy: 'laterTest' | 'corrected'; curePeriod: string };

const endOf = ({ period }: { period: string }) => periodOf(period).end;

const cureBy = (endedBy: Cure['endedBy'], { period, value }: CovenantTest): Cure => ({
  endedBy,
  curePeriod: period,
  cureValue: value,
});

function laterCure(failed: { period: string }, tests: CovenantTest[]): Cure | null {
  const later = tests.find((test) => endOf(test) > endOf(failed) && passes(test));
  return later ? cureBy('laterTest', later) : null;
}

/** Only the balance sheet of its own date can correct a figure that rests on that sheet alone. */
function hasNewerBehind(breach: Breach, filings: Filings): boolean {
  const { formula, scope } = breach.terms;
  const received = isAtADate(parseFormula(formula))
    ? filings.received.filter(({ kind, end }) => kind === 'balance' && end === endOf(breach))
    : filings.received;
  return newestBehind({ ...filings, received }, scope, endOf(breach)) > breach.statementsAt;
}

/**
 * A breach is judged by the terms that it arose under, so no edit cures it. A correction must be newer than the
 * statements that failed, so neither an undone upload nor a narrowed share does.
 */
export function cureOf(breach: Breach, filings: Filings): Cure | null {
  const tests = runTests(breach.terms, filings);
  const again = tests.find(({ period }) => period === breach.period);
  return again && passes(again) && hasNewerBehind(breach, filings)
    ? cureBy('corrected', again)
    : laterCure(breach, tests);
}

/** A waiver is for the test that it was given for. If that test turns out worse, it is a new breach. */
export function waives(breach: Breach, terms: CovenantTerms, test: CovenantTest): boolean {
  const isSameTest =
    endOf(breach) === endOf(test) &&
    (['formula', 'rule', 'scope'] as const).every((key) => breach.terms[key] === terms[key]);
  if (breach.endedBy !== 'waived' || !isSameTest) return false;
  if (breach.value === null || test.headroom === null) return breach.value === null;
  return headroomOf(breach.terms, breach.value, limitAt(breach.terms, endOf(breach))).lte(test.headroom);
}

/** The failed tests that no record accounts for, each with its cure if a later test has passed already. */
export function newBreaches({ id, terms }: Covenant, tests: CovenantTest[], breaches: Breach[]) {
  return tests.flatMap((test) => {
    if (test.status !== 'breached') return [];
    const known = breaches.filter((each) => each.covenantId === id && endOf(each) === endOf(test));
    const cure = laterCure(test, tests);
    // A cured breach accounts for its test only while the cure holds.
    const isKnown = known.some((each) => cure || isOpen(each) || waives(each, terms, test));
    return isKnown ? [] : [{ test, cure }];
  });
}
