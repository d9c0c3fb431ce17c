import type { Analysis } from '../analysis/analysis';
import { caveatsOn, isEstimate } from '../analysis/caveats';
import { figureOf, referenceTo } from '../explain/figure';
import { parseFormula } from '../formula/parse';
import { usesOf } from '../formula/trace';
import { periodOf } from '../statements/periods';
import type { Received } from './filings';
import type { CovenantTest } from './run-tests';
import type { CovenantTerms } from './terms';
import type { ShownTest } from './tested';

interface Source {
  tested: Analysis | undefined;
  /** What a trace would open. With other settings and facts it may give another figure, and is then not linked. */
  traced: Analysis | null | undefined;
  received: Received[];
}

export function shownTests(terms: CovenantTerms, tests: CovenantTest[], source: Source): ShownTest[] {
  const formula = parseFormula(terms.formula);
  return tests.map((test) => {
    const [figures, traced] = [source.tested, source.traced].map((each) => each?.get(test.readIn ?? ''));
    const agrees = figures && traced && String(figures.compute(formula)) === String(traced.compute(formula));
    const { end } = periodOf(test.period);
    return {
      ...test,
      trace: agrees ? referenceTo(figureOf(formula, traced)) : null,
      isEstimate:
        figures !== undefined &&
        usesOf(formula, figures).some(({ name, context }) => caveatsOn(name, context).some(isEstimate)),
      failsChecks: source.received.some(
        (each) => each.failsChecks && each.scope === terms.scope && each.end === end,
      ),
    };
  });
}
