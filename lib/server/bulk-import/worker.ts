import { db } from '../db';
import { inBackground, type BackgroundWork } from '../jobs/background';
import { UNDER_WAY } from './items';
import { takeStep } from './step';
import { onImportWanted } from './wake';

/** For other processes' imports, and for those that a killed process left. */
const LOOK_INTERVAL_MS = 2_000;

/** Imports take turns step by step, so that a long one holds up no other. */
export async function workOnImports(stopping?: AbortSignal): Promise<void> {
  for (let hasMoved = true; hasMoved && !stopping?.aborted;) {
    hasMoved = false;
    const jobs = await db.bulkImport.findMany({
      where: { items: { some: { state: { in: [...UNDER_WAY] } } } },
      orderBy: { id: 'asc' },
    });
    for (const job of jobs) if (await takeStep(job)) hasMoved = true;
  }
}

export function startImporting(): BackgroundWork {
  const work = inBackground(workOnImports, LOOK_INTERVAL_MS);
  onImportWanted(work.wake);
  return work;
}
