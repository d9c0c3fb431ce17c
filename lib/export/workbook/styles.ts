import type { Cell, ConditionalFormattingRule, Fill, Font, Style, Worksheet } from 'exceljs';
import { COLOURS } from '../../display/palette';
import { printable, wrapText } from '../text-width';

const argb = (colour: string) => ({ argb: `FF${colour.slice(1).toUpperCase()}` });

export const font = (colour: string, more: Partial<Font> = {}): Partial<Font> => ({
  name: 'Calibri',
  size: 10,
  color: argb(colour),
  ...more,
});

export const fill = (colour: string): Fill => ({ type: 'pattern', pattern: 'solid', fgColor: argb(colour) });

const line = { style: 'thin', color: argb(COLOURS.line) } as const;
export const RULE = { bottom: line };
const WRAPPED = { vertical: 'middle', horizontal: 'left', wrapText: true } as const;

export const STYLES = {
  title: { font: font(COLOURS.accentDeep, { size: 16, bold: true }), alignment: WRAPPED },
  note: { font: font(COLOURS.muted, { size: 9, italic: true }), alignment: WRAPPED },
  header: {
    font: font('#ffffff', { bold: true }),
    fill: fill(COLOURS.accent),
    alignment: { ...WRAPPED, horizontal: 'right' },
  },
  group: {
    font: font('#ffffff', { bold: true }),
    fill: fill(COLOURS.accentDeep),
    alignment: { ...WRAPPED, horizontal: 'center' },
    border: { left: line },
  },
  band: {
    font: font(COLOURS.accentDeep, { bold: true }),
    fill: fill(COLOURS.accentSoft),
    alignment: WRAPPED,
  },
  text: { font: font(COLOURS.ink), alignment: WRAPPED, border: RULE },
  code: { font: font(COLOURS.muted, { size: 9 }), alignment: { ...WRAPPED, wrapText: false }, border: RULE },
  remark: { font: font(COLOURS.muted, { size: 9 }), alignment: { ...WRAPPED, indent: 1 }, border: RULE },
  figure: { font: font(COLOURS.ink), alignment: { vertical: 'middle', horizontal: 'right' }, border: RULE },
  // Blue on yellow is how financial models mark what may be typed over.
  input: {
    font: font('#0000ff'),
    fill: fill('#fffbe6'),
    alignment: { vertical: 'middle', horizontal: 'right' },
    border: { ...RULE, left: line },
  },
} as const satisfies Record<string, Partial<Style>>;

export type CellStyle = Partial<Style>;

export const bold = (style: CellStyle, isBold?: boolean): CellStyle =>
  isBold ? { ...style, font: { ...style.font, bold: true } } : style;

export const aligned = (style: CellStyle, alignment: CellStyle['alignment']): CellStyle => ({
  ...style,
  alignment: { ...style.alignment, ...alignment },
});

const LONGEST_TEXT = 32_767;

/** A string is never run as a formula; the text format keeps it so when someone edits the cell. */
export function putText(cell: Cell, text: string, style: CellStyle): void {
  // Excel reads `_x0041_` as an escape for a letter.
  const plain = printable(text.slice(0, LONGEST_TEXT)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  cell.value = plain || null;
  cell.style = /^[=+\-@]/.test(plain) ? { ...style, numFmt: '@' } : style;
}

/** A column's width counts digits of this many pixels. */
export const DIGIT_PIXELS = 7;
export const PIXELS_PER_POINT = 4 / 3;

/** Calibri is narrower than the font that texts are measured in. */
const NARROWING = 0.9;

/** In points. Spreadsheets do not fit a row to merged cells, and previews fit none. */
export function heightOf(text: string, width: number, { font: type }: CellStyle): number {
  const points = type?.size ?? 10;
  const measure = { size: points * PIXELS_PER_POINT * NARROWING, isBold: type?.bold };
  const lines = text.split('\n').flatMap((part) => wrapText(part, width * DIGIT_PIXELS - 6, measure));
  return Math.min(409, Math.max(1, lines.length) * points * 1.3 + 4);
}

/** A text across some columns of a row, which grows to hold it. */
export function putAcross(
  sheet: Worksheet,
  row: number,
  [first, last]: readonly [number, number],
  text: string,
  style: CellStyle,
): void {
  let width = -1.3 * (style.alignment?.indent ?? 0);
  for (let column = first; column <= last; column++) width += sheet.getColumn(column).width!;
  putText(sheet.getCell(row, first), text, style);
  if (last > first) sheet.mergeCells(row, first, row, last);
  const target = sheet.getRow(row);
  target.height = Math.max(target.height ?? 0, heightOf(text, width, style));
}

/** Colours a cell as favourable or adverse while the one condition or the other holds. */
export function colourVerdicts(sheet: Worksheet, ref: string, isGood: string, isBad: string): void {
  // The library numbers the rules that have no priority.
  const rule = (condition: string, colour: string): ConditionalFormattingRule => ({
    type: 'expression',
    priority: 0,
    formulae: [condition],
    style: { font: { color: argb(colour) } },
  });
  sheet.addConditionalFormatting({ ref, rules: [rule(isGood, COLOURS.good), rule(isBad, COLOURS.bad)] });
}
