import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  PASSWORD,
  STATEMENTS,
  upload,
} from '../../../test/web-app';
import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { passCompanyGate, passUserGate } from '@/lib/server/access/gate';
import { isPasswordOf } from '@/lib/server/accounts/credentials';
import { eraseAccount, previewErasure } from '@/lib/server/accounts/erase-account';
import { changePassword } from '@/lib/server/accounts/own-account';
import { db } from '@/lib/server/db';
import { daysFromNow } from '@/lib/server/time';
import { tokenOf } from '../../../test/access/tokens';
import { shareWith } from '../../../test/access/world';
import { changePasswordAction, eraseAccountAction, renameUserAction } from './actions';
import { GET } from './export/route';

const NEW = 'quite another password';
const AWKWARD = '=1+1 "<script>"';
const stored = ({ id }) => db.user.findUnique({ where: { id } });

function accessOf(user) {
  actAs(user);
  return passUserGate();
}

test('a new name is logged with the old one', async () => {
  const user = await newUser('Lan');
  actAs(user);
  await renameUserAction({ name: `${AWKWARD}\n` });
  expect((await stored(user)).name).toBe(AWKWARD);
  expect(await eventsOf(user)).toMatchObject([
    { before: { accountName: 'Lan' }, after: { accountName: AWKWARD } },
  ]);
});

describe('a change of password', () => {
  const change = (input) => outcomeOf(() => changePasswordAction({ password: NEW, ...input }));
  const anotherSignIn = ({ id }) => db.signIn.create({ data: { userId: id, expiresAt: daysFromNow(1) } });

  test('takes the old one, and ends the other sign-ins but no token', async () => {
    const user = await newUser();
    const where = { userId: user.id };
    await Promise.all([anotherSignIn(user), tokenOf(user)]);
    actAs(user);
    expect([await change({}), await change({ currentPassword: NEW })]).toEqual([
      'wrongPassword',
      'wrongPassword',
    ]);
    expect(await db.signIn.count({ where })).toBe(2);
    expect(await change({ currentPassword: PASSWORD })).toBe('ok');
    expect(await isPasswordOf((await stored(user)).passwordHash, NEW)).toBe(true);
    expect(await db.signIn.findMany({ where })).toMatchObject([{ id: user.signInId }]);
    expect(await db.apiToken.count({ where })).toBe(1);
  });

  test('gives a first password to a user who has none', async () => {
    const user = await newUser();
    await db.user.update({ where: { id: user.id }, data: { passwordHash: null } });
    actAs(user);
    expect(await change({})).toBe('ok');
    expect(await isPasswordOf((await stored(user)).passwordHash, NEW)).toBe(true);
  });

  test('from two browsers at once leaves one of them signed in, with its password', async () => {
    const user = await newUser();
    const browsers = [await accessOf(user), await accessOf({ signInId: (await anotherSignIn(user)).id })];
    const results = await Promise.allSettled(
      browsers.map((each, n) => changePassword(each, { currentPassword: PASSWORD, password: NEW + n }, 'en')),
    );
    const winner = results.findIndex(({ status }) => status === 'fulfilled');
    expect(results[1 - winner].status).toBe('rejected');
    expect(await db.signIn.findMany({ where: { userId: user.id } })).toMatchObject([
      { id: browsers[winner].signInId },
    ]);
    expect(await isPasswordOf((await stored(user)).passwordHash, NEW + winner)).toBe(true);
  });
});

test('an export holds the user’s own data, and no secret or company out of reach', async () => {
  actAs(await newUser());
  const foreign = await newCompany({ name: 'Foreign' });
  const user = await newUser(AWKWARD);
  const [token, colleague] = await Promise.all([tokenOf(user), newMember(user, 'viewer')]);
  const { passwordHash } = await db.user.update({ where: { id: user.id }, data: { totpSecret: 'sealed' } });
  actAs(user);
  await upload(await newCompany({ name: 'Own' }), STATEMENTS);
  await expect(passCompanyGate('files:download', foreign)).rejects.toThrow('notFound');

  const response = await GET();
  expect(response.headers.get('Content-Disposition')).toMatch(
    /^attachment; filename="candoi-account-[\d-]+\.json"/,
  );
  const text = await response.text();
  const data = JSON.parse(text);
  expect(data).toMatchObject({
    profile: { name: AWKWARD, email: user.email },
    memberships: [{ workspace: AWKWARD, role: 'owner', tokens: [{ name: 'Script' }] }],
    devices: [{}],
    uploads: [{ company: 'Own', files: [{ name: 'balance.csv' }, { name: 'income.csv' }] }],
  });
  expect(data.events.slice(-2)).toMatchObject([
    { action: 'refused', company: null, workspace: null },
    { action: 'accountExported', workspace: AWKWARD, address: user.address },
  ]);
  for (const hidden of [
    passwordHash,
    'sealed',
    token.hash,
    user.signInId,
    colleague.email,
    'Foreign',
    '"after"',
  ])
    expect(text).not.toContain(hidden);
});

describe('erasing an account', () => {
  const input = { currentPassword: PASSWORD, isUnderstood: 'true' };
  const erase = (more) => outcomeOf(() => eraseAccountAction({ ...input, ...more }));

  test('takes the workspace where the user is alone, and leaves their uploads elsewhere', async () => {
    const [user, host] = await Promise.all([newUser('Alone'), newUser('Host')]);
    const { workspaceId } = host;
    actAs(user);
    const own = await newCompany({ name: 'Own' });
    await upload(own, STATEMENTS);
    actAs(host);
    const hosted = await newCompany();
    await db.member.create({ data: { workspaceId, userId: user.id, role: 'owner' } });
    actAs(user);
    await upload(hosted, STATEMENTS);
    await shareWith(user, hosted);
    for (const { id, email } of [user, host]) {
      const terms = { role: 'viewer', isLimited: false, wasMailed: false, expiresAt: daysFromNow(1) };
      await db.invitation.create({
        data: { workspaceId, hash: randomUUID(), email: `by-${email}`, invitedById: id, ...terms },
      });
    }

    expect(await previewErasure(await passUserGate())).toEqual({
      blocking: [],
      erased: [{ id: user.workspaceId, name: 'Alone', companies: 1 }],
    });
    const workspaceIds = user.workspaceId;
    expect(await erase({ workspaceIds, currentPassword: NEW })).toBe('wrongPassword');
    expect(await erase({ workspaceIds, isUnderstood: undefined })).toBe('invalid');
    expect(await erase({})).toBe('erasureGrew');
    expect(await erase({ workspaceIds: [workspaceIds, workspaceId] })).toBe('/account-erased');

    expect(await stored(user)).toBeNull();
    expect(await db.company.findMany({ where: { id: { in: [own, hosted] } } })).toMatchObject([
      { id: hosted },
    ]);
    expect(await db.upload.findMany({ where: { companyId: hosted } })).toMatchObject([{ userId: null }]);
    expect(await db.invitation.findMany({ where: { workspaceId } })).toMatchObject([
      { invitedById: host.id },
    ]);
    expect((await eventsOf(host)).slice(-3)).toMatchObject([
      { action: 'accountErased', userName: 'Alone', userEmail: user.email },
      { action: 'invitationEndedByErasure' },
      { action: 'shareEndedByErasure', companyId: hosted, userEmail: null },
    ]);
    expect((await eventsOf(user)).at(-1)).toMatchObject({
      action: 'workspaceErased',
      before: { erasedCompanies: ['Own'] },
    });
  });

  test('is refused to the last owner of a team, by its name', async () => {
    const user = await newUser(AWKWARD);
    await newMember(user, 'analyst');
    actAs(user);
    const { error } = await eraseAccountAction({ ...input, workspaceIds: user.workspaceId });
    expect(error).toMatchObject({ code: 'erasureNeedsOwner', message: expect.stringContaining(AWKWARD) });
    expect(await stored(user)).not.toBeNull();
  });

  test('lets only one of two owners go', { repeats: 4 }, async () => {
    const first = await newUser();
    const [second] = await Promise.all([newMember(first, 'owner'), newMember(first, 'viewer')]);
    // With no password to check, both reach the database together.
    await db.user.updateMany({ where: { id: { in: [first.id, second.id] } }, data: { passwordHash: null } });
    const owners = [await accessOf(first), await accessOf(second)];
    const results = await Promise.allSettled(
      owners.map((owner) => eraseAccount(owner, { workspaceIds: [] })),
    );
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['erasureNeedsOwner']);
    expect(await db.member.count({ where: { workspaceId: first.workspaceId, role: 'owner' } })).toBe(1);
  });
});
