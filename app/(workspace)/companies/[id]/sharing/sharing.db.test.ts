import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
} from '../../../../../test/web-app';
import { expect, test } from 'vitest';
import { passCompanyGate } from '@/lib/server/access/gate';
import { companyReport } from '@/lib/server/api/company-report';
import { listed } from '../../../../../test/portfolio';
import { db } from '@/lib/server/db';
import { listShares } from '@/lib/server/sharing/list-shares';
import { daysFromNow } from '@/lib/server/time';
import { listUploads } from '@/lib/server/uploads/list-uploads';
import { readOriginal } from '@/lib/server/uploads/read-original';
import { readVersionsOf } from '@/lib/server/versions/read-versions';
import { PLAN } from '../../../../../test/statements';
import { acceptShareAction } from '../../../../(accounts)/share/[secret]/actions';
import { removeMemberAction } from '../../../settings/members/actions';
import { saveFactsAction } from '../actions';
import * as analyses from '../analysis-actions';
import { analyzePlan } from '../plan/actions';
import { changeShareAction, createShareAction, revokeShareAction } from './actions';

const tabs = { ...analyses, analyzePlan };
const TERMS = { recipient: 'Ngân hàng <b>Thử</b>', periods: '2025', days: '30' };

async function newDossier(files = STATEMENTS) {
  const owner = await newUser('Borrower');
  actAs(owner);
  const id = await newCompany();
  await upload(id, files);
  return { owner, id };
}

async function offer({ owner, id }, terms = {}) {
  actAs(owner);
  return (await createShareAction(id, { ...TERMS, ...terms })).data.secret.split('/').at(-1);
}

function accept(lender, secret) {
  actAs(lender);
  return outcomeOf(() => acceptShareAction({ secret, workspaceId: lender.workspaceId }));
}

async function lend(dossier, terms) {
  const lender = await newUser('Lender');
  expect(await accept(lender, await offer(dossier, terms))).toBe(`/companies/${dossier.id}`);
  return lender;
}

const reading = (id) => passCompanyGate('company:read', id);
const shareOf = ({ id }) =>
  db.share.findFirstOrThrow({ where: { companyId: id }, orderBy: { createdAt: 'desc' } });

/** All that the signed-in reader can get out of a dossier, with ids and times left out. */
async function everythingIn(id) {
  const access = await reading(id);
  const seen = [await listed(), await companyReport(access, {}, 'en')];
  for (const tab of Object.values(tabs))
    for (const query of [
      {},
      { period: '2024' },
      { layout: 'horizontal' },
      { kind: 'income', layout: 'horizontal' },
    ])
      seen.push(await tab(id, query));
  const uploads = await listUploads(access);
  const statements = uploads.flatMap((each) => each.statements).sort((a, b) => a.kind.localeCompare(b.kind));
  for (const statement of statements) seen.push(await readVersionsOf(access, statement.id));
  seen.push(uploads.map((each) => ({ ...each, statements: each.statements.length })));
  return JSON.stringify(seen).replace(/[\da-f]{8}-[\da-f-]{27}|\d{4}-\d\d-\d\dT[\d:.]+Z/g, '');
}

test('a lender sees the same whatever the unshared periods, plans and facts hold', async () => {
  // Ten times every figure of 2024, which is the last column.
  const other = Object.entries(STATEMENTS).map(([name, text]) => [
    `other-${name}`,
    text.replace(/(?<!2024)(?<=\d)$/gm, '0'),
  ]);
  const [first, second] = [await newDossier(), await newDossier(Object.fromEntries(other))];
  await upload(second.id, { 'plan.csv': PLAN });
  expect((await saveFactsAction(second.id, { period: '2024', sharePrice: '12345' })).ok).toBe(true);
  await db.company.update({ where: { id: first.id }, data: { revision: 3 } });
  const ownersSee = [];
  const lendersSee = [];
  for (const dossier of [first, second]) {
    actAs(dossier.owner);
    ownersSee.push((await listed())[0].roe);
    await lend(dossier, { includesFiles: 'true' });
    lendersSee.push(await everythingIn(dossier.id));
  }
  expect(ownersSee[0]).toBe('0.2');
  expect(ownersSee[1]).not.toBe('0.2');
  expect(lendersSee[1]).toBe(lendersSee[0]);
  // On the closing balance alone: 120 / 650.
  expect((await listed())[0].roe).toMatch(/^0\.184615/);
});

test('with both years shared the average is used, and a plan shows only when chosen', async () => {
  const dossier = await newDossier();
  await upload(dossier.id, { 'plan.csv': PLAN }, { planName: 'Secret budget' });
  await lend(dossier, { periods: ['2024', '2025'] });
  expect((await listed())[0]).toMatchObject({ roe: '0.2', isShared: true });
  expect(await everythingIn(dossier.id)).not.toMatch(/Secret budget|balance\.csv|Borrower/);
  await lend(dossier, { includesPlans: 'true' });
  expect(JSON.stringify(await tabs.analyzePlan(dossier.id, {}))).toContain('Secret budget');
});

test('a file opens only when files are shared and it holds no other period, and the company sees the download', async () => {
  const dossier = await newDossier();
  const file = await db.uploadFile.findFirstOrThrow({ where: { upload: { companyId: dossier.id } } });
  const download = async () =>
    (await readOriginal(await passCompanyGate('files:download', dossier.id), file.id)).name;
  await lend(dossier, { periods: ['2024', '2025'] });
  await expect(download()).rejects.toThrow('forbidden');
  await lend(dossier, { includesFiles: 'true' });
  await expect(download()).rejects.toThrow('notFound');
  const unshared = await db.statement.findFirstOrThrow({ where: { companyId: dossier.id, period: '2024' } });
  await expect(readVersionsOf(await reading(dossier.id), unshared.id)).rejects.toThrow('notFound');
  const lender = await lend(dossier, { periods: ['2024', '2025'], includesFiles: 'true' });
  expect(await download()).toBe(file.name);
  expect(await eventsOf(dossier.owner, { action: 'fileDownloaded' })).toMatchObject([
    { userId: lender.id, subject: file.name },
  ]);
});

test('a link works once, even at the same moment, and is stored as a hash', async () => {
  const dossier = await newDossier();
  const secret = await offer(dossier);
  expect(
    JSON.stringify([await shareOf(dossier), (await eventsOf(dossier.owner)).map(({ after }) => after)]),
  ).not.toContain(secret);
  expect(await accept(dossier.owner, secret)).toBe('ownShare');
  const lender = await newUser();
  const outcomes = await Promise.all([accept(lender, secret), accept(lender, secret)]);
  expect(outcomes.sort()).toEqual([`/companies/${dossier.id}`, 'deadLink']);
  expect(await listed()).toHaveLength(1);
  expect(await accept(await newUser(), secret)).toBe('deadLink');
});

test.each([
  ['was revoked', { revokedAt: new Date() }],
  ['has expired', { expiresAt: daysFromNow(-1) }],
  ['lay unaccepted for two weeks', { createdAt: daysFromNow(-14) }],
])('a link that %s is dead', async (_, data) => {
  const dossier = await newDossier();
  const secret = await offer(dossier);
  await db.share.updateMany({ where: { companyId: dossier.id }, data });
  expect(await accept(await newUser(), secret)).toBe('deadLink');
});

test.each([
  ['revoked', async (dossier) => revokeShareAction(dossier.id, { id: (await shareOf(dossier)).id })],
  ['expired', ({ id }) => db.share.updateMany({ where: { companyId: id }, data: { expiresAt: new Date() } })],
  ['deleted', ({ id }) => db.company.update({ where: { id }, data: { deletedAt: new Date() } })],
])('once %s, the next request finds nothing', async (_, end) => {
  const dossier = await newDossier();
  const lender = await lend(dossier);
  expect(await outcomeOf(() => tabs.analyzeOverview(dossier.id, {}))).toBe('ok');
  actAs(dossier.owner);
  await end(dossier);
  actAs(lender);
  expect(await outcomeOf(() => tabs.analyzeOverview(dossier.id, {}))).toBe('notFound');
  expect(await listed()).toEqual([]);
});

test('a change applies at once, a newer share replaces the older, and an ended one cannot be revived', async () => {
  const dossier = await newDossier();
  const lender = await lend(dossier, { periods: ['2024', '2025'] });
  const { id } = await shareOf(dossier);
  actAs(dossier.owner);
  await changeShareAction(dossier.id, { ...TERMS, id, periods: '2024', days: '' });
  expect((await eventsOf(dossier.owner, { action: 'shareChanged' }))[0]).toMatchObject({
    before: { sharedPeriods: ['2024', '2025'] },
    after: { sharedPeriods: ['2024'] },
  });
  actAs(lender);
  expect((await listed())[0].period).toBe('2024');
  await accept(lender, await offer(dossier));
  expect(await listed()).toMatchObject([{ period: '2025' }]);
  actAs(dossier.owner);
  expect(await outcomeOf(() => changeShareAction(dossier.id, { ...TERMS, id }))).toBe('shareEnded');
  expect((await createShareAction(dossier.id, { ...TERMS, periods: [] })).error.fields.periods).toBe(
    'Choose at least one period.',
  );
  const other = await newDossier();
  expect(await outcomeOf(() => revokeShareAction(other.id, { id }))).toBe('notFound');
});

test('the company sees who looked, once for each visit', async () => {
  const dossier = await newDossier();
  const lender = await lend(dossier);
  await Promise.all([reading(dossier.id), reading(dossier.id), listed()]);
  actAs(await newMember(lender, 'viewer'));
  await reading(dossier.id);
  actAs(dossier.owner);
  const [share] = await listShares(await passCompanyGate('shares:manage', dossier.id));
  expect(share).toMatchObject({ state: 'active', lenderName: 'Lender', acceptedBy: lender.email });
  expect(share.looks.map(({ userName }) => userName)).toEqual(['Member', 'Lender']);
});

test('a limited member lists only the named companies, shared ones too', async () => {
  const dossier = await newDossier();
  const lender = await lend(dossier);
  const own = await newCompany();
  for (const named of [[], [own], [dossier.id]]) {
    actAs(await newMember(lender, 'viewer', named));
    expect((await listed()).map(({ id }) => id)).toEqual(named);
  }
});

test('a link that nobody has accepted ends when its maker is no longer an owner', async () => {
  const { owner, id } = await newDossier();
  const leaver = await newMember(owner, 'owner');
  const [kept, lost] = [await offer({ owner, id }), await offer({ owner: leaver, id })];
  actAs(owner);
  expect(await outcomeOf(() => removeMemberAction({ userId: leaver.id }))).toBe('ok');
  const lender = await newUser();
  expect([await accept(lender, lost), await accept(lender, kept)]).toEqual(['deadLink', `/companies/${id}`]);
});

test("a lender's refused change goes into the company's log", async () => {
  const dossier = await newDossier();
  const lender = await lend(dossier);
  expect(await outcomeOf(() => saveFactsAction(dossier.id, {}))).toBe('forbidden');
  expect(await eventsOf(dossier.owner, { action: 'refused' })).toMatchObject([{ userId: lender.id }]);
});
