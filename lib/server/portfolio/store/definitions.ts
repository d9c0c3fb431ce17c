import type { OwnName } from '../../../core/analysis/definitions';
import { METRICS } from '../../../core/analysis/metrics';
import { MARKS } from '../../../core/portfolio/stored-figure';
import { BUILT_IN_NAMES } from '../../../core/portfolio/stored-names';
import { db } from '../../db';
import { measureNames } from '../../measures/measure-names';
import { hashOf } from '../../secrets';

/** Raise it when a change to the analysis or the grading can alter a stored figure, and every row is rebuilt. */
const ENGINE_VERSION = 5;

const ENGINE = hashOf(
  JSON.stringify([ENGINE_VERSION, BUILT_IN_NAMES, MARKS, METRICS.map(({ formula }) => formula)]),
);

/** What all the rows of a workspace are worked out by, at one moment. */
export interface Definitions {
  workspaceId: string;
  measures: [string, OwnName][];
  /** In the order in which their figures are stored. */
  names: string[];
  hash: string;
  /** Every change to a scorecard adds a version, so their number tells one state from another. */
  scorecards: number;
}

export async function readDefinitions(workspaceId: string): Promise<Definitions> {
  const [measures, scorecards] = await Promise.all([
    measureNames(workspaceId),
    db.scorecard.count({ where: { workspaceId } }),
  ]);
  const formulas = measures.map(([name, { definition }]) => [name, definition]);
  return {
    workspaceId,
    measures,
    names: [...BUILT_IN_NAMES, ...measures.map(([name]) => name)],
    hash: hashOf(JSON.stringify([ENGINE, formulas])).slice(0, 16),
    scorecards,
  };
}
