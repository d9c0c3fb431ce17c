import { actionsOn, Browser, newAccount, PASSWORD, signedIn } from '../../../../test/browser';
import { TOTP } from 'otpauth';
import { afterEach, expect, test, vi } from 'vitest';
import { db } from '../../db';
import { minutesFromNow } from '../../time';
import { beginSetup, finishSetup, renewRecoveryCodes, turnOffSecondFactor } from './manage';
import { stepOf } from './totp';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const codeOf = (secret, steps = 0) =>
  new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });

async function setUp(browser) {
  const { secret, ticket } = await browser.asUser(beginSetup, PASSWORD);
  const used = codeOf(secret);
  return { secret, ticket, used, codes: await browser.asUser(finishSetup, { ticket, code: used }) };
}

async function protectedAccount() {
  const user = await newAccount();
  const browser = await signedIn(user);
  return { user, browser, ...(await setUp(browser)) };
}

const tryCode = async (user, code) => (await signedIn(user)).giveCode(code);

test('a code is that of RFC 6238, and lasts one step either way', () => {
  const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
  const steps = [29, 59, 89, 90].map((seconds) => stepOf('287082', secret, seconds * 1000));
  expect(steps).toEqual([1, 1, 1, null]);
});

test('turning it on takes the password and a code, ends other sign-ins, and stores nothing readable', async () => {
  const user = await newAccount();
  const [browser, other] = [await signedIn(user), await signedIn(user)];
  expect(await browser.asUser(beginSetup, 'wrong')).toBe('wrongPassword');
  const { secret, ticket } = await browser.asUser(beginSetup, PASSWORD);
  expect(await browser.asUser(finishSetup, { ticket, code: codeOf(secret, 5) })).toBe('wrongCode');
  expect(await other.asUser(finishSetup, { ticket, code: codeOf(secret) })).toBe('setupExpired');
  const codes = await browser.asUser(finishSetup, { ticket, code: codeOf(secret) });
  expect(await browser.asUser(finishSetup, { ticket, code: codeOf(secret) })).toBe('setupExpired');
  expect(await other.user()).toBeNull();
  expect(await browser.user()).toMatchObject({ hasSecondFactor: true });

  const stored = JSON.stringify(
    await db.user.findUnique({ where: { id: user.id }, include: { recoveryCodes: true } }),
  );
  expect(new Set(codes).size).toBe(10);
  for (const text of [secret, codes[0], codes[0].replaceAll('-', '')]) expect(stored).not.toContain(text);
});

test('a QR code is good for fifteen minutes', async () => {
  const browser = await signedIn(await newAccount());
  const { secret, ticket } = await browser.asUser(beginSetup, PASSWORD);
  vi.useFakeTimers({ toFake: ['Date'], now: minutesFromNow(16) });
  expect(await browser.asUser(finishSetup, { ticket, code: codeOf(secret) })).toBe('setupExpired');
});

test('a sign-in that awaits its code can do nothing, and its cookie gains nothing from the code', async () => {
  const { user, secret, used } = await protectedAccount();
  const browser = new Browser();
  expect(await browser.giveCode(codeOf(secret, 1))).toBe('signedOut');
  expect(await browser.signIn(user.email, PASSWORD, '/join/abc')).toBe('/sign-in/code?next=%2Fjoin%2Fabc');
  const copy = browser.copy();
  expect(await browser.user()).toBeNull();
  expect(await browser.giveCode(used)).toBe('wrongCode');
  expect(await browser.giveCode(codeOf(secret, 1).replace(/.../, '$& '))).toBe('/companies');
  expect(await browser.user()).toMatchObject({ userId: user.id });
  expect(await copy.user()).toBeNull();
  expect((await actionsOn(user)).slice(1)).toEqual([
    'secondFactorTurnedOn',
    'signInAwaitsCode',
    'signInFailed',
    'signedIn',
  ]);
});

test('it waits ten minutes for the code', async () => {
  const { user, codes } = await protectedAccount();
  const browser = await signedIn(user);
  vi.useFakeTimers({ toFake: ['Date'], now: minutesFromNow(11) });
  expect(await browser.giveCode(codes[0])).toBe('signedOut');
});

test('no code works twice, even at the same moment', async () => {
  const { user, secret, codes } = await protectedAccount();
  for (const code of [codeOf(secret, 1), codes[0].toLowerCase()]) {
    const browsers = await Promise.all([1, 2, 3, 4].map(() => signedIn(user)));
    const outcomes = await Promise.all(browsers.map((each) => each.giveCode(code)));
    expect(outcomes.sort()).toEqual(['/companies', 'wrongCode', 'wrongCode', 'wrongCode']);
  }
});

test('guesses are limited across sign-ins, and leave the recovery codes usable', async () => {
  const { user, secret, codes } = await protectedAccount();
  for (let count = 0; count < 5; count++) expect(await tryCode(user, codeOf(secret, 9))).toBe('wrongCode');
  expect(await tryCode(user, codeOf(secret, 1))).toBe('tooManyTries');
  expect(await tryCode(user, codes[0])).toBe('/companies');
});

test('after AUTH_SECRET changes, a recovery code signs in and a new phone can be set up', async () => {
  const { user, secret, codes } = await protectedAccount();
  vi.stubEnv('AUTH_SECRET', 'another secret');
  const browser = await signedIn(user);
  expect(await browser.giveCode(codeOf(secret, 1))).toBe('appCodesUnreadable');
  expect(await browser.giveCode(codes[0])).toBe('/companies');
  const fresh = await setUp(browser);
  expect(await tryCode(user, codes[1])).toBe('wrongCode');
  expect(await tryCode(user, codeOf(fresh.secret, 1))).toBe('/companies');
});

test("one account's secret or recovery code is worthless for another", async () => {
  const [own, victim] = [await protectedAccount(), await protectedAccount()];
  const { totpSecret } = await db.user.findUnique({ where: { id: own.user.id } });
  await db.user.update({ where: { id: victim.user.id }, data: { totpSecret } });
  expect(await tryCode(victim.user, codeOf(own.secret, 1))).toBe('appCodesUnreadable');
  expect(await tryCode(victim.user, own.codes[0])).toBe('wrongCode');
});

test('new recovery codes replace the old', async () => {
  const { user, browser, codes } = await protectedAccount();
  expect(await browser.asUser(renewRecoveryCodes, 'wrong')).toBe('wrongPassword');
  const [fresh] = await browser.asUser(renewRecoveryCodes, PASSWORD);
  expect([await tryCode(user, codes[0]), await tryCode(user, fresh)]).toEqual(['wrongCode', '/companies']);
});

test('turning it off takes the password, and no workspace that requires it', async () => {
  const { user, browser } = await protectedAccount();
  const { id } = await db.workspace.create({
    data: {
      name: 'Bank',
      requiresSecondFactor: true,
      members: { create: { userId: user.id, role: 'viewer' } },
    },
  });
  expect(await browser.asUser(turnOffSecondFactor, PASSWORD)).toBe('secondFactorMustStay');
  await db.workspace.update({ where: { id }, data: { requiresSecondFactor: false } });
  expect(await browser.asUser(turnOffSecondFactor, 'wrong')).toBe('wrongPassword');
  await browser.asUser(turnOffSecondFactor, PASSWORD);
  expect(await new Browser().signIn(user.email)).toBe('/companies');
  expect(await db.recoveryCode.count({ where: { userId: user.id } })).toBe(0);
});
