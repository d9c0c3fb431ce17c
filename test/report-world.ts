import { actAs, newCompany, newUser, STATEMENTS, upload } from './web-app';
import { loadMethod } from '../lib/core/methods/registry';
import { reportOptions } from '../lib/reports/options';
import { passCompanyGate } from '../lib/server/access/gate';
import { db } from '../lib/server/db';
import { exampleOf } from '../lib/worksheets/start';
import { wordsOf } from '../lib/worksheets/words';
import { shareWith } from './access/world';

export const optionsOf = (given = {}) =>
  reportOptions.parse({ template: 'summary', language: 'en', ...given });

/** A company with statements for 2024 and 2025, and its owner, who is left signed in. */
export async function newDossier(files = STATEMENTS) {
  const owner = await newUser('Chủ sở hữu');
  actAs(owner);
  const id = await newCompany();
  await upload(id, files);
  const as = (user, permission = 'company:read', companyId = id) => {
    actAs(user);
    return passCompanyGate(permission, companyId);
  };
  async function newLender(terms = {}) {
    const lender = await newUser('Ngân hàng');
    const share = await shareWith(lender, id, terms);
    return { ...lender, changeShare: (data) => db.share.update({ where: { id: share.id }, data }) };
  }
  return { id, owner, as, newLender };
}

/** A worksheet of the workspace of `user`, holding its method's example. */
export async function storeWorksheet(user, companyId, more = {}) {
  const contents = { ...exampleOf(await loadMethod('break-even'), wordsOf('break-even', 'en')), ...more };
  const data = { workspaceId: user.workspaceId, companyId, method: 'break-even', name: 'Hòa vốn', contents };
  return (await db.worksheet.create({ data })).id;
}

export const codeOf = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code ?? Promise.reject(error),
  );
