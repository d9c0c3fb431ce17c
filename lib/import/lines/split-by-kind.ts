import { TT200, type Form } from '../../core/statements/forms';
import type { StatementKind } from '../../core/statements/keys';
import { isFigure } from '../amounts/figure';
import type { Table } from '../tables';
import type { LabelledRow } from '../tables/rows';
import { cellAt, codeIn } from './codes';
import { meaningsOf } from './vocabulary';

export interface CodedRow extends LabelledRow {
  code: string | null;
}

/** A label broken over two rows is known only as a whole. */
function withWrappedLabel(row: LabelledRow, before?: LabelledRow, after?: LabelledRow): LabelledRow {
  if (row.role !== 'figures' || !row.label) return row;
  const loose = (other?: LabelledRow) =>
    other?.role === 'text' && other.cells.length === 1 ? other.label?.text : undefined;
  for (const [head, tail] of [
    [loose(before), row.label.text],
    [row.label.text, loose(after)],
  ]) {
    // Two lines can read as a third ("Tiền", "Các khoản tương đương tiền"), but a continuation has no capital.
    if (!head || !tail || (row.meanings.length > 0 && !/^\p{Ll}/u.test(tail))) continue;
    const label = { ...row.label, text: `${head} ${tail}` };
    const meanings = meaningsOf(label.text);
    if (meanings.length === 0) continue;
    return { ...row, meanings, label, cells: row.cells.map((cell) => (cell === row.label ? label : cell)) };
  }
  return row;
}

function kindsOf({ meanings, code }: CodedRow): StatementKind[] {
  if (meanings.length === 0) return code !== null && TT200.balance.byCode.has(code) ? ['balance'] : [];
  return [...new Set(meanings.map(({ form }) => form.kind))];
}

/**
 * One table may hold lines of several statements, with or without titles between them. A label that two
 * statements share ("Lợi nhuận trước thuế") stays with the one above it unless that one has it already.
 */
export function splitByKind(table: Table, codeColumn: number | undefined): Map<StatementKind, CodedRow[]> {
  const rows = table.rows.map((row, at, all): CodedRow => {
    return { ...withWrappedLabel(row, all[at - 1], all[at + 1]), code: codeIn(cellAt(row, codeColumn)) };
  });
  const kinds = rows.map(kindsOf);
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
    const meaningIn = (kind?: StatementKind) => row.meanings.find(({ form }) => form.kind === kind);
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
    .some(({ meanings }) => meanings.length > 0 && meanings.every(({ form }) => form === TT200.indirect));
}

const hasAmount = ({ cells, code }: CodedRow) =>
  cells.some((cell) => /[1-9]/.test(cell.text) && codeIn(cell) !== (code ?? '') && isFigure(cell));

/** Above 0 when more of the labels belong to the direct method alone than to the indirect. */
function leaningToDirect(rows: readonly CodedRow[]): number {
  const isOn = (row: CodedRow, form: Form) => Number(row.meanings.some((meaning) => meaning.form === form));
  return rows.reduce((total, row) => total + isOn(row, TT200.direct) - isOn(row, TT200.indirect), 0);
}

/** Cash-flow codes mean different lines under the two methods, so the labels, or failing them the title, decide. */
export function formOf(kind: StatementKind, rows: readonly CodedRow[], table: Table): Form {
  if (kind !== 'cashflow') return TT200[kind];
  const leaning = leaningToDirect(rows.filter(hasAmount)) || leaningToDirect(rows);
  if (leaning !== 0) return leaning > 0 ? TT200.direct : TT200.indirect;
  const codes = rows.flatMap(({ code, meanings }) => (code !== null && meanings.length === 0 ? [code] : []));
  const isIndirect =
    table.title.isIndirect || codes.length === 0 || codes.some((code) => code >= '08' && code <= '17');
  return isIndirect ? TT200.indirect : TT200.direct;
}
