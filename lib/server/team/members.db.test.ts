import { actAs, eventsOf, newCompany, newMember, newUser, outcomeOf } from '../../../test/web-app';
import { describe, expect, test, vi } from 'vitest';
import { saveWorkspaceAction } from '../../../app/(workspace)/settings/actions';
import {
  changeMemberAction,
  findCompaniesToNameAction,
  removeMemberAction,
} from '../../../app/(workspace)/settings/members/actions';
import {
  createWorkspaceAction,
  leaveWorkspaceAction,
  switchWorkspaceAction,
} from '../../../app/(workspace)/workspaces/actions';
import { tokenOf } from '../../../test/access/tokens';
import { shareWith } from '../../../test/access/world';
import { passCompanyGate, passGate, passUserGate } from '../access/gate';
import { db, pool } from '../db';
import { listMembers } from './list-members';
import { changeMember, leaveWorkspace, removeMember } from './members';

const refusalOf = (promise) =>
  promise.then(
    () => 'ok',
    ({ code }) => code,
  );
const ownersOf = ({ workspaceId }) => db.member.count({ where: { workspaceId, role: 'owner' } });

async function ownerWith(...names) {
  const owner = await newUser();
  actAs(owner);
  const ids = [];
  for (const name of names) ids.push(await newCompany({ name }));
  return [owner, ...ids];
}

describe('workspaces', () => {
  test('a new one is opened at once, and a switch moves this browser and the next sign-in', async () => {
    const [user] = await ownerWith();
    await outcomeOf(() => createWorkspaceAction({ name: ' Chi nhánh\n=1+1 ' }));
    const second = await passGate('members:manage');
    expect(second.workspaceName).toBe('Chi nhánh =1+1');
    expect(await eventsOf(second)).toMatchObject([
      { action: 'workspaceCreated', after: { workspaceName: 'Chi nhánh =1+1' } },
    ]);

    const signInAgain = async () => ({
      signInId: (await db.signIn.create({ data: { userId: user.id, expiresAt: new Date('2100-01-01') } })).id,
    });
    actAs(await signInAgain());
    expect((await passGate('workspace:read')).workspaceId).toBe(second.workspaceId);
    await outcomeOf(() => switchWorkspaceAction({ workspaceId: user.workspaceId }));
    actAs(await signInAgain());
    expect((await passGate('workspace:read')).workspaceId).toBe(user.workspaceId);
    actAs(user);
    expect((await passGate('workspace:read')).workspaceId).toBe(second.workspaceId);
  });

  test('one of which the user is no member can be neither opened nor left', async () => {
    const other = await newUser();
    await ownerWith();
    for (const action of [switchWorkspaceAction, leaveWorkspaceAction])
      for (const workspaceId of [other.workspaceId, 'x'])
        expect(await outcomeOf(() => action({ workspaceId }))).toBe('notFound');
  });

  test('only an owner with a second factor can require one, and the log holds what changed', async () => {
    const [owner] = await ownerWith();
    const member = await newMember(owner, 'viewer');
    const save = () => outcomeOf(() => saveWorkspaceAction({ name: 'Mới', requiresSecondFactor: 'true' }));
    expect(await save()).toBe('ownSecondFactorFirst');
    await db.user.update({ where: { id: owner.id }, data: { totpEnabledAt: new Date() } });
    expect([await save(), await save()]).toEqual(['ok', 'ok']);
    expect((await eventsOf(owner)).map(({ before, after }) => [before, after])).toEqual([
      [
        { workspaceName: 'Tester', requiresSecondFactor: false },
        { workspaceName: 'Mới', requiresSecondFactor: true },
      ],
    ]);
    actAs(member);
    expect(await refusalOf(passGate('company:read'))).toBe('secondFactorNeeded');
    expect(await outcomeOf(() => leaveWorkspaceAction({ workspaceId: owner.workspaceId }))).toBe(
      '/workspaces',
    );
  });
});

describe('a member', () => {
  test('loses a role, a company or everything on the next request, by browser and by token', async () => {
    const [owner, north, south] = await ownerWith('Bắc', 'Nam');
    const member = await newMember(owner, 'analyst');
    const headers = { Authorization: `Bearer ${(await tokenOf(member)).secret}` };
    async function tries(permission, id) {
      actAs(member);
      const outcomes = [];
      for (const request of [undefined, new Request('http://localhost', { headers })])
        outcomes.push(await refusalOf(passCompanyGate(permission, id, request)));
      actAs(owner);
      return outcomes;
    }
    expect(await tries('statements:upload', south)).toEqual(['ok', 'ok']);
    await changeMemberAction({ userId: member.id, role: 'viewer', isLimited: 'true', companyIds: north });
    expect(await tries('company:read', south)).toEqual(['notFound', 'notFound']);
    expect(await tries('statements:upload', north)).toEqual(['forbidden', 'forbidden']);
    expect(await tries('company:read', north)).toEqual(['ok', 'ok']);
    await removeMemberAction({ userId: member.id });
    expect(await tries('company:read', north)).toEqual(['notFound', 'badToken']);

    const limited = { role: 'viewer', isLimited: true, namedCompanies: ['Bắc'] };
    expect(await eventsOf(owner, { subjectId: member.id })).toMatchObject([
      {
        action: 'memberChanged',
        userId: owner.id,
        before: { role: 'analyst', isLimited: false },
        after: limited,
      },
      { action: 'memberRemoved', subject: `Member (${member.email})`, before: limited, after: null },
    ]);
  });

  test('is limited only to companies that the workspace can open, and never as an owner', async () => {
    const [, shared, revoked, foreign] = await ownerWith('Chia sẻ', 'Thu hồi', 'Của họ');
    const [owner, own, deleted] = await ownerWith('Của ta', 'Đã xóa');
    await shareWith(owner, shared);
    await shareWith(owner, revoked, { revokedAt: new Date() });
    await db.company.update({ where: { id: deleted }, data: { deletedAt: new Date() } });
    const { id: userId } = await newMember(owner, 'viewer');
    const limit = (companyIds, role = 'viewer') =>
      changeMemberAction({ userId, role, isLimited: 'true', companyIds });
    const stored = () => db.member.findFirst({ where: { userId }, include: { companies: true } });

    for (const id of [foreign, revoked, deleted, 'x'])
      expect((await limit([own, id])).error.fields.companyIds).toMatch(/not in this workspace/);
    expect((await limit([])).error.fields.companyIds).toBe('Choose at least one company.');
    expect((await findCompaniesToNameAction({ q: '' })).data.companies).toMatchObject([
      { id: shared, isShared: true },
      { id: own, isShared: false },
    ]);
    await limit([own, shared]);
    expect((await stored()).companies).toHaveLength(2);
    await limit([own], 'owner');
    expect(await stored()).toMatchObject({ role: 'owner', isLimited: false, companies: [] });
  });

  test('is given a company out of thousands by searching', async () => {
    const [{ workspaceId }] = await ownerWith();
    const data = Array.from({ length: 3000 }, (_, n) => ({
      workspaceId,
      name: `Đại lý ${n}`,
      searchText: `dai ly ${n}`,
    }));
    await db.company.createMany({ data });
    const find = async (q) => (await findCompaniesToNameAction({ q })).data;
    expect(await find('')).toMatchObject({ companies: { length: 20 }, hasMore: true });
    expect(await find('2999 ĐẠI')).toMatchObject({ companies: [{ name: 'Đại lý 2999' }], hasMore: false });
    expect((await find('%')).companies).toEqual([]);
  });

  test('who is no owner learns neither the companies of others nor who lacks a second factor', async () => {
    const [owner, north, south] = await ownerWith('Bắc', 'Nam');
    const [first, second] = [
      await newMember(owner, 'analyst', [north]),
      await newMember(owner, 'viewer', [south]),
    ];
    async function listedFor(user) {
      actAs(user);
      return (await listMembers(await passGate('workspace:read'))).slice(1);
    }
    expect(await listedFor(owner)).toMatchObject([
      { id: first.id, companies: [{ name: 'Bắc' }], lacksSecondFactor: true },
      { id: second.id, companies: [{ name: 'Nam' }], lacksSecondFactor: true },
    ]);
    expect(await listedFor(first)).toMatchObject([
      { companies: [{ name: 'Bắc' }], lacksSecondFactor: null },
      { companies: null, lacksSecondFactor: null },
    ]);
  });
});

describe('the last owner', () => {
  test('cannot leave, be removed or be demoted until there is another', async () => {
    const [owner] = await ownerWith();
    const heir = await newMember(owner, 'analyst');
    const leave = () => outcomeOf(() => leaveWorkspaceAction({ workspaceId: owner.workspaceId }));
    expect(await leave()).toBe('lastOwner');
    expect(await outcomeOf(() => removeMemberAction({ userId: owner.id }))).toBe('lastOwner');
    expect(await outcomeOf(() => changeMemberAction({ userId: owner.id, role: 'analyst' }))).toBe(
      'lastOwner',
    );
    await changeMemberAction({ userId: heir.id, role: 'owner' });
    expect(await leave()).toBe('/workspaces');
    expect(await eventsOf(owner, { action: 'memberLeft' })).toMatchObject([{ before: { role: 'owner' } }]);
  });

  const WAITING = `SELECT 1 FROM pg_stat_activity WHERE datname = current_database()
    AND wait_event_type = 'Lock' AND query LIKE '%"Workspace"%FOR UPDATE'`;

  test.each([
    ['leave', 'lastOwner', (me) => leaveWorkspace(me.user, { workspaceId: me.access.workspaceId })],
    ['step down', 'lastOwner', (me) => changeMember(me.access, { userId: me.id, role: 'viewer' })],
    [
      'demote each other',
      'forbidden',
      (me, other) => changeMember(me.access, { userId: other.id, role: 'viewer' }),
    ],
    ['remove each other', 'forbidden', (me, other) => removeMember(me.access, { userId: other.id })],
  ])('remains when two owners %s at once', async (_, refusal, act) => {
    const owner = await newUser();
    const both = [];
    for (const each of [owner, await newMember(owner, 'owner')]) {
      actAs(each);
      both.push({ id: each.id, user: await passUserGate(), access: await passGate('members:manage') });
    }
    // Holding the row until both wait for it makes the two requests overlap every time.
    const holder = await pool().connect();
    await holder.query('BEGIN');
    await holder.query('SELECT 1 FROM "Workspace" WHERE id = $1 FOR UPDATE', [owner.workspaceId]);
    const outcomes = Promise.all([act(both[0], both[1]), act(both[1], both[0])].map(refusalOf));
    try {
      await vi.waitFor(async () => expect((await pool().query(WAITING)).rowCount).toBeGreaterThan(1), 20_000);
    } finally {
      await holder.query('COMMIT');
      holder.release();
    }
    expect((await outcomes).sort()).toEqual([refusal, 'ok']);
    expect(await ownersOf(owner)).toBe(1);
  });
});
