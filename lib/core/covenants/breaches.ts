import { isUnbalanced } from '../credit/checks';
import { withSharedBalances } from '../statements/assemble';
import { periodOf } from '../statements/periods';
import { isOpen, type Breach, type Covenant } from './facility';
import { newestBehind, type Filings } from './filings';
import { headroomOf, passes, runTests, type CovenantTest } from './run-tests';
import { sourcesOfTest } from './sources';
import { limitAt, type CovenantTerms } from './terms';

export type Cure = Pick<Breach, 'cureValue'> & { endedBy: 'laterTest' | 'corrected'; curePeriod: string };

const endOf = ({ period }: { period: string }) => periodOf(period).end;

const cureBy = (endedBy: Cure['endedBy'], { period, value }: CovenantTest): Cure => ({
  endedBy,
  curePeriod: period,
  cureValue: value,
});

/** A pass that rests on a sheet that does not balance proves nothing. */
const canCure = (terms: CovenantTerms, test: CovenantTest, filings: Filings): boolean =>
  passes(test) &&
  !sourcesOfTest(terms, test, filings).some(
    ({ kind, figures }) => kind === 'balance' && isUnbalanced(figures),
  );

function laterCure(
  failed: { period: string },
  terms: CovenantTerms,
  tests: CovenantTest[],
  filings: Filings,
): Cure | null {
  const later = tests.find((test) => endOf(test) > endOf(failed) && canCure(terms, test, filings));
  return later ? cureBy('laterTest', later) : null;
}

/** Only a statement that the passing test rests on can be what corrected it. */
function hasNewerBehind(breach: Breach, test: CovenantTest, filings: Filings): boolean {
  const sources = sourcesOfTest(breach.terms, test, filings);
  const inScope = filings.received.filter(({ scope }) => scope === breach.terms.scope);
  const received = withSharedBalances(inScope).filter((each) =>
    sources.some(({ kind, figures }) => kind === each.kind && figures.id === each.period),
  );
  return newestBehind({ ...filings, received }, breach.terms.scope, endOf(breach)) > breach.statementsAt;
}

/**
 * A breach is judged by the terms that it arose under, so no edit cures it. A correction must be newer than the
 * statements that failed, so neither an undone upload nor a narrowed share does.
 */
export function cureOf(breach: Breach, filings: Filings): Cure | null {
  const tests = runTests(breach.terms, filings);
  const again = tests.find(({ period }) => period === breach.period);
  return again && canCure(breach.terms, again, filings) && hasNewerBehind(breach, again, filings)
    ? cureBy('corrected', again)
    : laterCure(breach, breach.terms, tests, filings);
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
export function newBreaches({ id, terms }: Covenant, filings: Filings, breaches: Breach[]) {
  const tests = runTests(terms, filings);
  return tests.flatMap((test) => {
    if (test.status !== 'breached') return [];
    const known = breaches.filter((each) => each.covenantId === id && endOf(each) === endOf(test));
    const cure = laterCure(test, terms, tests, filings);
    // A cured breach accounts for its test only while the cure holds.
    const isKnown = known.some((each) => cure || isOpen(each) || waives(each, terms, test));
    return isKnown ? [] : [{ test, cure }];
  });
}
