import { getTranslations } from 'next-intl/server';
import { WorkspaceSettingsForm } from '@/components/team/workspace-settings-form';
import { Card } from '@/components/ui/card';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { readWorkspaceSettings } from '@/lib/server/team/workspaces';
import { saveWorkspaceAction } from './actions';

export const generateMetadata = titled((t) => t('team.settings.title'));

export default async function GeneralSettingsPage() {
  const access = await enterWorkspace('workspace:read');
  const t = await getTranslations('team.settings');
  return (
    <Card title={t('generalTitle')}>
      <WorkspaceSettingsForm
        settings={await readWorkspaceSettings(access)}
        mayChange={access.permissions.includes('workspace:manage')}
        hasSecondFactor={access.hasSecondFactor}
        save={saveWorkspaceAction}
      />
    </Card>
  );
}
