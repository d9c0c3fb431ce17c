import type { StatementKind } from '../../core/statements/keys';
import { periodOf, type PeriodId } from '../../core/statements/periods';
import type { Scenario, Scope } from '../../core/statements/statement';
import { isFigure } from '../amounts/figure';
import type { ImportOptions } from '../draft';
import { MAX_FIGURE_COLUMNS } from '../limits';
import { placeOf, type Cell } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import type { Table } from '.';
import { namesAColumn, parseHeading, type Heading } from './heading';
import type { PeriodWords } from './period-words';
import { resolvePeriod, wordsOfPeriod } from './resolve-period';
import { captionOf, type Caption, type LabelledRow } from './rows';
import type { StatedUnit } from './unit-words';

/** A column of one period's amounts. */
export interface Column {
  index: number;
  period: PeriodId;
  scenario: Scenario;
  scope?: Scope;
  unit?: StatedUnit;
}

interface HeadedColumn extends Heading {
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
  for (const { when, scenario, scope, unit, isComparison, isUnderstood } of cells.map((cell) =>
    parseHeading(cell.text),
  )) {
    const { relative, year, end } = column.when;
    const isDated = year !== undefined || end !== undefined;
    const isGroup = relative && !isDated && (when.year !== undefined || when.end !== undefined);
    if (isGroup) column.group = when;
    const inherited = isGroup ? when.isCumulative && { isCumulative: when.isCumulative } : when;
    // A dated group heading says nothing of a column that has a date of its own.
    const isOverruled = isDated && (when.end !== undefined || (when.year ?? year) !== year);
    if (!isOverruled) column.when = { ...inherited, ...column.when };
    column.scenario ??= scenario;
    column.scope ??= scope;
    column.unit ??= unit;
    column.isComparison ||= isComparison;
    column.isUnderstood &&= isUnderstood;
  }
  return column;
}

/** The first filled cell of each column that may hold amounts. */
function figureColumns(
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
    .map(({ column }) => column)
    .filter((column) => !column.isComparison);
}

const isBareYear = ({ when }: HeadedColumn) => Object.keys(when).join() === 'year';
const isBareDate = ({ when }: HeadedColumn) => Object.keys(when).join() === 'end';

/** Headings that would be clear on their own, but not beside their neighbours or under their title. */
function doubtsAbout(
  columns: readonly HeadedColumn[],
  title: PeriodWords,
  titled: PeriodId | null,
  kind: StatementKind,
  fiscalYearStart: number,
) {
  const period = titled === null ? null : periodOf(titled);
  const isInterim = period !== null && period.span !== 'year';
  const yearsUnderInterim =
    isInterim && columns.every(isBareYear) && columns.some(({ when }) => when.year === period.year);
  const dateMonths = new Set(columns.filter(isBareDate).map(({ when }) => when.end! % 12));
  const isOffYearEnd = title.end !== undefined && (title.end % 12) + 1 !== fiscalYearStart && !title.quarter;
  const mayBeOtherYear = isOffYearEnd && columns.some(({ when }) => when.isYearEnd);
  return (column: HeadedColumn): boolean =>
    yearsUnderInterim ||
    (kind !== 'balance' && dateMonths.size > 1 && isBareDate(column)) ||
    (mayBeOtherYear && column.when.relative === 'yearOpening' && column.when.end === undefined);
}

export interface ColumnRequest {
  table: Table;
  kind: StatementKind;
  /** The rows that were read as lines of this statement. */
  rows: readonly LabelledRow[];
  codeColumn: number | undefined;
  options: ImportOptions & { fiscalYearStart: number };
}

/** The period and scenario of each column of figures. A column in doubt is left out with a warning. */
export function readColumns({ table, kind, rows, codeColumn, options }: ColumnRequest, warn: Warn): Column[] {
  const { fiscalYearStart } = options;
  const headed = figureColumns(table, rows, codeColumn);
  const stated = table.title.when ?? {};
  const isTitleDated = resolvePeriod({}, { kind: 'balance', title: stated, fiscalYearStart }) !== null;
  const isEnough = isTitleDated && resolvePeriod({}, { kind, title: stated, fiscalYearStart }) !== null;
  const title = isEnough || !options.period ? stated : wordsOfPeriod(options.period);
  const titled = resolvePeriod(
    {},
    { kind: kind === 'balance' ? kind : 'income', title: stated, fiscalYearStart },
  );
  const isInDoubt = doubtsAbout(headed, title, titled, kind, fiscalYearStart);
  const hasPlanColumn = headed.some(({ scenario }) => scenario === 'plan');

  const columns: Column[] = [];
  const unread: HeadedColumn[] = [];
  for (const column of headed) {
    const scenario =
      column.scenario ?? (hasPlanColumn ? 'actual' : (table.title.scenario ?? options.scenario ?? 'actual'));
    if (scenario === 'estimate') {
      warn('estimateSkipped', { place: placeOf(table.grid, column.cell), values: { heading: column.text } });
      continue;
    }
    const context = {
      kind,
      title: Object.keys(column.group).length > 0 ? column.group : title,
      fiscalYearStart,
    };
    const isNamed = namesAColumn(column) || (headed.length === 1 && column.isUnderstood);
    const period = isNamed && !isInDoubt(column) ? resolvePeriod(column.when, context) : null;
    // Under "Kế hoạch 2026", a column for 2025 is more likely last year's result than last year's plan.
    const precedesPlan =
      !column.scenario &&
      !hasPlanColumn &&
      table.title.scenario === 'plan' &&
      period &&
      titled &&
      periodOf(period).year < periodOf(titled).year;
    if (period === null || precedesPlan) unread.push(column);
    else columns.push({ index: column.index, period, scenario, scope: column.scope, unit: column.unit });
  }

  const first = unread[0];
  if (!first) return columns;
  const details = {
    place: placeOf(table.grid, first.cell),
    kind,
    values: { heading: first.text || first.cell.text, count: unread.length },
  };
  if (columns.length > 0) warn('columnsSkipped', details);
  else if (
    options.period ||
    !unread.some(
      (column) => column.isUnderstood && (namesAColumn(column) || headed.length === 1) && !isBareYear(column),
    )
  )
    refuse('unclearPeriod', details);
  else refuse('noPeriod', { ...details, needs: 'period' });
  return columns;
}
