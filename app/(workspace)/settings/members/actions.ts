'use server';

import { workspaceAction } from '@/lib/server/doors/action';
import {
  invitationChoiceSchema,
  invitationSchema,
  invite,
  inviteAgain,
  withdrawInvitation,
} from '@/lib/server/team/invitations';
import {
  changeMember,
  memberChangeSchema,
  memberChoiceSchema,
  removeMember,
} from '@/lib/server/team/members';
import { companySearchSchema, findCompaniesToName } from '@/lib/server/team/named-companies';

export const changeMemberAction = workspaceAction('members:manage', memberChangeSchema, changeMember);
export const removeMemberAction = workspaceAction('members:manage', memberChoiceSchema, removeMember);
export const findCompaniesToNameAction = workspaceAction(
  'members:manage',
  companySearchSchema,
  findCompaniesToName,
);
export const inviteAction = workspaceAction('members:manage', invitationSchema, invite);
export const inviteAgainAction = workspaceAction('members:manage', invitationChoiceSchema, inviteAgain);
export const withdrawInvitationAction = workspaceAction(
  'members:manage',
  invitationChoiceSchema,
  withdrawInvitation,
);
