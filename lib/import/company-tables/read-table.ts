import type { DecimalString } from '../../core/decimal';
import { isPerShare } from '../../core/statements/keys';
import { LIKELY_UNITS } from '../amounts/unit';
import type { Context, OpenPoint } from '../context';
import { placeOf, type Cell, type Row } from '../read/grid';
import { refuse } from '../refusal';
import type { PeriodWords } from '../tables/period-words';
import { wordsOfPeriod } from '../tables/resolve-period';
import { overlay, readTitle, titleOfSheet, unitOfRows, type Title } from '../tables/title';
import { parseHeading } from '../tables/heading';
import { notationOf, type Notation } from './amounts';
import { cellOf, readColumns, type TableColumn } from './columns';
import type { CompanyTable } from './find-tables';
import { statementColumnsOf, type StatementColumns } from './line-columns';

/** All that holds for every row of a table. */
export interface ReadTable extends CompanyTable {
  title: Title;
  captioned: TableColumn[];
  statements: StatementColumns[];
  /** The headings of the columns that are left out. */
  unread: Cell[];
  notation: Notation;
  /** For amounts whose column and row state none. */
  unit: { size: DecimalString; isGiven: boolean } | null;
  /** "VND" over every column names only the currency. Over some, it excepts them from the table's scale. */
  areColumnsInDong: boolean;
  period: PeriodWords;
  isShifted: (row: Row) => boolean;
}

/** An unquoted comma moves every later figure of its row one column on, and a lost one moves them back. */
function shiftedRows({ header, records }: CompanyTable): ReadTable['isShifted'] {
  const width = Math.max(...header.map(({ fieldCount = Infinity }) => fieldCount));
  const share = (count: number) =>
    records.filter(({ fieldCount }) => fieldCount === count).length / records.length;
  const [isPadded, endsInSeparator] = [share(width) >= 0.5, share(width + 1) > 0.5];
  return ({ fieldCount = width, cells }) =>
    cells.at(-1)!.column >= width ||
    (isPadded ? fieldCount !== width : fieldCount > width + Number(endsInSeparator));
}

function unitOf(table: CompanyTable, unstated: TableColumn | undefined, context: Context): ReadTable['unit'] {
  const { grid, titles, remarks } = table;
  const { stated, cell } = unitOfRows(titles) ?? unitOfRows(remarks) ?? {};
  if (stated && stated !== 'unreadable') {
    const place = placeOf(grid, cell!);
    const size = stated.unit ?? refuse('foreignCurrency', { place, values: { currency: stated.currency } });
    return { size, isGiven: false };
  }
  if (!unstated) return null;
  const place = { file: grid.file };
  const example = table.records
    .map((row) => cellOf(row, unstated))
    .find((each) => each && /[1-9]/.test(each.text));
  const problem: OpenPoint['problem'] = cell
    ? { code: 'unreadableUnit', place: placeOf(grid, cell), values: { text: cell.text } }
    : {
        code: 'tableWithoutUnit',
        place: placeOf(grid, example ?? unstated.cell),
        values: { label: unstated.label, text: example?.text ?? '–' },
      };
  return {
    size: context.ask({ field: 'unit', place, problem, choices: LIKELY_UNITS }) ?? '1',
    isGiven: true,
  };
}

/** "Khách hàng vay vốn năm 2025" may well list the year before's figures, so such a year is only offered. */
function periodOf(
  { titles, grid }: CompanyTable,
  { when = {} }: Title,
  isNeeded: boolean,
  context: Context,
): PeriodWords {
  const years = new Set(
    titles.flatMap(({ cells }) => cells.flatMap(({ text }) => text.match(/\b20\d\d\b/g) ?? [])),
  );
  const ofSheet = parseHeading(grid.sheet ?? '');
  if (years.size <= 1 && (when.year ?? when.end)) return when;
  if (years.size === 0 && ofSheet.isUnderstood && ofSheet.when.year) return ofSheet.when;
  if (!isNeeded) return (when.year ?? when.end) ? {} : when;
  const place = { file: grid.file, sheet: grid.sheet };
  const answer = context.ask({
    field: 'period',
    problem: { code: 'tableWithoutPeriod', place },
    choices: [...years].slice(0, 3),
  });
  return answer ? wordsOfPeriod(answer) : {};
}

export function readTable(table: CompanyTable, context: Context): ReadTable {
  const { grid } = table;
  const title = overlay(titleOfSheet(grid.sheet), readTitle(table.titles));
  if ((title.scenario ?? 'actual') !== 'actual')
    refuse('tableOfPlans', { place: { file: grid.file, sheet: grid.sheet } });
  const { columns, unread } = readColumns(table);
  const captioned = columns.filter(({ caption }) => caption);
  const statements = statementColumnsOf(columns);
  const lines = statements.flatMap((each) => each.columns);
  for (const { unit, cell } of lines)
    if (unit?.currency)
      refuse('foreignCurrency', { place: placeOf(grid, cell), values: { currency: unit.currency } });

  const has = (...captions: string[]) => captioned.some(({ caption }) => captions.includes(caption!));
  const unstated = has('unit') ? undefined : lines.find(({ unit, key }) => !unit && !isPerShare(key));
  const lacksPeriod = statements.some(({ when }) => !(when.year ?? when.end)) && !has('year', 'period');
  const isRead = ({ index, caption }: TableColumn) => caption ?? lines.some((line) => line.index === index);
  return {
    ...table,
    title,
    captioned,
    statements,
    unread: [...unread, ...columns.filter((column) => !isRead(column)).map(({ cell }) => cell)],
    notation: notationOf(table, lines, context),
    unit: unitOf(table, unstated, context),
    areColumnsInDong: lines.every(({ unit, key }) => unit?.unit === '1' || isPerShare(key)),
    period: periodOf(table, title, lacksPeriod, context),
    isShifted: shiftedRows(table),
  };
}
