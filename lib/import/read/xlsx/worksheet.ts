// Nearly all of a workbook is these few tags, and scanning for them is several times quicker than parsing.
import { refuse } from '../../refusal';
import { asShown } from '../number-formats';
import { storedDate, storedNumber, type Content, type Sheets } from '../sheets';
import { unescaped, type Workbook } from './parts';

export interface StoredCell {
  row: number;
  column: number;
  /** Null for a formula with no result. */
  content: Content | null;
  isFormula: boolean;
}

const TAG = /<(?:\w{1,20}:)?(row|c|v|f|t|rPh)(?=[\s/>])([^<>]*)>([^<]*)/g;
const MERGE = /mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})/g;
const [PLACE, TYPE, STYLE] = [/\sr=["']([A-Z]{0,3})(\d{0,7})/, /\st=["'](\w+)/, /\ss=["'](\d+)/];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const decoded = (text: string) =>
  unescaped(
    text.replace(
      /&(?:#(x[0-9a-f]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/gi,
      (all, code?: string, name?: string) =>
        code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name!] ?? all),
    ),
  );

const withoutCdata = (xml: string) =>
  xml
    .split('<![CDATA[')
    .map((part, at) =>
      at === 0
        ? part
        : part.replace(/^([^]*?)\]\]>/, (_, text: string) =>
            text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
          ),
    )
    .join('');

function columnNumber(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - 64;
  return number - 1;
}

export const keyOf = (row: number, column: number): number => row * 2 ** 15 + column;

/** The last column of each merged cell, by `keyOf` its first. */
export function mergesIn(xml: string, sheets: Sheets): Map<number, number> {
  const merges = new Map<number, number>();
  for (const [, left, top, right] of xml.matchAll(MERGE)) {
    sheets.checkCount(merges.set(keyOf(Number(top) - 1, columnNumber(left!)), columnNumber(right!)).size);
  }
  return merges;
}

/** The cells that hold something, in reading order. `room` is called with their number as it grows. */
export function cellsIn(
  xml: string,
  workbook: Workbook,
  sheets: Sheets,
  room: (count: number) => void,
): StoredCell[] {
  const damaged = () => refuse('damagedFile', { place: { file: sheets.file } });
  if (/<!(doctype|entity)/i.test(xml)) refuse('doctype', { place: { file: sheets.file } });
  if (!/[/](\w+:)?worksheet\s*>|worksheet[^<>]*[/]>/.test(xml.trimEnd().slice(-200))) damaged();
  const data = withoutCdata(xml.slice(0, Math.max(0, xml.lastIndexOf('sheetData>'))));

  const cells: StoredCell[] = [];
  let [row, column, attributes, value] = [-1, -1, '', ''];
  let [isFormula, isPhonetic] = [false, false];

  function contentOf(type: string | undefined): Content {
    if (type === 's') return { type: 'text', text: workbook.sharedStrings[Number(value)] ?? damaged() };
    if (type === 'd') return storedDate(value);
    if (type === 'b') return { type: 'text', text: value === '1' ? 'TRUE' : 'FALSE' };
    if (type && type !== 'n') return { type: 'text', text: decoded(value) };
    const shown = workbook.shownByStyle[Number(STYLE.exec(attributes)?.[1] ?? 0)] ?? 'number';
    return asShown(storedNumber(value), shown, workbook.countsFrom1904);
  }

  function endCell() {
    if (value === '' && !isFormula) return;
    const type = TYPE.exec(attributes)?.[1];
    // A formula's result may be an empty text.
    const content = value === '' && type !== 'str' ? null : contentOf(type);
    room(cells.push({ row, column, content, isFormula }));
    value = '';
    isFormula = false;
  }

  for (const [, tag, own, text] of data.matchAll(TAG)) {
    if (tag === 'c' || tag === 'row') {
      endCell();
      const place = PLACE.exec(own!);
      row = place?.[2] ? Math.max(0, Number(place[2]) - 1) : tag === 'row' ? row + 1 : row;
      column = tag === 'row' ? -1 : place?.[1] ? columnNumber(place[1]) : column + 1;
      attributes = own!;
      isPhonetic = false;
    } else if (tag === 'f') isFormula = true;
    else if (tag === 'rPh') isPhonetic = true;
    else if (!isPhonetic && !own!.endsWith('/')) value += text;
  }
  endCell();
  return cells.sort((a, b) => a.row - b.row || a.column - b.column);
}
