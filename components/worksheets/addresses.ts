import type { WorksheetOutline } from '@/lib/server/worksheets/read-worksheets';

export const MOST_SIDE_BY_SIDE = 4;

export const catalogueAddress = (companyId?: string) =>
  `${companyId ? `/companies/${companyId}` : ''}/worksheets`;

/** It names the scope, because the trace panel reads that from the address. */
export const savedAddress = ({
  id,
  method,
  company,
  scope,
}: Pick<WorksheetOutline, 'id' | 'method' | 'company' | 'scope'>) =>
  `${catalogueAddress(company?.id)}/${method}?${new URLSearchParams({ saved: id, ...(scope && { scope }) })}`;

export const sideBySideAddress = (ids: string[], companyId?: string) =>
  `${catalogueAddress(companyId)}/side-by-side?${new URLSearchParams(ids.map((id) => ['saved', id]))}`;
