import { getTranslations } from 'next-intl/server';
import { InvitationHeading } from '@/components/team/invitation-heading';
import { JoinAsNewUser } from '@/components/team/join-as-new-user';
import { ButtonLink } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { titled } from '@/lib/i18n/page-title';
import { userIfSignedIn } from '@/lib/server/access/gate';
import { previewInvitation } from '@/lib/server/team/join';
import { acceptInvitationAction, joinAsNewUserAction, signOutToJoinAction } from './actions';

export const generateMetadata = titled((t) => t('team.join.page'));

export default async function JoinPage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const [invitation, user, t] = await Promise.all([
    previewInvitation(secret),
    userIfSignedIn(),
    getTranslations(),
  ]);
  if (!invitation)
    return (
      <div className="space-y-5">
        <h1 className="text-2xl font-semibold tracking-tight">{t('team.join.deadTitle')}</h1>
        <p className="text-sm text-muted">{t('errors.deadLink')}</p>
        <ButtonLink href={user ? '/companies' : '/sign-in'}>
          {t(user ? 'team.join.toApp' : 'accounts.signIn')}
        </ButtonLink>
      </div>
    );

  const isInvitee = user?.userEmail === invitation.email;
  return (
    <div className="space-y-5">
      <InvitationHeading {...invitation} />
      {user ? (
        <Form action={isInvitee ? acceptInvitationAction : signOutToJoinAction}>
          <input type="hidden" name="secret" value={secret} />
          {!isInvitee && (
            <Notice tone="watch">{t('team.join.otherAddress', { email: user.userEmail })}</Notice>
          )}
          <Submit className="w-full">{t(isInvitee ? 'team.join.accept' : 'accounts.signOut')}</Submit>
        </Form>
      ) : (
        <JoinAsNewUser secret={secret} email={invitation.email} join={joinAsNewUserAction} />
      )}
    </div>
  );
}
