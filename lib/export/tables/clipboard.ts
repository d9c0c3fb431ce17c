import { COLOURS } from '../../display/palette';
import { gridOf, isProse, type GridCell, type GridRow } from './grid';
import { plainRows, STARTS_FORMULA } from './plain';
import type { Sheet } from './sheet';
import { styleOf } from './style';

const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A zero-width space stops a formula in any spreadsheet, where an apostrophe would show in Word. */
const asText = (text: string) => escaped(STARTS_FORMULA.test(text) ? `\u200b${text}` : text);

function css(row: GridRow, cell: GridCell): string {
  const { size, isBold, colour, fill } = styleOf(row, cell);
  return [
    `font-size:${size}pt`,
    isBold && 'font-weight:bold',
    colour && `color:${colour}`,
    fill && `background:${fill}`,
    cell.align && `text-align:${cell.align}`,
    cell.depth && `padding-left:${4 + cell.depth * 9}pt`,
  ]
    .filter(Boolean)
    .join(';');
}

/** Word shows the text. Excel takes the number from `x:num` and Calc from `sdval`, whatever their regional settings. */
function cellHtml(row: GridRow, cell: GridCell): string {
  const { text, figure, span = 1 } = cell;
  const format = figure?.format ?? '@';
  const style = `${css(row, cell)};border:.5pt solid ${COLOURS.line};mso-number-format:'${format.replace(/[^\p{L}\d ]/gu, '\\$&')}'`;
  const value = figure ? `x:num="${figure.value}" sdval="${figure.value}"` : 'x:str';
  const attributes = `${value} sdnum="1033;1033;${escaped(format)}" style="${escaped(style)}"`;
  return `<td${span > 1 ? ` colspan="${span}"` : ''} ${attributes}>${figure ? escaped(text) : asText(text)}</td>`;
}

function htmlOf(sheet: Sheet): string {
  const parts = gridOf(sheet).map((row, at, rows) => {
    const [first = { text: '' }] = row.cells;
    if (isProse(row)) return `<p style="margin:0;${css(row, first)}">${asText(first.text) || '&nbsp;'}</p>`;
    const [opens, closes] = [rows[at - 1], rows[at + 1]].map((other) => !other || isProse(other));
    return [
      opens ? '<table cellpadding="4" style="border-collapse:collapse">' : '',
      `<tr>${row.cells.map((cell) => cellHtml(row, cell)).join('')}</tr>`,
      closes ? '</table>' : '',
    ].join('');
  });
  return `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta charset="utf-8"></head><body style="font-family:Calibri,sans-serif">${parts.join('\n')}</body></html>`;
}

const quoted = (text: string) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);

/** By media type. The plain text has the reader's own decimal sign, as if they had typed it. */
export const clipboardOf = (sheet: Sheet) => ({
  'text/plain': plainRows(sheet, sheet.locale === 'vi' ? ',' : '.')
    .map((row) => row.map(quoted).join('\t'))
    .join('\r\n'),
  'text/html': htmlOf(sheet),
});
