import type { StatementKind } from '../../core/statements/keys';
import { periodOf, type Period, type PeriodId } from '../../core/statements/periods';
import type { Scenario, Scope } from '../../core/statements/statement';
import type { ImportOptions } from '../draft';
import { placeOf } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import type { Table } from '.';
import { figureColumns, type HeadedColumn } from './column-headings';
import { namesAColumn } from './heading';
import type { PeriodWords } from './period-words';
import { resolvePeriod, wordsOfPeriod } from './resolve-period';
import type { LabelledRow } from './rows';
import type { StatedUnit } from './unit-words';

/** A column of one period's amounts. */
export interface Column {
  index: number;
  period: PeriodId;
  scenario: Scenario;
  scope?: Scope;
  unit?: StatedUnit;
}

export interface ColumnRequest {
  table: Table;
  kind: StatementKind;
  /** The rows that were read as lines of this statement. */
  rows: readonly LabelledRow[];
  codeColumn: number | undefined;
  options: ImportOptions & { fiscalYearStart: number };
}

const says = ({ when }: HeadedColumn, field: keyof PeriodWords) => Object.keys(when).join() === field;

function titledPeriod({ table, kind, options }: ColumnRequest): Period | null {
  const id = resolvePeriod(
    {},
    { kind, title: table.title.when ?? {}, fiscalYearStart: options.fiscalYearStart },
  );
  return id === null ? null : periodOf(id);
}

/** What "Năm nay" and "Số đầu năm" are read against. */
function referencePeriod(request: ColumnRequest, columns: readonly HeadedColumn[], warn: Warn): PeriodWords {
  const { table, kind, options } = request;
  const stated = table.title.when ?? {};
  const titled = titledPeriod(request);
  const given = options.period === undefined ? null : periodOf(options.period);
  if (!titled) return given ? wordsOfPeriod(given.id) : stated;

  // The interim cash-flow form runs from the start of the year, though its title names a quarter.
  const undated = columns.find((column) => says(column, 'relative'));
  const namesQuarter = titled.span === 'quarter' && titled.lastMonth > 3 && stated.after === undefined;
  if (kind !== 'cashflow' || !namesQuarter || !undated) return stated;
  if (given?.end === titled.end) return wordsOfPeriod(given.id);
  warn('cashFlowCumulative', {
    place: placeOf(table.grid, undated.cell),
    period: titled.id,
    needs: 'period',
  });
  return { ...stated, isCumulative: true };
}

/** Headings that would be clear on their own, but not beside their neighbours or under their title. */
function doubtsAbout(request: ColumnRequest, columns: readonly HeadedColumn[]) {
  const { table, kind, options } = request;
  const { end, quarter, isCumulative } = table.title.when ?? {};
  const titled = titledPeriod(request);
  const areYearsUnderInterim =
    titled !== null &&
    titled.span !== 'year' &&
    columns.every((column) => says(column, 'year')) &&
    columns.some(({ when }) => when.year === titled.year);
  const dateMonths = new Set(
    columns.filter((column) => says(column, 'end')).map(({ when }) => when.end! % 12),
  );
  const isOffYearEnd = end !== undefined && (end % 12) + 1 !== options.fiscalYearStart && !quarter;
  const mayBeOtherYear = isOffYearEnd && columns.some(({ when }) => when.isYearEnd);
  const mayBeCumulative =
    kind !== 'balance' && isCumulative && !columns.some(({ when }) => when.isCumulative);
  const isPlanByTitle =
    table.title.scenario === 'plan' && !columns.some(({ scenario }) => scenario === 'plan');

  return (column: HeadedColumn): boolean =>
    areYearsUnderInterim ||
    (mayBeCumulative && Boolean(column.when.quarter ?? column.when.month)) ||
    (kind !== 'balance' && dateMonths.size > 1 && says(column, 'end')) ||
    (mayBeOtherYear && says(column, 'relative') && column.when.relative === 'yearOpening') ||
    // Under "Kế hoạch 2026", a column for 2025 is more likely last year's result than last year's plan.
    (isPlanByTitle &&
      !column.scenario &&
      titled !== null &&
      (column.when.relative === 'priorYear' || (column.when.year ?? titled.year) < titled.year));
}

/** The period and scenario of each column of figures. A column in doubt is left out with a warning. */
export function readColumns(request: ColumnRequest, warn: Warn): Column[] {
  const { table, kind, options } = request;
  const headed = figureColumns(table, request.rows, request.codeColumn);
  const reference = referencePeriod(request, headed, warn);
  const isInDoubt = doubtsAbout(request, headed);
  const isReadable = (column: HeadedColumn) =>
    (namesAColumn(column) || (headed.length === 1 && column.isUnderstood)) && !isInDoubt(column);
  const hasPlanColumn = headed.some(({ scenario }) => scenario === 'plan');
  const usual = hasPlanColumn ? 'actual' : (table.title.scenario ?? options.scenario ?? 'actual');

  const columns: Column[] = [];
  const unread: HeadedColumn[] = [];
  for (const column of headed) {
    const { index, when, group, scenario = usual, scope, unit } = column;
    if (scenario === 'estimate') {
      warn('estimateSkipped', { place: placeOf(table.grid, column.cell), values: { heading: column.text } });
      continue;
    }
    const title = Object.keys(group).length > 0 ? group : reference;
    const period =
      isReadable(column) && resolvePeriod(when, { kind, title, fiscalYearStart: options.fiscalYearStart });
    if (period) columns.push({ index, period, scenario, scope, unit });
    else unread.push(column);
  }

  const [first] = unread;
  if (!first) return columns;
  const values = { heading: first.text || first.cell.text, count: unread.length };
  const details = { place: placeOf(table.grid, first.cell), kind, values };
  if (columns.length === 0) {
    const canBeGiven = options.period === undefined && !titledPeriod(request) && unread.some(isReadable);
    refuse(canBeGiven ? 'noPeriod' : 'unclearPeriod', canBeGiven ? { ...details, needs: 'period' } : details);
  }
  warn('columnsSkipped', details);
  return columns;
}
