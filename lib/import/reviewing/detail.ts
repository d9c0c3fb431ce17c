import { Decimal, toText } from '../../core/decimal';
import { checkFigures } from '../../core/statements/checks';
import { readingsOf } from '../amounts/figure';
import { answerKey } from '../answers';
import type { Context } from '../context';
import { cellAt } from '../lines/codes';
import type { MappedRow } from '../lines/map-lines';
import { placeOfRow } from '../places';
import type { Progress } from '../progress';
import { placeOf } from '../read/grid';
import type { Review, ReviewColumn, ReviewFigure, ReviewRow } from '../review';
import { figuresOf, type Entry } from '../statements/entry';
import type { ColumnReading } from '../tables/columns';
import type { LabelledRow } from '../tables/rows';
import type { Part } from './parts';
import { sourceWindowOf } from './source-window';

const MAX_COLUMNS = 80;
const MAX_ROWS = 400;
const MAX_FIGURES = 12_000;

/** A column with what became of its figures. */
interface ShownColumn {
  reading: ColumnReading;
  byCell: Map<string, Entry>;
  derived: Entry[];
  /** By the form's code, where a check fails. */
  computed: Map<string, string>;
}

function columnsOf({ progress }: Part, merged: Progress['merged']): ShownColumn[] {
  return (progress?.columns ?? []).map((reading) => {
    const own = progress?.statements?.find(({ column }) => column === reading.place);
    const whole = own && (merged.get(own) ?? own);
    const failed = whole ? checkFigures(figuresOf(whole)).filter(({ holds }) => !holds) : [];
    return {
      reading,
      byCell: new Map(own?.entries.flatMap((entry) => (entry.source ? [[entry.source.cell, entry]] : []))),
      derived: whole?.entries.filter(({ source }) => source === null) ?? [],
      computed: new Map(failed.map(({ code, computed }) => [code, toText(computed)])),
    };
  });
}

const computedOf = ({ computed }: ShownColumn, entry: Entry | undefined) =>
  (entry?.line && computed.get(entry.line.code)) ?? null;

function figureOf(part: Part, row: LabelledRow, column: ShownColumn, context: Context): ReviewFigure {
  const place = placeOf(part.table.grid, { row: row.index, column: column.reading.index });
  const entry = column.byCell.get(place.cell);
  const cell = cellAt(row, column.reading.index);
  const readings = cell && readingsOf(cell);
  const answer = context.answer('figure', place);
  const text = answer ?? readings?.[part.progress?.read?.format ?? 'vi'] ?? readings?.en ?? 'none';
  const value = entry?.printed ?? (text === 'none' ? null : new Decimal(text));
  return {
    cell: place.cell,
    printed: { key: answerKey('figure', place), value: value && toText(value) },
    amount: entry ? toText(entry.amount) : null,
    computed: computedOf(column, entry),
  };
}

const isTurned = ({ printed, amount }: Entry) => printed?.isNeg() !== amount.isNeg();

function filedRow(part: Part, row: MappedRow, columns: readonly ShownColumn[], context: Context): ReviewRow {
  const place = placeOfRow(part.table.grid, row);
  const figures = columns.map((column) => figureOf(part, row, column, context));
  const entries = figures
    .flatMap(({ cell }, at) => columns[at]!.byCell.get(cell!) ?? [])
    .filter(({ amount }) => !amount.isZero());
  const isFlipped = entries.length > 0 && entries.every(isTurned);
  const sign = context.answer('sign', place) ?? (isFlipped ? 'flip' : 'keep');
  const formCode = row.line?.code ?? null;
  return {
    label: row.label?.text ?? '',
    code: row.code,
    line: { key: answerKey('line', place), value: formCode, isRemembered: row.isRemembered ?? false },
    sign: { key: answerKey('sign', place), value: sign === 'flip' ? 'flip' : 'keep' },
    formCode,
    figures,
  };
}

/** Each derived line goes before the first row that follows it on the form. */
function withDerivedRows(part: Part, rows: ReviewRow[], columns: readonly ShownColumn[]): ReviewRow[] {
  const lines = part.progress?.section.form.lines ?? [];
  const order = new Map(lines.map(({ code }, at) => [code, at]));
  // A key that the form has no line for comes last.
  const keys = new Set(
    columns.flatMap(({ derived }) => derived.flatMap(({ line, key }) => (line ? [] : [key]))),
  );
  const slots = [
    ...lines.map(({ code }) => ({ code, key: null })),
    ...[...keys].map((key) => ({ code: null, key })),
  ];
  for (const [at, { code, key }] of slots.entries()) {
    const entries = columns.map(({ derived }) =>
      derived.find((each) => (each.line ? each.line.code === code : each.key === key)),
    );
    const first = entries.find((entry) => entry !== undefined);
    if (!first) continue;
    const figures = entries.map((entry, column) => {
      if (!entry) return null;
      const computed = computedOf(columns[column]!, entry);
      return { cell: null, printed: null, amount: toText(entry.amount), computed };
    });
    const before = rows.findLastIndex(({ formCode }) => (order.get(formCode ?? '') ?? Infinity) <= at);
    const row = { label: first.label, code: null, line: null, sign: null, formCode: code, figures };
    rows.splice(code === null ? rows.length : before + 1, 0, row);
  }
  return rows;
}

function reviewColumn(part: Part, { reading, byCell }: ShownColumn, context: Context): ReviewColumn {
  const { heading, place, period, scenario, isProvisional } = reading;
  const expenses = [...byCell.values()].filter(({ line, amount }) => line?.sign === -1 && !amount.isZero());
  const isNegative = expenses.filter(isTurned).length * 2 > expenses.length;
  const printed = context.answer('expenses', place) ?? (isNegative ? 'negative' : 'positive');
  return {
    heading,
    period: { key: answerKey('period', place), value: isProvisional ? null : period },
    scenario: { key: answerKey('scenario', place), value: isProvisional ? null : scenario },
    expenses:
      part.progress?.section.form.kind === 'income'
        ? { key: answerKey('expenses', place), value: printed === 'negative' ? 'negative' : 'positive' }
        : null,
  };
}

/** A table that was left out shows only its source, until it is given a form. */
export function detailOf(
  part: Part,
  merged: Progress['merged'],
  context: Context,
): Omit<NonNullable<Review['shown']>, 'position'> {
  const all = columnsOf(part, merged);
  const columns = all.slice(0, MAX_COLUMNS);
  const filed = part.progress?.section.rows ?? [];
  const rowLimit = Math.min(MAX_ROWS, Math.floor(MAX_FIGURES / Math.max(1, columns.length)));
  const rows = filed.slice(0, rowLimit).map((row) => filedRow(part, row, columns, context));
  return {
    columns: columns.map((column) => reviewColumn(part, column, context)),
    rows: withDerivedRows(part, rows, columns),
    isCutShort: all.length > MAX_COLUMNS || filed.length > rowLimit,
    source: sourceWindowOf(part),
  };
}
