import { isOutsized } from '../analysis/benchmarks';
import { isEstimatedItself } from '../analysis/caveats';
import type { PeriodFigures } from '../analysis/period-figures';
import { toText, type DecimalString } from '../decimal';
import { usesOf } from '../formula/trace';
import { REASONS } from '../formula/value';

/** Stored by position. All but the first two say why there is no value. */
export const MARKS = ['exact', 'estimate', 'outsized', ...REASONS] as const;
export type Mark = (typeof MARKS)[number];

export interface StoredFigure {
  /** Null wherever a table shows a dash. */
  value: DecimalString | null;
  mark: Mark;
}

/**
 * Reads the figures of one analysis, whose `estimatedLines` are written `period key`. It remembers what rests on an
 * estimate, since tracing each figure by itself would cost several times the analysis.
 */
export function figureReader(estimatedLines: ReadonlySet<string>) {
  const known = new Map<string, boolean>();

  function restsOnEstimate(name: string, figures: PeriodFigures): boolean {
    const key = `${figures.id} ${name}`;
    let isEstimate = known.get(key);
    if (isEstimate === undefined) {
      const formula = figures.definitionOf(name)?.formula;
      const uses = formula ? usesOf(formula, figures) : [];
      isEstimate =
        estimatedLines.has(key) ||
        isEstimatedItself(name, figures) ||
        uses.some((use) => restsOnEstimate(use.name, use.context));
      known.set(key, isEstimate);
    }
    return isEstimate;
  }

  return (name: string, figures: PeriodFigures): StoredFigure => {
    const value = figures.number(name);
    if (!value) return { value: null, mark: figures.reason(name) ?? 'missingInput' };
    if (isOutsized(name, figures)) return { value: null, mark: 'outsized' };
    return { value: toText(value), mark: restsOnEstimate(name, figures) ? 'estimate' : 'exact' };
  };
}
