'use server';

import { frameModel } from '@/components/analysis/frame-model';
import { createView, viewQuerySchema, type View } from '@/components/analysis/view';
import { cashFlowModel } from '@/components/cash-flow/model';
import { costOfCapitalModel } from '@/components/cost-of-capital/model';
import { dupontModel } from '@/components/dupont/model';
import { overviewModel } from '@/components/overview/model';
import { planModel } from '@/components/plan/model';
import { ratiosModel } from '@/components/ratios/model';
import { statementsModel } from '@/components/statements/model';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { companyAction } from '@/lib/server/doors/action';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { readFiledStatements } from '@/lib/server/versions/read-versions';

/** Runs the part of the analysis that one tab asks for, and gives it back ready to show. */
function tabAction<Content>(
  build: (view: View, access: CompanyAccess<'company:read'>) => Content | Promise<Content>,
) {
  return companyAction('company:read', viewQuerySchema, async (access, query, locale) => {
    const dossier = await openDossier(access, query);
    if (!dossier.analysis) return null;
    const view = createView(dossier, dossier.analysis, query, locale);
    return { frame: frameModel(view), content: await build(view, access) };
  });
}

export const analyzeOverview = tabAction(overviewModel);
export const analyzeStatements = tabAction((view, access) =>
  statementsModel(view, (ids) => readFiledStatements(access, ids)),
);
export const analyzeRatios = tabAction(ratiosModel);
export const analyzeDupont = tabAction(dupontModel);
export const analyzeCashFlow = tabAction(cashFlowModel);
export const analyzeCostOfCapital = tabAction(costOfCapitalModel);
export const analyzePlan = tabAction(planModel);
