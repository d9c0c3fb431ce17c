import { getTranslations } from 'next-intl/server';
import { NewToken } from '@/components/tokens/new-token';
import { TokenList } from '@/components/tokens/token-list';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { listTokens } from '@/lib/server/tokens/manage-tokens';
import { TOKEN_LIFETIMES } from '@/lib/server/tokens/token-store';
import { createTokenAction, revokeTokenAction } from './actions';

export const generateMetadata = titled((t) => t('tokens.title'));

export default async function TokensPage() {
  const tokens = await listTokens(await enterWorkspace('tokens:manage'));
  const t = await getTranslations('tokens');
  return (
    <Card
      title={t('title')}
      subtitle={t('help')}
      aside={
        <ButtonLink href="/api/reference" prefetch={false}>
          {t('reference')}
        </ButtonLink>
      }
    >
      <NewToken action={createTokenAction} lifetimes={TOKEN_LIFETIMES} />
      <hr className="border-line" />
      <TokenList tokens={tokens} revoke={revokeTokenAction} />
    </Card>
  );
}
