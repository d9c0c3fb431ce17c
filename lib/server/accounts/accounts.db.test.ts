import { actionsOn, Browser, newAccount, newEmail, PASSWORD, signedIn } from '../../../test/browser';
import { afterEach, expect, test, vi } from 'vitest';
import { db } from '../db';
import { minutesFromNow } from '../time';
import { signOut } from './auth';
import { confirmIdentity } from './confirm-identity';
import { endDevice, endOtherDevices, listDevices } from './devices';

afterEach(() => vi.unstubAllEnvs());

const times = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)));
const countOf = (outcomes, outcome) => outcomes.filter((each) => each === outcome).length;

test('only the right password signs in, however its accents were typed', async () => {
  const user = await newAccount();
  expect(user.passwordHash).toMatch(/^\$argon2id\$/);
  const withoutPassword = await newAccount({ passwordHash: null });
  const browser = new Browser();
  for (const [email, password] of [
    [user.email, 'mat khau dai'],
    [`x${user.email}`, PASSWORD],
    [`\0${user.email}`, PASSWORD],
    [withoutPassword.email, ''],
  ])
    expect(await browser.signIn(email, password)).toBe('wrongCredentials');
  expect(await browser.user()).toBeNull();
  expect(await browser.signIn(user.email.toUpperCase(), PASSWORD.normalize('NFD'), '/join/abc')).toBe(
    '/join/abc',
  );
  expect(await browser.user()).toMatchObject({ userId: user.id });
});

test('signing out or in again kills a copied cookie, and all of it is logged', async () => {
  const user = await newAccount();
  const browser = await signedIn(user);
  const first = browser.copy();
  await browser.signIn(user.email, 'wrong');
  expect(await first.user()).not.toBeNull();
  await browser.signIn(user.email);
  expect(await first.user()).toBeNull();
  const second = browser.copy();
  expect(await browser.run(() => signOut({ redirectTo: '/sign-in' }))).toBe('/sign-in');
  expect(await second.user()).toBeNull();
  expect(await actionsOn(user)).toEqual(['signedIn', 'signInFailed', 'signedIn', 'signedOut', 'signedOut']);
});

test('an address gets ten tries at an account, real or not, and its owner can still sign in', async () => {
  const user = await newAccount();
  const stranger = new Browser();
  for (const email of [user.email, newEmail()]) {
    const outcomes = await times(14, () => stranger.signIn(email, 'wrong'));
    expect([countOf(outcomes, 'wrongCredentials'), countOf(outcomes, 'tooManyTries')]).toEqual([10, 4]);
  }
  expect(await stranger.signIn(user.email)).toBe('tooManyTries');
  expect(await new Browser().signIn(user.email)).toBe('/companies');
});

test('an address gets fifty failures in all, and honest sign-ins do not count', async () => {
  const { email } = await newAccount();
  const browser = new Browser();
  for (let count = 0; count < 49; count++) await browser.signIn(newEmail(), 'wrong');
  for (let count = 0; count < 12; count++) expect(await browser.signIn(email)).toBe('/companies');
  expect(await browser.signIn(newEmail(), 'wrong')).toBe('wrongCredentials');
  expect(await browser.signIn(email)).toBe('tooManyTries');
});

test('an account gets a hundred failures from all addresses together', async () => {
  const { email } = await newAccount();
  for (let count = 0; count < 100; count++)
    expect(await new Browser().signIn(email, 'wrong')).toBe('wrongCredentials');
  expect(await new Browser().signIn(email)).toBe('tooManyTries');
});

test("next-auth's own endpoint is limited too, and sends nobody to another site", async () => {
  const { email } = await newAccount();
  const browser = new Browser();
  const { csrfToken } = await (await browser.send('/api/auth/csrf')).json();
  const post = async (password) => {
    const form = { csrfToken, email, password, callbackUrl: 'https://elsewhere.invalid/' };
    return (await browser.send('/api/auth/callback/credentials', form)).headers.get('Location');
  };
  expect(await post(PASSWORD)).toBe('/companies');
  for (let count = 0; count < 10; count++) expect(await post('wrong')).toContain('code=wrongCredentials');
  expect(await post(PASSWORD)).toContain('code=tooManyTries');
});

test('a sign-in ends after eight idle hours or seven days, and use keeps it from idling', async () => {
  const user = await newAccount();
  const browser = await signedIn(user);
  const where = { id: (await browser.user()).signInId };
  const { createdAt, expiresAt } = await db.signIn.findUnique({ where });
  expect(Math.round((expiresAt - createdAt) / 3_600_000)).toBe(168);
  const userAfter = async (data) => (await db.signIn.update({ where, data })) && browser.user();

  expect(await userAfter({ lastSeenAt: minutesFromNow(-470) })).not.toBeNull();
  expect((await db.signIn.findUnique({ where })).lastSeenAt > minutesFromNow(-5)).toBe(true);
  expect(await userAfter({ lastSeenAt: minutesFromNow(-481) })).toBeNull();
  vi.stubEnv('CANDOI_IDLE_MINUTES', '30');
  expect(await userAfter({ lastSeenAt: minutesFromNow(-31) })).toBeNull();
  expect(await userAfter({ lastSeenAt: new Date(), expiresAt: minutesFromNow(-1) })).toBeNull();
});

test('the cookie is secure and bound to the host when the public address is https', async () => {
  vi.stubEnv('AUTH_URL', 'https://candoi.example.test');
  const browser = await signedIn(await newAccount());
  const { options } = browser.cookies.get('__Host-authjs.session-token');
  expect(options).toMatchObject({ secure: true, httpOnly: true, sameSite: 'lax', path: '/' });
  expect(await browser.user()).not.toBeNull();
});

test("a user ends their own devices, and nobody else's", async () => {
  const user = await newAccount();
  const [here, second, third] = await times(3, () => signedIn(user));
  const stranger = await signedIn(await newAccount());
  const devices = await here.asUser(listDevices);
  expect(devices.map(({ isCurrent }) => isCurrent)).toEqual([true, false, false]);
  expect(devices[0]).toMatchObject({ name: 'Firefox · Windows', address: here.address });

  const { signInId } = await second.user();
  expect(await stranger.asUser(endDevice, { id: signInId, password: PASSWORD })).toBe('notFound');
  expect(await here.asUser(endDevice, { id: 'x', password: PASSWORD })).toBe('notFound');
  expect(await here.asUser(endDevice, { id: signInId, password: 'not it' })).toBe('wrongPassword');
  expect(await here.asUser(endOtherDevices)).toBe('wrongPassword');
  const whoIsIn = () =>
    Promise.all([here, second, third, stranger].map(async (each) => Boolean(await each.user())));
  await here.asUser(endDevice, { id: signInId, password: PASSWORD });
  expect(await whoIsIn()).toEqual([true, false, true, true]);
  await here.asUser(endOtherDevices, PASSWORD);
  expect(await whoIsIn()).toEqual([true, false, false, true]);
});

test('identity is confirmed by the password, or without one by a recent sign-in', async () => {
  const user = await newAccount();
  const browser = await signedIn(user);
  expect(await browser.asUser(confirmIdentity, undefined)).toBe('wrongPassword');
  expect(await browser.asUser(confirmIdentity, PASSWORD)).toBeUndefined();
  await times(10, () => browser.asUser(confirmIdentity, 'wrong'));
  expect(await browser.asUser(confirmIdentity, PASSWORD)).toBe('tooManyTries');

  await db.user.update({ where: { id: user.id }, data: { passwordHash: null } });
  expect(await browser.asUser(confirmIdentity, undefined)).toBeUndefined();
  await db.signIn.updateMany({ where: { userId: user.id }, data: { createdAt: minutesFromNow(-11) } });
  expect(await browser.asUser(confirmIdentity, undefined)).toBe('signInNotRecent');
});
