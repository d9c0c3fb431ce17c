export const memosAddress = (companyId: string | null) =>
  companyId ? `/companies/${companyId}/memos` : '/memos';

/** Without a company, the workspace's own page of it, which outlasts the dossier. */
export const memoAddress = (companyId: string | null, id: string) => `${memosAddress(companyId)}/${id}`;
