import { foldText } from '../../core/text';
import { isFigure } from '../amounts/figure';
import { MAX_FIGURE_COLUMNS } from '../limits';
import { placeOf, type Cell } from '../read/grid';
import { refuse } from '../refusal';
import type { Table } from '.';
import { namesAColumn, parseHeading, type Heading } from './heading';
import type { PeriodWords } from './period-words';
import { captionOf, type Caption, type LabelledRow } from './rows';

export interface HeadedColumn extends Heading {
  index: number;
  /** The period that a group heading gives to the "Năm nay" and "Năm trước" under it. */
  group: PeriodWords;
  /** Its heading, or its first figure when it has none. */
  cell: Cell;
  text: string;
}

export function captionedColumns({ header }: Table): Map<number, Caption> {
  const captions = new Map<number, Caption>();
  for (const cell of header.flatMap((row) => row.cells)) {
    const caption = captionOf(cell);
    if (caption) captions.set(cell.column, caption);
  }
  return captions;
}

/** The cells above a column, from the lowest up. A group heading reaches to the next cell of its row. */
function cellsAbove(header: readonly LabelledRow[], column: number): Cell[] {
  const above: Cell[] = [];
  for (const { cells, label } of header.toReversed()) {
    const nearest = cells.findLast((cell) => cell.column <= column);
    if (!nearest) continue;
    const covers = (nearest.lastColumn ?? nearest.column) >= column;
    const isCorner = captionOf(nearest) || (nearest === label && nearest.column === 0);
    const reaches = above.length > 0 && nearest.lastColumn === undefined && !isCorner;
    if (covers || reaches) above.push(nearest);
  }
  return above;
}

/** The headings above a column, from the lowest up, with those that are wrapped over rows made whole. */
function phrasesOf(cells: readonly Cell[]): string[] {
  const phrases: string[] = [];
  for (const { text } of cells) {
    const below = phrases.at(-1);
    const runsOn =
      below !== undefined &&
      (/\b(den|tu|cuoi|dau|luy|ngay( \d\d? thang \d\d?)?)$/.test(foldText(text)) ||
        /^(den|to|nay|truoc)\b/.test(foldText(below)) ||
        (/ \d\d?\/\d\d?$/.test(text) && /^nam \d{4}\b/.test(foldText(below))));
    phrases.push(runsOn ? `${text} ${phrases.pop()}` : text);
  }
  return phrases;
}

/** What "Lũy kế quý 2 năm 2026" still says of the "Năm 2025" under it. */
const spanOf = ({ quarter, half, months, isCumulative }: PeriodWords): PeriodWords =>
  Object.fromEntries(Object.entries({ quarter, half, months, isCumulative }).filter(([, value]) => value));

function headedColumn(header: readonly LabelledRow[], firstFigure: Cell): HeadedColumn {
  const cells = cellsAbove(header, firstFigure.column);
  const column: HeadedColumn = {
    index: firstFigure.column,
    cell: cells[0] ?? firstFigure,
    text: cells
      .map((cell) => cell.text)
      .toReversed()
      .join(' '),
    when: {},
    group: {},
    isComparison: false,
    isUnderstood: true,
  };
  for (const { when, scenario, scope, unit, isComparison, isUnderstood } of phrasesOf(cells).map(
    parseHeading,
  )) {
    const { relative, year, end } = column.when;
    const isDated = year !== undefined || end !== undefined;
    const isGroup = relative && !isDated && (when.year !== undefined || when.end !== undefined);
    if (isGroup) column.group = when;
    const inherited = isGroup ? when.isCumulative && { isCumulative: when.isCumulative } : when;
    // A dated group heading says nothing of a column that has a date of its own.
    const isOverruled = isDated && (when.end !== undefined || (when.year ?? year) !== year);
    if (!isOverruled) column.when = { ...inherited, ...column.when };
    else if (Object.keys(column.when).join() === 'year') column.when = { ...spanOf(when), ...column.when };
    // "Quý này" under "Năm trước" is last year's.
    if (column.when.isThisQuarter && when.relative === 'priorYear') column.when.relative = 'priorYear';
    column.scenario ??= scenario;
    column.scope ??= scope;
    column.unit ??= unit;
    column.isComparison ||= isComparison;
    column.isUnderstood &&= isUnderstood;
  }
  return column;
}

/** The columns that may hold amounts, each with all that the header says of it. */
export function figureColumns(
  table: Table,
  rows: readonly LabelledRow[],
  codeColumn: number | undefined,
): HeadedColumn[] {
  const captions = captionedColumns(table);
  const firsts = new Map<number, { cell: Cell; hasFigure: boolean; isBeforeLabel: boolean }>();
  for (const { cells, label } of rows) {
    for (const cell of cells) {
      if (cell === label || cell.column === codeColumn || captions.has(cell.column)) continue;
      const isBeforeLabel = label !== null && cell.column < label.column;
      const first = firsts.get(cell.column) ?? { cell, hasFigure: false, isBeforeLabel };
      first.hasFigure ||= isFigure(cell);
      firsts.set(cell.column, first);
    }
  }
  if (firsts.size > MAX_FIGURE_COLUMNS) {
    refuse('tooManyColumns', {
      place: placeOf(table.grid, rows[0]!.cells[0]!),
      values: { limit: MAX_FIGURE_COLUMNS },
    });
  }
  return [...firsts.values()]
    .sort((a, b) => a.cell.column - b.cell.column)
    .map((first) => ({ ...first, column: headedColumn(table.header, first.cell) }))
    .filter(({ column, hasFigure, isBeforeLabel }) => namesAColumn(column) || (hasFigure && !isBeforeLabel))
    .map(({ column }) => column);
}
