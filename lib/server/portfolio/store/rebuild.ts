import { currentScorecards } from '../../credit/scorecards';
import { buildRow, type BuiltRow } from './build-row';
import type { Definitions } from './definitions';
import { readSources } from './read-sources';
import { writeRows } from './write-rows';

/** Dossiers to a query, and the most that a request rebuilds by itself rather than leave to the background. */
export const BATCH = 25;

export async function rebuildRows(
  definitions: Definitions,
  ids: string[],
  need: 'list' | 'history',
): Promise<void> {
  const { workspaceId } = definitions;
  const [sources, scorecards] = await Promise.all([
    readSources(workspaceId, ids),
    currentScorecards(workspaceId),
  ]);
  const built: BuiltRow[] = [];
  for (const source of sources)
    built.push(await buildRow(source, { definitions, scorecards, withHistory: need === 'history' }));
  await writeRows(workspaceId, built);
}
