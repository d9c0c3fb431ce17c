import { getLocale } from 'next-intl/server';
import { TargetList } from '@/components/measures/target-list';
import { targetListModel } from '@/components/measures/target-list-model';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { measureNames } from '@/lib/server/measures/measure-names';
import { readTargets } from '@/lib/server/measures/targets';
import type { CompanyPageProps } from '../props';
import { deleteCompanyTargetAction, saveCompanyTargetAction } from './actions';

export const generateMetadata = titled((t) => t('measures.targets.title'));

export default async function TargetsPage({ params }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('company:read', id);
  const [targets, own] = await Promise.all([readTargets(access), measureNames(access.workspaceId)]);
  return (
    <div className="max-w-5xl">
      <TargetList
        isOfCompany
        model={targetListModel(targets, new Map(own), await getLocale())}
        save={saveCompanyTargetAction.bind(null, id)}
        remove={deleteCompanyTargetAction.bind(null, id)}
      />
    </div>
  );
}
