import type { Content, TableCell } from 'pdfmake';
import { COLOURS, shadeColour } from '../../display/palette';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { footnoteMarks, groupsOf } from '../../display/table-parts';
import { CELL_PADDING, INDENT, isPhrase, MOST_DEPTH } from '../fit-table';
import { judged } from './figure';
import { heightOf, padded, plain, TEXT_WIDTH } from './page';

/** What the rows of one table share. */
export interface Grid {
  table: TableModel;
  /** Padding included. */
  widths: number[];
  size: number;
  isWords: boolean;
  footnotes: string[];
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

export function headerRows(grid: Grid): DrawnRow[] {
  const { table, isWords, size } = grid;
  const type = { size, isBold: true };
  const style = { bold: true, color: COLOURS.accentDeep, fillColor: COLOURS.accentSoft };
  const labels = [table.corner, ...table.columns.map(({ label }) => label)];
  const own = rowOf(
    grid,
    labels.map((label, position) => ({
      ...style,
      text: plain(label),
      alignment: isWords || position === 0 ? 'left' : 'right',
    })),
    labels.map((label, position) => heightOf(label, innerWidth(grid, position), type)),
  );
  if (!table.columns.some(({ group }) => group)) return [own];
  const groups = [{ label: '', span: 1 }, ...groupsOf(table.columns)];
  let start = 0;
  const above = rowOf(
    grid,
    groups.flatMap(({ label, span }) =>
      spanning(
        {
          ...style,
          text: plain(label),
          alignment: 'center',
          borderColor: label ? undefined : Array(4).fill(style.fillColor),
        },
        span,
      ),
    ),
    groups.map(({ label, span }) => heightOf(label, innerWidth(grid, (start += span) - span, span), type)),
  );
  return [above, own];
}

function cellOf(cell: Cell, position: number, { table, isWords, footnotes, size }: Grid) {
  const figure = judged(`${cell.isEstimate ? '≈\u00a0' : ''}${cell.text}`, cell.verdict);
  const marks = footnoteMarks(cell, footnotes);
  const isFocus = table.columns[position]?.isFocus;
  const wraps = isWords || isPhrase(cell);
  const note = { text: marks, sup: true, fontSize: size * 1.15, bold: false, color: COLOURS.accent };
  return {
    ...figure,
    // The marks go first, so that the digits of a column stay in line.
    ...(marks && { text: wraps ? [figure.text, note] : [{ ...note, text: `${marks}\u2009` }, figure.text] }),
    alignment: isWords ? ('left' as const) : ('right' as const),
    fillColor: cell.shade === undefined ? (isFocus ? COLOURS.wash : undefined) : shadeColour(cell.shade),
    ...(!wraps && { noWrap: true, fontFeatures: ['tnum' as const] }),
  };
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
      ? heightOf(cell.text, innerWidth(grid, position + 1), { size, isBold: bold })
      : 0,
  );
  const cells = row.cells.map((cell, position) => ({ ...cellOf(cell, position, grid), bold }));
  return rowOf(grid, [label, ...cells], [labelHeight, ...heights]);
}
