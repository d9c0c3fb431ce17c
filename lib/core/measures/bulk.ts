import { namesIn, partsOf, type Formula } from '../formula/tree';
import { LIMITS } from './limits';
import type { OwnFormulas } from './measure';

/** A way from one name to another through the formulas, with both ends. Null when there is none. */
export function pathBetween(
  from: string,
  to: string,
  formulas: OwnFormulas,
  seen = new Set<string>(),
): string[] | null {
  if (from === to) return [to];
  const formula = formulas.get(from);
  if (!formula || seen.has(from)) return null;
  seen.add(from);
  for (const name of namesIn(formula)) {
    const path = pathBetween(name, to, formulas, seen);
    if (path) return [from, ...path];
  }
  return null;
}

const MEASURES_OF_BULK = ['levels', 'factors', 'partsInAll'] as const;
export type Excess = (typeof MEASURES_OF_BULK)[number];
type Bulk = Record<Excess, number>;

const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);

/** Tells which limit a measure passes once those that it uses are written out. The formulas must have no cycle. */
export function excessFinder(formulas: OwnFormulas): (name: string) => Excess | undefined {
  const known = new Map<string, Bulk>();

  function bulkOfName(name: string): Bulk {
    const formula = formulas.get(name);
    if (!formula) return { levels: 0, factors: 1, partsInAll: 1 };
    if (!known.has(name)) {
      const bulk = bulkOf(formula);
      known.set(name, { ...bulk, levels: bulk.levels + 1 });
    }
    return known.get(name)!;
  }

  function bulkOf(formula: Formula): Bulk {
    if (formula.type === 'name') return bulkOfName(formula.name);
    const parts = partsOf(formula).map(bulkOf);
    const all = (key: Excess) => parts.map((part) => part[key]);
    const operation =
      formula.type === 'binary' ? formula.operator : formula.type === 'call' ? formula.name : '';
    const largest = Math.max(1, ...all('factors'));
    return {
      levels: Math.max(0, ...all('levels')),
      factors: ['*', '/', 'quot'].includes(operation)
        ? total(all('factors'))
        : largest * (operation === 'growth' ? 2 : 1),
      // These read their argument in two periods.
      partsInAll: 1 + total(all('partsInAll')) * (['avg', 'delta', 'growth'].includes(operation) ? 2 : 1),
    };
  }

  return (name) => MEASURES_OF_BULK.find((key) => bulkOfName(name)[key] > LIMITS[key]);
}
