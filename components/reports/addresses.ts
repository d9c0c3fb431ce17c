import type { TemplateId } from '@/lib/reports/options';

export const reportsAddress = (companyId: string) => `/companies/${companyId}/reports`;

export const publicationAddress = (companyId: string, id: string) => `${reportsAddress(companyId)}/${id}`;

export const exportAddress = (companyId: string, id: string) => `${reportsAddress(companyId)}/exports/${id}`;

/** What a draft starts from: a built-in template, a saved one or a published report. */
export type Start = { template: TemplateId } | { saved: string } | { from: string };

export const composerAddress = (companyId: string, start: Start, choices: Record<string, string> = {}) =>
  `${reportsAddress(companyId)}/new?${new URLSearchParams({ ...start, ...choices })}`;

/** Names a draft in the browser's storage, which several users may share. */
export const draftKey = (userId: string, companyId: string, start: Start) =>
  ['report-draft', userId, companyId, ...Object.values(start)].join(' ');
