import { booksOf } from '../../core/analysis/analysis';
import { hasResults } from '../../core/analysis/focus';
import { readReference } from '../../core/explain/figure';
import { loadMethod, type MethodId } from '../../core/methods/registry';
import { parsePeriod } from '../../core/statements/periods';
import type { Scope } from '../../core/statements/statement';
import { createFormat } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { prefilled, sourceLabel, sourceValue } from '../../worksheets/prefill';
import type { Contents, Source } from '../../worksheets/start';
import { wordsOf } from '../../worksheets/words';
import type { CompanyAccess } from '../access/gate';
import { readDossier } from '../dossier/read-dossier';
import type { SavedWorksheet } from './read-worksheets';

type Reader = CompanyAccess<'company:read'>;

export interface Prefilling {
  /** Null without a period of twelve months. */
  filled: { contents: Contents; period: string; scope: Scope } | null;
  /** Latest first. */
  periods: string[];
  scope: Scope;
  scopes: Scope[];
}

/** From the twelve months that end with the period asked for, or else the latest. Null for a method that takes nothing. */
export async function prefillWorksheet(
  access: Reader,
  id: MethodId,
  asked: { period?: string; scope?: Scope },
  locale: Locale,
): Promise<Prefilling | null> {
  const method = await loadMethod(id);
  if (!method.prefill) return null;
  const { analysis, scope, scopes } = await readDossier(access, { scope: asked.scope });
  const years = [...(analysis?.values() ?? [])].filter(({ period }) => period.months === 12).reverse();
  const end = parsePeriod(asked.period ?? '')?.end;
  const figures = years.find(({ period }) => period.end === end) ?? years.find(hasResults) ?? years[0];
  return {
    filled: figures
      ? { contents: prefilled(method, wordsOf(id, locale), figures), period: figures.id, scope }
      : null,
    periods: years.map((each) => each.id),
    scope,
    scopes,
  };
}

/** By reference, in the reader's language. Null for a figure that is gone, or no longer within the reader's grant. */
export type CurrentSources = Record<string, Source | null>;

export async function currentSources(
  access: Reader,
  { contents, scope }: SavedWorksheet,
  locale: Locale,
): Promise<CurrentSources> {
  const references = new Set(Object.values(contents.sources).map(({ reference }) => reference));
  if (references.size === 0) return {};
  const dossier = await readDossier(access, { scope: scope ?? undefined });
  // The dossier falls back to its other scope, whose figures are not these.
  const books = dossier.analysis && dossier.scope === scope && booksOf(dossier.analysis);
  const format = createFormat(locale);
  function current(reference: string): Source | null {
    const figure = books && readReference(reference, books);
    const value = figure && sourceValue(figure);
    if (!figure || !value) return null;
    return { reference, label: sourceLabel(figure, format), value };
  }
  return Object.fromEntries([...references].map((reference) => [reference, current(reference)]));
}
