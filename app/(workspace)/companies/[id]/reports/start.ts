import { notFound } from 'next/navigation';
import { z } from 'zod';
import type { Start } from '@/components/reports/addresses';
import { focusOf } from '@/lib/core/analysis/focus';
import { parsePeriod } from '@/lib/core/statements/periods';
import type { Locale } from '@/lib/i18n/locales';
import { reportOptions, TEMPLATE_IDS, type ReportOptions } from '@/lib/reports/options';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { readWithForecast } from '@/lib/server/dossier/with-forecast';
import { isId } from '@/lib/server/ids';
import { readPublication } from '@/lib/server/reports/publications';
import { listTemplates } from '@/lib/server/reports/templates';
import { viewQuerySchema, type ViewQuery } from '@/lib/tabs/view';

type Access = CompanyAccess<'company:read'>;

const startSchema = z
  .union([
    z.object({ from: z.string() }),
    z.object({ saved: z.string() }),
    z.object({ template: z.enum(TEMPLATE_IDS) }),
  ])
  .catch({ template: 'full' });

/** The choices that the reader brought from another tab. */
export function choicesIn({
  period,
  view,
  compare,
  unit,
  scope,
  origin,
  plan,
  forecast,
}: ViewQuery): Record<string, string> {
  const choices = {
    period: parsePeriod(period ?? '')?.id,
    view,
    compare,
    unit,
    scope,
    origin,
    plan: isId(plan) && plan,
    forecast,
  };
  return Object.fromEntries(
    Object.entries(choices).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

/** A template's own choices win over the address, except for the period. */
async function savedTemplate(access: Access, id: string, brought: ReportOptions) {
  const find = async (period?: string) =>
    (await listTemplates(access, period)).find((each) => each.id === id) ?? notFound();
  const general = (await find()).options;
  const asked = { ...brought, ...general, view: brought.period ? brought.view : general.view };
  const { analysis } = (await readWithForecast(access, asked)).dossier;
  // Its commentary is kept with the period that it was written for.
  const { name, options } = await find(analysis ? focusOf(analysis, asked).figures.id : undefined);
  return { name, options: { ...asked, ...options, view: options.period ? undefined : asked.view } };
}

/** What the address of the composer asks it to start from. `name` is that of a saved template. */
export async function startOf(
  access: Access,
  query: unknown,
  language: Locale,
): Promise<{ start: Start; options: ReportOptions; name?: string }> {
  const start = startSchema.parse(query);
  const brought = reportOptions.parse({ ...choicesIn(viewQuerySchema.parse(query)), language });
  if ('template' in start) return { start, options: { ...brought, ...start } };
  if ('saved' in start) return { start, ...(await savedTemplate(access, start.saved, brought)) };
  return { start, options: (await readPublication(access, start.from)).options ?? notFound() };
}
