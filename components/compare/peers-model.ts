import { unitOf } from '@/lib/core/analysis/definitions';
import { figureOf, referenceTo } from '@/lib/core/explain/figure';
import { FEWEST_FOR_QUARTILES, MOST_DRAWN, MOST_METRICS } from '@/lib/core/peers/limits';
import type { Locale } from '@/lib/i18n/locales';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { translatorFor } from '@/lib/i18n/translator';
import type { Measures } from '@/lib/server/peers/read-compared';
import type { Peers } from '@/lib/server/peers/read-peers';
import type { Survey } from '@/lib/server/peers/survey-peers';
import { storedCell } from '@/lib/tabs/portfolio/metric';
import type { QueryChoice } from '@/lib/display/query-choice';
import type { Cell, Row, TableModel } from '@/lib/display/table-model';
import { cautionsOn, notesOn } from './cautions';
import { barChoices, openComparison, pageOf, subjectOf, type Comparison, type Entrant } from './comparison';
import { writeLead, type Quote } from './lead-model';
import { DEFAULT_RATIOS, metricChoice } from './metric-choice';
import type { CompareQuery } from './query';
import { standingOf, type Standing } from './standing';

function sentences({ shared }: Comparison, company: Entrant, standings: Standing[], quote: Quote): string[] {
  const { figures, format, locale, t } = shared;
  // From 0 for the sole first to 1 for the sole last; a tie stands in the middle of the places that it covers.
  const ranked = standings
    .flatMap(({ rank, ...rest }) =>
      rank ? { ...rest, depth: (rank.place - 1 + rank.ties / 2) / (rank.outOf - 1) } : [],
    )
    .sort((a, b) => a.depth - b.depth);
  const [better, worse] = (['favourable', 'adverse'] as const).map((verdict) =>
    ranked.filter(({ cell }) => cell.verdict === verdict),
  ) as [typeof ranked, typeof ranked];
  const about = { period: format.period(figures.id), name: company.name };
  if (ranked.length === 0) return [t('peers.against.unranked', about)];
  const single = (key: 'strongest' | 'weakest', standing?: (typeof ranked)[number]) =>
    standing
      ? [
          t(`peers.against.${key}`, {
            metric: lowerFirst(nameOf(standing.name, locale, figures)),
            value: quote(company, standing.name),
            rank: standing.rankText,
          }),
        ]
      : [];
  return [
    t(`peers.against.${better[0] ? (worse[0] ? 'mixed' : 'ahead') : worse[0] ? 'behind' : 'level'}`, {
      ...about,
      better: better.length,
      worse: worse.length,
      total: ranked.length,
    }),
    ...single('strongest', better[0]),
    ...single('weakest', worse.at(-1)),
  ];
}

/** The statistics above the figures that they come from. */
function figuresTable(
  { shared: { figures, format, t } }: Comparison,
  company: Entrant,
  { listed, page, pageCount }: Survey,
  standings: Standing[],
): TableModel {
  const peerRow = (peer: Survey['listed'][number]): Row => ({
    label: peer.name,
    cells: standings.map(({ name }, at) => ({
      ...storedCell(peer.figures[at]!, (value) => format.cell(value, unitOf(name, figures)), t),
      trace: referenceTo(figureOf(name, figures)),
      tracePage: pageOf(peer.id, figures.id, peer.scope),
    })),
  });
  const row = (label: string, cellOf: (standing: Standing) => Cell): Row => ({
    label,
    cells: standings.map(cellOf),
  });
  return {
    caption: t('peers.against.table'),
    corner: t('peers.company'),
    columns: standings.map(({ label }) => ({ label })),
    rows: [
      { ...row(company.name, ({ cell }) => cell), isBold: true },
      row(t('peers.against.rank'), ({ rankText }) => ({ text: rankText })),
      { label: t('peers.against.group'), cells: [] },
      row(t('peers.against.upper'), ({ upper }) => upper),
      { ...row(t('peers.against.median'), ({ median }) => median), isBold: true },
      row(t('peers.against.lower'), ({ lower }) => lower),
      row(t('peers.against.count'), ({ count }) => ({ text: format.number(String(count), 0) })),
      {
        label: pageCount > 1 ? t('peers.against.eachOnPage', { page, pageCount }) : t('peers.against.each'),
        cells: [],
      },
      ...listed.map(peerRow),
    ],
  };
}

function resultsOf(comparison: Comparison, names: string[], survey: Survey) {
  const { t } = comparison.shared;
  const [company] = comparison.entrants as [Entrant];
  const { count, progress, distributions, page, pageCount } = survey;
  if (count === 0) return null;
  const standings = names.map((name, at) => standingOf(comparison, company, distributions[at]!, name));
  return {
    lead: writeLead((quote) => sentences(comparison, company, standings, quote)),
    coverage: t('peers.against.coverage', { count, total: progress.total }),
    subject: subjectOf(comparison),
    standings,
    isCrowd: standings.some((standing) => standing.count > MOST_DRAWN),
    table: figuresTable(comparison, company, survey, standings),
    page,
    pageCount,
    notes: [
      t('peers.against.method', { fewest: FEWEST_FOR_QUARTILES }),
      t('peers.against.ranking'),
      ...notesOn(comparison),
    ],
  };
}

export const peerMetrics = (query: CompareQuery, measures: Measures, locale: Locale) =>
  metricChoice(query.metrics, DEFAULT_RATIOS, measures, locale);

export function peersModel(
  { company, survey, group, groups, measures }: Peers,
  query: CompareQuery,
  locale: Locale,
) {
  const t = translatorFor(locale);
  const metrics = peerMetrics(query, measures, locale);
  const comparison = survey && openComparison([company], { ...query, period: survey.period }, locale);
  // Quartiles of whichever peers happen to be ready would pass for those of the group.
  const progress = survey && survey.progress.pending > 0 ? survey.progress : null;
  const groupChoice: QueryChoice = {
    name: 'group',
    label: t('peers.against.group'),
    value: group,
    options: [
      ...(company.sector
        ? [{ value: 'sector', label: t('peers.against.sector', { sector: t(`sectors.${company.sector}`) }) }]
        : []),
      { value: 'all', label: t('peers.against.all') },
      ...groups.map(({ id, name }) => ({ value: id, label: name })),
    ],
  };
  return {
    company: { id: company.id, name: company.name },
    hasFigures: comparison !== null,
    metrics,
    choices: comparison ? [groupChoice, ...barChoices(comparison, query, survey.haveScopes)] : [],
    cautions: comparison
      ? [
          ...(query.group && query.group !== group ? [t('peers.against.otherGroup')] : []),
          ...(metrics.isCut ? [t('peers.metrics.cut', { most: MOST_METRICS })] : []),
          ...(progress ? [] : cautionsOn(comparison, survey.cohorts)),
        ]
      : [],
    progress,
    results: comparison && !progress ? resultsOf(comparison, metrics.chosen, survey) : null,
  };
}

export type PeersModel = ReturnType<typeof peersModel>;
