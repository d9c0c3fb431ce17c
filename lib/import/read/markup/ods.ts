import { storedDate, storedNumber, type Content, type Sheets } from '../sheets';
import { countIn, walkXml, type Attributes } from './walk';

/** What hangs on a cell without being its content. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes']);
const SPACES = new Set(['p', 's', 'tab', 'line-break']);

function contentOf(attributes: Attributes, text: string): Content {
  const { 'value-type': type, 'date-value': date, value } = attributes;
  if (date) return storedDate(date);
  if (value === undefined || type === 'string' || type === 'error') {
    return { type: 'text', text: text.trim() || (attributes['string-value'] ?? '') };
  }
  const number = storedNumber(value);
  return number.type === 'number' && type === 'percentage' ? { ...number, type: 'percent' } : number;
}

/**
 * An OpenDocument spreadsheet's content. One element may stand for a million repeated rows, which the
 * spreadsheet library would build before any limit could apply.
 */
export function readOds(xml: string, sheets: Sheets): void {
  let [row, column, rowRepeats, asideDepth] = [0, 0, 1, 0];
  let cells: { column: number; content: Content; lastColumn?: number }[] = [];
  let cell: { attributes: Attributes; text: string } | null = null;
  /** A sheet linked from another file is only a stale copy of it. */
  let isLinked = false;

  function endCell({ attributes, text }: NonNullable<typeof cell>, isCovered: boolean) {
    const repeats = countIn(attributes['number-columns-repeated'], 1);
    const span = countIn(attributes['number-columns-spanned'], 1);
    const content = contentOf(attributes, text);
    if (content.text && !isCovered && !isLinked) {
      sheets.checkCount(cells.length + repeats);
      for (let at = column; at < column + repeats; at++) {
        cells.push({ column: at, content, lastColumn: span > 1 ? at + span - 1 : undefined });
      }
    } else if (attributes.formula && text === '' && !attributes['value-type'])
      sheets.addUncomputed(row, column);
    column += repeats;
    cell = null;
  }

  function endRow() {
    for (let at = row; at < row + rowRepeats && cells.length > 0; at++) {
      for (const each of cells)
        if (!sheets.add(at, each.column, each.content, each.lastColumn)) sheets.count(1);
    }
    row += rowRepeats;
  }

  walkXml(sheets.file, xml, {
    open(name, attributes) {
      if (asideDepth > 0 || ASIDES.has(name)) asideDepth++;
      else if (name === 'table') {
        sheets.open(attributes.name ?? null);
        [row, isLinked] = [0, /^'.*'#/.test(attributes.name ?? '')];
      } else if (name === 'table-row')
        [cells, column, rowRepeats] = [[], 0, countIn(attributes['number-rows-repeated'], 1)];
      else if (name.endsWith('table-cell')) cell = { attributes, text: '' };
      else if (cell && SPACES.has(name)) cell.text += ' ';
    },
    text(text) {
      if (cell && asideDepth === 0) cell.text += text;
    },
    close(name) {
      if (asideDepth > 0) asideDepth--;
      else if (cell && name.endsWith('table-cell')) endCell(cell, name !== 'table-cell');
      else if (name === 'table-row') endRow();
    },
  });
}
