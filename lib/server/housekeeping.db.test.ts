import { newUser } from '../../test/web-app';
import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { db } from './db';
import { keepHouse } from './housekeeping';
import { daysFromNow, minutesFromNow } from './time';

it('deletes what has expired, and nothing that is still good', async () => {
  const { id: userId, email } = await newUser();
  const [stale, good] = [randomUUID(), randomUUID()];
  for (const [id, expiresAt] of [
    [stale, minutesFromNow(-1)],
    [good, minutesFromNow(30)],
  ] as const) {
    await db.signIn.create({ data: { id, userId, expiresAt } });
    await db.passwordReset.create({ data: { hash: id, userId, expiresAt } });
    await db.pendingSignUp.create({ data: { hash: id, email, expiresAt } });
    await db.rateLimit.create({ data: { key: id, expire: expiresAt.getTime() } });
  }

  await keepHouse();

  const both = { in: [stale, good] };
  expect(await db.signIn.findMany({ where: { id: both } })).toMatchObject([{ id: good }]);
  expect(await db.passwordReset.findMany({ where: { hash: both } })).toMatchObject([{ hash: good }]);
  expect(await db.pendingSignUp.findMany({ where: { hash: both } })).toMatchObject([{ hash: good }]);
  expect(await db.rateLimit.findMany({ where: { key: both } })).toMatchObject([{ key: good }]);
});

it('erases a company once it can no longer be restored', async () => {
  const { workspaceId } = await newUser();
  for (const days of [31, 29])
    await db.company.create({
      data: { workspaceId, name: `${days} days`, searchText: '', deletedAt: daysFromNow(-days) },
    });

  await keepHouse();

  expect(await db.company.findMany({ where: { workspaceId } })).toMatchObject([{ name: '29 days' }]);
});
