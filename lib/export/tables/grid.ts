import type { Verdict } from '../../core/analysis/variance';
import { footnoteMarks, footnotesOf, groupsOf } from '../../display/table-parts';
import { shownFigure, type ShownFigure } from '../shown-figure';
import type { Cell, Row, TableModel } from '../../display/table-model';
import type { Sheet } from './sheet';

export interface GridCell {
  text: string;
  figure?: ShownFigure;
  /** How many columns it takes. */
  span?: number;
  align?: 'left' | 'center' | 'right';
  depth?: number;
  verdict?: Verdict;
  shade?: number;
}

export interface GridRow {
  /** The first four are one text across the sheet. A note without a cell is a blank line. */
  kind: 'title' | 'detail' | 'caption' | 'note' | 'header' | 'heading' | 'total' | 'body';
  cells: GridCell[];
}

interface Layout extends Pick<Sheet, 'locale' | 'words'> {
  /** Plain text has no formats to hold a figure's unit, which then goes to the remarks. */
  isPlain: boolean;
}

export const isProse = ({ kind }: GridRow): boolean => ['title', 'detail', 'caption', 'note'].includes(kind);

/** The words after a figure's digits. */
export const unitOf = ({ format }: ShownFigure): string => /"(.*?)"/.exec(format)?.[1]?.trim() ?? '';

const BLANK: GridRow = { kind: 'note', cells: [] };
const prose = (kind: GridRow['kind'], text: string): GridRow => ({ kind, cells: [{ text }] });

/** On one line, and without what XML cannot hold. */
export const cleaned = (text: string) => text.replace(/[\p{Cc}\p{Cs}\s\ufffe\uffff]+/gu, ' ').trim();

/** A sparkline is a picture, and has no place in a cell. */
function withoutTrends(table: TableModel): TableModel {
  const isKept = (_: unknown, at: number) => !table.rows.some(({ cells }) => cells[at]?.trend);
  return {
    ...table,
    columns: table.columns.filter(isKept),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.filter(isKept) })),
  };
}

function gridCell(cell: Cell, { locale, isPlain }: Layout): GridCell {
  const { text, verdict, shade, isText } = cell;
  const figure = isText ? null : shownFigure(text, locale);
  // Without its own unit, such an amount would be read in the table's.
  const losesMoney = isPlain && figure && /đồng|dong/.test(unitOf(figure));
  return { text, verdict, shade, align: 'right', ...(figure && !losesMoney && { figure }) };
}

/** A mark inside a cell would turn its number into text, so a row's marks stand at its end, by column. */
function remarksOn(row: Row, table: TableModel, footnotes: string[], layout: Layout): string {
  const marks = row.cells.map((cell) => {
    const { figure } = gridCell(cell, layout);
    const numbers = footnoteMarks(cell, footnotes);
    return [layout.isPlain && figure && unitOf(figure), cell.isEstimate && '≈', numbers && `[${numbers}]`]
      .filter(Boolean)
      .join(' ');
  });
  const columnsWith = (mark: string) =>
    table.columns
      .filter((_, at) => marks[at] === mark)
      .map(({ group, label }) => (group ? `${group} ${label}` : label))
      .join(', ');
  const distinct = [...new Set(marks)];
  const remarks =
    distinct.length === 1 ? distinct : distinct.map((mark) => mark && `${columnsWith(mark)}: ${mark}`);
  return [row.hint, ...remarks].filter(Boolean).join('; ');
}

function tableRows(table: TableModel, layout: Layout): GridRow[] {
  const { corner, columns, rows } = table;
  const { words } = layout;
  const footnotes = footnotesOf(table);
  const remarks = rows.map((row) => remarksOn(row, table, footnotes, layout));
  const [hasCodes, hasRemarks] = [rows.some(({ code }) => code), remarks.some(Boolean)];
  const line = (label: GridCell, code: string, cells: GridCell[], remark: string): GridCell[] => [
    label,
    ...(hasCodes ? [{ text: code, align: 'center' as const }] : []),
    ...cells,
    ...(hasRemarks ? [{ text: remark, depth: 1 }] : []),
  ];
  const groups = groupsOf(columns).map(({ label, span }): GridCell => ({
    text: label,
    span,
    align: 'center',
  }));
  const labels = columns.map(({ label }): GridCell => ({ text: label, align: 'right' }));
  const headers = [
    ...(columns.some(({ group }) => group) ? [line({ text: '' }, '', groups, '')] : []),
    line({ text: corner }, words.code, labels, words.remarks),
  ];
  const body = rows.map((row, down): GridRow => {
    const cells = columns.map((_, across) => gridCell(row.cells[across] ?? { text: '' }, layout));
    return {
      kind: row.cells.length === 0 ? 'heading' : row.isBold ? 'total' : 'body',
      cells: line({ text: row.label, depth: row.depth }, row.code ?? '', cells, remarks[down]!),
    };
  });
  const hasEstimates = rows.some(({ cells }) => cells.some(({ isEstimate }) => isEstimate));
  return [
    ...headers.map((cells): GridRow => ({ kind: 'header', cells })),
    ...body,
    ...(hasEstimates ? [prose('note', `≈ ${words.estimate}`)] : []),
    ...footnotes.map((note, at) => prose('note', `[${at + 1}] ${note}`)),
  ];
}

/** The rows that every format writes. */
export function gridOf(sheet: Sheet, { isPlain = false } = {}): GridRow[] {
  const { title, details, tables, notes, locale, words } = sheet;
  return [
    prose('title', title),
    ...details.map((detail) => prose('detail', detail)),
    ...tables.flatMap((table) => [
      BLANK,
      ...(table.caption === title ? [] : [prose('caption', table.caption)]),
      ...tableRows(withoutTrends(table), { locale, words, isPlain }),
    ]),
    ...(notes.length > 0 ? [BLANK, ...notes.map((note) => prose('note', note))] : []),
  ].map(({ kind, cells }) => ({ kind, cells: cells.map((cell) => ({ ...cell, text: cleaned(cell.text) })) }));
}
