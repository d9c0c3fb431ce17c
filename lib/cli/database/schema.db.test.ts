// The parts of the migrations that schema.prisma cannot express, and that the drift check therefore misses.
import { describe, expect, it } from 'vitest';
import { db } from '../../server/db';

async function newCompany() {
  const workspace = await db.workspace.create({ data: { name: 'Test' } });
  const company = await db.company.create({
    data: { workspaceId: workspace.id, name: 'A', searchText: 'a' },
  });
  const upload = await db.upload.create({ data: { companyId: company.id, warnings: [] } });
  const addStatement = (changes = {}) =>
    db.statement.create({
      data: {
        companyId: company.id,
        uploadId: upload.id,
        kind: 'balance',
        period: '2025',
        form: 'tt200',
        scope: 'separate',
        origin: 'audited',
        failedChecks: 0,
        ...changes,
      },
    });
  return { company, addStatement };
}

describe('current statements', () => {
  it('are one per period, although actual figures have no plan', async () => {
    const { addStatement } = await newCompany();
    await addStatement();
    await expect(addStatement()).rejects.toMatchObject({ code: 'P2002' });
  });

  it('stand beside superseded versions, plans, and other scopes and origins', async () => {
    const { company, addStatement } = await newCompany();
    const plan = await db.plan.create({ data: { companyId: company.id, name: 'KH 2025' } });
    const superseded = { supersededAt: new Date() };
    for (const changes of [
      superseded,
      superseded,
      {},
      { planId: plan.id },
      { scope: 'consolidated' },
      { origin: 'tax' },
    ]) {
      await addStatement(changes);
    }
    expect(await db.statement.count({ where: { companyId: company.id } })).toBe(6);
  });
});

it('sorts companies by the Vietnamese alphabet', async () => {
  const names = ['An Phát', 'Ăn Uống', 'Âu Lạc', 'bình Minh', 'Duy Tân', 'Đại Nam', 'Én Vàng'];
  const { id: workspaceId } = await db.workspace.create({ data: { name: 'Test' } });
  await db.company.createMany({
    data: names.toReversed().map((name) => ({ workspaceId, name, searchText: '' })),
  });
  const sorted = await db.company.findMany({ where: { workspaceId }, orderBy: { name: 'asc' } });
  expect(sorted.map(({ name }) => name)).toEqual(names);
});

describe('the audit log', () => {
  const changes = [
    `UPDATE "AuditEvent" SET action = 'x'`,
    'DELETE FROM "AuditEvent"',
    'TRUNCATE "AuditEvent"',
  ];

  it.each(changes.flatMap((sql) => ['origin', 'replica'].map((role) => [sql, role])))(
    'refuses %s on a connection of role %s',
    async (sql, role) => {
      const event = await db.auditEvent.create({ data: { via: 'system', action: 'kept' } });
      const change = db.$transaction(async (tx) => {
        await tx.$executeRaw`SELECT set_config('session_replication_role', ${role}, true)`;
        await tx.$executeRawUnsafe(sql);
      });
      await expect(change).rejects.toThrow('The audit log cannot be altered');
      expect(await db.auditEvent.findUnique({ where: { id: event.id } })).toEqual(event);
    },
  );
});

it('lets a lender hold one share of a dossier, beside revoked ones', async () => {
  const { company } = await newCompany();
  const lender = await db.workspace.create({ data: { name: 'Bank' } });
  const terms = { recipient: 'Bank', includesPlans: false, includesNotes: false, includesFiles: false };
  const share = (revokedAt) =>
    db.share.create({
      data: { ...terms, companyId: company.id, workspaceId: lender.id, expiresAt: new Date(), revokedAt },
    });
  for (const revokedAt of [new Date(), new Date(), null]) await share(revokedAt);
  await expect(share(null)).rejects.toMatchObject({ code: 'P2002' });
});

it('never limits an owner to named companies', async () => {
  const { company } = await newCompany();
  const user = await db.user.create({ data: { name: 'A', email: `${company.id}@example.test` } });
  const join = (role) =>
    db.member.create({ data: { workspaceId: company.workspaceId, userId: user.id, role, isLimited: true } });
  await expect(join('owner')).rejects.toThrow('Member_owner_not_limited');
  await expect(join('analyst')).resolves.toMatchObject({ isLimited: true });
});
