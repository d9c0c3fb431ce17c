import { PlanList } from '@/components/plans/plan-list';
import { ThresholdForm } from '@/components/plans/threshold-form';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { settingsOf } from '@/lib/server/dossier/company-settings';
import { listPlans } from '@/lib/server/plans/read-plans';
import type { CompanyPageProps } from '../../props';
import {
  copyPlanAction,
  deletePlanAction,
  freezePlanAction,
  renamePlanAction,
  saveVarianceSettingsAction,
  setPlanOfRecordAction,
} from '../actions';

export const generateMetadata = titled((t) => t('plans.manage'));

export default async function ManagePlansPage({ params }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('workspace:read', id);
  const { revision } = access.company;
  const actions = {
    copy: copyPlanAction.bind(null, id),
    rename: renamePlanAction.bind(null, id),
    freeze: freezePlanAction.bind(null, id),
    delete: deletePlanAction.bind(null, id),
    makeOfRecord: setPlanOfRecordAction.bind(null, id),
  };
  return (
    <div className="space-y-4 sm:space-y-5">
      <PlanList companyId={id} revision={revision} years={await listPlans(access)} actions={actions} />
      <ThresholdForm
        action={saveVarianceSettingsAction.bind(null, id)}
        revision={revision}
        settings={settingsOf(access.company)}
      />
    </div>
  );
}
