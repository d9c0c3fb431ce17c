import { z } from 'zod';
import type { CreditFile } from '../../core/credit/file';
import { fullYearsOf } from '../../core/credit/scores';
import type { Locale } from '../../i18n/locales';
import type { Dossier } from '../dossier';
import { createView, viewQuerySchema } from '../view';
import { assess, type Assessed } from './panel';
import { PARTS, reviewOf, type Part } from './review';

export const PART_IDS = ['summary', 'checks', 'scores', 'limit', 'stress'] as const;

/** An assessment is always of the latest full year, so the bar's period does not apply. */
export const creditQuerySchema = viewQuerySchema
  .pick({ unit: true, scope: true, origin: true })
  .extend({ part: z.enum(PART_IDS).catch('summary') });

export type CreditQuery = z.output<typeof creditQuerySchema>;

/** The query of an address, without what was not chosen. */
export const creditSearch = (query: Partial<CreditQuery>): URLSearchParams =>
  new URLSearchParams(Object.entries(query).filter(([, value]) => value));

export function openAssessment(
  dossier: Dossier,
  file: CreditFile,
  { part, ...query }: CreditQuery,
  locale: Locale,
): Assessed | null {
  const year = dossier.analysis && fullYearsOf(dossier.analysis).at(-1);
  return year
    ? assess(createView(dossier, dossier.analysis!, { ...query, period: year.id }, locale), file)
    : null;
}

function summaryOf(assessed: Assessed) {
  const { request, grade, parts, risks } = reviewOf(assessed);
  const count = (tone: string) => risks.filter((risk) => risk.tone === tone).length;
  const panels = (Object.keys(parts) as Part[]).flatMap((part) =>
    parts[part].map((panel) => ({ ...panel, part })),
  );
  return {
    lead: `${grade.sentence} ${assessed.t('credit.summary.found', { bad: count('bad'), watch: count('watch'), unknown: count('info') })}`,
    grade,
    request,
    sizing: parts[assessed.file.request?.kind === 'line' ? 'limit' : 'stress'][0]!.sizing,
    risks,
    tiles: panels.map(({ part, title, tone, headline }) => ({ part, title, tone, ...headline })),
    charts: [parts.scores[1]!, parts.stress[0]!].flatMap(({ charts = [] }) => charts.slice(0, 1)),
  };
}

export type SummaryModel = ReturnType<typeof summaryOf>;

export const creditContent = (assessed: Assessed, { part }: CreditQuery) =>
  part === 'summary' ? { part, summary: summaryOf(assessed) } : { part, panels: PARTS[part](assessed) };
