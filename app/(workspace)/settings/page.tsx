import { getTranslations } from 'next-intl/server';
import { NewToken } from '@/components/tokens/new-token';
import { TokenList } from '@/components/tokens/token-list';
import { Card } from '@/components/ui/card';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { listTokens } from '@/lib/server/tokens/manage-tokens';
import { TOKEN_LIFETIMES } from '@/lib/server/tokens/token-store';
import { createTokenAction, revokeTokenAction } from './actions';

export const generateMetadata = titled((t) => t('tokens.page'));

export default async function WorkspaceSettingsPage() {
  const tokens = await listTokens(await enterWorkspace('tokens:manage'));
  const t = await getTranslations('tokens');
  return (
    <main className="mx-auto max-w-3xl space-y-4 px-4 py-6">
      <h1 className="text-2xl font-semibold tracking-tight">{t('page')}</h1>
      <Card title={t('title')} subtitle={t('help')}>
        <NewToken action={createTokenAction} lifetimes={TOKEN_LIFETIMES} />
        <TokenList tokens={tokens} revoke={revokeTokenAction} />
      </Card>
    </main>
  );
}
