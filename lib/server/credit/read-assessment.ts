import { assessmentInputsOf, type AssessmentInputs } from '../../core/credit/assessment';
import { db } from '../db';
import type { Desk } from '../dossier/read-dossier';

export interface Assessment {
  inputs: AssessmentInputs;
  /** 0 until it is first saved. */
  revision: number;
}

export async function readAssessment({ workspaceId, company }: Desk): Promise<Assessment> {
  const row = await db.assessment.findUnique({
    where: { workspaceId_companyId: { workspaceId, companyId: company.id } },
  });
  return { inputs: assessmentInputsOf(row?.inputs), revision: row?.revision ?? 0 };
}
