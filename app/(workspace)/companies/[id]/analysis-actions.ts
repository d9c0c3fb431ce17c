'use server';

import { createView } from '@/lib/tabs/view';
import { cashFlowModel } from '@/lib/tabs/cash-flow';
import { costOfCapitalModel } from '@/lib/tabs/cost-of-capital';
import { dupontModel } from '@/lib/tabs/dupont';
import { overviewMeasures, ratiosMeasures } from '@/components/measures/tab-models';
import { overviewModel } from '@/lib/tabs/overview';
import { ratiosModel } from '@/lib/tabs/ratios';
import { statementsModel } from '@/lib/tabs/statements';
import { traceModel, traceQuerySchema } from '@/components/trace/model';
import { companyAction } from '@/lib/server/doors/action';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { readTargets } from '@/lib/server/measures/targets';
import { readSourceCell } from '@/lib/server/uploads/read-source-cell';
import { readFiledStatements } from '@/lib/server/versions/read-versions';
import { tabAction } from './tab-action';

export const analyzeOverview = tabAction(async (view, access) => {
  const model = overviewModel(view);
  return { ...model, ...overviewMeasures(view, access.company.id, await readTargets(access), model.tiles) };
});
export const analyzeStatements = tabAction((view, access) =>
  statementsModel(view, (ids) => readFiledStatements(access, ids)),
);
export const analyzeRatios = tabAction(async (view, access) => ({
  ...ratiosModel(view),
  ...ratiosMeasures(view, access.company.id, await readTargets(access)),
}));
export const analyzeDupont = tabAction(dupontModel);
export const analyzeCashFlow = tabAction(cashFlowModel);
export const analyzeCostOfCapital = tabAction(costOfCapitalModel);

export const traceFigure = companyAction('company:read', traceQuerySchema, async (access, query, locale) => {
  const dossier = await openDossier(access, query);
  if (!dossier.analysis) return null;
  return traceModel(createView(dossier, dossier.analysis, query, locale), query, {
    readFiled: (ids) => readFiledStatements(access, ids),
    readCell: (version, line) => readSourceCell(access, version, line),
  });
});
