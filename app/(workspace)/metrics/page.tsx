import { BookOpen } from 'lucide-react';
import { getLocale, getTranslations } from 'next-intl/server';
import { MeasureList } from '@/components/measures/measure-list';
import { measureListModel } from '@/components/measures/measure-list-model';
import { TargetList } from '@/components/measures/target-list';
import { targetListModel } from '@/components/measures/target-list-model';
import { ButtonLink } from '@/components/ui/button';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { measureNames } from '@/lib/server/measures/measure-names';
import { readTargets } from '@/lib/server/measures/targets';
import { deleteMeasureAction, deleteWorkspaceTargetAction, saveWorkspaceTargetAction } from './actions';

export const generateMetadata = titled((t) => t('measures.title'));

export default async function MetricsPage() {
  const access = await enterWorkspace('workspace:read');
  const [targets, names] = await Promise.all([readTargets(access), measureNames(access.workspaceId)]);
  const [own, locale, t] = [new Map(names), await getLocale(), await getTranslations('measures')];
  return (
    <main key={access.workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div>
          <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
          <p className="mt-1 text-sm text-muted">{t('intro')}</p>
        </div>
        <ButtonLink href="/metrics/reference">
          <BookOpen />
          {t('reference')}
        </ButtonLink>
      </div>
      <MeasureList measures={measureListModel(own, locale)} remove={deleteMeasureAction} />
      <TargetList
        model={targetListModel(targets, own, locale)}
        save={saveWorkspaceTargetAction}
        remove={deleteWorkspaceTargetAction}
      />
    </main>
  );
}
