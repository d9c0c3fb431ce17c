import { utils, write } from '@e965/xlsx';
import { foldText } from '../../core/text';
import { LEGACY_ENCODINGS } from '../read/text/legacy-fonts';
import type { Sheet } from './sheets';

const UPPER_HALF = Array.from({ length: 95 }, (_, at) => String.fromCharCode(0xa1 + at));

/** Finds each letter's one or two codes by trying them on the decoder, which has tests of its own. */
function encoderOf(decode: (text: string) => string): (text: string) => string {
  const bases = [...'aeiouyAEIOUY', ...UPPER_HALF];
  const codes = [...UPPER_HALF, ...bases.flatMap((base) => UPPER_HALF.map((mark) => base + mark))];
  const byLetter = new Map(
    codes.toReversed().flatMap((code) => (decode(code) === code ? [] : [[decode(code), code] as const])),
  );
  return (text) =>
    text.replace(
      /[^ -~]/g,
      (letter) =>
        byLetter.get(letter) ??
        (letter <= 'ÿ' && decode(letter) === letter ? undefined : byLetter.get(letter.toLowerCase())) ??
        letter,
    );
}

export const SPELLINGS = {
  composed: (text: string) => text,
  decomposed: (text: string) => text.normalize('NFD'),
  capitals: (text: string) => text.toUpperCase(),
  unaccented: foldText,
  tcvn3: encoderOf(LEGACY_ENCODINGS.tcvn3),
  vni: encoderOf(LEGACY_ENCODINGS.vni),
  windows1258: encoderOf(LEGACY_ENCODINGS.windows1258),
};

const delimited = (sheet: Sheet, separator: string) => {
  const width = Math.max(...sheet.map((row) => row.length));
  const field = (value: Sheet[number][number] = null) => {
    const text = String(value ?? '');
    return text.includes(separator) ? `"${text}"` : text;
  };
  return sheet
    .map((row) => Array.from({ length: width }, (_, at) => field(row[at])).join(separator))
    .join('\r\n');
};

const book = (bookType: 'xlsx' | 'biff8' | 'ods' | 'xlml') => (sheets: Sheet[]) => {
  const workbook = utils.book_new();
  for (const sheet of sheets) utils.book_append_sheet(workbook, utils.aoa_to_sheet(sheet));
  return [write(workbook, { type: 'buffer', bookType }) as Uint8Array];
};

const html = (sheet: Sheet) =>
  `<html><meta charset="utf-8"><table>${sheet
    .map(
      (row) =>
        `<tr>${row.map((value) => `<td>${String(value ?? '').replaceAll('&', '&amp;')}</td>`).join('')}</tr>`,
    )
    .join('')}</table></html>`;

const eachAsText = (encode: (sheet: Sheet) => Uint8Array) => (sheets: Sheet[]) => sheets.map(encode);

/** Text in a legacy encoding is saved as its own bytes. */
const narrowest = (text: string) => Buffer.from(text, /^[\0-ÿ]*$/.test(text) ? 'latin1' : 'utf8');

/** Each gives the bytes of one workbook, or of a file for each sheet. */
export const FILE_TYPES = {
  xlsx: book('xlsx'),
  xls: book('biff8'),
  ods: book('ods'),
  spreadsheetMl: book('xlml'),
  html: eachAsText((sheet) => Buffer.from(html(sheet))),
  csv: eachAsText((sheet) => Buffer.from(`\ufeff${delimited(sheet, ',')}`)),
  semicolons: eachAsText((sheet) => narrowest(delimited(sheet, ';'))),
  utf16: eachAsText((sheet) => Buffer.from(`\ufeff${delimited(sheet, '\t')}`, 'utf16le')),
};
