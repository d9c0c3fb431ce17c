import { actAs, eventsOf, newCompany, newMember, newUser, outcomeOf, PASSWORD } from '../../../test/web-app';
import { randomUUID } from 'node:crypto';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { acceptInvitationAction, joinAsNewUserAction } from '../../../app/(accounts)/join/[secret]/actions';
import {
  changeMemberAction,
  inviteAction,
  inviteAgainAction,
  withdrawInvitationAction,
} from '../../../app/(workspace)/settings/members/actions';
import { createWorkspaceAction } from '../../../app/(workspace)/workspaces/actions';
import { invitationBy } from '../../../test/access/invitations';
import { startMailbox } from '../../../test/mailbox';
import { passGate } from '../access/gate';
import { db } from '../db';
import { previewInvitation } from './join';

const newEmail = () => `${randomUUID()}@example.test`;
const secretIn = (link) => link.split('/join/')[1];
const accept = (secret) => outcomeOf(() => acceptInvitationAction({ secret }));
const join = (secret) =>
  outcomeOf(() => joinAsNewUserAction({ secret, name: 'Người mới', password: PASSWORD }));
const accountOf = (email) =>
  db.user.findUnique({ where: { email }, include: { memberships: { include: { companies: true } } } });
const linkFor = async (email, terms = {}) =>
  secretIn((await inviteAction({ email, role: 'viewer', ...terms })).data.secret);

let owner;
beforeEach(async () => {
  vi.stubEnv('SMTP_URL', '');
  owner = await newUser();
  actAs(owner);
});
afterEach(() => vi.unstubAllEnvs());

describe('a link', () => {
  test('makes an account with the invited terms and no workspace of its own, though sign-up is closed', async () => {
    vi.stubEnv('CANDOI_SIGN_UP', 'closed');
    const companyId = await newCompany({ name: 'Công ty Con' });
    const email = newEmail();
    const secret = await linkFor(` ${email.toUpperCase()}`, { isLimited: 'true', companyIds: companyId });
    expect(JSON.stringify(await db.invitation.findMany({ where: { email } }))).not.toContain(secret);

    actAs(null);
    expect(await previewInvitation(secret)).toMatchObject({ email, role: 'viewer', workspaceName: 'Tester' });
    const weak = await joinAsNewUserAction({ secret, name: '', password: 'password' });
    expect(Object.keys(weak.error.fields)).toEqual(['name', 'password']);
    expect([await join(secret), await join(secret)]).toEqual(['/companies', 'deadLink']);
    expect(await accountOf(email)).toMatchObject({
      emailVerifiedAt: null,
      memberships: [
        { workspaceId: owner.workspaceId, role: 'viewer', isLimited: true, companies: [{ companyId }] },
      ],
    });
    const terms = { role: 'viewer', isLimited: true, namedCompanies: ['Công ty Con'] };
    expect(await eventsOf(owner, { subject: email })).toMatchObject([
      { action: 'invitationSent', userId: owner.id, after: terms },
      {
        action: 'invitationAccepted',
        userEmail: email,
        after: { ...terms, invitedBy: owner.email, isNewAccount: true },
      },
    ]);
  });

  test('serves only the invited address, and never replaces its password', async () => {
    const invitee = await newUser();
    const secret = await linkFor(invitee.email, { role: 'analyst' });
    actAs(await newUser());
    expect(await accept(secret)).toBe('invitationForAnother');
    actAs(null);
    expect(await join(secret)).toBe('emailTaken');
    actAs(invitee);
    expect(await accept(secret)).toBe('/companies');
    expect(await passGate('workspace:read')).toMatchObject({
      workspaceId: owner.workspaceId,
      role: 'analyst',
    });
  });

  test('works once when it is used several times at once', async () => {
    const invitee = await newUser();
    const [forUser, forVisitor] = [await linkFor(invitee.email), await linkFor(newEmail())];
    actAs(invitee);
    for (const use of [() => accept(forUser), () => join(forVisitor)])
      expect((await Promise.all([use(), use(), use()])).sort()).toEqual([
        '/companies',
        'deadLink',
        'deadLink',
      ]);
  });

  test('dies after seven days, when it is withdrawn, and when another is sent', async () => {
    const email = newEmail();
    const first = await linkFor(email);
    const { id, expiresAt, createdAt } = await db.invitation.findFirst({ where: { email } });
    expect((expiresAt - createdAt) / 86_400_000).toBeCloseTo(7);
    const again = async () => secretIn((await inviteAgainAction({ id })).data.secret);
    const second = await again();
    expect(await join(first)).toBe('deadLink');
    await db.invitation.update({ where: { id }, data: { expiresAt: new Date(0) } });
    expect(await join(second)).toBe('deadLink');
    const third = await again();
    expect(await previewInvitation(third)).not.toBeNull();
    await withdrawInvitationAction({ id });
    expect(await join(third)).toBe('deadLink');
    expect((await eventsOf(owner)).map(({ action }) => action)).toEqual([
      'invitationSent',
      'invitationResent',
      'invitationResent',
      'invitationWithdrawn',
    ]);
  });

  test('dies with the ownership of its sender, and does not come back with it', async () => {
    const sender = await newMember(owner, 'owner');
    const { secret } = await invitationBy(sender);
    for (const role of ['analyst', 'owner']) await changeMemberAction({ userId: sender.id, role });
    expect(await join(secret)).toBe('deadLink');

    const later = await invitationBy(sender);
    await db.user.delete({ where: { id: sender.id } });
    expect(await join(later.secret)).toBe('deadLink');
  });

  test('whose only company has gone gives access to none', async () => {
    const id = await newCompany();
    const email = newEmail();
    const secret = await linkFor(email, { isLimited: 'true', companyIds: id });
    await db.company.delete({ where: { id } });
    await join(secret);
    expect((await accountOf(email)).memberships).toMatchObject([{ isLimited: true, companies: [] }]);
  });
});

describe('inviting', () => {
  test("refuses a member's address and another workspace's company, at their fields", async () => {
    const companyIds = await newCompany();
    const other = await newUser();
    actAs(other);
    const fieldsOf = async (input) =>
      Object.keys((await inviteAction({ role: 'viewer', ...input })).error.fields);
    expect(await fieldsOf({ email: other.email })).toEqual(['email']);
    expect(await fieldsOf({ email: 'a@example.test\r\nBcc: b@example.test' })).toEqual(['email']);
    expect(await fieldsOf({ email: newEmail(), isLimited: 'true', companyIds })).toEqual(['companyIds']);
  });

  test('is limited for one address and for one sender', async () => {
    const send = (email) => outcomeOf(() => inviteAction({ email, role: 'viewer' }));
    const email = newEmail();
    for (let n = 0; n < 5; n++) expect(await send(email)).toBe('ok');
    expect(await send(email)).toBe('tooManyTries');
    for (let n = 6; n < 30; n++) expect(await send(newEmail())).toBe('ok');
    expect(await send(newEmail())).toBe('tooManyTries');
  });
});

test('ten failures stop joining from that network address, and successes do not count', async () => {
  const [first, second] = [await invitationBy(owner), await invitationBy(owner)];
  actAs(null);
  expect(await join(first.secret)).toBe('/companies');
  for (let n = 0; n < 10; n++) expect(await join('wrong')).toBe('deadLink');
  expect(await join(second.secret)).toBe('tooManyTries');
  actAs(null);
  expect(await join(second.secret)).toBe('/companies');
});

describe('with mail', () => {
  async function useMailbox() {
    const mailbox = await startMailbox();
    onTestFinished(mailbox.stop);
    vi.stubEnv('SMTP_URL', mailbox.url);
    return mailbox;
  }

  test('the link goes to the mailbox alone and proves the address, and names stay text', async () => {
    const mailbox = await useMailbox();
    actAs(await newUser('<script>"Đức" =1+1 {x}\r\nBcc: b@example.test\n\nhttp://b.example.test\n'), 'vi');
    const email = newEmail();
    expect((await inviteAction({ email, role: 'analyst' })).data).toEqual({
      message: `Đã gửi lời mời tới ${email}.`,
    });
    const [{ recipients, subject, text, html, headers, link }] = mailbox.to(email);
    const name = '<script>"Đức" =1+1 {x} Bcc: b@example.test http://b.example.test';
    expect([recipients, html, subject]).toEqual([
      [email],
      undefined,
      `Lời mời tham gia “${name}” trên Candoi`,
    ]);
    expect(headers.map(({ key }) => key)).not.toContain('bcc');
    expect(text).toContain(`Bạn được ${name} (`);
    actAs(null);
    expect(await join(secretIn(link))).toBe('/companies');
    expect((await accountOf(email)).emailVerifiedAt).not.toBeNull();
  });

  test('the reply is the same for an address that has an account', async () => {
    await useMailbox();
    for (const email of [newEmail(), (await newUser()).email])
      expect((await inviteAction({ email, role: 'viewer' })).data).toEqual({
        message: `The invitation was sent to ${email}.`,
      });
  });

  test('that fails, the owner copies a link that proves nothing, though an earlier one was mailed', async () => {
    const mailbox = await startMailbox();
    vi.stubEnv('SMTP_URL', mailbox.url);
    const email = newEmail();
    await inviteAction({ email, role: 'viewer' });
    await mailbox.stop();
    const { message, secret } = (await inviteAction({ email, role: 'viewer' })).data;
    expect(message).toMatch(/could not be sent/);
    await join(secretIn(secret));
    expect(await accountOf(email)).toMatchObject({ emailVerifiedAt: null });
  });
});

test('with sign-up closed, a member cannot make a workspace to invite people into', async () => {
  vi.stubEnv('CANDOI_SIGN_UP', 'closed');
  const create = () => outcomeOf(() => createWorkspaceAction({ name: 'Riêng' }));
  actAs(await newMember(owner, 'analyst'));
  expect(await create()).toBe('forbidden');
  actAs(owner);
  expect(await create()).toBe('/companies');
});
