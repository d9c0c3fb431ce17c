import { actAs, eventsOf, newCompany, newUser, outcomeOf } from '../test/web-app';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { OPERATIONS } from '@/lib/server/api/operations';
import { db } from '@/lib/server/db';
import { fillDesk, MARKS, textOf } from '../test/access/desk';
import { CALLERS, expectedFor } from '../test/access/expected';
import { callApi } from '../test/api';
import { tokenOf } from '../test/access/tokens';
import { newWorld, shareWith, stateOf } from '../test/access/world';

// Every page, route and server action is found by looking, so that a new one cannot be left out.
const root = path.join(import.meta.dirname, '..');
const filesIn = (folder) =>
  readdirSync(path.join(root, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('.test.'));
const load = (file) => import(/* @vite-ignore */ path.join(root, file));

/** next-auth's own endpoints need Next's real request. The browser tests sign in and out through them. */
const NEXT_AUTH = 'app/api/auth/[...nextauth]/route.ts';

/** Each operation behind it is a door of its own. */
const API = 'app/api/v1/[[...path]]/route.ts';

const doors = OPERATIONS.map(({ method, path }) => ({ name: `${method} ${path}`, file: API, kind: 'api' }));
for (const file of ['app', 'components', 'lib'].flatMap(filesIn)) {
  if (file === NEXT_AUTH || file === API) continue;
  if (/^app\/(.*\/)?page\.tsx$/.test(file)) doors.push({ name: file, file, kind: 'page' });
  else if (/^app\/.*route\.ts$/.test(file)) doors.push({ name: file, file, kind: 'route' });
  else if (/['"]use server['"]/.test(readFileSync(path.join(root, file), 'utf8')))
    for (const name of Object.keys(await load(file))) doors.push({ name, file, kind: 'action' });
}

const rows = [];
for (const file of filesIn('test/access/table')) rows.push(...Object.entries((await load(file)).table));
const table = Object.fromEntries(rows);

const isOfCompany = ({ file, name }) => file.includes('[id]') || name.includes('{id}');

/** How each kind of door says no. */
const REFUSALS = {
  action: { signedOut: 'signedOut', notFound: 'notFound', forbidden: 'forbidden' },
  page: { signedOut: '/sign-in', notFound: 404, forbidden: 404 },
  route: { signedOut: 401, notFound: 404, forbidden: 403 },
  api: { signedOut: 401, notFound: 404, forbidden: 403 },
};

/** An action may end in a redirect. A page that needs an account must show itself. */
const isSuccess = (outcome, { kind, name }) =>
  ['ok', 200, 201, 202, 204].includes(outcome) ||
  (String(outcome).startsWith('/') && (kind === 'action' || table[name].for === 'anyone'));

/** `callApi` also holds each reply to openapi.json. */
async function callOperation({ name }, world, { params, query, body }, token) {
  const [method, template] = name.split(' ');
  const filled = template.replace(/\{(\w+)\}/g, (_, key) => encodeURIComponent({ ...world, ...params }[key]));
  const reply = await callApi(token?.secret, method, `${filled}?${new URLSearchParams(query)}`, body);
  return new Response(reply.status === 200 ? JSON.stringify(reply.body) : null, { status: reply.status });
}

async function call(door, world, input, token) {
  if (door.kind === 'api') return callOperation(door, world, input, token);
  const exported = await load(door.file);
  if (door.kind === 'action')
    return isOfCompany(door) ? exported[door.name](world.id, input) : exported[door.name](input);
  const { id, fileId, statementId } = world;
  const params = Promise.resolve({ id, fileId, statementId, ...input.params });
  if (door.kind === 'page')
    return exported.default({ params, searchParams: Promise.resolve(input.query ?? {}) });
  const method = input.body ? 'POST' : 'GET';
  expect(Object.keys(exported).filter((name) => /^[A-Z]+$/.test(name))).toEqual([method]);
  const request = new Request(`http://localhost/?${new URLSearchParams(input.query)}`, {
    method,
    body: input.body,
  });
  return exported[method](request, { params });
}

async function prepare(door, world, caller) {
  actAs(world.owner);
  const input = (await table[door.name].input?.(world, caller)) ?? {};
  const token = door.kind === 'api' && caller && (await tokenOf(caller));
  // The API must not be swayed by a signed-in browser.
  actAs(door.kind === 'api' ? world.owner : caller);
  return { input, token };
}

const eventsBy = (caller) =>
  db.auditEvent.count({ where: { userId: caller.id, action: { notIn: ['refused', 'shareRead'] } } });

let shared, apiWorld;
beforeAll(async () => {
  shared = await newWorld();
  apiWorld = await newWorld();
});

test('the table has exactly one row for every page, route and server action', () => {
  expect(rows.map(([name]) => name).sort()).toEqual(doors.map(({ name }) => name).sort());
  expect(new Set(doors.map(({ kind }) => kind))).toEqual(new Set(Object.keys(REFUSALS)));
});

describe.each(doors.filter(({ name }) => table[name]))('$name', (door) => {
  const row = table[door.name];
  const logs = row.logs ?? door.kind === 'action';
  const expected = Object.keys(CALLERS).map((name) => [name, expectedFor(name, row, isOfCompany(door))]);

  test('refuses whoever may not, and changes nothing', async () => {
    const world = door.kind === 'api' ? apiWorld : row.input ? await newWorld() : shared;
    for (const [name, cause] of expected.filter(([, outcome]) => outcome !== 'ok')) {
      const { input, token } = await prepare(door, world, world[name]);
      const before = await stateOf(world);
      expect(await outcomeOf(() => call(door, world, input, token)), name).toBe(REFUSALS[door.kind][cause]);
      expect(await stateOf(world), name).toEqual(before);
    }
    const { input, token } = await prepare(door, world, world.owner);
    for (const id of isOfCompany(door) ? [undefined, '', 'x', { not: null }] : [])
      expect(await outcomeOf(() => call(door, { ...world, id }, input, token))).toBe(
        REFUSALS[door.kind].notFound,
      );
    if (row.takesLink) {
      if (input instanceof FormData) input.set('secret', 'wrong');
      else input.secret = 'wrong';
      expect(await outcomeOf(() => call(door, world, input))).toBe('deadLink');
    }
    expect(row.for === 'anyone' || expected.some(([, outcome]) => outcome !== 'ok')).toBe(true);
  });

  test('serves whoever may', async () => {
    const served = expected.filter(([, outcome]) => outcome === 'ok');
    expect(served.length).toBeGreaterThan(0);
    let world = door.kind !== 'api' ? shared : row.endsWorld ? await newWorld() : apiWorld;
    for (const [name] of served) {
      // A change to the dossier or the team can get in the way of the next caller; one to an account cannot.
      const isFresh = door.kind === 'api' || (world !== shared && ['anyone', 'user'].includes(row.for));
      if ((door.kind === 'action' ? logs || row.input : row.input) && !isFresh) world = await newWorld();
      const caller = world[name];
      const { input, token } = await prepare(door, world, caller);
      const [before, logged] = [await stateOf(world), caller && (await eventsBy(caller))];
      const outcome = await outcomeOf(() => call(door, world, input, token));
      expect(isSuccess(outcome, door), `${name} got ${outcome}`).toBe(true);
      if (row.for === 'anyone') continue;
      if (logs) expect(await eventsBy(caller), `${name} left no event`).toBeGreaterThan(logged);
      if (CALLERS[name].isStranger && !row.takesLink) expect(await stateOf(world), name).toEqual(before);
    }
  });
});

test("another workspace's file, upload or statement is not found through one's own company", async () => {
  const folder = 'app/(workspace)/companies/[id]';
  const { GET } = await load(`${folder}/files/[fileId]/route.ts`);
  const { undoUploadAction, chooseVersionAction } = await load(`${folder}/actions.ts`);
  const { default: Versions } = await load(`${folder}/versions/[statementId]/page.tsx`);
  const { default: Entry } = await load(`${folder}/enter/page.tsx`);
  const { outsider, fileId, statementId, uploadId } = shared;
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

test.each(doors.filter(({ kind, name }) => kind === 'api' && table[name]?.for !== 'anyone'))(
  '$name checks the token, the record, the permission and the input, in that order',
  async (door) => {
    const row = table[door.name];
    const world = apiWorld;
    const { owner, outsider, viewer } = world;
    const { input } = await prepare(door, world, owner);
    const send = (token) =>
      outcomeOf(() =>
        call(door, world, { ...input, query: { junk: '' }, body: input.body && 'junk' }, token),
      );
    const [expired, revoked] = [await tokenOf(owner), await tokenOf(owner)];
    await db.apiToken.update({ where: { id: expired.id }, data: { expiresAt: new Date(0) } });
    await db.apiToken.delete({ where: { id: revoked.id } });
    for (const token of [null, expired, revoked, { secret: expired.hash }])
      expect(await send(token)).toBe(401);
    if (isOfCompany(door) || row.namesRecord) expect(await send(await tokenOf(outsider, true))).toBe(404);
    const writes = ['analyst', 'owner'].includes(row.for);
    expect(await send(await tokenOf(owner, true))).toBe(writes ? 403 : 422);
    if (writes) expect(await send(await tokenOf(viewer))).toBe(403);
    expect(await send(await tokenOf(owner))).toBe(422);
  },
);

test("nobody revokes another user's token", async () => {
  const door = doors.find(({ name }) => name === 'revokeTokenAction');
  const { id } = await tokenOf(shared.analyst);
  for (const user of [shared.viewer, shared.outsider]) {
    actAs(user);
    expect(await outcomeOf(() => call(door, shared, { id }))).toBe('notFound');
  }
});

describe("a lender's loans, scorecards, forecasts, notes and memos on a shared dossier", () => {
  const READ_WITH_INPUT = ['listNotes', 'app/(workspace)/companies/export/route.ts'];
  const reads = doors.filter(({ name, kind }) => {
    const row = table[name];
    const isRead = kind === 'action' ? row?.logs === false : kind !== 'api' || name.startsWith('GET');
    return row && row.for !== 'anyone' && isRead && (!row.input || READ_WITH_INPUT.includes(name));
  });

  async function marksSeenBy(world, reader) {
    const texts = [];
    const token = await tokenOf(reader);
    actAs(reader);
    for (const door of reads) {
      const input = (await table[door.name].input?.(world, reader)) ?? {};
      await outcomeOf(async () => texts.push(await textOf(await call(door, world, input, token))));
    }
    return Object.values(MARKS).filter((mark) => texts.some((text) => text.includes(mark)));
  }

  test('show in nothing that the borrower or another lender can read', async () => {
    const [world, rival] = [await newWorld(), await newUser()];
    await shareWith(rival, world.id, { includesNotes: true, includesPlans: true });
    await fillDesk(world.lender, world.id);
    expect(await marksSeenBy(world, world.lender)).toEqual(Object.values(MARKS));
    expect(await marksSeenBy(world, world.owner)).toEqual([]);
    expect(await marksSeenBy(world, rival)).toEqual([]);
  }, 180_000);

  test("are not named in the borrower's log when they are tried after the share has ended", async () => {
    const world = await newWorld();
    actAs(world.formerLender);
    for (const name of ['approveMemoAction', 'saveLoanAction', 'saveScenarioAction', 'addNoteAction']) {
      const door = doors.find((each) => each.name === name);
      expect(await outcomeOf(() => call(door, world, {}))).toBe('notFound');
    }
    expect(await eventsOf(world.owner, { action: 'refused' })).toMatchObject([
      { userId: world.formerLender.id, subjectId: 'company:read', after: { permission: 'company:read' } },
    ]);
  });
});
