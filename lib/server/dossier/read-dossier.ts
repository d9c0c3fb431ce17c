import type { AnalysisOptions } from '../../core/analysis/analysis';
import { planOfYear, yearsOf } from '../../core/plans/choose';
import { assembleLines } from '../../core/statements/assemble';
import { periodOf } from '../../core/statements/periods';
import { scopesOf, selectStatements } from '../../core/statements/select';
import { ORIGINS, type Origin, type Scope } from '../../core/statements/statement';
import {
  analysisOf,
  derivableWithin,
  type CurrentStatement,
  type Dossier,
  type PlanOutline,
} from '../../tabs/dossier';
import type { CompanySettings } from '../../tabs/company-settings';
import type { CompanyAccess } from '../access/gate';
import { grantedStatements } from '../sharing/within-grant';
import { db } from '../db';
import { measureNames } from '../measures/measure-names';
import { storedPlans, type StoredPlan } from '../plans/stored-plans';
import { settingsOf } from './company-settings';

export interface DossierChoices {
  scope?: Scope;
  origin?: Origin;
  plan?: string;
  compare?: CompanySettings['compareWith'];
  /** Leaves out the periods that are worked out from others. */
  isFiledOnly?: boolean;
}

/** One row for each statement: forty periods would otherwise be thousands of rows to build objects for. */
function currentStatements(companyId: string): Promise<CurrentStatement[]> {
  return db.$queryRaw`
    SELECT s.id, s.kind::text, s.period, s.scope::text, s.origin::text, s."planId", s.form, s."failedChecks",
      (SELECT coalesce(json_agg(json_build_object('key', l.key, 'amount', l.amount::text, 'isEstimate', l."isEstimate")), '[]')
       FROM "StatementLine" l WHERE l."statementId" = s.id AND l.key IS NOT NULL) AS lines
    FROM "Statement" s
    WHERE s."companyId" = ${companyId}::uuid AND s."supersededAt" IS NULL`;
}

/** A company that was loaded within the reader's reach, with what the reader may see of it. */
export type Reached = Pick<CompanyAccess, 'company' | 'grant'>;

/** The same, with the workspace whose own records on it are meant: on a shared dossier, the lender's. */
export type Desk = Reached & Pick<CompanyAccess, 'workspaceId'>;

export function outlinePlans(
  stored: StoredPlan[],
  planned: Pick<CurrentStatement, 'planId' | 'period'>[],
  asked?: string,
): PlanOutline[] {
  const plans = stored.map(({ id, name, frozenAt, recordYears }) => {
    const periods = [...new Set(planned.filter(({ planId }) => planId === id).map(({ period }) => period))];
    return { id, name, periods, isFrozen: frozenAt !== null, recordYears };
  });
  return plans.map((plan) => ({
    ...plan,
    comparedYears: yearsOf(plan.periods).filter((year) => planOfYear(plans, year, asked) === plan),
  }));
}

export async function readDossier(
  { company, grant }: Reached,
  choices: DossierChoices,
  own: AnalysisOptions['own'] = [],
): Promise<Dossier> {
  const where = { companyId: company.id };
  const [all, planRows, factRows] = await Promise.all([
    currentStatements(company.id),
    storedPlans(db, company.id),
    db.fact.findMany({ where: { ...where, ...(grant && { period: { in: grant.periods } }) } }),
  ]);
  const current = grantedStatements(all, grant);

  const actual = current.filter(({ planId }) => planId === null);
  const scopes = scopesOf(actual);
  const scope = scopes.find((each) => each === choices.scope) ?? scopes[0] ?? 'separate';
  const statements = selectStatements(actual, scope, choices.origin);
  const inScope = actual.filter((each) => each.scope === scope);
  const origins =
    inScope.length > statements.length
      ? ORIGINS.filter((origin) => inScope.some((each) => each.origin === origin))
      : [];

  const planned = current.filter((each) => each.planId !== null && each.scope === scope);
  const plans = outlinePlans(
    planRows.filter(({ id }) => current.some(({ planId }) => planId === id)),
    planned,
    choices.plan,
  );
  const planStatements = planned.filter(({ planId, period }) =>
    plans.find(({ id }) => id === planId)?.comparedYears.includes(periodOf(period).year),
  );

  const facts: Dossier['facts'] = {};
  for (const { period, name, value } of factRows) (facts[period] ??= {})[name] = value.toFixed();

  const settings = settingsOf(company);
  const analysis = analysisOf(
    statements,
    { ...settings, compareWith: choices.compare ?? settings.compareWith },
    { facts, plan: assembleLines(planStatements) },
    { own, ...(!choices.isFiledOnly && { mayDerive: derivableWithin(grant?.periods ?? null) }) },
  );
  return {
    analysis,
    statements,
    planStatements,
    scope,
    scopes,
    origins,
    plans,
    settings,
    facts,
    revision: company.revision,
  };
}

/** With the measures of the reader's workspace. */
export const openDossier = async (
  access: CompanyAccess<'company:read'>,
  choices: DossierChoices,
): Promise<Dossier> => readDossier(access, choices, await measureNames(access.workspaceId));
