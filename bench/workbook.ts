import { read, utils, write } from '@e965/xlsx';
import { TT200 } from '../lib/core/statements/forms';
import { ACTUAL_QUARTERS } from '../lib/demo/drivers';
import { irregularBooking, openingBalance, runYear, type Books } from '../lib/demo/model';
import { importFiles, type InputFile } from '../lib/import';
import { medianMilliseconds } from './timing';

const NOTE_ROWS = 160;

type Column = { heading: string; books: Books };

/** Eight years and then their quarters, from the demo company's model. */
function columnsFrom(firstYear: number): Column[] {
  const book = irregularBooking();
  const cycle = Object.values(ACTUAL_QUARTERS);
  const [years, quarters]: [Column[], Column[]] = [[], []];
  let opening = openingBalance(book);
  for (let at = 0; at < 8; at++) {
    const drivers = cycle[at % cycle.length]!.map((quarter) => ({ ...quarter, dividends: '20' }));
    const year = runYear(opening, drivers, book);
    opening = year.whole.balance;
    years.push({ heading: String(firstYear + at), books: year.whole });
    quarters.push(...year.quarters.map((books, q) => ({ heading: `Q${q + 1} ${firstYear + at}`, books })));
  }
  return [...years, ...quarters];
}

/** Like a data vendor's download: a sheet for each statement and one of notes, every line of the form, and no codes. */
function sheetsFrom(firstYear: number): Record<string, (string | number)[][]> {
  const columns = columnsFrom(firstYear);
  const top = [['Tiền tệ', 'VND'], [], ['', ...columns.map(({ heading }) => heading)]];
  const rowsOf = ({ kind, lines }: (typeof TT200)['balance']) =>
    lines.map(({ code, label }) => [
      label.vi,
      ...columns.map(({ books }) => books[kind][code]?.toNumber() ?? 0),
    ]);
  const notes = Array.from({ length: NOTE_ROWS }, (_, row) => [
    `Chi tiết khoản mục số ${row + 1} của năm ${firstYear}`,
    ...columns.map((_, column) => (row + 1) * (column + 1) * 1_234_567),
  ]);
  return {
    'Balance Sheet': [...top, ...rowsOf(TT200.balance)],
    'Income Statement': [...top, ...rowsOf(TT200.income)],
    'Cash Flow': [...top, ...rowsOf(TT200.indirect)],
    Note: [...top, ...notes],
  };
}

const formatted = (value: string | number) =>
  typeof value === 'number' ? { t: 'n', v: value, z: '#,##0' } : value;

/** Each further copy stands below the last, for the next eight years, so that every row has to be understood. */
function vendorWorkbook(copies: number): InputFile {
  const parts = Array.from({ length: copies }, (_, at) => sheetsFrom(1985 + 8 * at));
  const book = utils.book_new();
  for (const name of Object.keys(parts[0]!)) {
    const rows = parts.flatMap((part) => part[name]!).map((row) => row.map(formatted));
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  }
  return {
    name: 'vendor.xlsx',
    bytes: write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }),
  };
}

const STATEMENTS_IN_A_COPY = 3 * 40;

export async function timeWorkbook() {
  const importing =
    (copies: number, file = vendorWorkbook(copies)) =>
    async () => {
      const result = await importFiles([file]);
      const found = result.ok ? result.draft.statements.length : result.refusal.code;
      if (found !== copies * STATEMENTS_IN_A_COPY) throw new Error(`The benchmark's workbook gave: ${found}`);
    };
  const file = vendorWorkbook(1);
  const open = () => read(file.bytes, { type: 'buffer', dense: true, raw: true });
  const [opened, imported, tenfold] = await medianMilliseconds(
    [open, importing(1, file), importing(10)],
    4,
    11,
  );
  return { opened: opened!, imported: imported!, tenfold: tenfold! };
}
