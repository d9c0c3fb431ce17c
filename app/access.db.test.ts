import {
  actAs,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
  uploadForm,
} from '../test/web-app';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/server/db';
import { issueToken } from '@/lib/server/tokens/token-store';

// Every page, route and server action is found by looking, so that a new one cannot be left out.
const root = path.join(import.meta.dirname, '..');
const sources = ['app', 'components', 'lib']
  .flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true }).map(
      (file) => `${folder}/${file.replaceAll('\\', '/')}`,
    ),
  )
  .filter((file) => /\.tsx?$/.test(file) && !file.includes('.test.'));

/** What a visitor needs before signing in. */
const OPEN = [
  'app/page.tsx',
  'app/(accounts)/actions.ts',
  'app/(accounts)/sign-in/page.tsx',
  'app/(accounts)/sign-up/page.tsx',
  'app/api/auth/[...nextauth]/route.ts',
  'app/api/health/route.ts',
  'app/api/v1/openapi.json/route.ts',
];

const guarded = (isWanted) => sources.filter((file) => isWanted(file) && !OPEN.includes(file));
const load = (file) => import(/* @vite-ignore */ path.join(root, file));
const isOfCompany = (file) => file.includes('[id]');

const pages = guarded((file) => file.endsWith('/page.tsx'));
const isApi = (file) => file.startsWith('app/api/v1/');
const allRoutes = guarded((file) => file.startsWith('app/') && file.endsWith('/route.ts'));
const routes = allRoutes.filter((file) => !isApi(file));
const actions = [];
for (const file of guarded((each) =>
  /['"]use server['"]/.test(readFileSync(path.join(root, each), 'utf8')),
)) {
  for (const [name, action] of Object.entries(await load(file))) actions.push({ name, action, file });
}

async function tokenOf(user, readOnly = false) {
  const member = await db.member.findFirstOrThrow({ where: { userId: user.id } });
  const name = randomUUID();
  const secret = await issueToken(member, { name, readOnly, days: null });
  return { ...(await db.apiToken.findFirstOrThrow({ where: { name } })), secret };
}

const READ = { input: () => ({}), isWrite: false };
const write = (input) => ({ input: () => input, isWrite: true });
const files = { input: () => uploadForm(STATEMENTS, { origin: 'audited' }), isWrite: true };

/** Valid input for each action, so that every refusal is paired with a success. */
const CALLS = {
  createCompanyAction: write({ name: 'Another' }),
  addDemoCompanyAction: write({}),
  updateCompanyAction: write({ name: 'Renamed' }),
  archiveCompanyAction: write({ archived: 'true' }),
  saveAnalysisSettingsAction: write({
    balanceBasis: 'closing',
    daysInYear: '365',
    compareWith: 'previous',
    taxRate: '20',
    vatRate: '0',
  }),
  saveCostOfCapitalAction: write({
    period: '2025',
    method: 'typed',
    waccWeights: 'book',
    taxRate: '20',
    costOfEquity: '14',
  }),
  saveFactsAction: write({ period: '2025', sharePrice: '10000' }),
  previewUploadAction: files,
  storeUploadAction: files,
  undoUploadAction: { input: () => ({ uploadId, undone: 'false' }), isWrite: true },
  chooseVersionAction: { input: () => ({ statementId }), isWrite: true },
  createTokenAction: { input: () => ({ name: 'Script', readOnly: 'true' }), isWrite: false },
  revokeTokenAction: { input: async (user) => ({ id: user && (await tokenOf(user)).id }), isWrite: false },
  analyzeOverview: READ,
  analyzeStatements: READ,
  analyzeRatios: READ,
  analyzeDupont: READ,
  analyzeCashFlow: READ,
  analyzeCostOfCapital: READ,
  analyzePlan: READ,
};

let owner, viewer, outsider, id, fileId, uploadId, statementId;

beforeAll(async () => {
  [owner, outsider] = [await newUser(), await newUser()];
  viewer = await newMember(owner, 'viewer');
  actAs(owner);
  id = await newCompany();
  await upload(id, STATEMENTS);
  ({ uploadId, id: statementId } = await db.statement.findFirstOrThrow({ where: { companyId: id } }));
  fileId = (await db.uploadFile.findFirstOrThrow({ where: { upload: { companyId: id } } })).id;
});

function as(user, call) {
  actAs(user);
  return outcomeOf(() => call(user));
}

const stateOfCompany = () =>
  db.company.findUnique({ where: { id }, include: { facts: true, uploads: true } });
const succeeded = expect.stringMatching(/^(ok$|\/companies\/)/);

test('every action has a call in the table, and there are pages and routes to try', () => {
  expect(actions.map(({ name }) => name).sort()).toEqual(Object.keys(CALLS).sort());
  expect(pages).toContain('app/(workspace)/companies/[id]/page.tsx');
  expect(routes).toContain('app/template/route.ts');
});

describe.each(actions)('$name', ({ name, action, file }) => {
  const call = (companyId) => async (user) => {
    const input = await CALLS[name].input(user);
    return isOfCompany(file) ? action(companyId, input) : action(input);
  };

  test('refuses whoever may not, changing nothing, and serves the owner', async () => {
    const before = await stateOfCompany();
    expect(await as(null, call(id))).toBe('signedOut');
    expect(await as(viewer, call(id))).toBe(CALLS[name].isWrite ? 'forbidden' : 'ok');
    if (isOfCompany(file)) {
      expect(await as(outsider, call(id))).toBe('notFound');
      for (const malformed of [undefined, '', 'x', { not: null }])
        expect(await as(owner, call(malformed))).toBe('notFound');
    }
    expect(await stateOfCompany()).toEqual(before);
    expect(await as(owner, call(id))).toEqual(succeeded);
  });
});

test.each(pages)('%s passes the gate itself, without its layout', async (file) => {
  const { default: Page } = await load(file);
  const open = () =>
    Page({ params: Promise.resolve({ id, statementId }), searchParams: Promise.resolve({}) });
  expect(await as(null, open)).toBe('/sign-in');
  if (isOfCompany(file)) expect(await as(outsider, open)).toBe(404);
  expect(await as(owner, open)).toBe('ok');
});

test.each(routes)('%s passes the gate', async (file) => {
  const handlers = await load(file);
  expect(Object.keys(handlers)).toEqual(['GET']);
  const get = () =>
    handlers.GET(new Request('http://localhost/'), { params: Promise.resolve({ id, fileId }) });
  expect(await as(null, get)).toBe(401);
  if (isOfCompany(file)) expect(await as(outsider, get)).toBe(404);
  expect(await as(owner, get)).toBe(200);
});

test("another workspace's file, upload or statement is not found through one's own company", async () => {
  const folder = 'app/(workspace)/companies/[id]';
  const { GET } = await load(`${folder}/files/[fileId]/route.ts`);
  const { undoUploadAction, chooseVersionAction } = await load(`${folder}/actions.ts`);
  const { default: Versions } = await load(`${folder}/versions/[statementId]/page.tsx`);
  const { default: Entry } = await load(`${folder}/enter/page.tsx`);
  actAs(outsider);
  const own = await newCompany();
  const params = Promise.resolve({ id: own, fileId, statementId });
  expect(await outcomeOf(() => GET(null, { params }))).toBe(404);
  expect(await outcomeOf(() => Versions({ params }))).toBe(404);
  expect(await outcomeOf(() => undoUploadAction(own, { uploadId, undone: 'true' }))).toBe('notFound');
  expect(await outcomeOf(() => chooseVersionAction(own, { statementId }))).toBe('notFound');
  const entry = await Entry({ params, searchParams: Promise.resolve({ statement: statementId }) });
  expect(entry.props.start.texts).toEqual({});
});

describe.each(allRoutes.filter(isApi))('%s', (file) => {
  const form = new FormData();
  form.append('file', new File([STATEMENTS['balance.csv']], 'balance.csv'));
  const { method, body, status } = {
    'app/api/v1/companies/route.ts': { method: 'POST', body: '{"name":"Another"}', status: 201 },
    'app/api/v1/companies/[id]/uploads/route.ts': { method: 'POST', body: form, status: 201 },
    'app/api/v1/companies/[id]/report/route.ts': { method: 'GET', status: 200 },
  }[file];

  async function send(token, sent = body) {
    const handlers = await load(file);
    expect(Object.keys(handlers)).toEqual([method]);
    const headers = token ? { Authorization: `Bearer ${token.secret}` } : {};
    const request = new Request('http://localhost/', { method, headers, body: sent });
    return (await handlers[method](request, { params: Promise.resolve({ id }) })).status;
  }

  test('checks the token, the record, the permission and the input, in that order', async () => {
    // A signed-in browser is no token.
    actAs(owner);
    const junk = body && 'junk';
    const [expired, revoked] = [await tokenOf(owner), await tokenOf(owner)];
    await db.apiToken.update({ where: { id: expired.id }, data: { expiresAt: new Date(0) } });
    await db.apiToken.delete({ where: { id: revoked.id } });
    for (const token of [null, expired, revoked, { secret: expired.hash }])
      expect(await send(token, junk)).toBe(401);
    if (isOfCompany(file)) expect(await send(await tokenOf(outsider, true), junk)).toBe(404);
    for (const token of [await tokenOf(owner, true), await tokenOf(viewer)])
      expect(await send(token, junk)).toBe(body ? 403 : 200);
    if (body) expect(await send(await tokenOf(owner), junk)).toBe(422);
    expect(await send(await tokenOf(owner))).toBe(status);
  });
});

test("nobody revokes another user's token", async () => {
  const { revokeTokenAction } = await load('app/(workspace)/settings/actions.ts');
  const token = await tokenOf(owner);
  for (const user of [viewer, outsider])
    expect(await as(user, () => revokeTokenAction({ id: token.id }))).toBe('notFound');
});
