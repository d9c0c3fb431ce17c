import { UsersRound } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { WorkspaceList } from '@/components/team/workspace-list';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import { titled } from '@/lib/i18n/page-title';
import { enterAccount } from '@/lib/server/doors/page';
import { listWorkspaces, mayCreateWorkspace } from '@/lib/server/team/workspaces';
import { createWorkspaceAction, leaveWorkspaceAction, switchWorkspaceAction } from './actions';

export const generateMetadata = titled((t) => t('team.workspaces.title'));

export default async function WorkspacesPage() {
  const user = await enterAccount();
  const workspaces = await listWorkspaces(user);
  const t = await getTranslations('team.workspaces');
  return (
    <main className="mx-auto max-w-3xl space-y-4 px-4 py-6">
      <h1 className="text-2xl font-semibold tracking-tight">{t('title')}</h1>
      {workspaces.length === 0 ? (
        <EmptyState icon={UsersRound} title={t('noneTitle')} text={t('noneText')} />
      ) : (
        <Card title={t('yours')} subtitle={t('help')}>
          <WorkspaceList
            workspaces={workspaces}
            switchTo={switchWorkspaceAction}
            leave={leaveWorkspaceAction}
          />
        </Card>
      )}
      {mayCreateWorkspace(user) && (
        <Card title={t('newTitle')} subtitle={t('newHelp')}>
          <Form action={createWorkspaceAction} className="max-w-md space-y-4">
            <TextField name="name" label={t('name')} required maxLength={100} autoComplete="organization" />
            <Submit>{t('create')}</Submit>
          </Form>
        </Card>
      )}
    </main>
  );
}
