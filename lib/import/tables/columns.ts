import { type PeriodId } from '../../core/statements/periods';
import type { Scenario, Scope } from '../../core/statements/statement';
import type { Context } from '../context';
import type { Place } from '../draft';
import { placeOf } from '../read/grid';
import { figureColumns, type HeadedColumn } from './column-headings';
import { doubtsAbout, likelyPeriods, readHeading, titledPeriod, type Dating } from './column-periods';
import { namesAColumn } from './heading';
import { readTogether, withRestatedOpening } from './neighbours';
import type { PeriodWords } from './period-words';
import { wordsOfPeriod } from './resolve-period';
import type { LabelledRow } from './rows';
import type { StatedUnit } from './unit-words';

/** A column of figures, whether or not it is used. */
export interface ColumnReading {
  index: number;
  /** Where its `period`, `scenario` and `expenses` are answered. */
  place: Place;
  heading: string;
  /** A column that lacks either is left out. */
  period: PeriodId | null;
  scenario: Scenario | null;
  /** It waits for an answer. Its figures are read all the same, for the other questions that they raise. */
  isProvisional: boolean;
  /** Set when the period is the form's and not the heading's: the other one that the column may cover. */
  otherwise?: PeriodId;
  /** It was left out as a forecast. */
  isForecast: boolean;
  scope?: Scope;
  unit?: StatedUnit;
}

/** A column of one period's amounts. */
export type Column = ColumnReading & { period: PeriodId; scenario: Scenario };

export const isUsed = (column: ColumnReading): column is Column =>
  column.period !== null && column.scenario !== null;

export interface ColumnRequest extends Dating {
  /** The rows that were read as lines of this statement. */
  rows: readonly LabelledRow[];
  /** The file has nothing but forecasts, so they are asked about instead of left out. */
  asksOfForecasts?: boolean;
}

/** Stands in for a period until the user gives it. */
const SOME_PERIOD = '2000';

const placeOfColumn = ({ table }: Dating, { cell, index }: HeadedColumn) =>
  placeOf(table.grid, { row: cell.row, column: index });

const detailsOf = (request: Dating, column: HeadedColumn) => ({
  place: placeOfColumn(request, column),
  kind: request.kind,
  values: { heading: column.text || column.cell.text },
});

/** What "Năm nay" and "Số đầu năm" are read against; null while that is an open question. */
function referenceOf(
  request: Dating,
  columns: readonly HeadedColumn[],
  context: Context,
): PeriodWords | null {
  const { table, options } = request;
  const stated = table.title.when ?? {};
  if (titledPeriod(request)) return stated;

  const current = columns.find(
    (column) =>
      (column.when.relative ?? 'current') === 'current' &&
      (column.when.year ?? column.when.end) === undefined &&
      !readHeading(column, stated, columns, request),
  );
  const answered = current && context.answer('period', placeOfColumn(request, current));
  if (!current || answered === 'skip' || (options.period && !answered)) {
    return options.period ? wordsOfPeriod(options.period) : stated;
  }
  const answer = context.ask({
    field: 'period',
    problem: { code: 'noPeriod', ...detailsOf(request, current), needs: 'period' },
    choices: likelyPeriods(current, stated, request),
  });
  return answer === undefined ? null : answer === 'skip' ? stated : wordsOfPeriod(answer);
}

/** The scenario of a column; `skip` leaves it out, and undefined is an open question. */
function scenariosOf(request: ColumnRequest, columns: readonly HeadedColumn[], context: Context) {
  const { table, options } = request;
  const titled = titledPeriod(request);
  const hasPlanColumn = columns.some(({ scenario }) => scenario === 'plan');
  const usual = hasPlanColumn ? 'actual' : (table.title.scenario ?? options.scenario ?? 'actual');

  return (column: HeadedColumn, isWanted: boolean): string | undefined => {
    const details = detailsOf(request, column);
    const ask = (code: 'estimateColumn' | 'planOrActual', choices: string[]) =>
      context.ask({ field: 'scenario', problem: { code, ...details }, choices });
    const answer = context.answer('scenario', details.place);
    if (answer) return answer;

    const { scenario = usual, when } = column;
    if (scenario === 'forecast' && !isWanted && !request.asksOfForecasts) {
      context.warn('forecastSkipped', details);
      return 'forecast';
    }
    if (scenario === 'forecast') return ask('estimateColumn', ['plan', 'actual', 'skip']);
    if (scenario === 'estimate') return ask('estimateColumn', ['actual', 'plan', 'skip']);
    // Under "Kế hoạch 2026", a column for 2025 may be last year's result or last year's plan.
    const isEarlier = titled && (when.relative === 'priorYear' || (when.year ?? titled.year) < titled.year);
    const isPlanByTitle = !column.scenario && !hasPlanColumn && table.title.scenario === 'plan';
    return isPlanByTitle && isEarlier ? ask('planOrActual', ['actual', 'plan', 'skip']) : scenario;
  };
}

/**
 * The period and scenario of each column of figures. A heading that speaks of time but leaves a doubt is asked
 * about. One that does not is a working column, and is left out with a warning if others can be read.
 */
export function readColumns(request: ColumnRequest, context: Context): ColumnReading[] {
  const found = figureColumns(request.table, request.rows, request.codeColumn);
  const { kind } = request;
  const all =
    kind === 'balance'
      ? withRestatedOpening(found)
      : readTogether(found, titledPeriod(request), kind === 'cashflow');
  const headed = all.filter((column) => !column.isComparison);
  const dated = headed.filter(
    (column) => namesAColumn(column) || (headed.length === 1 && column.isUnderstood),
  );
  const reference = referenceOf(request, dated, context);
  const isInDoubt = doubtsAbout(request, headed);
  const scenarioOf = scenariosOf(request, headed, context);
  const isAnswered = (column: HeadedColumn, field: 'period' | 'scenario') =>
    (context.answer(field, placeOfColumn(request, column)) ?? 'skip') !== 'skip';
  const unread: HeadedColumn[] = [];

  function periodOfColumn(column: HeadedColumn): { period?: string; otherwise?: PeriodId } {
    const isDated = dated.includes(column);
    const read = isDated && !isInDoubt(column) && readHeading(column, reference ?? {}, dated, request);
    // Without a reference, it follows from the answer to the question about the report's period.
    if (read || (!reference && isDated)) return read || {};
    const problem = { code: 'unclearPeriod', ...detailsOf(request, column) } as const;
    const choices = [...likelyPeriods(column, { ...reference, ...column.group }, request), 'skip'];
    return { period: context.ask({ field: 'period', problem, choices }) };
  }

  const readings = all.map((column): ColumnReading => {
    const { index, scope, unit, text: heading } = column;
    const place = placeOfColumn(request, column);
    const leftOut = { index, place, heading, scope, unit, period: null, scenario: null };
    const without = { ...leftOut, isProvisional: false, isForecast: false };
    const answered = context.answer('period', place);
    const isWanted = isAnswered(column, 'period') || isAnswered(column, 'scenario');
    if (answered === 'skip' || (column.isComparison && !isWanted)) return without;
    if (!isWanted && dated.length > 0 && !dated.includes(column)) {
      if (context.answer('scenario', place) !== 'skip') unread.push(column);
      return without;
    }
    const scenario = scenarioOf(column, isWanted);
    if (scenario === 'skip' || scenario === 'forecast')
      return { ...without, isForecast: scenario !== 'skip' };
    const { period, otherwise } = answered
      ? { period: answered, otherwise: undefined }
      : periodOfColumn(column);
    if (period === 'skip') return without;
    return {
      ...without,
      period: period ?? SOME_PERIOD,
      otherwise,
      scenario: scenario === 'plan' ? 'plan' : 'actual',
      isProvisional: period === undefined || scenario === undefined,
    };
  });

  if (unread[0]) {
    const details = detailsOf(request, unread[0]);
    context.warn('columnsSkipped', { ...details, values: { ...details.values, count: unread.length } });
  }
  return readings;
}
