import type { Worksheet } from 'exceljs';
import { COLOURS, shadeColour } from '../../display/palette';
import type { Cell, TableModel } from '../../display/table-model';
import { footnoteMarks, footnotesOf, groupsOf } from '../../display/table-parts';
import { shownFigure, type ShownFigure } from '../shown-figure';
import { aligned, bold, fill, font, putAcross, STYLES, type CellStyle } from './styles';

/** Where the report is being written, and how its tables' cells are read. */
export interface Pen {
  sheet: Worksheet;
  /** The next free row. */
  row: number;
  /** How many columns a paragraph spans. */
  textColumns: number;
  figureIn(cell: Cell): ReturnType<typeof shownFigure>;
}

export function writeLine(pen: Pen, text: string, style: CellStyle): void {
  putAcross(pen.sheet, pen.row++, [1, pen.textColumns], text, style);
}

export function skipSpace(pen: Pen, height = 8): void {
  pen.sheet.getRow(pen.row++).height = height;
}

const VERDICT_COLOURS = { favourable: COLOURS.good, adverse: COLOURS.bad, neutral: COLOURS.ink };

const styleOf = ({ verdict = 'neutral', isEstimate, shade }: Cell, isBold?: boolean): CellStyle => ({
  ...STYLES.figure,
  font: font(VERDICT_COLOURS[verdict], { bold: isBold, italic: isEstimate }),
  ...(shade !== undefined && { fill: fill(shadeColour(shade)) }),
});

const raised = (marks: string) =>
  marks.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!).replaceAll(',', '˒');

/** Footnote marks go into the format, so that the cell stays a number. */
const markedFormat = ({ format }: ShownFigure, marks: string) =>
  marks ? format.replace(/;|$/g, (end) => `" ${marks}"${end}`) : format;

/** The columns of the sheet that each of a table's takes. Words share out the whole width. */
function spansOf(count: number, width: number, isWords: boolean): [number, number][] {
  const each = isWords ? Math.max(1, (width - 1) / count) : 1;
  return Array.from({ length: count }, (_, at) => [
    2 + Math.round(at * each),
    1 + Math.round((at + 1) * each),
  ]);
}

export function writeTable(pen: Pen, table: TableModel, isWords = false): void {
  const { sheet } = pen;
  const spans = spansOf(table.columns.length, pen.textColumns, isWords);
  const footnotes = footnotesOf(table);
  const side = { horizontal: isWords ? 'left' : 'right', wrapText: true } as const;

  if (table.columns.some(({ group }) => group)) {
    let at = 0;
    putAcross(sheet, pen.row, [1, 1], '', STYLES.group);
    for (const { label, span } of groupsOf(table.columns))
      putAcross(sheet, pen.row, [spans[at]![0], spans[(at += span) - 1]![1]], label, STYLES.group);
    pen.row++;
  }
  putAcross(sheet, pen.row, [1, 1], table.corner, aligned(STYLES.header, { horizontal: 'left' }));
  table.columns.forEach(({ label }, at) =>
    putAcross(sheet, pen.row, spans[at]!, label, aligned(STYLES.header, side)),
  );
  pen.row++;

  for (const { label, code, hint, depth = 0, isBold, cells } of table.rows) {
    const row = pen.row++;
    if (cells.length === 0) {
      putAcross(sheet, row, [1, spans.at(-1)?.[1] ?? 1], label, STYLES.band);
      continue;
    }
    const text = `${label}${code ? ` [${code}]` : ''}${hint ? `\n${hint}` : ''}`;
    putAcross(sheet, row, [1, 1], text, aligned(bold(STYLES.text, isBold), { indent: depth }));
    cells.forEach((cell, at) => {
      const marks = raised(footnoteMarks(cell, footnotes));
      const figure = isWords ? null : pen.figureIn(cell);
      const style = styleOf(cell, isBold);
      if (!figure)
        return putAcross(sheet, row, spans[at]!, `${cell.text} ${marks}`.trim(), aligned(style, side));
      const target = sheet.getCell(row, spans[at]![0]);
      target.value = figure.value;
      target.style = { ...style, numFmt: markedFormat(figure, marks) };
    });
  }
  footnotes.forEach((note, at) => writeLine(pen, `${raised(String(at + 1))} ${note}`, STYLES.note));
}
