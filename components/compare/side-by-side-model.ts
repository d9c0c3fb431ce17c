import { unitOf } from '@/lib/core/analysis/definitions';
import { betterDirection } from '@/lib/core/analysis/variance';
import { MOST_METRICS, MOST_SIDE_BY_SIDE } from '@/lib/core/peers/limits';
import { rankAmong } from '@/lib/core/peers/statistics';
import type { Locale } from '@/lib/i18n/locales';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { translatorFor } from '@/lib/i18n/translator';
import type { SideBySide } from '@/lib/server/peers/read-compared';
import { coordinateOf, labelOf, unitName } from '@/lib/tabs/cells';
import type { Row, TableModel } from '@/lib/display/table-model';
import { cautionsOn, notesOn } from './cautions';
import { commonSizeTable } from './common-size';
import {
  barChoices,
  cellIn,
  openComparison,
  subjectOf,
  valueIn,
  valuesIn,
  type Comparison,
  type Entrant,
} from './comparison';
import { writeLead, type Quote } from './lead-model';
import { DEFAULT_RATIOS, DEFAULT_SIZES, metricChoice, type MetricChoice } from './metric-choice';
import type { CompareQuery } from './query';

/** Those with the best figure, unless all are level. To be larger is not to be better, so an amount has none. */
function leadersIn({ entrants, shared: { figures } }: Comparison, name: string): Entrant[] {
  if (unitOf(name, figures) === 'amount') return [];
  return entrants.filter((entrant) => {
    const value = valueIn(entrant, name);
    const others = valuesIn(
      entrants.filter((other) => other !== entrant),
      name,
    );
    const rank = value && rankAmong(value, others, betterDirection(name, figures));
    return rank?.place === 1 && rank.ties < others.length;
  });
}

function metricsTable(comparison: Comparison, { groups, chosen }: MetricChoice): TableModel {
  const { entrants, shared } = comparison;
  const rowOf = (name: string): Row => {
    const leaders = leadersIn(comparison, name);
    return {
      label: labelOf(shared, name),
      cells: entrants.map((entrant) => ({
        ...cellIn(entrant, name),
        ...(leaders.includes(entrant) && { verdict: 'favourable' }),
      })),
    };
  };
  return {
    caption: shared.t('peers.side.metrics'),
    corner: shared.t('common.item'),
    columns: entrants.map(({ name }) => ({ label: name, isWide: true })),
    isAligned: true,
    rows: groups.flatMap(({ title, options }) => {
      const rows = options.filter(({ value }) => chosen.includes(value)).map(({ value }) => rowOf(value));
      return rows.length > 0 ? [{ label: title, cells: [] }, ...rows] : [];
    }),
  };
}

/** Those that have the figure, the highest first. */
const inOrderOf = (entrants: Entrant[], name: string) =>
  entrants.filter((each) => valueIn(each, name)).sort((a, b) => valueIn(b, name)!.cmp(valueIn(a, name)!));

function rangeSentence({ entrants, shared }: Comparison, name: string, quote: Quote): string {
  const { figures, format, locale, t } = shared;
  const sorted = inOrderOf(entrants, name);
  const about = { period: format.period(figures.id), metric: lowerFirst(nameOf(name, locale, figures)) };
  const [highest, lowest] = [sorted[0], sorted.at(-1)];
  if (!highest || !lowest) return t('peers.side.nobody', about);
  const top = { ...about, highest: highest.name, high: quote(highest, name) };
  if (highest === lowest) return t('peers.side.alone', top);
  const levelWith = (one: Entrant) =>
    sorted
      .filter((each) => valueIn(each, name)!.eq(valueIn(one, name)!))
      .map((each) => each.name)
      .join(', ');
  if (valueIn(highest, name)!.eq(valueIn(lowest, name)!)) return t('peers.side.level', top);
  return t('peers.side.range', {
    ...top,
    highest: levelWith(highest),
    lowest: levelWith(lowest),
    low: quote(lowest, name),
  });
}

function leaderSentence(comparison: Comparison, names: string[]): string[] {
  const contests = names.map((name) => leadersIn(comparison, name)).filter(({ length }) => length > 0);
  const [first, second] = comparison.entrants
    .map((entrant) => ({
      name: entrant.name,
      count: contests.filter((each) => each.includes(entrant)).length,
    }))
    .sort((a, b) => b.count - a.count);
  return first && second && first.count > second.count && contests.length > 1
    ? [comparison.shared.t('peers.side.leader', { ...first, total: contests.length })]
    : [];
}

/** Bars from zero, placed in percent of the width. */
function barsOf({ entrants, shared }: Comparison, name: string) {
  const sorted = [...new Set([...inOrderOf(entrants, name), ...entrants])];
  const points = sorted.map(({ view }) => (view && coordinateOf(view, name, view.figures)) ?? 0);
  const [least, most] = [Math.min(0, ...points), Math.max(0, ...points)];
  const percent = (length: number) => (100 * length) / (most - least || 1);
  return {
    title: nameOf(name, shared.locale, shared.figures),
    unit: unitName(shared, name),
    zero: percent(-least),
    bars: sorted.map((entrant, position) => ({
      id: entrant.id,
      label: entrant.name,
      cell: cellIn(entrant, name),
      start: percent(Math.min(0, points[position]!) - least),
      length: percent(Math.abs(points[position]!)),
    })),
  };
}

function resultsOf(comparison: Comparison, metrics: MetricChoice, query: CompareQuery) {
  const { entrants, shared } = comparison;
  const { figures, locale, t } = shared;
  const { chosen } = metrics;
  const charted =
    chosen.find((name) => name === query.chart) ??
    ['roe', ...chosen].find((name) => chosen.includes(name) && valuesIn(entrants, name).length > 1) ??
    chosen[0]!;
  return {
    choices: barChoices(comparison, query),
    subject: subjectOf(comparison),
    lead: writeLead((quote) => [
      rangeSentence(comparison, charted, quote),
      ...leaderSentence(comparison, chosen),
    ]),
    chart: barsOf(comparison, charted),
    chartChoice: {
      name: 'chart',
      label: t('peers.side.chart'),
      value: charted,
      options: chosen.map((value) => ({ value, label: nameOf(value, locale, figures) })),
    },
    profiles: entrants.map(({ id, name, page, sector, isShared, dossier, view }) => ({
      id,
      name,
      page,
      peersPage: `/compare/peers?${new URLSearchParams({ company: id, period: figures.id, ...(query.scope && { scope: query.scope }) })}`,
      detail: [
        sector && t(`sectors.${sector}`),
        view ? t(`scopes.${dossier.scope}`) : t('peers.side.noFigures'),
        isShared && t('team.terms.sharedWithUs'),
      ]
        .filter(Boolean)
        .join(' · '),
    })),
    table: metricsTable(comparison, metrics),
    commonSize: [commonSizeTable(comparison, 'balance'), commonSizeTable(comparison, 'income')].filter(
      ({ rows }) => rows.length > 0,
    ),
    notes: notesOn(comparison),
  };
}

export function sideBySideModel(
  { companies, measures, unavailable, isCut }: SideBySide,
  query: CompareQuery,
  locale: Locale,
) {
  const t = translatorFor(locale);
  const metrics = metricChoice(query.metrics, [...DEFAULT_SIZES, ...DEFAULT_RATIOS], measures, locale);
  const comparison = openComparison(companies, query, locale);
  return {
    companies: companies.map(({ id, name }) => ({ id, name })),
    metrics,
    cautions: [
      ...(isCut ? [t('peers.side.cut', { most: MOST_SIDE_BY_SIDE })] : []),
      ...(unavailable > 0 ? [t('peers.unavailable', { count: unavailable })] : []),
      ...(metrics.isCut ? [t('peers.metrics.cut', { most: MOST_METRICS })] : []),
      ...(comparison ? cautionsOn(comparison) : []),
    ],
    results: comparison && resultsOf(comparison, metrics, query),
  };
}

export type SideBySideModel = ReturnType<typeof sideBySideModel>;
export type BarsModel = ReturnType<typeof barsOf>;
