import type { Analysis } from '../../core/analysis/analysis';
import type { Filings } from '../../core/covenants/filings';
import { periodOf } from '../../core/statements/periods';
import type { Scope } from '../../core/statements/statement';
import { storedSettings } from '../../tabs/company-settings';
import { analysisOf, derivableWithin, type Dossier } from '../../tabs/dossier';
import { db } from '../db';
import { readDossier, type Reached } from '../dossier/read-dossier';

const STANDARD_SETTINGS = storedSettings.parse({});

/** On a shared dossier the settings and the typed facts are the borrower's, and must not sway the lender's test. */
function analysisToTest({ grant }: Reached, dossier: Dossier): Analysis | null {
  const isPlain =
    Object.keys(dossier.facts).length === 0 &&
    JSON.stringify(dossier.settings) === JSON.stringify(STANDARD_SETTINGS);
  if (!grant || isPlain) return dossier.analysis;
  const options = { mayDerive: derivableWithin(grant.periods) };
  return analysisOf(dossier.statements, STANDARD_SETTINGS, { facts: {}, plan: {} }, options);
}

export interface DossierFilings extends Filings {
  /** As the other tabs show them. */
  dossiers: Partial<Record<Scope, Dossier>>;
  usualScope: Scope;
}

/** Each scope apart, with the most trusted version of each statement. */
export async function readFilings(reached: Reached): Promise<DossierFilings> {
  const [first, uploaded] = await Promise.all([
    readDossier(reached, {}),
    db.$queryRaw<{ id: string; at: Date }[]>`
      SELECT s.id, u."createdAt" AS at FROM "Statement" s JOIN "Upload" u ON u.id = s."uploadId"
      WHERE s."companyId" = ${reached.company.id}::uuid AND s."planId" IS NULL`,
  ]);
  const others = first.scopes.filter((scope) => scope !== first.scope);
  const dossiers = [first, ...(await Promise.all(others.map((scope) => readDossier(reached, { scope }))))];
  const uploadedAt = new Map(uploaded.map(({ id, at }) => [id, at]));
  return {
    usualScope: first.scope,
    dossiers: Object.fromEntries(dossiers.map((dossier) => [dossier.scope, dossier])),
    analyses: Object.fromEntries(
      dossiers.map((dossier) => [dossier.scope, analysisToTest(reached, dossier) ?? undefined]),
    ),
    received: dossiers.flatMap(({ statements }) =>
      statements.map(({ id, kind, scope, period, failedChecks }) => ({
        kind,
        scope,
        period,
        end: periodOf(period).end,
        at: (uploadedAt.get(id) ?? new Date()).toISOString(),
        failsChecks: failedChecks > 0,
      })),
    ),
  };
}
