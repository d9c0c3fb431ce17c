import { runInNewContext } from 'node:vm';
import { SSF, read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { MAX_READING_SECONDS } from '../limits';
import { refuse } from '../refusal';
import { asBuffer } from './file-type';
import { cleanText } from './grid';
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
  const types = new Map<CellObject['z'], Content['type']>();
  const typeOf = (format: CellObject['z']) => {
    if (!types.has(format)) {
      const isPercent = String(format)
        .replace(/"[^"]*"|[\\_*]./g, '')
        .includes('%');
      types.set(format, SSF.is_date(String(format ?? '')) ? 'date' : isPercent ? 'percent' : 'number');
    }
    return types.get(format)!;
  };

  return ({ t: kind, v: value, z: format }) => {
    if (kind === 'e') return { type: 'text', text: ERRORS[Number(value)] ?? '#ERROR' };
    if (value === undefined || value === null || kind === 'z') return null;
    if (typeof value !== 'number') return { type: 'text', text: String(value) };
    if (!Number.isFinite(value)) return null;
    const type = typeOf(format);
    if (type !== 'date') return { type, text: plainDecimal(value) };
    // A date stays a day count until here, so no time zone can move it.
    const date = SSF.parse_date_code(value, { date1904 });
    const isDate = date && date.y > 1950 && date.y < 2100;
    return isDate
      ? { type, text: `${date.d}/${date.m}/${date.y}` }
      : { type: 'number', text: plainDecimal(value) };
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

/** Programs that write formulas without computing them store nothing, or a zero, for every one. */
function wasComputed(sheets: readonly WorkSheet[]): boolean {
  let isComputed = false;
  for (const sheet of sheets)
    eachCell(sheet, ({ f: formula, v: value }) => (isComputed ||= Boolean(formula && value)));
  return isComputed;
}

function openWorkbook(file: string, bytes: Uint8Array, cellFormula: boolean): WorkBook {
  const options = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false, cellFormula };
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
  const isComputed = wasComputed(all);
  all.forEach((sheet, at) => {
    sheets.open(String(workbook.SheetNames[at]));
    const mergeEnds = new Map(
      sheet['!merges']?.filter(Boolean).map(({ s, e }) => [s.r * 2 ** 14 + s.c, e.c]),
    );
    eachCell(sheet, (cell, row, column) => {
      const content = contentOf(cell);
      const hasNoResult = cell.v === undefined || (cell.t === 'n' && !(content && isComputed));
      if (cell.f && cell.t !== 's' && hasNoResult) sheets.addUncomputed(row, column);
      else if (content) sheets.add(row, column, content, mergeEnds.get(row * 2 ** 14 + column));
    });
  });
}

export function readXlsx(bytes: Uint8Array, sheets: Sheets, mayLackResults: boolean): void {
  const workbook = openWorkbook(sheets.file, bytes, true);
  if (mayLackResults) {
    // The library gives a formula with no result as zero, but leaves it out when told to ignore formulas.
    const results = openWorkbook(sheets.file, bytes, false).Sheets;
    for (const [name, sheet] of Object.entries(workbook.Sheets)) {
      eachCell(sheet, (cell, row, column) => {
        if (cell.f && !results[name]?.['!data']?.[row]?.[column]) cell.v = undefined;
      });
    }
  }
  addWorkbook(workbook, sheets);
}

export async function readXls(bytes: Uint8Array, sheets: Sheets): Promise<void> {
  // Excel 95 and the accounting programs that imitate it store text in a code page.
  set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  addWorkbook(openWorkbook(sheets.file, checkedRecords(bytes, sheets), false), sheets);
}
