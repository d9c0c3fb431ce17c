import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { db } from '../db';
import { checkCredentials } from './credentials';
import { endSignIn, isSignInLive, startSignIn } from './sign-ins';
import { signUp, signUpSchema } from './sign-up';

const details = (email = `${randomUUID()}@example.test`) =>
  signUpSchema.parse({ name: 'Kế toán', email, password: 'mật khẩu dài' });

test('a new user owns a new workspace, and the password is kept under argon2id', async () => {
  const { id } = await signUp(details());
  const user = await db.user.findUniqueOrThrow({
    where: { id },
    include: { memberships: { include: { workspace: true } } },
  });
  expect(user.passwordHash).toMatch(/^\$argon2id\$/);
  expect(user.memberships).toMatchObject([{ role: 'owner', workspace: { name: 'Kế toán' } }]);
});

test('an address has one account, in any letter case', async () => {
  const { email } = details();
  await signUp(details(email));
  await expect(signUp(details(` ${email.toUpperCase()} `))).rejects.toMatchObject({ code: 'emailTaken' });
});

test('only the right password signs in, however its accents were typed', async () => {
  const { email, password } = details();
  const { id } = await signUp(details(email));
  expect(await checkCredentials(email.toUpperCase(), password.normalize('NFD'))).toEqual({ id });
  expect(await checkCredentials(email, 'mat khau dai')).toBeNull();
  expect(await checkCredentials(`x${email}`, password)).toBeNull();
  expect(await checkCredentials(email, undefined)).toBeNull();
});

test('a sign-in ends when it is revoked or has expired', async () => {
  const { id } = await signUp(details());
  const [revoked, expired, live] = [await startSignIn(id), await startSignIn(id), await startSignIn(id)];
  await endSignIn(revoked);
  await db.signIn.update({ where: { id: expired }, data: { expiresAt: new Date(0) } });
  expect(await Promise.all([revoked, expired, live, undefined].map(isSignInLive))).toEqual([
    false,
    false,
    true,
    false,
  ]);
});
