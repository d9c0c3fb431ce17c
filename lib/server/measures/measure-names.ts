import type { OwnName } from '../../core/analysis/definitions';
import type { Unit } from '../../core/analysis/metrics';
import { parseFormula } from '../../core/formula/parse';
import { nameOfCode } from '../../core/measures/measure';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';

/** A workspace's own metrics, as names of the formula language. */
export async function measureNames(workspaceId: string, tx: Transaction = db): Promise<[string, OwnName][]> {
  const measures = await tx.measure.findMany({ where: { workspaceId }, orderBy: { id: 'asc' } });
  return measures.map(({ code, name, meaning, formula, unit, good }) => [
    nameOfCode(code),
    {
      label: name,
      unit: unit as Unit,
      definition: { formula: parseFormula(formula) },
      ...(meaning && { meaning }),
      ...(good && { good: good as 'up' | 'down' }),
    },
  ]);
}
