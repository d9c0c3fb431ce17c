import { foldText } from '@/lib/core/text';
import { LOCALES, type Locale } from '@/lib/i18n/locales';
import { readAmount } from '@/lib/i18n/typed-amounts';

// What a block of spreadsheet cells shows of itself: its figures, its headings and which way it runs.

export type Block = string[][];

const PERIOD_WORD = 'nam|quy|thang|tuan|ky|stt|year|quarter|month|week|period';
const PERIOD_HEADING = new RegExp(`^(${PERIOD_WORD})s?$`);
const NAMED_PERIOD = new RegExp(`^((${PERIOD_WORD}|[qtny]) ?\\d[\\d/ -]*|\\d+([/-]\\d+)+)$`);
const YEAR = /^(19|20)\d\d$/;
const MOST_HEADING_LINES = 2;

const readsIn = (cell: string, locale: Locale) => readAmount(cell.replace('%', ''), locale) !== null;

export const isFigure = (cell = ''): boolean => LOCALES.some((locale) => readsIn(cell, locale));
export const isWords = (cell = ''): boolean => cell.trim() !== '' && !isFigure(cell);

/** Settled for the block as a whole: one "1,234.5" shows how to read the "1,234" beside it. */
export function styleOf(cells: string[], locale: Locale): Locale {
  const figures = cells.filter((cell) => isFigure(cell));
  return [locale, ...LOCALES].find((each) => figures.every((cell) => readsIn(cell, each))) ?? locale;
}

export const transposed = (block: Block): Block =>
  Array.from({ length: Math.max(0, ...block.map((row) => row.length)) }, (_, at) =>
    block.map((row) => row[at] ?? ''),
  );

export const isTable = (block: Block): boolean => block.length > 1 && block.some((row) => row.length > 1);

export const withoutBlankEnd = (cells: string[]): string[] =>
  cells.slice(0, cells.findLastIndex((cell) => cell.trim()) + 1);

const singular = (text: string) => foldText(text).replace(/^cac |s$/g, '');

/** Whether a cell could stand above the names: it is blank, or says what they are. */
const isCorner = (cell: string, labels: string[]) =>
  !cell.trim() ||
  PERIOD_HEADING.test(foldText(cell)) ||
  labels.some((label) => singular(label) === singular(cell));

/** How many lines at the top are headings: words where the lines below have figures, or years beside a corner. */
export function headingLines(block: Block, labels: string[], takesFigure: (column: number) => boolean) {
  const isHeading = (row: string[], at: number) => {
    const below = block.slice(at + 1);
    const [corner = '', ...rest] = row;
    const hasWordsOverFigures = row.some(
      (cell, column) => takesFigure(column) && isWords(cell) && below.some((each) => isFigure(each[column])),
    );
    const isLabelled = !takesFigure(0) && isCorner(corner, labels);
    if (hasWordsOverFigures) return !row.some(isFigure) || (isLabelled && corner.trim() !== '');
    return isLabelled && below.length > 0 && rest.length > 1 && rest.every((cell) => YEAR.test(cell.trim()));
  };
  return block
    .slice(0, MOST_HEADING_LINES + 1)
    .reduce(
      (count, row, at) => (count === at && at < MOST_HEADING_LINES && isHeading(row, at) ? count + 1 : count),
      0,
    );
}

/** A line such as "Year, 0, 1, 2" or "Project, Year 1, Year 2". */
function countsPeriods([corner = '', ...rest]: string[], labels: string[]): boolean {
  const cells = withoutBlankEnd(rest).map((cell) => foldText(cell));
  if (cells.length < 2) return false;
  if (cells.every((cell) => NAMED_PERIOD.test(cell))) return true;
  const isRun = cells.every((cell, at) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + at);
  return isRun && (isCorner(corner, labels) || (cells.length > 2 && YEAR.test(cells[0]!)));
}

/** For items that are a name and a run of figures: whether each has a column of the block rather than a row. */
export function runsDown(block: Block, labels: string[]): boolean {
  const [top = []] = block;
  const [side = []] = transposed(block);
  if (top.length === 1) return side.slice(1).some(isFigure);
  if (countsPeriods(top, labels)) return false;
  if (countsPeriods(side, labels)) return true;
  if (!block.flat().some(isWords)) return side.length > top.length;
  return !top.some(isFigure) && !side.slice(1).some(isWords);
}

/** Whether the first of such items' lines only names the places of the figures. */
export const startsWithPlaces = ([first = [], ...rest]: Block, labels: string[]): boolean =>
  rest.length > 0 &&
  (countsPeriods(first, labels) || (!first.some(isFigure) && first.slice(1).some(isWords)));
