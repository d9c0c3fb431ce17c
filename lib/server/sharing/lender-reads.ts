import type { Grant } from '../access/reach';
import { recordOnce, type Actor } from '../audit/record';
import type { Company } from '../generated/client';

/** One visit is many requests. */
const VISIT_MINUTES = 10;

/** Goes into the log of the company, not of the lender. */
export const noteLenderRead = (
  reader: Actor & { workspaceName: string },
  company: Pick<Company, 'id' | 'name' | 'workspaceId'>,
  grant: Grant,
): Promise<void> =>
  recordOnce(
    { ...reader, workspaceId: company.workspaceId, company },
    { action: 'shareRead', subjectId: grant.id, subject: reader.workspaceName },
    VISIT_MINUTES,
  );
