import { getTranslations } from 'next-intl/server';
import { BrandingForm } from '@/components/reports/branding-form';
import { WorkspaceSettingsForm } from '@/components/team/workspace-settings-form';
import { Card } from '@/components/ui/card';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { LOGO_LIMITS, readBranding } from '@/lib/server/reports/branding';
import { readWorkspaceSettings } from '@/lib/server/team/workspaces';
import { saveBrandingAction, saveWorkspaceAction } from './actions';

export const generateMetadata = titled((t) => t('team.settings.title'));

export default async function GeneralSettingsPage() {
  const access = await enterWorkspace('workspace:read');
  const t = await getTranslations();
  const mayChange = access.permissions.includes('workspace:manage');
  return (
    <>
      <Card title={t('team.settings.generalTitle')}>
        <WorkspaceSettingsForm
          settings={await readWorkspaceSettings(access)}
          mayChange={mayChange}
          hasSecondFactor={access.hasSecondFactor}
          save={saveWorkspaceAction}
        />
      </Card>
      <Card title={t('reportsTab.branding.title')} subtitle={t('reportsTab.branding.help')}>
        <BrandingForm
          branding={await readBranding(access)}
          workspaceName={access.workspaceName}
          limits={LOGO_LIMITS}
          mayChange={mayChange}
          save={saveBrandingAction}
        />
      </Card>
    </>
  );
}
