import type { PeriodFigures } from '../analysis/period-figures';
import { toText } from '../decimal';
import type { Method } from '../formula/attribute';
import { formulaText } from '../formula/print';
import { named } from '../formula/tree';
import type { Statement } from '../statements/statement';
import { decompositionOf, explainChange } from './change';
import { inputsUnder } from './inputs';

/** What a figure can be compared with. */
export const SIDES = ['base', 'priorYear', 'plan'] as const;

/** A figure with its formula, its inputs and the reasons for its change, as plain JSON. */
export function explanationOf(
  name: string,
  figures: PeriodFigures,
  statements: readonly Statement[],
  { against, method }: { against: (typeof SIDES)[number]; method: Method },
) {
  const other = figures[against];
  const change = other && explainChange(named(name), [other, figures], { method, isLiteral: true });
  return {
    ...(figures.isForecast && { isForecast: true }),
    value: toText(figures.number(name)),
    reason: figures.reason(name),
    formula: formulaText(figures.definitionOf(name)?.formula ?? named(name)),
    inputs: inputsUnder(name, figures, statements),
    change: change && decompositionOf(change),
  };
}
