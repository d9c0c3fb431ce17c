import { assessmentInputsOf, type AssessmentInputs } from '../../../core/credit/assessment';
import type { CurrentStatement, Dossier } from '../../../tabs/dossier';
import { liveShares, type Grant } from '../../access/reach';
import { db } from '../../db';
import type { Company } from '../../generated/client';
import { grantedStatements } from '../../sharing/within-grant';

/** All that a row is worked out from, within the reader's share. */
export interface Source {
  company: Company;
  grant: Grant | null;
  /** The current actual ones, of every scope and origin. */
  statements: CurrentStatement[];
  facts: Dossier['facts'];
  assessment: AssessmentInputs;
  assessedAt: Date | null;
}

const actualStatements = (
  ids: string[],
): Promise<(CurrentStatement & { companyId: string })[]> => db.$queryRaw`
  SELECT s.id, s."companyId", s.kind::text, s.period, s.scope::text, s.origin::text, s."planId", s.form, s."failedChecks",
    (SELECT coalesce(json_agg(json_build_object('key', l.key, 'amount', l.amount::text, 'isEstimate', l."isEstimate")), '[]')
     FROM "StatementLine" l WHERE l."statementId" = s.id AND l.key IS NOT NULL) AS lines
  FROM "Statement" s
  WHERE s."companyId" = ANY(${ids}::uuid[]) AND s."supersededAt" IS NULL AND s."planId" IS NULL`;

/** Several dossiers to a query. Those that the workspace can no longer open are left out. */
export async function readSources(workspaceId: string, ids: string[]): Promise<Source[]> {
  // Read first: a change in between then leaves a row that looks stale, never a stale one that looks current.
  const companies = await db.company.findMany({
    where: { id: { in: ids }, deletedAt: null },
    include: {
      shares: { where: liveShares(workspaceId), orderBy: { id: 'asc' } },
      assessments: { where: { workspaceId } },
    },
    orderBy: { id: 'asc' },
  });
  const [statements, factRows] = await Promise.all([
    actualStatements(ids),
    db.fact.findMany({ where: { companyId: { in: ids } } }),
  ]);
  return companies.flatMap(({ shares, assessments: [assessment], ...company }) => {
    const grant = company.workspaceId === workspaceId ? null : shares[0];
    if (grant === undefined) return [];
    const isOfCompany = ({ companyId }: { companyId: string }) => companyId === company.id;
    const facts: Source['facts'] = {};
    for (const { period, name, value } of factRows.filter(isOfCompany))
      if (!grant || grant.periods.includes(period)) (facts[period] ??= {})[name] = value.toFixed();
    return {
      company,
      grant,
      statements: grantedStatements(statements.filter(isOfCompany), grant),
      facts,
      assessment: assessmentInputsOf(assessment?.inputs),
      assessedAt: assessment?.updatedAt ?? null,
    };
  });
}
