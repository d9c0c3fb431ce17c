import { getTranslations } from 'next-intl/server';
import { CardList } from '@/components/credit/card-list';
import { titled } from '@/lib/i18n/page-title';
import { latestVersions } from '@/lib/server/credit/scorecards';
import { enterWorkspace } from '@/lib/server/doors/page';

export const generateMetadata = titled((t) => t('credit.cards.title'));

export default async function ScorecardsPage() {
  const { workspaceId } = await enterWorkspace('workspace:read');
  const t = await getTranslations('credit');
  return (
    <main key={workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <div>
        <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('cards.title')}</h1>
        <p className="mt-1 text-sm text-muted">{t('cards.intro')}</p>
      </div>
      <CardList latest={await latestVersions(workspaceId)} />
    </main>
  );
}
