import { SSF, read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { Decimal } from '../../core/decimal';
import { MAX_CELLS } from '../limits';
import { refuse } from '../refusal';
import { cleanText, type Cell, type Grid, type Row } from './grid';

type Content = Pick<Cell, 'type' | 'text'>;

/** The shortest decimal that gives the same double, without an exponent. */
function plainDecimal(value: number): string {
  const text = String(value);
  return text.includes('e') ? new Decimal(text).toFixed() : text;
}

function contentReader(date1904: boolean): (cell: CellObject) => Content | null {
  const dateFormats = new Map<string, boolean>();
  const isDateFormat = (format: string) => {
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    return dateFormats.get(format);
  };

  return ({ t: type, v: value, z: format }) => {
    if (type === 'e') return { type: 'text', text: '#ERROR' };
    if (value === undefined || type === 'z') return null;
    if (typeof value !== 'number') return { type: 'text', text: cleanText(String(value)) };
    if (!Number.isFinite(value)) return null;
    // A date stays a day count until here, so no time zone can move it.
    const date = isDateFormat(String(format ?? '')) && SSF.parse_date_code(value, { date1904 });
    if (date && date.y > 1950) return { type: 'date', text: `${date.d}/${date.m}/${date.y}` };
    return { type: String(format).includes('%') ? 'percent' : 'number', text: plainDecimal(value) };
  };
}

function rowsOf(sheet: WorkSheet, contentOf: (cell: CellObject) => Content | null): Row[] {
  const mergeEnds = new Map(sheet['!merges']?.map(({ s, e }) => [`${s.r},${s.c}`, e.c]));
  const rows: Row[] = [];
  // The arrays have holes, which forEach skips.
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((sheetRow, row) => {
    const cells: Cell[] = [];
    sheetRow?.forEach((sheetCell, column) => {
      const content = sheetCell && contentOf(sheetCell);
      if (!content?.text) return;
      const lastColumn = mergeEnds.size > 0 ? mergeEnds.get(`${row},${column}`) : undefined;
      cells.push({ row, column, type: content.type, text: content.text, lastColumn });
    });
    if (cells.length > 0) rows.push({ index: row, cells });
  });
  return rows;
}

function openWorkbook(file: string, bytes: Uint8Array): WorkBook {
  try {
    const valuesOnly = { cellText: false, cellHTML: false, cellFormula: false };
    return read(bytes, { type: 'array', dense: true, raw: true, cellNF: true, ...valuesOnly });
  } catch {
    return refuse('damagedFile', { place: { file } });
  }
}

export function readXlsx(file: string, bytes: Uint8Array): Grid[] {
  const workbook = openWorkbook(file, bytes);
  const contentOf = contentReader(Boolean(workbook.Workbook?.WBProps?.date1904));
  let cellTotal = 0;
  return workbook.SheetNames.map((name) => {
    // The library drops a sheet that it cannot parse, and says nothing.
    const sheet = workbook.Sheets[name] ?? refuse('damagedFile', { place: { file, sheet: cleanText(name) } });
    const rows = rowsOf(sheet, contentOf);
    cellTotal += rows.reduce((total, row) => total + row.cells.length, 0);
    if (cellTotal > MAX_CELLS) refuse('tooManyCells', { place: { file }, values: { limit: MAX_CELLS } });
    return { file, sheet: cleanText(name), rows };
  });
}
