import { actAs, eventsOf, newUser, PASSWORD } from '../../../test/web-app';
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { tokenOf } from '../../../test/access/tokens';
import { passGate } from '../access/gate';
import { db } from '../db';
import { createToken, listTokens, revokeToken } from '../tokens/manage-tokens';
import { findLiveToken } from '../tokens/token-store';
import { isPasswordOf } from './credentials';
import { addToken, addUser, resetUser } from './operator';

const NEW = 'correct horse battery';

test('an added user is verified, and logged as the operator’s', async () => {
  const input = { email: `${randomUUID()}@example.test`, workspace: 'Finance', password: NEW };
  expect(await addUser({ ...input, password: 'Password1' })).toEqual({
    field: 'password',
    invalid: 'passwordCommon',
  });
  const { id } = (await addUser(input)).done;
  const member = await db.member.findFirstOrThrow({ where: { userId: id }, include: { user: true } });
  expect(member.user.emailVerifiedAt).not.toBeNull();
  expect(await eventsOf(member)).toMatchObject([
    { action: 'accountOpened', via: 'operator', userId: null, subject: input.email },
  ]);
});

test.each([
  [NEW, false, ['passwordReset', 'tokenRevoked']],
  [NEW, true, ['passwordReset', 'tokenRevoked', 'secondFactorCleared']],
  [null, true, ['secondFactorCleared']],
])('a reset to %s, clearing the second factor: %s', async (password, clearsSecondFactor, actions) => {
  const user = await newUser();
  const where = { id: user.id };
  await tokenOf(user);
  const secondFactor = {
    totpSecret: 'sealed',
    totpEnabledAt: new Date(),
    recoveryCodes: { create: { hash: 'x' } },
  };
  await db.user.update({ where, data: secondFactor });
  await resetUser({ email: user.email.toUpperCase(), password, clearsSecondFactor });

  const after = await db.user.findUnique({ where, include: { recoveryCodes: true, signIns: true } });
  expect(await isPasswordOf(after.passwordHash, password ?? PASSWORD)).toBe(true);
  expect(after.signIns).toEqual([]);
  for (const part of [after.totpSecret, after.totpEnabledAt, after.recoveryCodes[0]])
    expect(!part).toBe(clearsSecondFactor);
  expect(await eventsOf(user)).toMatchObject(actions.map((action) => ({ action, via: 'operator' })));
});

test('a token is for the workspace named, or else the first', async () => {
  const [user, second, twin] = await Promise.all([newUser('First'), newUser('Công ty'), newUser('Công ty')]);
  const join = ({ workspaceId }) =>
    db.member.create({ data: { workspaceId, userId: user.id, role: 'viewer' } });
  const add = (workspace) => addToken({ email: user.email, workspace, name: 'Script', readOnly: true });
  const workspaceOf = async (name) => (await findLiveToken((await add(name)).done.token)).workspaceId;
  await join(second);
  expect(await workspaceOf(undefined)).toBe(user.workspaceId);
  expect(await workspaceOf('Công ty'.normalize('NFD'))).toBe(second.workspaceId);
  expect(await eventsOf(second)).toMatchObject([
    { action: 'tokenCreated', via: 'operator', after: { tokenHolder: user.email } },
  ]);
  expect(await add('Other')).toEqual({ field: 'workspace', refused: 'noSuchWorkspace' });
  await join(twin);
  expect(await add('Công ty')).toEqual({ field: 'workspace', refused: 'ambiguousWorkspace' });
});

test('a user’s own token is logged once when made and once when revoked', async () => {
  const user = await newUser();
  actAs(user);
  const access = await passGate('tokens:manage');
  await createToken(access, { name: 'Script', readOnly: false, days: null });
  const [token] = await listTokens(access);
  await Promise.allSettled([revokeToken(access, token), revokeToken(access, token)]);
  const values = { tokenHolder: user.email, tokenIsReadOnly: false, tokenExpiry: null };
  expect(await eventsOf(user)).toMatchObject([
    { action: 'tokenCreated', userId: user.id, subject: 'Script', after: values },
    { action: 'tokenRevoked', userId: user.id, subjectId: token.id, before: values },
  ]);
});
