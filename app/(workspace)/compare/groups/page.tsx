import { GroupList } from '@/components/compare/group-list';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { listPeerGroups } from '@/lib/server/peers/groups';
import { deletePeerGroupAction, findCompaniesToCompareAction, savePeerGroupAction } from '../actions';

export const generateMetadata = titled((t) => t('peers.groups.title'));

export default async function PeerGroupsPage() {
  return (
    <GroupList
      groups={await listPeerGroups(await enterWorkspace('company:read'))}
      save={savePeerGroupAction}
      remove={deletePeerGroupAction}
      search={findCompaniesToCompareAction}
    />
  );
}
