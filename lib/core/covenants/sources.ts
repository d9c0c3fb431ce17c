import { filedKeyOf } from '../analysis/definitions';
import { sourcesOf } from '../analysis/derived-periods';
import type { PeriodFigures } from '../analysis/period-figures';
import { parseFormula } from '../formula/parse';
import { usesOf } from '../formula/trace';
import type { Formula } from '../formula/tree';
import { isLineKey, kindOfKey, type StatementKind } from '../statements/keys';
import type { Filings } from './filings';
import type { CovenantTest } from './run-tests';
import type { CovenantTerms } from './terms';

interface Source {
  kind: StatementKind;
  /** Of the period that it was filed for. */
  figures: PeriodFigures;
}

const sourcesIn = (formula: Formula, read: PeriodFigures): Source[] =>
  usesOf(formula, read).flatMap(({ name, context }) => {
    const definition = context.definitionOf(name);
    if (definition) return sourcesIn(definition.formula, context);
    const key = filedKeyOf(name) ?? name;
    if (!isLineKey(key)) return [];
    const kind = kindOfKey(key);
    return sourcesOf(context, kind).map((figures) => ({ kind, figures }));
  });

/** The filed statements whose lines a test's figure rests on. */
export function sourcesOfTest(terms: CovenantTerms, { readIn }: CovenantTest, filings: Filings): Source[] {
  const figures = readIn && filings.analyses[terms.scope]?.get(readIn);
  return figures ? sourcesIn(parseFormula(terms.formula), figures) : [];
}
