import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { CANDOI, scratchFolder, startServe } from '../../../test/candoi-process';
import { query, startPostgresIn } from '../../../test/postgres';
import { packageRoot } from '../../cli/installation';
import { LOOPBACK, probePort } from '../../cli/network';

const USER = { email: 'owner@example.test', password: 'a long and rare password' };
const FORGED = { 'X-Candoi-Address': '203.0.113.9', 'X-Candoi-Relay': 'guess' };

function actionId(name) {
  const manifest = path.join(packageRoot, '.next', 'server', 'server-reference-manifest.json');
  const actions = Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).node);
  return actions.find(([, action]) => action.exportedName === name)[0];
}

/** The command opens the port briefly to check it, so connecting proves nothing. Node refuses this line without making it a request. */
const speaksHttp = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, LOOPBACK, () => socket.write('?\r\n\r\n'));
    socket.on('data', () => socket.destroy()).on('error', () => resolve(false));
    socket.on('close', () => resolve(socket.bytesRead > 0));
  });

/** Returns as soon as the port is open, which is before Next is ready. */
async function serve(settings = {}) {
  const folder = scratchFolder();
  const database = (await startPostgresIn(folder)).url;
  const port = await probePort();
  const logFile = path.join(folder, 'log');
  const env = { DATABASE_URL: database, CANDOI_DATA_DIR: folder, PORT: String(port), ...settings };
  startServe(env, ['sh', '-c', 'exec "$@" 2>"$0"', logFile, process.execPath, CANDOI, 'serve']);
  while (!(await speaksHttp(port))) await sleep(5);

  const origin = `http://${LOOPBACK}:${port}`;
  const send = (route, init = {}) => fetch(origin + route, { redirect: 'manual', ...init });
  const logText = () => readFileSync(logFile, 'utf8');
  async function candoi(args, input) {
    const running = promisify(execFile)(
      process.execPath,
      [CANDOI, ...args, '--email', USER.email, '--json'],
      {
        env: { ...process.env, ...env },
      },
    );
    running.child.stdin.end(input);
    return JSON.parse((await running).stdout);
  }
  return {
    origin,
    send,
    logText,
    log: () => (logText().match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line)),
    sql: (text) => query(database, text),
    addUser: () => candoi(['user', 'add', '--workspace', 'Exposure'], USER.password),
    bearer: async () => ({ Authorization: `Bearer ${(await candoi(['token', 'add'])).token}` }),
    signIn: (headers) =>
      send('/sign-in', {
        method: 'POST',
        headers: { 'Next-Action': actionId('signInAction'), ...headers },
        body: JSON.stringify([USER]),
      }),
  };
}

const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

// The log is caught by a shell's redirection.
describe.runIf(process.platform !== 'win32')('the production server', () => {
  test('sends its headers with every reply, and a new nonce that each script of a page bears', async () => {
    const { send } = await serve();
    const nonces = new Set();
    const pages = ['/sign-in', '/sign-in', '/no-such-page', '/api/reference'];
    for (const route of [
      ...pages,
      '/companies',
      '/template',
      '/api/v1/openapi.json',
      '/api/v1/no-such-route',
      '/api/auth/session',
    ]) {
      const response = await send(route, {
        headers: { 'Content-Security-Policy': "script-src 'nonce-mine'" },
      });
      expect(Object.fromEntries(response.headers), route).toMatchObject({
        'cache-control': expect.stringContaining('no-store'),
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'same-origin',
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-resource-policy': 'same-origin',
        'permissions-policy': expect.stringContaining('camera=()'),
        'x-robots-tag': 'noindex, nofollow',
      });
      expect(response.headers.has('strict-transport-security')).toBe(false);
      const policy = response.headers.get('content-security-policy');
      expect(policy).toContain("frame-ancestors 'none'");
      const [, nonce] = /script-src 'nonce-(\S{24})' 'strict-dynamic';/.exec(policy);
      nonces.add(nonce);
      if (!pages.includes(route)) continue;
      for (const tag of (await response.text()).match(/<(script|style)[^>]*>/g))
        expect(tag, route).toContain(`nonce="${nonce}"`);
    }
    expect(nonces.size).toBe(9);

    const [asset] = /\/_next\/static\/[^"]+\.js/.exec(await (await send('/sign-in')).text());
    expect((await send(asset)).headers.get('cache-control')).toContain('immutable');
  });

  test('without a proxy, believes no forwarded address, not even in the first request', async () => {
    const { origin, send, log, sql, addUser, signIn } = await serve();
    const forged = { ...FORGED, 'X-Forwarded-For': '203.0.113.9', 'X-Forwarded-Host': 'elsewhere.test' };
    const first = await send('/sign-in', {
      method: 'POST',
      headers: { ...forged, Origin: 'http://elsewhere.test' },
    });
    expect(first.status).toBe(403);
    await expect.poll(log).toMatchObject([{ refusal: 'foreignOrigin', address: '127.0.0.1' }]);

    await addUser();
    await signIn({ ...forged, Origin: origin });
    expect(await sql('SELECT address FROM "SignIn"')).toEqual([{ address: '127.0.0.1' }]);
  });

  test('behind a proxy, takes the address that the proxy saw and the origin of AUTH_URL', async () => {
    const AUTH_URL = 'https://candoi.example.test';
    const { origin, sql, addUser, signIn } = await serve({ CANDOI_PROXIES: '1', AUTH_URL });
    await addUser();
    for (const Origin of [origin, 'http://candoi.example.test'])
      expect((await signIn({ Origin })).status).toBe(403);

    const response = await signIn({
      ...FORGED,
      Origin: AUTH_URL,
      'X-Forwarded-For': '203.0.113.9, 198.51.100.7',
    });
    expect(response.headers.get('x-action-redirect')).toContain('/companies');
    expect(response.headers.get('strict-transport-security')).toBe('max-age=31536000; includeSubDomains');
    expect(await sql('SELECT address FROM "SignIn"')).toEqual([{ address: '198.51.100.7' }]);
  });

  test('refuses a change from another origin, and takes one from its own or from a script', async () => {
    const { origin, send, sql, addUser, bearer, signIn } = await serve();
    await addUser();
    for (const headers of [
      { Origin: 'https://elsewhere.test' },
      { Origin: 'null' },
      { 'Sec-Fetch-Site': 'cross-site' },
      { 'Sec-Fetch-Site': 'same-site' },
    ]) {
      expect((await signIn(headers)).status).toBe(403);
      expect((await send('/api/auth/signout', { method: 'POST', headers })).status).toBe(403);
    }
    expect(await sql('SELECT id FROM "SignIn"')).toEqual([]);
    expect((await send('/sign-in', { headers: { 'Sec-Fetch-Site': 'cross-site' } })).status).toBe(200);
    expect((await send('/sign-in', { method: 'PROPFIND' })).status).toBe(405);
    expect((await send('/api/auth/signout', { method: 'POST', body: 'x'.repeat(70_000) })).status).toBe(413);

    await signIn({ Origin: origin, 'Sec-Fetch-Site': 'same-origin' });
    expect(await sql('SELECT id FROM "SignIn"')).toHaveLength(1);
    const headers = await bearer();
    const created = await send('/api/v1/companies', { method: 'POST', headers, body: '{"name":"Scripted"}' });
    expect(created.status).toBe(201);
    // Larger than the 10 MB at which Next would cut a body, if there were a `proxy.ts`. Only a whole form reaches the importer.
    const body = new FormData();
    body.append('file', new File([new Uint8Array(6_000_000)], 'large-1.csv'));
    body.append('file', new File([new Uint8Array(6_000_000)], 'large-2.csv'));
    const refused = await send(`/api/v1/companies/${(await created.json()).id}/uploads`, {
      method: 'POST',
      headers,
      body,
    });
    expect((await refused.json()).detail).toContain('large-1.csv');
  });

  test('shows a fault by the reference that it logs, and neither shows nor logs the data', async () => {
    const { origin, send, log, logText, sql, addUser, bearer, signIn } = await serve();
    await addUser();
    const headers = {
      ...(await bearer()),
      Cookie: `locale=en; ${cookiesOf(await signIn({ Origin: origin }))}`,
    };
    const body = '{"name":"Unpublished 987654321"}';
    const { id } = await (await send('/api/v1/companies', { method: 'POST', headers, body })).json();
    // Postgres now quotes the company's name in an error whenever it is read.
    await sql(`ALTER TABLE "Company" RENAME TO "Hidden";
      CREATE VIEW "Company" AS SELECT * FROM "Hidden" WHERE name::int > 0`);

    for (const [route, pattern] of [
      ['/companies?link=987654321', /digest\\":\\"([\w@]+)/],
      [`/companies/${id}/files/${randomUUID()}`, /Reference: (\w{8})/],
      [`/api/v1/companies/${id}/report?lang=en`, /Reference: (\w{8})/],
    ]) {
      const response = await send(route, { headers });
      const text = await response.text();
      expect(response.headers.get('content-security-policy')).toContain('nonce-');
      expect(text).not.toMatch(/Unpublished|prisma/i);
      expect(text, route).toMatch(pattern);
      const [, reference] = pattern.exec(text);
      await expect.poll(log).toContainEqual(expect.objectContaining({ level: 'error', reference }));
    }
    expect(logText()).not.toMatch(/Unpublished|987654321|rare password/);
  });
});
