import type { OwnName } from '../../core/analysis/definitions';
import type { Unit } from '../../core/analysis/metrics';
import { parseFormula } from '../../core/formula/parse';
import { db } from '../db';

/** A workspace's own metrics, as names of the formula language. */
export async function measureNames(workspaceId: string): Promise<[string, OwnName][]> {
  const measures = await db.measure.findMany({ where: { workspaceId }, orderBy: { id: 'asc' } });
  return measures.map(({ code, name, meaning, formula, unit, good }) => [
    `my.${code}`,
    {
      label: name,
      unit: unit as Unit,
      definition: { formula: parseFormula(formula) },
      ...(meaning && { meaning }),
      ...(good && { good: good as 'up' | 'down' }),
    },
  ]);
}
