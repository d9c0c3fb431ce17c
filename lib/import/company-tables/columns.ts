import type { StatementKind } from '../../core/statements/keys';
import type { Scope } from '../../core/statements/statement';
import { foldToWords } from '../../core/text';
import type { Cell } from '../read/grid';
import type { PeriodWords } from '../tables/period-words';
import { kindNamedBy } from '../tables/title';
import { unitNamedBy, type StatedUnit } from '../tables/unit-words';
import type { CompanyTable } from './find-tables';
import { columnWordsOf, qualifiersIn, type Caption, type ColumnWords } from './heading';

/** What all the cells over a column say together. */
export interface TableColumn extends Pick<ColumnWords, 'label' | 'caption' | 'meanings' | 'kind'> {
  index: number;
  cell: Cell;
  when: PeriodWords;
  scope?: Scope;
  unit?: StatedUnit;
}

const KIND_WORDS: Record<string, StatementKind> = { 'tai san': 'balance', 'nguon von': 'balance' };
const isStatementName = (label: string) =>
  /^(luu chuyen tien te|lctt|cash ?flows?|tai san|nguon von)$/.test(foldToWords(label));

const NEUTRAL_GROUP = /^(thong tin( chung| doanh nghiep)?|chi tieu( tai chinh)?|financials|general)$/;

/** Null for a column that cannot be taken for a statement's actual figures: unknown, a ratio, a plan. */
function columnOf(index: number, cells: readonly Cell[]): TableColumn | null {
  const named = cells.map((each) => ({ each, words: columnWordsOf(each.text) }));
  // "Lưu chuyển tiền tệ" over a group is the statement, and "Năm 2025" under a line is its period.
  const isLine = ({ words }: (typeof named)[number]) =>
    words?.meanings.length && !isStatementName(words.label);
  const cell = (named.findLast(isLine) ?? named.findLast(({ words }) => words?.caption))?.each;
  if (!cell) return null;
  const { qualifiers, ...words } = columnWordsOf(cell.text)!;
  const column: TableColumn = { ...words, index, cell, when: {} };
  const headings = [qualifiers];
  for (const { text } of cells.filter((each) => each !== cell)) {
    const kind = kindNamedBy(text) ?? KIND_WORDS[foldToWords(text)];
    const heading = qualifiersIn(text);
    column.kind ??= kind;
    if (heading.isUnderstood || kind) headings.push(heading);
    else if (!column.caption && !NEUTRAL_GROUP.test(foldToWords(text))) return null;
  }
  for (const { when, scope, unit, scenario = 'actual', isComparison } of headings) {
    if (!column.caption && (isComparison || scenario !== 'actual')) return null;
    column.when = { ...when, ...column.when };
    column.scope ??= scope;
    if (!column.unit || column.unit.unit === '1') column.unit = unit ?? column.unit;
  }
  return column;
}

export const cellOf = ({ cells }: { cells: readonly Cell[] }, column: { index: number } | undefined) =>
  column && cells.find((cell) => cell.column === column.index);

function settledCaption(column: TableColumn, { records }: CompanyTable): Caption | undefined {
  if (column.caption !== 'nameOrUnit') return column.caption;
  const isUnit = records.some((row) => unitNamedBy(foldToWords(cellOf(row, column)?.text ?? '')));
  return isUnit ? 'unit' : 'name';
}

export function readColumns(table: CompanyTable): { columns: TableColumn[]; unread: Cell[] } {
  const read = [...table.headings].map(([index, cells]) => ({ cells, column: columnOf(index, cells) }));
  return {
    columns: read.flatMap(({ column }) =>
      column ? { ...column, caption: settledCaption(column, table) } : [],
    ),
    unread: read.flatMap(({ cells, column }) => (column ? [] : cells.at(-1)!)),
  };
}
