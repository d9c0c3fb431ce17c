import { openAnalysis, type Analysis, type AnalysisOptions } from '../../core/analysis/analysis';
import type { DecimalString } from '../../core/decimal';
import { planOfYear, yearsOf } from '../../core/plans/choose';
import { assembleLines } from '../../core/statements/assemble';
import type { LineKey } from '../../core/statements/keys';
import { periodOf, type PeriodId } from '../../core/statements/periods';
import { scopesOf, selectStatements, type StatementVersion } from '../../core/statements/select';
import { ORIGINS, type Origin, type Scope } from '../../core/statements/statement';
import type { CompanyAccess } from '../access/gate';
import { grantedStatements } from '../sharing/within-grant';
import { db } from '../db';
import { measureNames } from '../measures/measure-names';
import { storedPlans, type StoredPlan } from '../plans/stored-plans';
import { settingsOf, type CompanySettings } from './company-settings';

export interface DossierChoices {
  scope?: Scope;
  origin?: Origin;
  plan?: string;
  compare?: CompanySettings['compareWith'];
  /** Leaves out the periods that are worked out from others. */
  isFiledOnly?: boolean;
}

export interface CurrentStatement extends StatementVersion {
  id: string;
  planId: string | null;
  form: string;
  failedChecks: number;
  /** Only the lines that formulas can name. */
  lines: { key: LineKey; amount: DecimalString; isEstimate: boolean }[];
}

export interface PlanOutline {
  id: string;
  name: string;
  /** Its periods in the scope being analysed. */
  periods: PeriodId[];
  isFrozen: boolean;
  /** The years for which it was made the plan of record. */
  recordYears: number[];
  /** The years in which the analysis compares with it. */
  comparedYears: number[];
}

export interface Dossier {
  /** Null until there is an actual figure. */
  analysis: Analysis | null;
  /** The actual statements behind the analysis. */
  statements: CurrentStatement[];
  /** The planned ones behind it. */
  planStatements: CurrentStatement[];
  scope: Scope;
  scopes: Scope[];
  /** The origins to choose among; none when no statement has a rival. */
  origins: Origin[];
  /** Oldest first. All the periods of a financial year are compared with the same one. */
  plans: PlanOutline[];
  settings: CompanySettings;
  facts: Record<PeriodId, Record<string, DecimalString>>;
  revision: number;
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

/** Subtracting would show a lender a period that was left out of the share. */
const derivableWithin =
  (grant: Reached['grant']): AnalysisOptions['mayDerive'] =>
  ({ id, span }, pieces) =>
    !grant || span === 'ttm' || grant.periods.includes(id) || pieces.every(({ sign }) => sign > 0);

function outlinePlans(stored: StoredPlan[], planned: CurrentStatement[], asked?: string): PlanOutline[] {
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
  const { capm, compareWith, varianceThreshold, varianceFloor, ...rest } = settings;
  const analysis = statements.some(({ lines }) => lines.length > 0)
    ? openAnalysis(
        assembleLines(statements),
        {
          ...rest,
          compareWith: choices.compare ?? compareWith,
          facts,
          plan: assembleLines(planStatements),
        },
        { own, ...(!choices.isFiledOnly && { mayDerive: derivableWithin(grant) }) },
      )
    : null;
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
