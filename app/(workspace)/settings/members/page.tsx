import { getTranslations } from 'next-intl/server';
import { InvitationRow } from '@/components/team/invitation-row';
import { InviteForm } from '@/components/team/invite-form';
import { LeaveWorkspace } from '@/components/team/leave-workspace';
import { MemberList } from '@/components/team/member-list';
import { PermissionTable } from '@/components/team/permission-table';
import { Card } from '@/components/ui/card';
import { Rows } from '@/components/ui/rows';
import { titled } from '@/lib/i18n/page-title';
import { NOT_WHEN_LIMITED, PERMISSIONS, ROLES } from '@/lib/server/access/permissions';
import { enterWorkspace } from '@/lib/server/doors/page';
import { isMailSetUp } from '@/lib/server/environment';
import { INVITATION_DAYS, listInvitations } from '@/lib/server/team/invitations';
import { listMembers } from '@/lib/server/team/list-members';
import { leaveWorkspaceAction } from '../../workspaces/actions';
import {
  changeMemberAction,
  findCompaniesToNameAction,
  inviteAction,
  inviteAgainAction,
  removeMemberAction,
  withdrawInvitationAction,
} from './actions';

export const generateMetadata = titled((t) => t('team.members.title'));

export default async function MembersPage() {
  const access = await enterWorkspace('workspace:read');
  const manager = access.permissions.includes('members:manage') && (await enterWorkspace('members:manage'));
  const [members, invitations] = await Promise.all([
    listMembers(access),
    manager ? listInvitations(manager) : [],
  ]);
  const t = await getTranslations('team');
  return (
    <>
      <Card title={t('members.title')} subtitle={t('members.count', { count: members.length })}>
        <MemberList
          members={members}
          change={changeMemberAction}
          remove={removeMemberAction}
          search={findCompaniesToNameAction}
          leaveButton={
            <LeaveWorkspace
              id={access.workspaceId}
              name={access.workspaceName}
              leave={leaveWorkspaceAction}
            />
          }
        />
      </Card>
      {manager && (
        <Card
          title={t('invitations.title')}
          subtitle={t(`invitations.${isMailSetUp() ? 'helpWithMail' : 'helpWithoutMail'}`, {
            days: INVITATION_DAYS,
          })}
        >
          <InviteForm invite={inviteAction} search={findCompaniesToNameAction} />
        </Card>
      )}
      {invitations.length > 0 && (
        <Card title={t('invitations.waiting')} subtitle={t('invitations.waitingHelp')}>
          <Rows label={t('invitations.waiting')}>
            {invitations.map((invitation) => (
              <InvitationRow
                key={invitation.id}
                invitation={invitation}
                inviteAgain={inviteAgainAction}
                withdraw={withdrawInvitationAction}
              />
            ))}
          </Rows>
        </Card>
      )}
      <PermissionTable
        capacities={[...ROLES, 'lender']}
        holders={PERMISSIONS}
        notWhenLimited={NOT_WHEN_LIMITED}
      />
    </>
  );
}
