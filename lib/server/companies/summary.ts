import { sourcesOf } from '../../core/analysis/derived-periods';
import { isAdverse, type AdverseFinding } from '../../core/analysis/findings';
import { defaultPeriod } from '../../core/analysis/focus';
import { highlightsOf } from '../../core/analysis/highlights';
import { toText, type DecimalString } from '../../core/decimal';
import { withSharedBalances } from '../../core/statements/assemble';
import { db } from '../db';
import { readDossier, type Reached } from '../dossier/read-dossier';
import type { Company, CompanySummary } from '../generated/client';

/** Raise it when a change to the analysis can alter a summary, and every stored one is rebuilt when next shown. */
export const ENGINE_VERSION = 3;

export interface Summary {
  period: string | null;
  netRevenue: DecimalString | null;
  netProfit: DecimalString | null;
  roe: DecimalString | null;
  warnings: (AdverseFinding | 'failedChecks')[];
}

export async function summarise(reached: Reached): Promise<Summary> {
  const { analysis, statements } = await readDossier(reached, {});
  if (!analysis) return { period: null, netRevenue: null, netProfit: null, roe: null, warnings: [] };
  const figures = defaultPeriod(analysis);
  const adverse = highlightsOf(figures).leading.filter(isAdverse);
  const failsChecks = withSharedBalances(statements).some(
    ({ kind, period, failedChecks }) =>
      failedChecks > 0 && sourcesOf(figures, kind).some(({ id }) => id === period),
  );
  return {
    period: figures.id,
    netRevenue: toText(figures.number('netRevenue')),
    netProfit: toText(figures.number('netProfit')),
    roe: toText(figures.number('roe')),
    warnings: failsChecks ? [...adverse, 'failedChecks'] : adverse,
  };
}

/** Of the whole dossier, so not for a lender. */
export async function currentSummary({
  summary: stored,
  ...company
}: Company & { summary: CompanySummary | null }): Promise<Summary> {
  if (stored?.revision === company.revision && stored.engineVersion === ENGINE_VERSION) {
    const { period, netRevenue, netProfit, roe, warnings } = stored;
    return {
      period,
      netRevenue: netRevenue?.toFixed() ?? null,
      netProfit: netProfit?.toFixed() ?? null,
      roe: roe?.toFixed() ?? null,
      warnings: warnings as Summary['warnings'],
    };
  }
  const summary = await summarise({ company, grant: null });
  const row = { ...summary, revision: company.revision, engineVersion: ENGINE_VERSION };
  await db.companySummary.upsert({
    where: { companyId: company.id },
    create: { companyId: company.id, ...row },
    update: row,
  });
  return summary;
}
