import type { Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import type { TableModel } from '../../display/table-model';
import { footnotesOf } from '../../display/table-parts';
import { translatorFor } from '../../i18n/translator';
import type { Block } from '../../reports/document';
import { fitTable, marksWidth } from '../fit-table';
import { textWidth } from '../text-width';
import { heightOf, padded, plain, TEXT_WIDTH, type Look, type Piece } from './page';
import { bodyRow, headerRows, ruled, type DrawnRow, type Grid } from './table-rows';

/** A table no higher than this is never split. */
const SHORT_TABLE = 160;
/** At either end of a table, on one page. */
const FEWEST_ROWS = 3;

interface Drawn {
  content: Content;
  height: number;
}

const heightOfAll = (all: { height: number }[]) => all.reduce((total, { height }) => total + height, 0);

function titleOf(title: string, unit: string, { size }: Look): Drawn {
  const [type, small] = [{ size: size - 0.25, isBold: true }, size - 2];
  const unitWidth = Math.min(TEXT_WIDTH / 2, textWidth(unit, { size: small }) + 8);
  const width = TEXT_WIDTH - unitWidth;
  return {
    content: {
      columns: [
        { width, text: plain(title), fontSize: type.size, bold: true },
        {
          width: unitWidth,
          text: plain(unit),
          fontSize: small,
          color: COLOURS.muted,
          alignment: 'right',
          margin: [0, 1.6, 0, 0],
        },
      ],
      margin: [0, 0, 0, 4],
    },
    height: Math.max(heightOf(title, width, type), heightOf(unit, unitWidth, { size: small })) + 4,
  };
}

function notesOf(table: TableModel, { size: larger, locale }: Look): Drawn[] {
  const hasEstimate = table.rows.some(({ cells }) => cells.some(({ isEstimate }) => isEstimate));
  const notes = [
    ...(hasEstimate ? [['≈', translatorFor(locale)('common.estimate')] as const] : []),
    ...footnotesOf(table).map((note, position) => [String(position + 1), note] as const),
  ];
  const size = Math.max(6.5, larger - 2.25);
  const indent = size * 1.6;
  return notes.map(([mark, note], position) => ({
    content: {
      columns: [
        { width: indent, text: mark, color: COLOURS.accent },
        { width: TEXT_WIDTH - indent, text: plain(note), color: COLOURS.muted },
      ],
      fontSize: size,
      margin: [0, position === 0 ? 4 : 1.5, 0, 0],
    },
    height: heightOf(note, TEXT_WIDTH - indent, { size }) + 4,
  }));
}

/** Runs of rows within which no page may end: a heading with its first row, and the rows at either end. */
function runsOf({ table: { rows } }: Grid, drawn: DrawnRow[]): DrawnRow[][] {
  const isShort = heightOfAll(drawn) <= SHORT_TABLE;
  const runs: DrawnRow[][] = [];
  drawn.forEach((row, position) => {
    const last = runs.at(-1);
    const isAtEnd = position < FEWEST_ROWS || position > rows.length - FEWEST_ROWS;
    const followsHeading = rows[position - 1]?.cells.length === 0;
    if (last && (isShort || followsHeading || (isAtEnd && heightOfAll([...last, row]) <= SHORT_TABLE)))
      last.push(row);
    else runs.push([row]);
  });
  return runs;
}

/** pdfmake keeps only single rows whole, so each run is one row of an outer table, under a repeated title and header. */
function partOf(grid: Grid, title: Drawn, notes: Drawn[], look: Look): Piece {
  const header = headerRows(grid);
  const rows = grid.table.rows.map((row) => bodyRow(row, grid));
  const runs = runsOf(grid, rows).map((run): Drawn[] => [
    { content: ruled(grid, run), height: heightOfAll(run) },
  ]);
  const keepsNotes = heightOfAll(notes) <= SHORT_TABLE;
  runs.at(-1)?.push(...notes.slice(0, keepsNotes ? undefined : 1));
  const body = [
    [title.content, ruled(grid, header, COLOURS.accentMid)],
    ...runs.map((run) => run.map(({ content }) => content)),
  ];
  return {
    content: [
      {
        table: {
          widths: [TEXT_WIDTH],
          headerRows: 1,
          dontBreakRows: true,
          body: body.map((stack) => [{ stack }]),
        },
        layout: padded(0, 0),
      },
      ...(keepsNotes ? [] : notes.slice(1).map(({ content }) => content)),
    ],
    opening: heightOfAll([title, ...header, ...(runs[0] ?? [])]) + 2,
    above: look.size * 1.5,
    isExhibit: true,
  };
}

export function table(
  { table: whole, unit, isWords = false }: Extract<Block, { kind: 'table' }>,
  look: Look,
): Piece[] {
  const { fontSize: size, parts } = fitTable(whole, {
    width: TEXT_WIDTH,
    isWords,
    largestSize: look.size - 1.5,
  });
  const unitText = unit ? translatorFor(look.locale)('common.unit', { unit }) : '';
  const footnotes = footnotesOf(whole);
  return parts.map((part, position) =>
    partOf(
      {
        ...part,
        size,
        isWords,
        footnotes,
        gutters: part.table.columns.map((_, column) => size * marksWidth(part.table, column, footnotes)),
      },
      titleOf(
        parts.length > 1 ? `${whole.caption} (${position + 1}/${parts.length})` : whole.caption,
        unitText,
        look,
      ),
      position === parts.length - 1 ? notesOf(whole, look) : [],
      look,
    ),
  );
}
