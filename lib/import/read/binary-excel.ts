import { runInNewContext } from 'node:vm';
import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { MAX_READING_SECONDS } from '../limits';
import { refuse } from '../refusal';
import { asBuffer } from './file-type';
import { cleanText } from './grid';
import { asShown, shownBy, type Shown } from './number-formats';
import { plainDecimal, type Content, type Sheets } from './sheets';
import { checkedRecords } from './xls-records';

const ERRORS: Record<number, string> = {
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

function contentReader(date1904: boolean): (cell: CellObject) => Content | null {
  const formats = new Map<CellObject['z'], Shown>();

  return ({ t: kind, v: value, z: format }) => {
    if (kind === 'e') return { type: 'text', text: ERRORS[Number(value)] ?? '#ERROR' };
    if (value === undefined || value === null || kind === 'z') return null;
    if (typeof value !== 'number') return { type: 'text', text: String(value) };
    if (!Number.isFinite(value)) return null;
    if (!formats.has(format)) formats.set(format, shownBy(String(format ?? '')));
    return asShown({ type: 'number', text: plainDecimal(value) }, formats.get(format)!, date1904);
  };
}

/** One cell in the last column makes an array of sixteen thousand holes, too slow to walk in every row. */
function eachFilled<Item>(items: Item[] | undefined, visit: (item: Item, at: number) => void): void {
  if (!items || items.length < 1000) items?.forEach((item, at) => item && visit(item, at));
  else for (const [at, item] of Object.entries(items)) if (item && Number(at) >= 0) visit(item, Number(at));
}

const eachCell = (sheet: WorkSheet, visit: (cell: CellObject, row: number, column: number) => void) =>
  eachFilled(sheet['!data'] as CellObject[][] | undefined, (cells, row) =>
    eachFilled(cells, (cell, column) => visit(cell, row, column)),
  );

function openWorkbook(file: string, bytes: Uint8Array): WorkBook {
  const options = {
    dense: true,
    raw: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  };
  const open = () => read(asBuffer(bytes), { type: 'buffer', ...options });
  try {
    // Only the time limit is wanted of `vm`: the library can loop for ever on a damaged file.
    return runInNewContext('open()', { open }, { timeout: MAX_READING_SECONDS * 1000 });
  } catch (error) {
    if (/timed out/.test(String(error)))
      refuse('readingTooSlow', { place: { file }, values: { seconds: MAX_READING_SECONDS } });
    return refuse('damagedFile', { place: { file } });
  }
}

function addWorkbook(workbook: WorkBook, sheets: Sheets): void {
  const contentOf = contentReader(Boolean(workbook.Workbook?.WBProps?.date1904));
  const all = workbook.SheetNames.map(
    // The library drops a sheet that it cannot parse, and says nothing.
    (name) =>
      workbook.Sheets[name] ??
      refuse('damagedFile', { place: { file: sheets.file, sheet: cleanText(String(name)) } }),
  );
  all.forEach((sheet, at) => {
    sheets.open(String(workbook.SheetNames[at]));
    const mergeEnds = new Map(
      sheet['!merges']?.filter(Boolean).map(({ s, e }) => [s.r * 2 ** 14 + s.c, e.c]),
    );
    eachCell(sheet, (cell, row, column) => {
      const content = contentOf(cell);
      if (content) sheets.add(row, column, content, mergeEnds.get(row * 2 ** 14 + column));
    });
  });
}

export function readXlsb(bytes: Uint8Array, sheets: Sheets): void {
  addWorkbook(openWorkbook(sheets.file, bytes), sheets);
}

export async function readXls(bytes: Uint8Array, sheets: Sheets): Promise<void> {
  // Excel 95 and the accounting programs that imitate it store text in a code page.
  set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  addWorkbook(openWorkbook(sheets.file, checkedRecords(bytes, sheets)), sheets);
}
