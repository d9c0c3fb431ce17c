import { MAX_ROWS, MAX_ROWS_WITH_BLANKS } from '../../limits';
import { refuse } from '../../refusal';
import type { Sheets } from '../sheets';
import { HtmlTable, type HtmlRow } from './html-table';
import { walkHtml } from './walk';

/** A raised footnote mark would otherwise become a figure's last digit. */
const UNSEEN = new Set([
  'script',
  'style',
  'title',
  'xml',
  'select',
  'noscript',
  'noframes',
  'template',
  'sup',
]);
const BREAKS = /^(p|div|br|h[1-6]|li|caption|center|section|header|hr)$/;

/** The tables of a page, one under another, with the text between them as their titles. */
function rowsOf(html: string, sheets: Sheets): HtmlRow[] {
  const page = new HtmlTable(sheets);
  const open = [page];
  let [looseText, unseenDepth, rowCount, cellCount] = ['', 0, 0, 0];
  const current = () => open.at(-1)!;

  function addLine(text: string) {
    if (!text.trim()) return;
    countRow();
    current().rows.push([{ column: 0, content: { type: 'text', text } }]);
  }
  function countRow() {
    if (++rowCount > MAX_ROWS_WITH_BLANKS) sheets.refuseAbove('tooManyRows', MAX_ROWS);
  }
  function breakLine() {
    const { cell } = current();
    if (cell) cell.text += '\n';
    else addLine(looseText);
    looseText = '';
  }
  function endTable() {
    const inner = open.pop()!;
    inner.endRow();
    const { cell, rows } = current();
    const filled = inner.rows.filter((row) => row.length > 0);
    // A table inside a cell either only formats that cell, or is the real table inside the page's frame.
    if (cell && filled.length <= 1 && (filled[0]?.length ?? 0) <= 1)
      cell.text += ` ${filled[0]?.[0]?.content.text ?? ''}`;
    else {
      cell?.text.split('\n').forEach(addLine);
      if (cell) cell.text = '';
      for (const row of inner.rows) rows.push(row);
    }
  }

  walkHtml(
    sheets.file,
    html,
    {
      open(name, attributes) {
        if (unseenDepth > 0 || UNSEEN.has(name)) return void unseenDepth++;
        if (name === 'table' || BREAKS.test(name)) breakLine();
        if (name === 'table') open.push(new HtmlTable(sheets));
        else if (name === 'tr') {
          countRow();
          current().startRow();
        } else if (name === 'td' || name === 'th') {
          sheets.checkCount(++cellCount);
          current().startCell(attributes);
        }
      },
      text(text) {
        if (unseenDepth > 0) return;
        const [{ cell }, flowed] = [current(), text.replace(/[\r\n]/g, ' ')];
        if (cell) cell.text += flowed;
        else looseText += flowed;
      },
      close(name) {
        if (unseenDepth > 0) unseenDepth--;
        else if (name === 'table' && open.length > 1) endTable();
        else if (name === 'tr') current().endRow();
        else if (name === 'td' || name === 'th') current().endCell();
        else if (name === 'thead' || name === 'tbody') current().endGroup();
        else if (BREAKS.test(name)) breakLine();
      },
    },
    // Cut off inside a cell, a file may end in half a figure.
    () => current().cell && refuse('damagedFile', { place: { file: sheets.file } }),
  );
  breakLine();
  page.endRow();
  return page.rows;
}

export function addHtmlSheet(html: string, sheet: string | null, sheets: Sheets): void {
  sheets.checkSeparators(html, '<');
  sheets.open(sheet);
  rowsOf(html, sheets).forEach((cells, row) => {
    for (const { column, content, lastColumn } of cells) sheets.add(row, column, content, lastColumn);
  });
}

/** Excel saves a workbook of several sheets as a frame, with each sheet in a file of its own. */
export const isFrame = (html: string): boolean => /<frameset[\s>]/i.test(html);

export function readHtml(html: string, sheets: Sheets): void {
  if (isFrame(html)) refuse('sheetsElsewhere', { place: { file: sheets.file } });
  addHtmlSheet(html, null, sheets);
}
