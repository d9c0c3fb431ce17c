import type { Worksheet } from 'exceljs';
import { COLOURS, shadeColour } from '../../../display/palette';
import type { Cell, TableModel } from '../../../display/table-model';
import { footnoteMarks, footnotesOf, groupsOf } from '../../../display/table-parts';
import type { Format } from '../../../i18n/format';
import { shownFigure } from '../../shown-figure';
import { numberFormat } from '../cell-values';
import type { Cell as LiveCell } from '../model/cells';
import type { FormulaWriter } from '../places';
import { aligned, bold, colourVerdicts, fill, font, putAcross, STYLES, type CellStyle } from '../styles';
import type { LiveTables } from './live-tables';

/** What it takes to write the report's tables as formulas. */
export interface Formulas {
  tables: LiveTables;
  written: FormulaWriter;
  format: Format;
}

/** Where the report is being written. */
export interface Pen extends Formulas {
  sheet: Worksheet;
  /** The next free row. */
  row: number;
  /** How many columns a paragraph spans. */
  textColumns: number;
}

export function writeLine(pen: Pen, text: string, style: CellStyle): void {
  putAcross(pen.sheet, pen.row++, [1, pen.textColumns], text, style);
}

export function skipSpace(pen: Pen, height = 8): void {
  pen.sheet.getRow(pen.row++).height = height;
}

type Span = [first: number, last: number];

const VERDICT_COLOURS = { favourable: COLOURS.good, adverse: COLOURS.bad, neutral: COLOURS.ink };

const styleOf = ({ verdict = 'neutral', isEstimate, shade }: Cell, isBold?: boolean): CellStyle => ({
  ...STYLES.figure,
  font: font(VERDICT_COLOURS[verdict], { bold: isBold, italic: isEstimate }),
  ...(shade !== undefined && { fill: fill(shadeColour(shade)) }),
});

const raised = (marks: string) =>
  marks.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!).replaceAll(',', '˒');

/** Footnote marks go into the format, so that the cell stays a number. */
const markedFormat = (format: string, marks: string) =>
  marks ? format.replace(/;|$/g, (end) => `" ${marks}"${end}`) : format;

/** A change that follows the inputs takes its verdict's colour from its sign. */
function colourBySign(sheet: Worksheet, address: string, { verdict }: Cell, value: number): void {
  if (!verdict || verdict === 'neutral') return;
  const [good, bad] = (verdict === 'favourable') === value > 0 ? ['>', '<'] : ['<', '>'];
  colourVerdicts(sheet, address, `N(${address})${good}0`, `N(${address})${bad}0`);
}

/** `live` has the formulas of a table that follows the inputs. A colour that could not follow them is left off. */
export function writeFigure(
  pen: Pen,
  row: number,
  span: Span,
  cell: Cell,
  { marks = '', isBold, live }: { marks?: string; isBold?: boolean; live?: Map<Cell, LiveCell> },
): void {
  const [shown, formula] = [cell.isText ? null : shownFigure(cell.text, pen.format.locale), live?.get(cell)];
  const style = styleOf(live ? { ...cell, verdict: undefined } : cell, isBold);
  if (!shown && !formula?.formula)
    return putAcross(
      pen.sheet,
      row,
      span,
      `${cell.text} ${marks}`.trim(),
      aligned(style, { wrapText: true }),
    );

  const target = pen.sheet.getCell(row, span[0]);
  target.value = formula ? pen.written(formula) : shown!.value;
  if (shown) {
    target.style = { ...style, numFmt: markedFormat(shown.format, marks) };
    if (formula) colourBySign(pen.sheet, target.address, cell, shown.value);
  } else {
    // The note says why there is no figure, so it goes once there is one.
    const format = numberFormat(formula!, pen.format).replace(/@_\)$/, marks ? `@" ${marks}"` : '@');
    target.style = { ...aligned(style, { shrinkToFit: true }), numFmt: format };
  }
}

/** The columns of the sheet that each of a table's takes. Words share out the whole width. */
function spansOf(count: number, width: number, isWords: boolean): Span[] {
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
  const side = { horizontal: isWords ? 'left' : 'right', wrapText: true, indent: Number(isWords) } as const;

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
      if (isWords)
        putAcross(
          sheet,
          row,
          spans[at]!,
          `${cell.text} ${marks}`.trim(),
          aligned(styleOf(cell, isBold), side),
        );
      else writeFigure(pen, row, spans[at]!, cell, { marks, isBold, live: pen.tables.get(table) });
    });
  }
  footnotes.forEach((note, at) => writeLine(pen, `${raised(String(at + 1))} ${note}`, STYLES.note));
}
