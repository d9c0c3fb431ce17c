import type { Content, TableCell } from 'pdfmake';
import { COLOURS, shadeColour } from '../../display/palette';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { footnoteMarks, groupsOf } from '../../display/table-parts';
import { CELL_PADDING, INDENT, isPhrase, MOST_DEPTH, VERDICT_MARK } from '../fit-table';
import { wrapText } from '../text-width';
import { TABULAR, verdictStyle } from './figure';
import { heightOf, LINE, padded, plain, TEXT_WIDTH } from './page';

/** What the rows of one table share. */
export interface Grid {
  table: TableModel;
  /** Padding included. */
  widths: number[];
  size: number;
  isWords: boolean;
  footnotes: string[];
  /** For each column, the room for marks after its figures, which keeps their digits in line. */
  gutters: number[];
}

export interface DrawnRow {
  cells: TableCell[];
  height: number;
}

const RULE = 0.4;
const HINT = 0.9;

const innerWidth = ({ size, widths }: Grid, start: number, span = 1) =>
  widths.slice(start, start + span).reduce((a, b) => a + b) - 2 * CELL_PADDING * size;

const endPadding = ({ size }: Grid) => size * 0.32;

const rowOf = (grid: Grid, cells: TableCell[], heights: number[]): DrawnRow => ({
  cells,
  height: Math.max(...heights) + 2 * endPadding(grid) + RULE,
});

const spanning = (cell: object, span: number) =>
  [{ ...cell, colSpan: span }, ...Array.from({ length: span - 1 }, () => ({}))] as TableCell[];

/** Rows with a rule under each. */
export const ruled = (grid: Grid, rows: DrawnRow[], ruleColour: string = COLOURS.line): Content => ({
  table: {
    widths: grid.widths.map((_, position) => innerWidth(grid, position)),
    body: rows.map(({ cells }) => cells),
  },
  layout: {
    ...padded(CELL_PADDING * grid.size, endPadding(grid)),
    hLineWidth: (line: number) => (line === 0 ? 0 : RULE),
    hLineColor: ruleColour,
  },
  fontSize: grid.size,
});

/** The headings are wrapped here, since pdfmake would break `9T/2025` at its slash. They stand on one base. */
function headerRow(grid: Grid, headings: { label: string; span: number; style: object }[]): DrawnRow {
  const { size } = grid;
  let start = 0;
  const wrapped = headings.map(({ label, span }) =>
    wrapText(plain(label), innerWidth(grid, (start += span) - span, span), { size, isBold: true }),
  );
  const most = Math.max(1, ...wrapped.map((lines) => lines.length));
  const cells = headings.flatMap(({ span, style }, position) =>
    spanning(
      {
        text: wrapped[position]!.join('\n'),
        margin: [0, (most - Math.max(1, wrapped[position]!.length)) * size * LINE, 0, 0],
        bold: true,
        color: COLOURS.accentDeep,
        fillColor: COLOURS.accentSoft,
        ...style,
      },
      span,
    ),
  );
  return rowOf(grid, cells, [most * size * LINE]);
}

export function headerRows(grid: Grid): DrawnRow[] {
  const { corner, columns } = grid.table;
  const own = [corner, ...columns.map(({ label }) => label)].map((label, position) => ({
    label,
    span: 1,
    style: { alignment: grid.isWords || position === 0 ? 'left' : 'right' },
  }));
  const groups = [{ label: '', span: 1 }, ...groupsOf(columns)].map((group) => ({
    ...group,
    style: group.label ? { alignment: 'center' } : { borderColor: Array(4).fill(COLOURS.accentSoft) },
  }));
  return (columns.some(({ group }) => group) ? [groups, own] : [own]).map((row) => headerRow(grid, row));
}

function cellOf(cell: Cell, position: number, grid: Grid) {
  const { table, isWords, footnotes, size } = grid;
  const text = plain(`${cell.isEstimate ? '≈\u00a0' : ''}${cell.text}`);
  const { mark, color } = verdictStyle(cell.verdict);
  const numbers = footnoteMarks(cell, footnotes);
  const raised = { text: numbers, fontSize: size * 0.7, bold: false, color: COLOURS.accent };
  const focus = table.columns[position]?.isFocus ? COLOURS.wash : undefined;
  const style = { color, fillColor: cell.shade === undefined ? focus : shadeColour(cell.shade) };
  if (isWords) return { ...style, text: [text + mark, { ...raised, sup: true, fontSize: size * 1.2 }] };
  const figure = { text, alignment: 'right', ...(!isPhrase(cell) && { noWrap: true, ...TABULAR }) };
  const gutter = grid.gutters[position]!;
  if (!mark && !numbers) return { ...style, ...figure, margin: [0, 0, gutter, 0] };
  const marks = [
    ...(mark ? [{ text: mark, width: VERDICT_MARK * size, preserveLeadingSpaces: true, noWrap: true }] : []),
    ...(numbers
      ? [{ ...raised, width: 'auto', noWrap: true, margin: [size * 0.15, -size * 0.1, 0, 0] }]
      : []),
  ];
  return { ...style, columns: [{ ...figure, width: innerWidth(grid, position + 1) - gutter }, ...marks] };
}

export function bodyRow(row: Row, grid: Grid): DrawnRow {
  const { size, isWords, widths } = grid;
  const isHeading = row.cells.length === 0;
  const bold = row.isBold || isHeading;
  const indent = Math.min(row.depth ?? 0, MOST_DEPTH) * INDENT * size;
  const code = row.code ? ` (${plain(row.code)})` : '';
  const label = {
    stack: [
      { text: [plain(row.label), { text: code, color: COLOURS.muted, bold: false }], bold },
      ...(row.hint ? [{ text: plain(row.hint), fontSize: size * HINT, color: COLOURS.muted }] : []),
    ],
    margin: [indent, 0, 0, 0] as [number, number, number, number],
  };
  const width = (isHeading ? TEXT_WIDTH - 2 * CELL_PADDING * size : innerWidth(grid, 0)) - indent;
  const labelHeight =
    heightOf(row.label + code, width, { size, isBold: bold }) +
    (row.hint ? heightOf(row.hint, width, { size: size * HINT }) : 0);
  if (isHeading)
    return rowOf(grid, spanning({ ...label, fillColor: COLOURS.wash }, widths.length), [labelHeight]);
  const heights = row.cells.map((cell, position) =>
    isWords || isPhrase(cell)
      ? heightOf(cell.text, innerWidth(grid, position + 1) - grid.gutters[position]!, { size, isBold: bold })
      : 0,
  );
  const cells = row.cells.map((cell, position) => ({ ...cellOf(cell, position, grid), bold }) as TableCell);
  return rowOf(grid, [label, ...cells], [labelHeight, ...heights]);
}
