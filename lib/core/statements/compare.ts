import { ZERO, type Decimal } from '../decimal';
import { alignStatements } from './align';
import type { Statement } from './statement';

export interface Difference {
  label: string;
  /** Null where that version lacks the line. */
  stored: Decimal | null;
  fresh: Decimal | null;
}

/**
 * `fuller` and `shorter` agree with the stored version on every line that both have, and only add or only lack
 * lines. Anything else is `different`.
 */
export type Relation = 'same' | 'fuller' | 'shorter' | 'different';

/** How a new version of a statement stands to a stored one. A zero and a line left out are the same. */
export function compareVersions(
  stored: Statement,
  fresh: Statement,
): { relation: Relation; differences: Difference[] } {
  const rows = alignStatements([
    { ...fresh, period: 'fresh' },
    { ...stored, period: 'stored' },
  ]);
  const differences = rows
    .map(({ line, amounts }) => ({
      label: line.label,
      stored: amounts.get('stored') ?? null,
      fresh: amounts.get('fresh') ?? null,
    }))
    .filter((row) => !(row.stored ?? ZERO).eq(row.fresh ?? ZERO));
  if (differences.length === 0) return { relation: 'same', differences };
  if (differences.every((row) => row.stored === null)) return { relation: 'fuller', differences };
  return { relation: differences.every((row) => row.fresh === null) ? 'shorter' : 'different', differences };
}
