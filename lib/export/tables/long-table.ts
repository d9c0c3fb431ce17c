import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as giveWay } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import type { Unit } from '../../core/analysis/metrics';
import { Decimal, type DecimalString } from '../../core/decimal';
import { MOST_DIGITS } from '../shown-figure';
import { cleaned } from './grid';
import { asText } from './plain';

/** A string is always text. */
export type LongCell = string | null | { value: DecimalString; unit: Unit };

/** Thousands of plain rows, headed by the first, to be sorted and added up elsewhere. */
export interface LongTable {
  title: string;
  headings: string[];
  rows: Iterable<LongCell[]>;
  /** A workbook has them on a sheet of their own, and CSV not at all. */
  notes: { title: string; lines: string[] };
}

const ROWS_AT_A_TIME = 100;
const DECIMALS = 6;

const FORMATS: Record<Unit, string> = {
  amount: '#,##0',
  dong: '#,##0',
  count: '#,##0',
  percent: '0.0%',
  times: '#,##0.00',
  days: '#,##0.0',
};

/** Gives way to requests as it goes, since a whole portfolio takes seconds. */
async function forEachRow({ rows }: LongTable, write: (row: LongCell[]) => void): Promise<void> {
  let count = 0;
  for (const row of rows) {
    write(row);
    if (++count % ROWS_AT_A_TIME === 0) await giveWay();
  }
}

const rounded = (value: DecimalString) => new Decimal(value).toDecimalPlaces(DECIMALS);

function csvField(cell: LongCell): string {
  if (cell === null || typeof cell === 'string') return asText(cleaned(cell ?? ''));
  const value = rounded(cell.value);
  return cell.unit === 'percent' ? `${value.times(100).toFixed()}%` : value.toFixed();
}

/** In the dialect of `csvOf`. */
export async function longCsv(table: LongTable): Promise<Uint8Array> {
  const line = (row: LongCell[]) =>
    stringify([row.map(csvField)], { record_delimiter: 'windows', quoted_match: ';' });
  const lines = [`\ufeff${line(table.headings)}`];
  await forEachRow(table, (row) => lines.push(line(row)));
  return Buffer.from(lines.join(''));
}

export async function longXlsx(table: LongTable): Promise<Uint8Array> {
  const { default: ExcelJS } = await import('exceljs');
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  const sheet = book.addWorksheet(table.title, { views: [{ state: 'frozen', xSplit: 1, ySplit: 1 }] });
  sheet.columns = table.headings.map((_, at) => ({ width: at === 0 ? 42 : 21 }));
  sheet.autoFilter = { from: 'A1', to: { row: 1, column: table.headings.length } };
  const header = sheet.addRow(table.headings.map(cleaned));
  header.font = { bold: true };
  header.alignment = { wrapText: true, vertical: 'top' };
  header.commit();

  // The text format keeps "=1+1" text even after its cell is edited.
  const text = { numFmt: '@' };
  const styles = new Map(
    Object.entries(FORMATS).map(([unit, format]) => [unit, { numFmt: `${format};(${format})` }]),
  );
  await forEachRow(table, (cells) => {
    const row = sheet.addRow([]);
    cells.forEach((cell, at) => {
      if (!cell) return;
      const target = row.getCell(at + 1);
      if (typeof cell === 'string') return Object.assign(target, { value: cleaned(cell), style: text });
      const number = rounded(cell.value);
      const whole = number.toDecimalPlaces(0);
      Object.assign(
        target,
        whole.sd() > MOST_DIGITS
          ? { value: whole.toFixed(), style: text }
          : { value: number.toNumber(), style: styles.get(cell.unit) },
      );
    });
    row.commit();
  });
  sheet.commit();

  const notes = book.addWorksheet(table.notes.title);
  notes.columns = [{ width: 120, style: { ...text, alignment: { wrapText: true } } }];
  for (const line of table.notes.lines) notes.addRow([cleaned(line)]).commit();
  await book.commit();
  return bytes;
}
