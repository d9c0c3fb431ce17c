import { FORMS, TT200 } from '../../core/statements/forms';
import { isDirectMethod } from '../../core/statements/forms/counterparts';
import type { StatementKind } from '../../core/statements/keys';
import type { Table } from '../tables';
import type { LabelledRow } from '../tables/rows';
import { cellAt, codeIn } from './codes';
import { meaningsLike } from './likeness';
import { meaningsOf } from './vocabulary';

export interface CodedRow extends LabelledRow {
  code: string | null;
  /** Its meanings are those of a known label that differs by a slip. */
  isMisspelt?: true;
}

/** Likeness is tried only among known lines, and on no more rows than statements have. */
const MIN_KNOWN_SHARE = 0.25;
const MAX_UNKNOWN_ROWS = 400;

function withMisspeltLabels(rows: CodedRow[]): CodedRow[] {
  const unknown = rows.filter(({ label, meanings }) => label && meanings.length === 0).length;
  if (unknown > MAX_UNKNOWN_ROWS || unknown > rows.length * (1 - MIN_KNOWN_SHARE)) return rows;
  return rows.map((row) => {
    const meanings = row.label && row.meanings.length === 0 ? meaningsLike(row.label.text) : [];
    return meanings.length > 0 ? { ...row, meanings, isMisspelt: true } : row;
  });
}

const hasKey = (row: CodedRow | undefined, key: string) =>
  row?.meanings.some(({ line }) => line?.key === key);

/** Between the net cash flow and the closing cash, a vendor's plain "Cash and cash equivalents" is the opening cash. */
function withOpeningCash(row: CodedRow, at: number, rows: readonly CodedRow[]): CodedRow {
  const isOpening =
    hasKey(row, 'cashAndEquivalents') &&
    hasKey(rows[at - 1], 'netCashFlow') &&
    rows.slice(at + 1, at + 3).some((next) => hasKey(next, 'closingCash'));
  return isOpening ? { ...row, meanings: meaningsOf(TT200.indirect.byCode.get('60')!.label.vi) } : row;
}

const BALANCE_CODES = new Set(
  FORMS.flatMap(({ kind, byCode }) => (kind === 'balance' ? [...byCode.keys()] : [])),
);

function kindsOf({ meanings, code }: CodedRow): StatementKind[] {
  if (meanings.length === 0) return code !== null && BALANCE_CODES.has(code) ? ['balance'] : [];
  return [...new Set(meanings.map(({ form }) => form.kind))];
}

/** A table's rows with their codes, and with what their labels mean once mended. */
export function codedRows(table: Table, codeColumn: number | undefined): CodedRow[] {
  const rows = table.rows.map((row): CodedRow => ({ ...row, code: codeIn(cellAt(row, codeColumn)) }));
  return withMisspeltLabels(rows).map(withOpeningCash);
}

const ROWS_OF_A_FULL_STATEMENT = 10;

/**
 * A lone "Hàng tồn kho" amid a full cash flow is one of its adjustments, and a "Lợi nhuận sau thuế" with its code
 * amid a balance sheet is a label cut short.
 */
function kindsInPlace(rows: readonly CodedRow[]): StatementKind[][] {
  const kinds = rows.map(kindsOf);
  const known = kinds.flatMap((each, at) => (each.length > 0 ? [at] : []));
  for (const host of ['cashflow', 'balance'] as const) {
    const isOfHost = known.map((at) => kinds[at]!.includes(host));
    if (isOfHost.filter(Boolean).length < ROWS_OF_A_FULL_STATEMENT) continue;
    known.forEach((at, position) => {
      const isAmid = !isOfHost[position] && [-2, -1, 1, 2].every((offset) => isOfHost[position + offset]);
      if (isAmid && (host === 'cashflow' || BALANCE_CODES.has(rows[at]!.code ?? ''))) kinds[at] = [host];
    });
  }
  return kinds;
}

/**
 * One table may hold lines of several statements, with or without titles between them. A label that two
 * statements share ("Lợi nhuận trước thuế") stays with the one above it unless that one has it already.
 */
export function splitByKind(table: Table, rows: readonly CodedRow[]): Map<StatementKind, CodedRow[]> {
  const kinds = kindsInPlace(rows);
  const nextCertain: (StatementKind | undefined)[] = [];
  for (let at = rows.length - 1; at >= 0; at--) {
    nextCertain[at] = kinds[at]!.length === 1 ? kinds[at]![0] : nextCertain[at + 1];
  }

  const groups = new Map<StatementKind, CodedRow[]>();
  const seen = new Set<unknown>();
  let current = table.title.kind;
  rows.forEach((row, at) => {
    const possible = kinds[at]!;
    const next = nextCertain[at];
    const meaningIn = (kind?: StatementKind) => {
      const meaning = row.meanings.find(({ form }) => form.kind === kind);
      return meaning?.line ?? meaning?.extra;
    };
    const isNew = current && possible.includes(current) && !seen.has(meaningIn(current));
    // Pre-tax profit at the top of a short list belongs to the income statement, whatever follows it.
    const opensCashFlow = next === 'cashflow' && nextLineIsAdjustment(rows, at);
    const follows = next && possible.includes(next) && (next !== 'cashflow' || opensCashFlow);
    if (possible.length > 0 && !isNew)
      current = follows ? next : current && possible.includes(current) ? current : possible[0];

    const kind = current ?? next;
    if (!kind) return;
    if (row.role === 'figures') seen.add(meaningIn(kind));
    if (!groups.has(kind)) groups.set(kind, []);
    groups.get(kind)!.push(row);
  });
  return groups;
}

const LOOKAHEAD_ROWS = 4;

function nextLineIsAdjustment(rows: readonly CodedRow[], at: number): boolean {
  return rows
    .slice(at + 1, at + 1 + LOOKAHEAD_ROWS)
    .some(
      ({ meanings }) =>
        meanings.length > 0 &&
        meanings.every(({ form }) => form.kind === 'cashflow' && !isDirectMethod(form)),
    );
}
