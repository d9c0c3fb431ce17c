import { getLocale } from 'next-intl/server';
import { PlanEditor } from '@/components/plans/editor';
import { editorModel, editorQuerySchema } from '@/components/plans/editor-model';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { readPlan } from '@/lib/server/plans/read-plans';
import type { CompanyPageProps } from '../../props';
import { createPlanAction, editPlanAction } from '../actions';

export const generateMetadata = titled((t) => t('plans.grid.title'));

export default async function EditPlanPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('workspace:read', id);
  const query = editorQuerySchema.parse(await searchParams);
  const plan = query.plan ? await readPlan(access, query.plan).catch(leaveIfRefused) : null;
  const scope = query.scope ?? plan?.statements[0]?.scope;
  const dossier = await openDossier(await enterCompany('company:read', id), { scope });
  const model = editorModel(dossier, plan, { ...query, scope }, new Date().getFullYear(), await getLocale());
  return (
    <PlanEditor
      key={plan && `${plan.id} ${model.year} ${model.scope}`}
      companyId={id}
      action={(plan ? editPlanAction : createPlanAction).bind(null, id)}
      model={model}
    />
  );
}
