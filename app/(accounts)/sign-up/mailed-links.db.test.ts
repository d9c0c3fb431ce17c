import { actAs, eventsOf, newUser, outcomeOf, PASSWORD } from '../../../test/web-app';
import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isPasswordOf } from '@/lib/server/accounts/credentials';
import { db } from '@/lib/server/db';
import { hashOf } from '@/lib/server/secrets';
import { tokenOf } from '../../../test/access/tokens';
import { startMailbox } from '../../../test/mailbox';
import { changePasswordAction } from '../../(workspace)/account/actions';
import { requestResetAction } from '../forgot-password/actions';
import ResetPage from '../reset-password/[secret]/page';
import { resetPasswordAction } from '../reset-password/actions';
import { finishSignUpAction, requestSignUpAction, signUpAction } from './actions';

const putOff = vi.hoisted(() => []);
vi.mock('next/server', () => ({ after: (work) => putOff.push(work) }));
const afterReplies = () => Promise.all(putOff.splice(0).map((work) => work()));

const mailbox = await startMailbox();
afterAll(mailbox.stop);
beforeEach(() => {
  vi.stubEnv('SMTP_URL', mailbox.url);
  vi.stubEnv('AUTH_URL', 'https://candoi.example.test');
  putOff.length = 0;
  actAs(null);
});
afterEach(() => vi.unstubAllEnvs());

const NEW = 'quite another password';
const SIGN_IN = '/sign-in?notice=passwordReset';
const newEmail = () => `${randomUUID()}@example.test`;
const stored = (email) => db.user.findUnique({ where: { email } });
const hasPassword = async (email, password) => isPasswordOf((await stored(email)).passwordHash, password);

async function secretFrom(action, email, more = {}) {
  await action({ email, ...more });
  await afterReplies();
  return new URL(mailbox.to(email).at(-1).link).pathname.split('/')[2];
}

describe.each([
  ['sign-up', requestSignUpAction, 50],
  ['reset', requestResetAction, 20],
])('asking for a %s link', (_, action, triesPerAddress) => {
  test('gets one reply, known address or not, before anything is looked up or sent', async () => {
    const user = await newUser();
    const replies = [];
    for (const email of [user.email, newEmail()]) {
      replies.push(JSON.stringify(await action({ email })).replace(email, ''));
      expect(mailbox.to(email)).toEqual([]);
    }
    expect(replies[0]).toContain('"ok":true');
    expect(replies[1]).toBe(replies[0]);
    expect(putOff).toHaveLength(2);
    expect(await eventsOf(user)).toEqual([]);
  });

  test('is limited for a mailbox, known or not, from wherever it is asked', async () => {
    for (const email of [(await newUser()).email, newEmail()]) {
      const outcomes = [];
      for (const typed of [email, email, email, email.toUpperCase()]) {
        actAs(null);
        outcomes.push(await outcomeOf(() => action({ email: typed })));
      }
      expect(outcomes).toEqual(['ok', 'ok', 'ok', 'tooManyTries']);
    }
  });

  test('is limited for the asker', async () => {
    const ask = () => outcomeOf(() => action({ email: newEmail() }));
    const outcomes = await Promise.all(Array.from({ length: triesPerAddress + 1 }, ask));
    expect(outcomes.filter((outcome) => outcome !== 'ok')).toEqual(['tooManyTries']);
  });

  test('refuses an address with a line break', async () => {
    const { error } = await action({ email: `${newEmail()}\r\nBcc: ${newEmail()}` });
    expect(Object.keys(error.fields)).toEqual(['email']);
  });
});

describe('sign-up', () => {
  const finish = (secret, more = {}) =>
    outcomeOf(() => finishSignUpAction({ secret, name: 'Lan', password: NEW, ...more }));
  const direct = (more = {}) =>
    outcomeOf(() => signUpAction({ name: 'Lan', email: newEmail(), password: NEW, ...more }));

  test('by mail makes a verified owner, once, and goes where it was asked to', async () => {
    const email = newEmail();
    const secret = await secretFrom(requestSignUpAction, email, { next: '/share/abc' });
    expect(mailbox.to(email)[0].link).toBe(
      `https://candoi.example.test/sign-up/${secret}?next=%2Fshare%2Fabc`,
    );
    expect(await db.pendingSignUp.findMany({ where: { email } })).toMatchObject([{ hash: hashOf(secret) }]);
    expect(await stored(email)).toBeNull();

    const more = { next: '/share/abc', email: newEmail() };
    expect((await Promise.all([finish(secret, more), finish(secret, more)])).sort()).toEqual([
      '/share/abc',
      'deadLink',
    ]);
    const { id, emailVerifiedAt } = await stored(email);
    expect(emailVerifiedAt).not.toBeNull();
    const member = await db.member.findFirstOrThrow({ where: { userId: id, role: 'owner' } });
    expect(await eventsOf(member)).toMatchObject([
      { action: 'accountOpened', via: 'link', userEmail: email },
    ]);
  });

  test('tells only the mailbox that an account exists', async () => {
    const { email } = await newUser();
    await requestSignUpAction({ email });
    await afterReplies();
    expect(mailbox.to(email)).toMatchObject([
      { subject: 'You already have a Candoi account', link: 'https://candoi.example.test/sign-in' },
    ]);
    expect(await db.pendingSignUp.count({ where: { email } })).toBe(0);
  });

  test('refuses an expired link', async () => {
    const email = newEmail();
    const secret = await secretFrom(requestSignUpAction, email);
    await db.pendingSignUp.updateMany({ where: { email }, data: { expiresAt: new Date(0) } });
    expect(await finish(secret)).toBe('deadLink');
  });

  test('skips the mailbox only where there is no mail, and never leaves the site', async () => {
    const { email } = await newUser();
    expect([await direct(), await direct({ email })]).toEqual(['signUpNeedsMail', 'signUpNeedsMail']);
    vi.stubEnv('SMTP_URL', '');
    expect(await direct({ email })).toBe('emailTaken');
    expect(await direct({ next: '/account' })).toBe('/account');
    expect(await direct({ next: '//elsewhere.example.test' })).toBe('/companies');
  });

  test('is limited for an address', async () => {
    vi.stubEnv('SMTP_URL', '');
    await Promise.all(Array.from({ length: 299 }, () => finish('wrong')));
    expect([await direct(), await direct()]).toEqual(['/companies', 'tooManyTries']);
  });

  test('can be closed, even to a link already sent', async () => {
    const secret = await secretFrom(requestSignUpAction, newEmail());
    vi.stubEnv('CANDOI_SIGN_UP', 'closed');
    expect(await finish(secret)).toBe('signUpClosed');
    expect(await outcomeOf(() => requestSignUpAction({ email: newEmail() }))).toBe('signUpClosed');
    vi.stubEnv('SMTP_URL', '');
    expect(await direct()).toBe('signUpClosed');
  });
});

describe('a reset', () => {
  const reset = (secret, password = NEW) => outcomeOf(() => resetPasswordAction({ secret, password }));

  test('ends sign-ins, tokens and other links, verifies the address and keeps the second factor', async () => {
    const user = await newUser();
    const { id: userId, email } = user;
    await tokenOf(user);
    const { totpEnabledAt } = await db.user.update({
      where: { id: userId },
      data: { totpEnabledAt: new Date() },
    });
    const [other, secret] = [
      await secretFrom(requestResetAction, email),
      await secretFrom(requestResetAction, email),
    ];
    expect(await db.passwordReset.count({ where: { hash: hashOf(secret) } })).toBe(1);

    await ResetPage({ params: Promise.resolve({ secret }) });
    expect(await reset(secret, 'password')).toBe('invalid');
    expect(await reset(secret)).toBe(SIGN_IN);
    expect([await reset(secret), await reset(other)]).toEqual(['deadLink', 'deadLink']);
    expect(await hasPassword(email, NEW)).toBe(true);
    expect(await stored(email)).toMatchObject({ emailVerifiedAt: expect.any(Date), totpEnabledAt });
    expect(await db.signIn.count({ where: { userId } })).toBe(0);
    expect(await db.apiToken.count({ where: { userId } })).toBe(0);
    expect((await eventsOf(user)).map(({ action }) => action)).toEqual([
      'passwordResetAsked',
      'passwordResetAsked',
      'passwordReset',
      'tokenRevoked',
    ]);
    await afterReplies();
    expect(mailbox.to(email).at(-1).subject).toBe('Your Candoi password was changed');
  });

  test('has one winner when links are followed together', async () => {
    const { email } = await newUser();
    const [first, second] = [
      await secretFrom(requestResetAction, email),
      await secretFrom(requestResetAction, email),
    ];
    const outcomes = await Promise.all([first, first, second].map((secret, n) => reset(secret, NEW + n)));
    expect(outcomes.toSorted()).toEqual([SIGN_IN, 'deadLink', 'deadLink']);
    expect(await hasPassword(email, NEW + outcomes.indexOf(SIGN_IN))).toBe(true);
  });

  test('sends nothing to an unknown address, and refuses an expired link', async () => {
    const unknown = newEmail();
    await requestResetAction({ email: unknown });
    const { id, email } = await newUser();
    const secret = await secretFrom(requestResetAction, email);
    expect(mailbox.to(unknown)).toEqual([]);
    await db.passwordReset.updateMany({ where: { userId: id }, data: { expiresAt: new Date(0) } });
    expect(await reset(secret)).toBe('deadLink');
  });

  test.each([
    [null, 0],
    [new Date(), 1],
  ])('keeps single sign-on only if the address was verified (%#)', async (emailVerifiedAt, kept) => {
    const { id, email } = await newUser();
    const identities = { create: { issuer: 'https://id.example.test', subject: id } };
    await db.user.update({ where: { id }, data: { emailVerifiedAt, identities } });
    await reset(await secretFrom(requestResetAction, email));
    expect(await db.identity.count({ where: { userId: id } })).toBe(kept);
  });

  test('is called off by a change of password, which the mailbox hears of', async () => {
    const user = await newUser('<script>\nhttps://elsewhere.example.test');
    const secret = await secretFrom(requestResetAction, user.email);
    actAs(user, 'vi');
    expect(await outcomeOf(() => changePasswordAction({ currentPassword: PASSWORD, password: NEW }))).toBe(
      'ok',
    );
    expect(await reset(secret)).toBe('deadLink');
    await afterReplies();
    expect(mailbox.to(user.email).at(-1)).toMatchObject({
      subject: 'Mật khẩu Candoi của bạn vừa được đổi',
      link: 'https://candoi.example.test/forgot-password',
      html: undefined,
    });
  });
});
