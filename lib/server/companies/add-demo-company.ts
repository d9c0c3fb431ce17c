import { demoCompany } from '../../demo';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { db } from '../db';
import { spendTry, type Limit } from '../rate-limit';
import { placeDraft } from '../uploads/placement';
import { draftOf, readUpload } from '../uploads/read-upload';
import { writeUpload } from '../uploads/write-upload';
import { TRANSACTION_LIMITS } from './change-company';
import { loggedDetails, withSearchText } from './details';

const DEMOS: Limit = { name: 'demo', tries: 10, minutes: 60 };

/** The demo's files take the same road as a user's. */
export async function addDemoCompany(access: Access<'company:create'>): Promise<{ id: string }> {
  const { workspaceId, userId } = access;
  await spendTry(DEMOS, userId);
  const { name, sector, files, planName, settings, facts } = demoCompany();
  const draft = draftOf((await readUpload(files, {})).result);
  const details = withSearchText({
    name,
    sector,
    taxId: null,
    ticker: null,
    size: 'large',
    fiscalYearStart: 1,
  });
  const factRows = Object.entries(facts).flatMap(([period, values]) =>
    Object.entries(values).map(([fact, value]) => ({ period, name: fact, value })),
  );
  return db.$transaction(async (tx) => {
    const company = await tx.company.create({
      data: { workspaceId, ...details, isDemo: true, settings, facts: { createMany: { data: factRows } } },
    });
    const placement = await placeDraft(tx, company.id, draft, {
      scope: 'separate',
      origin: null,
      planName,
      locale: 'vi',
    });
    const statements = placement.statements.map((statement) => ({
      ...statement,
      chosenIn: company.revision,
    }));
    await writeUpload(tx, { company, userId, files, draft, statements, planName });
    await record(tx, { ...access, company }, { action: 'demoCompanyAdded', after: loggedDetails(company) });
    return { id: company.id };
  }, TRANSACTION_LIMITS);
}
