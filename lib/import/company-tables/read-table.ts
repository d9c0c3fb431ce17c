import type { DecimalString } from '../../core/decimal';
import { isPerShare } from '../../core/statements/keys';
import { foldText } from '../../core/text';
import { LIKELY_UNITS } from '../amounts/unit';
import type { Context } from '../context';
import { placeOf, type Cell, type Row } from '../read/grid';
import { refuse } from '../refusal';
import type { PeriodWords } from '../tables/period-words';
import { wordsOfPeriod } from '../tables/resolve-period';
import { overlay, readTitle, titleOfSheet, unitOfRows, type Title } from '../tables/title';
import { parseHeading } from '../tables/heading';
import { notationOf, type Notation } from './amounts';
import { readColumns, type TableColumn } from './columns';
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

function unitOf(table: CompanyTable, isNeeded: boolean, context: Context): ReadTable['unit'] {
  const { grid, titles, remarks } = table;
  const { stated, cell } = unitOfRows(titles) ?? unitOfRows(remarks) ?? {};
  if (stated && stated !== 'unreadable') {
    const place = placeOf(grid, cell!);
    const size = stated.unit ?? refuse('foreignCurrency', { place, values: { currency: stated.currency } });
    return { size, isGiven: false };
  }
  if (!isNeeded) return null;
  const place = { file: grid.file };
  const problem = cell
    ? ({ code: 'unreadableUnit', place: placeOf(grid, cell), values: { text: cell.text } } as const)
    : ({ code: 'unitNotStated', place } as const);
  return {
    size: context.ask({ field: 'unit', place, problem, choices: LIKELY_UNITS }) ?? '1',
    isGiven: true,
  };
}

/** A list's title is seldom a statement's, so its period may stand after any words: "Khách hàng vay vốn năm 2025". */
function titledPeriod({ titles, grid }: CompanyTable, { when }: Title): PeriodWords | undefined {
  const texts = titles.flatMap(({ cells }) => cells.map(({ text }) => foldText(text)));
  const years = new Set(texts.flatMap((text) => text.match(/\b20\d\d\b/g) ?? []));
  if (years.size > 1) return undefined;
  const named = [
    ...texts.filter((text) => /\b(nam|year|quy) /.test(text) && !/\bngay\b/.test(text)).map(parseHeading),
  ];
  const ofSheet = parseHeading(grid.sheet ?? '');
  const headings = [...named, ...(ofSheet.isUnderstood && years.size === 0 ? [ofSheet] : [])];
  return when?.year ? when : (headings.find((heading) => heading.when.year)?.when ?? when);
}

function periodOf(table: CompanyTable, title: Title, isNeeded: boolean, context: Context): PeriodWords {
  const titled = titledPeriod(table, title);
  if (titled?.year || titled?.end || !isNeeded) return titled ?? {};
  const place = { file: table.grid.file, sheet: table.grid.sheet };
  const answer = context.ask({
    field: 'period',
    problem: { code: 'tableWithoutPeriod', place },
    choices: [],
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
  const lacksUnit = lines.some(({ unit, key }) => !unit && !isPerShare(key)) && !has('unit');
  const lacksPeriod = statements.some(({ when }) => !(when.year ?? when.end)) && !has('year', 'period');
  const isRead = ({ index, caption }: TableColumn) => caption ?? lines.some((line) => line.index === index);
  return {
    ...table,
    title,
    captioned,
    statements,
    unread: [...unread, ...columns.filter((column) => !isRead(column)).map(({ cell }) => cell)],
    notation: notationOf(table, lines, context),
    unit: unitOf(table, lacksUnit, context),
    period: periodOf(table, title, lacksPeriod, context),
    isShifted: shiftedRows(table),
  };
}
