import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../companies/change-company';
import { storedPlans } from '../../plans/stored-plans';
import { placeInEmptyDossier } from '../../uploads/placement';
import type { DraftToStore } from '../../uploads/upload-statements';

/**
 * The standing upload that this request has already made: the same bytes, read the same way, for the same places.
 * Comparing figures is not enough, since what a request leaves unsaid (its scope, its plan's name, the mappings
 * that the workspace remembers) may have changed since, and a late retry would then displace newer figures.
 */
export async function findRepeat(
  tx: Transaction,
  companyId: string,
  toStore: DraftToStore,
): Promise<string | null> {
  const { files, draft, answers = {} } = toStore;
  const sent = files.map(({ name, bytes }) => ({
    sha256: createHash('sha256').update(bytes).digest('hex'),
    unit: draft.files.find((file) => file.name === name)?.unit ?? '1',
  }));
  const contents = (all: typeof sent) =>
    all
      .map(({ sha256, unit }) => `${sha256} ${unit}`)
      .sort()
      .join();
  const candidates = await tx.upload.findMany({
    where: { companyId, undoneAt: null, isTyped: false, files: { some: { sha256: sent[0]!.sha256 } } },
    orderBy: { id: 'asc' },
    select: { id: true, answers: true, files: { select: { sha256: true, unit: true } } },
  });
  const { statements } = placeInEmptyDossier(draft, toStore);
  const isScopeSaid = toStore.scope !== null || draft.statements.some(({ scope }) => scope);

  for (const { id, ...upload } of candidates) {
    const stored = upload.files.map(({ sha256, unit }) => ({ sha256, unit: unit.toFixed() }));
    if (contents(stored) !== contents(sent) || !isDeepStrictEqual(upload.answers, { ...answers })) continue;
    const made = await tx.statement.findMany({ where: { uploadId: id } });
    const plans = (await storedPlans(tx, companyId)).filter(
      ({ name }) => (toStore.planName ?? name) === name,
    );
    const isRepeat = statements.every(({ kind, period, scope, origin, scenario }) =>
      made.some(
        (old) =>
          old.kind === kind &&
          old.period === period &&
          old.origin === origin &&
          (!isScopeSaid || old.scope === scope) &&
          (scenario === 'plan' ? plans.some((plan) => plan.id === old.planId) : old.planId === null),
      ),
    );
    if (isRepeat) return id;
  }
  return null;
}
