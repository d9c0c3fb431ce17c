import { actAs, eventsOf, newCompany, newUser, outcomeOf, STATEMENTS, upload } from '../../../test/web-app';
import { beforeEach, expect, test } from 'vitest';
import { passCompanyGate, passGate } from '@/lib/server/access/gate';
import { eraseDeletedCompanies, listDeletedCompanies } from '@/lib/server/companies/deletion';
import { updateCompany } from '@/lib/server/companies/details';
import { db } from '@/lib/server/db';
import { daysFromNow } from '@/lib/server/time';
import { shareWith } from '../../../test/access/world';
import { restoreCompanyAction } from '../settings/deleted/actions';
import FilesPage from './[id]/files/page';
import { deleteCompanyAction } from './[id]/settings/actions';

let owner, id;

beforeEach(async () => {
  owner = await newUser();
  actAs(owner);
  id = await newCompany({ name: 'An Phát' });
  await upload(id, STATEMENTS);
});

const remove = () => outcomeOf(() => deleteCompanyAction(id, {}));
const restore = () => outcomeOf(() => restoreCompanyAction({ id }));
const listed = async () =>
  (await listDeletedCompanies(await passGate('company:delete'))).map(({ name }) => name);
const deletedDaysAgo = (days) =>
  db.company.update({ where: { id }, data: { deletedAt: daysFromNow(-days) } });

test('a deleted company is closed to its owner and its lender, and restoring opens it to both', async () => {
  const lender = await newUser();
  await shareWith(lender, id);
  async function opens() {
    const outcomes = [];
    for (const user of [lender, owner]) {
      actAs(user);
      outcomes.push(await outcomeOf(() => FilesPage({ params: Promise.resolve({ id }) })));
    }
    return outcomes;
  }
  expect(await remove()).toBe('/settings/deleted');
  expect([await opens(), await listed()]).toEqual([[404, 404], ['An Phát']]);
  expect([await restore(), await restore()]).toEqual([`/companies/${id}`, 'notFound']);
  expect([await opens(), await listed()]).toEqual([['ok', 'ok'], []]);
});

test('a change that passed the gate just before the deletion is refused', async () => {
  const access = await passCompanyGate('company:write', id);
  await remove();
  await expect(updateCompany(access, { name: 'Late' })).rejects.toMatchObject({ code: 'notFound' });
});

test('it is kept, and can be restored, to the end of the thirtieth day', async () => {
  await deletedDaysAgo(29.99);
  await eraseDeletedCompanies();
  expect(await restore()).toBe(`/companies/${id}`);
});

test('after that it cannot be restored, is erased once by two processes, and the log outlives it', async () => {
  await remove();
  await deletedDaysAgo(30.01);
  expect([await restore(), await listed()]).toEqual(['notFound', []]);
  const statements = await db.statement.findMany({ where: { companyId: id } });
  await Promise.all([eraseDeletedCompanies(), eraseDeletedCompanies()]);
  expect([
    await db.company.count({ where: { id } }),
    await db.uploadFile.count({ where: { uploadId: statements[0].uploadId } }),
    await db.statementLine.count({ where: { statementId: { in: statements.map((each) => each.id) } } }),
  ]).toEqual([0, 0, 0]);
  expect(await eventsOf(owner, { companyId: id, action: { startsWith: 'company' } })).toMatchObject([
    { action: 'companyCreated', userId: owner.id },
    { action: 'companyDeleted', userId: owner.id },
    { action: 'companyErased', companyName: 'An Phát', via: 'system', userId: null },
  ]);
});
