import { FEWEST_FOR_QUARTILES, MOST_METRICS, MOST_PEERS } from '@/lib/core/peers/limits';
import type { Locale } from '@/lib/i18n/locales';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { translatorFor } from '@/lib/i18n/translator';
import type { Peers } from '@/lib/server/peers/read-compared';
import type { QueryChoice } from '@/lib/display/query-choice';
import type { Cell, Row, TableModel } from '@/lib/display/table-model';
import { cautionsOn, notesOn } from './cautions';
import { barChoices, openComparison, subjectOf, type Comparison, type Entrant } from './comparison';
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
  { shared: { t } }: Comparison,
  company: Entrant,
  peers: Entrant[],
  standings: Standing[],
): TableModel {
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
      row(t('peers.against.count'), ({ count }) => ({ text: String(count) })),
      { label: t('peers.against.each'), cells: [] },
      ...peers.map(({ name }, position) => row(name, ({ peerCells }) => peerCells[position]!)),
    ],
  };
}

function resultsOf(comparison: Comparison, names: string[], peerCount: number) {
  const { t } = comparison.shared;
  const [company, ...peers] = comparison.entrants.filter(({ view }) => view) as [Entrant, ...Entrant[]];
  if (peers.length === 0) return null;
  const standings = names.map((name) => standingOf(comparison, company, peers, name));
  return {
    lead: writeLead((quote) => sentences(comparison, company, standings, quote)),
    coverage: t('peers.against.coverage', { count: peers.length, total: Math.min(peerCount, MOST_PEERS) }),
    subject: subjectOf(comparison),
    standings,
    table: figuresTable(comparison, company, peers, standings),
    notes: [
      t('peers.against.method', { fewest: FEWEST_FOR_QUARTILES }),
      t('peers.against.ranking'),
      ...notesOn(comparison),
    ],
  };
}

export function peersModel(
  { company, peers, peerCount, group, groups, measures }: Peers,
  query: CompareQuery,
  locale: Locale,
) {
  const t = translatorFor(locale);
  const metrics = metricChoice(query.metrics, DEFAULT_RATIOS, measures, locale);
  const comparison = openComparison([company, ...peers], [company], query, locale);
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
    choices: comparison ? [groupChoice, ...barChoices(comparison, query)] : [],
    cautions: comparison
      ? [
          ...(query.group && query.group !== group ? [t('peers.against.otherGroup')] : []),
          ...(peerCount > MOST_PEERS ? [t('peers.against.cut', { total: peerCount, most: MOST_PEERS })] : []),
          ...(metrics.isCut ? [t('peers.metrics.cut', { most: MOST_METRICS })] : []),
          ...cautionsOn(comparison),
        ]
      : [],
    results: comparison && resultsOf(comparison, metrics.chosen, peerCount),
  };
}

export type PeersModel = ReturnType<typeof peersModel>;
