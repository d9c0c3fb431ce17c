import { demoCompany } from '../../demo';
import type { Access } from '../access/gate';
import { db } from '../db';
import { readUpload } from '../uploads/read-upload';
import { writeUpload } from '../uploads/write-upload';
import { TRANSACTION_LIMITS } from './change-company';
import { withSearchText } from './details';

/** The demo's files take the same road as a user's. */
export async function addDemoCompany({
  workspaceId,
  userId,
}: Access<'company:write'>): Promise<{ id: string }> {
  const { name, sector, files, planName, settings, facts } = demoCompany();
  const upload = await readUpload(files, {});
  const details = withSearchText({ name, sector, taxId: null, size: 'large', fiscalYearStart: 1 });
  const factRows = Object.entries(facts).flatMap(([period, values]) =>
    Object.entries(values).map(([fact, value]) => ({ period, name: fact, value })),
  );
  return db.$transaction(async (tx) => {
    const { id } = await tx.company.create({
      data: { workspaceId, ...details, isDemo: true, settings, facts: { createMany: { data: factRows } } },
    });
    await writeUpload(tx, {
      companyId: id,
      userId,
      ...upload,
      planName,
      scope: 'separate',
      origin: 'management',
    });
    return { id };
  }, TRANSACTION_LIMITS);
}
