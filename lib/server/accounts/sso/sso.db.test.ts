import { actionsOn, Browser, newAccount, newEmail, PASSWORD, signedIn, SITE } from '../../../../test/browser';
import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startIdentityProvider } from '../../../../test/identity-provider.mjs';
import { LOOPBACK, probePort } from '../../../cli/network';
import { db } from '../../db';
import { daysFromNow } from '../../time';
import { signIn } from '../auth';
import { claimsOf } from './claims';
import { unlinkIdentities } from './identities';

const settings = {
  OIDC_ISSUER: `http://${LOOPBACK}:${await probePort()}`,
  OIDC_CLIENT_ID: 'candoi',
  OIDC_CLIENT_SECRET: 'a secret that only tests use',
};
afterAll(await startIdentityProvider(SITE, settings));
beforeEach(() => Object.entries(settings).forEach(([name, value]) => vi.stubEnv(name, value)));
afterEach(() => vi.unstubAllEnvs());

const leave = (browser, options = {}) => browser.run(() => signIn('sso', options));

/** Logs in at the provider, and gives the address that it sends the browser back to. */
async function logIn(start, account) {
  const cookies = [];
  let url = new URL(start);
  while (url.origin === settings.OIDC_ISSUER) {
    if (url.pathname.startsWith('/interaction/')) url.search = new URLSearchParams(account);
    const response = await fetch(url, { redirect: 'manual', headers: { cookie: cookies.join('; ') } });
    cookies.push(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
    url = new URL(response.headers.get('Location'), url);
  }
  return url;
}

const comeBack = async (browser, url) => (await browser.send(url)).headers.get('Location');
const visit = async (browser, account, options) =>
  comeBack(browser, await logIn(await leave(browser, options), account));
const link = async (browser, account) => visit(browser, account, { linkTo: (await browser.user()).signInId });
const verified = (email, more = {}) => ({ email, verified: 'on', ...more });

test('a verified address gets an account, and is then known by its subject alone', async () => {
  const [email, subject] = [newEmail(), randomUUID()];
  const [first, later] = [new Browser(), new Browser()];
  const account = verified(email.toUpperCase(), { subject });
  expect(await visit(first, account, { redirectTo: '/join/abc' })).toBe('/sign-in?next=%2Fjoin%2Fabc');
  const user = await first.user();
  expect(user).toMatchObject({
    userEmail: email,
    userName: 'Trần Thị Mai',
    memberships: [{ role: 'owner' }],
  });
  expect(await actionsOn({ id: user.userId })).toEqual(['signedUpBySso', 'ssoLinked', 'signedIn']);

  await visit(later, verified(newEmail(), { subject }));
  expect(await later.user()).toMatchObject({ userId: user.userId });
  expect(await visit(new Browser(), verified(email))).toBe('/sign-in?error=ssoOtherIdentity');
  expect(await first.asUser(unlinkIdentities, undefined)).toBe('ssoOnlyWayIn');
});

test('two first sign-ins at once make one account', async () => {
  const email = newEmail();
  const browsers = [new Browser(), new Browser()];
  const urls = await Promise.all(browsers.map(async (each) => logIn(await leave(each), verified(email))));
  await Promise.all(browsers.map((each, index) => comeBack(each, urls[index])));
  for (const browser of browsers) expect(await browser.user()).toMatchObject({ userEmail: email });
});

test('an account is linked by its address only if both sides have verified it', async () => {
  const [proved, unproved] = [await newAccount({ emailVerifiedAt: new Date() }), await newAccount()];
  const browser = new Browser();
  for (const email of [proved.email, newEmail()])
    expect(await visit(browser, { email })).toBe('/sign-in?error=ssoUnverified');
  expect(await visit(browser, verified(unproved.email), { redirectTo: '/join/abc' })).toBe(
    '/sign-in?next=%2Fjoin%2Fabc&error=ssoNeedsPassword',
  );
  expect(await browser.user()).toBeNull();
  expect(await actionsOn(unproved)).toEqual(['signInFailed']);
  await visit(browser, verified(proved.email));
  expect(await browser.user()).toMatchObject({ userId: proved.id });
});

test('a signed-in user links only their own verified address, and only after asking to', async () => {
  const user = await newAccount();
  const browser = await signedIn(user);
  const taken = newEmail();
  await visit(new Browser(), verified(taken));
  expect(await visit(browser, verified(user.email))).toBe('/sign-in?error=ssoNeedsPassword');
  expect(await link(browser, { email: user.email })).toBe('/account/security?error=ssoUnverified');
  expect(await link(browser, verified(newEmail()))).toBe('/account/security?error=ssoOtherAddress');
  expect(await link(browser, verified(taken))).toBe('/account/security?error=ssoTaken');
  const identities = () => db.identity.count({ where: { userId: user.id } });
  expect(await identities()).toBe(0);
  expect(await link(browser, verified(user.email))).toBe('/account/security');
  expect(await browser.asUser(unlinkIdentities, 'wrong')).toBe('wrongPassword');
  expect(await identities()).toBe(1);
  await browser.asUser(unlinkIdentities, PASSWORD);
  expect(await identities()).toBe(0);
});

test('with sign-up closed, only a live invitation makes an account, which has no workspace', async () => {
  vi.stubEnv('CANDOI_SIGN_UP', 'closed');
  const [email, browser, owner] = [newEmail(), new Browser(), await newAccount()];
  const { workspaceId } = await db.member.findFirst({ where: { userId: owner.id } });
  const terms = { role: 'viewer', isLimited: false, wasMailed: false, invitedById: owner.id };
  const { id } = await db.invitation.create({
    data: { ...terms, workspaceId, email, hash: randomUUID(), expiresAt: daysFromNow(-1) },
  });
  expect(await visit(browser, verified(email))).toBe('/sign-in?error=ssoNotInvited');
  await db.invitation.update({ where: { id }, data: { expiresAt: daysFromNow(1) } });
  expect(await visit(browser, verified(newEmail()))).toBe('/sign-in?error=ssoNotInvited');
  await visit(browser, verified(email));
  expect(await browser.user()).toMatchObject({ userEmail: email, memberships: [] });
});

test('the visit carries PKCE, state and nonce, and its answer serves no other browser', async () => {
  const [browser, other] = [new Browser(), new Browser()];
  const start = await leave(browser);
  expect([...new URL(start).searchParams.keys()]).toEqual(
    expect.arrayContaining(['code_challenge', 'state', 'nonce']),
  );
  await leave(other);
  expect(await comeBack(other, await logIn(start, verified(newEmail())))).toContain('/sign-in?error=');
  expect(await other.user()).toBeNull();
});

test('a provider that does not answer as one is told at the button', async () => {
  vi.stubEnv('OIDC_ISSUER', `${settings.OIDC_ISSUER}/missing`);
  expect(await leave(new Browser())).toBe('ssoFailed');
});

test('an address counts only with the flag that came beside it', () => {
  const token = (claims) =>
    `x.${Buffer.from(JSON.stringify({ sub: '1', ...claims })).toString('base64url')}.x`;
  const email = 'mai@example.test';
  expect(claimsOf('i', token({ email, email_verified: true }), {}).email).toBe(email);
  expect(claimsOf('i', token({ email_verified: true }), { email }).email).toBeNull();
  expect(claimsOf('i', token({}), { email, email_verified: 'false' }).email).toBeNull();
});
