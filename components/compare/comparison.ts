import { isOutsized } from '@/lib/core/analysis/benchmarks';
import type { Decimal } from '@/lib/core/decimal';
import { commonPeriod, periodsOfAny } from '@/lib/core/peers/common-period';
import type { Period } from '@/lib/core/statements/periods';
import { SCOPES } from '@/lib/core/statements/statement';
import { SCALE_IDS } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import type { ComparedCompany } from '@/lib/server/peers/read-compared';
import { EMPTY, figureCell } from '@/lib/tabs/cells';
import { createView, type View } from '@/lib/tabs/view';
import type { QueryChoice } from '@/lib/display/query-choice';
import type { Cell } from '@/lib/display/table-model';
import type { CompareQuery } from './query';

export interface Entrant extends ComparedCompany {
  /** Null when it lacks the period. */
  view: View | null;
  /** Its own page, showing the very same figures. */
  page: string;
}

/** Some companies in one period and one unit. */
export interface Comparison {
  entrants: Entrant[];
  periods: Period[];
  /** Any one of their views, for what they have in common: period, names, formats and texts. */
  shared: View;
}

const analysesOf = (companies: ComparedCompany[]) =>
  companies.flatMap(({ dossier }) => dossier.analysis ?? []);

/** Where a company shows the very figures of a comparison. */
export const pageOf = (id: string, period: string, scope: string): string =>
  `/companies/${id}?${new URLSearchParams({ period, scope, compare: 'priorYear' })}`;

/** Null when none of them has a figure. */
export function openComparison(
  companies: ComparedCompany[],
  query: CompareQuery,
  locale: Locale,
): Comparison | null {
  const periods = periodsOfAny(analysesOf(companies));
  const period = (
    periods.find(({ id }) => id === query.period) ?? commonPeriod(analysesOf(companies), periods)
  )?.id;
  if (!period) return null;
  const viewOf = ({ dossier }: ComparedCompany, unit: CompareQuery['unit']) =>
    dossier.analysis?.has(period) ? createView(dossier, dossier.analysis, { period, unit }, locale) : null;
  // The smallest company's, or its figures would round to nothing.
  const scales = companies.map((company) => viewOf(company, query.unit)?.format.scale);
  const unit = SCALE_IDS.find((scale) => scales.includes(scale));
  const entrants = companies.map((company): Entrant => {
    const view = viewOf(company, unit);
    const page = view ? pageOf(company.id, period, company.dossier.scope) : `/companies/${company.id}`;
    return { ...company, view, page };
  });
  return { entrants, periods, shared: entrants.find(({ view }) => view)!.view! };
}

/** Null wherever the table shows a dash. */
export const valueIn = ({ view }: Entrant, name: string): Decimal | null =>
  view && !isOutsized(name, view.figures) ? view.figures.number(name) : null;

export const valuesIn = (entrants: Entrant[], name: string): Decimal[] =>
  entrants.flatMap((entrant) => valueIn(entrant, name) ?? []);

export const cellIn = ({ view, page }: Entrant, name: string): Cell =>
  view ? { ...figureCell(view, name, view.figures), tracePage: page } : EMPTY;

export const subjectOf = ({ shared: { figures, format } }: Comparison) => ({
  about: [format.period(figures.id)],
  money: format.scaleName,
});

export function barChoices(
  { entrants, periods, shared }: Comparison,
  query: CompareQuery,
  peersHaveScopes = false,
): QueryChoice[] {
  const { figures, format, t } = shared;
  const choices: QueryChoice[] = [
    {
      name: 'period',
      label: t('bar.period'),
      value: figures.id,
      options: periods.map(({ id }) => ({ value: id, label: format.period(id) })),
    },
    {
      name: 'unit',
      label: t('bar.unit'),
      value: format.scale,
      options: SCALE_IDS.map((value) => ({ value, label: t(`formats.scale.${value}`) })),
    },
  ];
  if (peersHaveScopes || entrants.some(({ dossier }) => dossier.scopes.length > 1))
    choices.push({
      name: 'scope',
      label: t('peers.scope'),
      value: query.scope ?? '',
      options: [
        { value: '', label: t('peers.ownScope') },
        ...SCOPES.map((value) => ({ value, label: t(`scopes.${value}`) })),
      ],
    });
  return choices;
}
