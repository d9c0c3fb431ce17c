import { ShareOffer } from '@/components/sharing/share-offer';
import { titled } from '@/lib/i18n/page-title';
import { userIfSignedIn } from '@/lib/server/access/gate';
import { permissionsOf } from '@/lib/server/access/permissions';
import { isSignUpOpen } from '@/lib/server/environment';
import { readOffer } from '@/lib/server/sharing/accept-share';
import { acceptShareAction } from './actions';

export const generateMetadata = titled((t) => t('sharing.offerTitle'));

export default async function SharePage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const [offer, user] = await Promise.all([readOffer(secret), userIfSignedIn()]);
  const workspaces = user?.memberships
    .filter(({ role, isLimited }) => permissionsOf(role, isLimited).includes('shares:accept'))
    .filter(({ workspaceId }) => workspaceId !== offer?.from.id)
    .map(({ workspaceId, workspaceName }) => ({ value: workspaceId, label: workspaceName }));
  return (
    <ShareOffer {...{ offer, secret, workspaces }} isSignUpOpen={isSignUpOpen()} accept={acceptShareAction} />
  );
}
