import type { CreditFile } from '../../core/credit/file';
import { isMaterial } from '../../core/credit/versions';
import { DASH } from '../../i18n/format';
import { differencesTable, pairsShown } from '../../tabs/credit/checks';
import { assess, type Assessed, type Panel, type ShownTable } from '../../tabs/credit/panel';
import { requestModel, type RequestModel } from '../../tabs/credit/request';
import { reviewOf, type CreditRisk } from '../../tabs/credit/review';
import type { View } from '../../tabs/view';
import { charts, heading, paragraph, table } from '../blocks';
import type { Block } from '../document';

export type { CreditRisk };

export interface CreditSections {
  request: Block[];
  checks: Block[];
  scores: Block[];
  limit: Block[];
  stress: Block[];
  /** Worst first. The tone `info` marks what could not be checked or worked out. */
  risks: CreditRisk[];
  /** The grade and each panel's answer in a figure, for a memo's first page. */
  headlines: { label: string; figure: string; caption: string }[];
}

const MOST_COMPARISONS = 4;
const MOST_DIFFERING_LINES = 10;

const tables = (shown: ShownTable[] = []) => shown.flatMap((each) => table(each.table, each.unit));
const paragraphs = (texts: string[] = [], style?: 'note' | 'warning') =>
  texts.flatMap((text) => paragraph(text, style));

const blocksOf = (panel: Panel): Block[] => [
  ...paragraph(panel.answer),
  ...paragraphs(panel.warnings, 'warning'),
  ...(panel.points ? [{ kind: 'list' as const, items: panel.points }] : []),
  ...charts(...(panel.charts ?? [])),
  ...tables(panel.tables),
  ...paragraphs(panel.notes, 'note'),
];

function requestBlocks({ t }: View, { terms, collateral }: RequestModel): Block[] {
  const rows = terms.map(({ label, value }) => ({ label, cells: [{ text: value, isText: true }] }));
  const model = {
    caption: t('credit.request.title'),
    corner: t('credit.item'),
    columns: [{ label: t('credit.request.asked') }],
    rows,
  };
  return [
    ...(rows.length > 0
      ? [{ kind: 'table' as const, table: model, unit: null, isWords: true }]
      : paragraph(t('credit.request.none'))),
    ...tables(collateral ? [collateral] : []),
  ];
}

/** The page lists every line that differs; a memo has room for the widest gaps. */
function checkBlocks(assessed: Assessed, panel: Panel): Block[] {
  const pairs = pairsShown(assessed).filter(isMaterial);
  const widest = pairs
    .slice(0, MOST_COMPARISONS)
    .map((pair) => differencesTable(assessed, pair, MOST_DIFFERING_LINES));
  const cut = assessed.t('credit.checks.widestOnly', {
    lines: MOST_DIFFERING_LINES,
    statements: MOST_COMPARISONS,
  });
  return blocksOf({
    ...panel,
    charts: [],
    tables: [panel.tables![0]!, ...widest],
    notes: [...panel.notes!, ...(pairs.length > 0 ? [cut] : [])],
  });
}

/** The score over the years without its parts, if there is any. */
const scoreRows = ({ tables = [] }: Panel, caption: string, count = 1): ShownTable[] =>
  tables
    .slice(0, 1)
    .map(({ table, unit }) => ({ unit, table: { ...table, caption, rows: table.rows.slice(0, count) } }))
    .filter(({ table }) => table.rows.some(({ cells }) => cells.some(({ text }) => text !== DASH)));

function scoreBlocks({ t, file }: Assessed, grade: string, [card, altman, ...screens]: Panel[]): Block[] {
  const shortened = [
    ...(file.scorecards.length > 0
      ? [{ ...card!, charts: [], tables: [...(card!.tables ?? []), ...(card!.details ?? []).slice(0, 1)] }]
      : []),
    { ...altman!, charts: [], tables: scoreRows(altman!, t('memo.overTheYears'), Infinity), notes: [] },
    ...screens.map((panel) => ({
      ...panel,
      charts: [],
      tables: scoreRows(panel, t('memo.overTheYears')),
      notes: [],
    })),
  ];
  return [
    ...paragraph(grade),
    ...paragraph(t('credit.screensOnly'), 'note'),
    ...shortened.flatMap((panel) => [heading(panel.title), ...blocksOf(panel)]),
  ];
}

/** The Credit tab for a memo. It assesses the latest full year of the view's analysis, whatever period the view is on. */
export function creditSections(view: View, file: CreditFile): CreditSections {
  const assessed = assess(view, file);
  if (!assessed) {
    const text = view.t('credit.noGrade.noFullYear');
    const none = paragraph(text, 'warning');
    const request = requestBlocks(view, requestModel({ ...view, file }));
    return {
      request,
      checks: none,
      scores: none,
      limit: none,
      stress: none,
      risks: [{ tone: 'info', text, part: 'checks' }],
      headlines: [],
    };
  }
  const { request, grade, parts, risks } = reviewOf(assessed);
  const [limit, stress] = [parts.limit[0]!, parts.stress[0]!];
  // That the lender keeps no scorecard is no risk of the borrower's.
  const noCard = file.scorecards.length > 0 ? [] : parts.scores[0]!.risks.map(({ text }) => text);
  return {
    request: requestBlocks(view, request),
    checks: checkBlocks(assessed, parts.checks[0]!),
    scores: scoreBlocks(assessed, grade.sentence, parts.scores),
    limit: blocksOf({ ...limit, charts: [] }),
    // Its second table has the first chart's figures.
    stress: blocksOf({ ...stress, tables: stress.tables?.toSpliced(1, 1) }),
    risks: risks.filter(({ text }) => !noCard.includes(text)),
    headlines: [
      ...(grade.name ? [{ label: grade.basis, figure: grade.name, caption: grade.caption }] : []),
      ...Object.values(parts).flatMap((panels) =>
        panels.map(({ title, headline }) => ({ label: title, ...headline })),
      ),
    ],
  };
}
