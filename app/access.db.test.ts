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
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/server/db';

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
];

const guarded = (isWanted) => sources.filter((file) => isWanted(file) && !OPEN.includes(file));
const load = (file) => import(/* @vite-ignore */ path.join(root, file));
const isOfCompany = (file) => file.includes('[id]');

const pages = guarded((file) => file.endsWith('/page.tsx'));
const routes = guarded((file) => file.startsWith('app/') && file.endsWith('/route.ts'));
const actions = [];
for (const file of guarded((each) =>
  /['"]use server['"]/.test(readFileSync(path.join(root, each), 'utf8')),
)) {
  for (const [name, action] of Object.entries(await load(file))) actions.push({ name, action, file });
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
  return outcomeOf(call);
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
  const call = (companyId) => () =>
    isOfCompany(file) ? action(companyId, CALLS[name].input()) : action(CALLS[name].input());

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
