import { randomUUID } from 'node:crypto';
import { db } from '../../../lib/server/db';
import { newMember, newUser, PASSWORD } from '../../web-app';
import { invitationBy } from '../invitations';
import { tokenOf } from '../tokens';

/** A workspace outside the world, in which the caller is a viewer. */
async function anotherWorkspace(_, caller) {
  const { workspaceId } = await newUser();
  if (caller) await db.member.create({ data: { workspaceId, userId: caller.id, role: 'viewer' } });
  return { workspaceId };
}

const linkOf = async (owner, email) => ({ secret: (await invitationBy(owner, email)).secret });
const waitingInvitation = async ({ owner }) => ({ id: (await invitationBy(owner)).id });

export const table = {
  'app/(workspace)/workspaces/page.tsx': { for: 'user' },
  createWorkspaceAction: { for: 'user', input: () => ({ name: 'Chi nhánh' }) },
  switchWorkspaceAction: { for: 'user', input: anotherWorkspace },
  leaveWorkspaceAction: { for: 'user', input: anotherWorkspace },

  'app/(workspace)/settings/page.tsx': { for: 'viewer' },
  saveWorkspaceAction: { for: 'owner', input: () => ({ name: 'Tên mới' }) },

  'app/(workspace)/settings/members/page.tsx': { for: 'viewer' },
  findCompaniesToNameAction: { for: 'owner', logs: false, input: () => ({ q: '' }) },
  changeMemberAction: {
    for: 'owner',
    namesRecord: true,
    input: ({ viewer }) => ({ userId: viewer.id, role: 'owner' }),
  },
  removeMemberAction: {
    for: 'owner',
    namesRecord: true,
    input: async ({ owner }) => ({ userId: (await newMember(owner, 'viewer')).id }),
  },
  inviteAction: { for: 'owner', input: () => ({ email: `${randomUUID()}@example.test`, role: 'viewer' }) },
  inviteAgainAction: { for: 'owner', namesRecord: true, input: waitingInvitation },
  withdrawInvitationAction: { for: 'owner', namesRecord: true, input: waitingInvitation },

  'app/(accounts)/join/[secret]/page.tsx': {
    for: 'anyone',
    input: async ({ owner }) => ({ params: await linkOf(owner) }),
  },
  acceptInvitationAction: {
    for: 'user',
    takesLink: true,
    input: async (_, caller) => linkOf(await newUser(), caller?.email),
  },
  joinAsNewUserAction: {
    for: 'anyone',
    takesLink: true,
    input: async ({ owner }) => ({ ...(await linkOf(owner)), name: 'Người mới', password: PASSWORD }),
  },
  signOutToJoinAction: { for: 'anyone', input: ({ owner }) => linkOf(owner) },

  'app/(workspace)/settings/tokens/page.tsx': { for: 'viewer' },
  createTokenAction: { for: 'viewer', input: () => ({ name: 'Script', readOnly: 'true' }) },
  revokeTokenAction: {
    for: 'viewer',
    input: async (_, caller) => ({ id: caller && (await tokenOf(caller)).id }),
  },
};
