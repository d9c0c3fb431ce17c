import { Decimal, type DecimalString } from '../../core/decimal';
import { isPerShare } from '../../core/statements/keys';
import { withholdFalseZeros } from '../amounts/false-zeros';
import { ABSURD_IN_DONG } from '../amounts/unit';
import type { DraftStatement } from '../draft';
import { groupBy } from '../group-by';
import { placeOf, type Cell, type Row } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import type { Entry, WorkingStatement } from '../statements/entry';
import { settleScope } from '../statements/scope';
import { withholdContradictions } from './cross-checks';
import type { StatementColumns } from './line-columns';
import type { ReadTable } from './read-table';
import { RowFacts } from './row-facts';
import { completeRow, finishRow, mendSigns } from './settle';

export interface RowStatements {
  statements: DraftStatement[];
  /** Of the first amount. */
  unit: DecimalString;
  /** A period was told from a calendar date, on the footing that the financial year starts in January. */
  isByDate: boolean;
}

interface Built extends Pick<StatementColumns, 'covered'>, Omit<RowStatements, 'statements'> {
  statement: WorkingStatement;
}

/** Two columns may name one line, as long as they do not give it two figures. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  return entries.filter((entry) => {
    const same = entry.line ? entries.filter(({ line }) => line === entry.line) : [entry];
    const kept = same.find(({ amount }) => !amount.isZero()) ?? same[0]!;
    if (!entry.amount.isZero() && !entry.amount.eq(kept.amount))
      refuse('twoFiguresForLine', {
        place: entry.source!,
        values: { label: entry.label, cell: kept.source!.cell },
      });
    return entry === kept;
  });
}

function build(
  table: ReadTable,
  row: Row,
  cells: ReadonlyMap<number, Cell>,
  part: StatementColumns,
): Built | [] {
  const { grid, notation, title } = table;
  const { form, covered } = part;
  const filled = part.columns.flatMap((column) => {
    const printed = notation.read(cells.get(column.index));
    return printed && !(column.isObsolete && printed.isZero()) ? { column, printed } : [];
  });
  if (!filled.some(({ column, printed }) => column.line && !printed.isZero())) return [];

  const facts = new RowFacts(grid, row, table.captioned, part.when);
  // "VND" names only the currency when something else gives a scale.
  const scaleOf = (...units: (DecimalString | undefined)[]) =>
    units.find((unit) => unit && unit !== '1') ?? units.find(Boolean);
  const [ofRow, ofTitle] = [facts.unit(), table.unit?.isGiven ? undefined : table.unit?.size];
  const ofRowOrTitle =
    ofRow && table.captioned.some(({ label }) => /curr|tiền/i.test(label))
      ? scaleOf(ofRow, ofTitle)
      : (ofRow ?? ofTitle);
  const unitOf = ({ column: { unit, index } }: (typeof filled)[number]) =>
    (table.areColumnsInDong ? scaleOf(unit?.unit, ofRowOrTitle) : (unit?.unit ?? ofRowOrTitle)) ??
    table.unit?.size ??
    refuse('rowWithoutUnit', { place: placeOf(grid, cells.get(index)!) });

  const entries = filled.map((figure): Entry => {
    const { label, line, key, under, index } = figure.column;
    const scaled = isPerShare(key) ? figure.printed : figure.printed.times(unitOf(figure));
    const source = placeOf(grid, cells.get(index)!);
    if (scaled.abs().gte(ABSURD_IN_DONG)) refuse('amountAbsurd', { place: source });
    const amount = scaled.isZero()
      ? new Decimal(0)
      : notation.turned.has(figure.column)
        ? scaled.neg()
        : scaled;
    return { code: null, label, line, key, under, isExpenseTotal: false, amount, source };
  });
  const units = filled.filter(({ column }) => !isPerShare(column.key)).map(unitOf);
  const { id: period, isByDate } = facts.period(form.kind, table.period);
  const statement: WorkingStatement = {
    form,
    period,
    scenario: 'actual',
    scope: facts.scope() ?? part.scope ?? title.scope ?? null,
    origin: facts.origin() ?? title.origin,
    file: grid.file,
    column: entries[0]!.source!,
    step: notation.stepIn(Decimal.max(1, ...new Set(units)).toFixed()),
    entries: withoutRepeats(entries),
  };
  return { statement, covered, unit: units[0] ?? '1', isByDate };
}

const slotOf = ({ statement: { form, period, scope, origin } }: Built) =>
  [form.kind, period, scope, origin].join();

/** Columns that word one period differently make one statement. */
function joined(parts: readonly Built[]): Built {
  const [first] = parts as [Built];
  if (parts.length === 1) return first;
  const { form } = first.statement;
  const alike = parts.filter(({ statement }) => statement.form === form);
  const order = ({ line }: Entry) => (line ? form.lines.indexOf(line) : form.lines.length);
  const entries = alike.flatMap(({ statement }) => statement.entries).sort((a, b) => order(a) - order(b));
  return {
    ...first,
    statement: { ...first.statement, entries: withoutRepeats(entries) },
    covered: new Set(alike.flatMap(({ covered }) => [...covered])),
    isByDate: alike.some(({ isByDate }) => isByDate),
  };
}

/** One company's rows may repeat a statement, but not with other figures. */
function withoutCopies(all: readonly Built[]): Built[] {
  const figures = ({ statement }: Built) =>
    statement.entries.map(({ label, amount }) => `${label} ${amount}`).join();
  return [...groupBy(all, slotOf).values()].map(([first, ...others]) => {
    const rival = others.find((other) => figures(other) !== figures(first!))?.statement;
    if (rival) {
      const values = { cell: first!.statement.column.cell! };
      refuse('periodTwice', { place: rival.column, kind: rival.form.kind, period: rival.period, values });
    }
    return first!;
  });
}

/** One company's statements, from its rows of a table. None when they hold no figure. */
export function statementsOfRows(table: ReadTable, rows: readonly Row[], warn: Warn): RowStatements {
  const built = withoutCopies(
    rows.flatMap((row) => {
      const cells = new Map(row.cells.map((cell) => [cell.column, cell]));
      const parts = table.statements.flatMap((part) => build(table, row, cells, part));
      return [...groupBy(parts, slotOf).values()].map(joined);
    }),
  );
  const working = built.map(({ statement }) => statement);
  for (const { statement, covered } of built) mendSigns(statement, covered, warn);
  settleScope(working);
  withholdFalseZeros(working, warn);
  for (const { statement, covered } of built) completeRow(statement, covered, warn);
  withholdContradictions(working, warn);
  return {
    statements: built.map(({ statement, covered }) => finishRow(statement, covered, warn)),
    unit: built[0]?.unit ?? '1',
    isByDate: built.some(({ isByDate }) => isByDate),
  };
}
