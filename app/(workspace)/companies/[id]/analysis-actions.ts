'use server';

import { cashFlowModel } from '@/lib/tabs/cash-flow';
import { costOfCapitalModel } from '@/lib/tabs/cost-of-capital';
import { dupontModel } from '@/lib/tabs/dupont';
import { overviewMeasures, ratiosMeasures } from '@/components/measures/tab-models';
import { overviewModel } from '@/lib/tabs/overview';
import { ratiosModel } from '@/lib/tabs/ratios';
import { statementsModel } from '@/lib/tabs/statements';
import { traceModel, traceQuerySchema } from '@/components/trace/model';
import { companyAction } from '@/lib/server/doors/action';
import { openViewWithForecast } from '@/lib/server/dossier/with-forecast';
import { readTargets } from '@/lib/server/measures/targets';
import { readSourceCell } from '@/lib/server/uploads/read-source-cell';
import { readFiledStatements } from '@/lib/server/versions/read-versions';
import { forecastableTabAction } from './tab-action';

export const analyzeOverview = forecastableTabAction(async (view, access) => {
  const model = overviewModel(view);
  return { ...model, ...overviewMeasures(view, access.company.id, await readTargets(access), model.tiles) };
});
export const analyzeStatements = forecastableTabAction((view, access) =>
  statementsModel(view, (ids) => readFiledStatements(access, ids)),
);
export const analyzeRatios = forecastableTabAction(async (view, access) => ({
  ...ratiosModel(view),
  ...ratiosMeasures(view, access.company.id, await readTargets(access)),
}));
export const analyzeDupont = forecastableTabAction(dupontModel);
export const analyzeCashFlow = forecastableTabAction(cashFlowModel);
export const analyzeCostOfCapital = forecastableTabAction(costOfCapitalModel);

export const traceFigure = companyAction('company:read', traceQuerySchema, async (access, query, locale) => {
  const opened = await openViewWithForecast(access, query, locale);
  if (!opened) return null;
  return traceModel(opened.view, query, {
    readFiled: (ids) => readFiledStatements(access, ids),
    readCell: (version, line) => readSourceCell(access, version, line),
  });
});
