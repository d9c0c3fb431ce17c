import { foldText } from '../../core/text';
import { isFigure } from '../amounts/figure';
import type { Cell, Row } from '../read/grid';
import { namesAColumn, parseHeading } from './heading';
import { captionOf, type LabelledRow } from './rows';

export function movedLeft({ index, cells, fieldCount }: Row, by: number): Row {
  const moved = ({ column, lastColumn, ...cell }: Cell): Cell => ({
    ...cell,
    column: column - by,
    ...(lastColumn !== undefined && { lastColumn: lastColumn - by }),
  });
  return { index, cells: cells.map(moved), ...(fieldCount !== undefined && { fieldCount: fieldCount - by }) };
}

/** From the columns of a later page to those of the table's first. */
export type Shift = ReadonlyMap<number, number>;

/** The headings without the caption over the labels, which changes from "Tài sản" to "Nguồn vốn". */
const headingsOf = (header: readonly LabelledRow[]) =>
  header.flatMap(({ cells }) =>
    cells.filter(
      (cell, at) =>
        captionOf(cell) !== 'label' &&
        (at > 0 || cell.column > 0 || captionOf(cell) || namesAColumn(parseHeading(cell.text))),
    ),
  );

const wordsOf = (cell: Cell) => captionOf(cell) ?? foldText(cell.text);

/** Where a header that repeats another's headings puts them; null when it is another header. */
export function shiftBetween(page: readonly LabelledRow[], first: readonly LabelledRow[]): Shift | null {
  const [from, to] = [headingsOf(page), headingsOf(first)];
  if (from.length !== to.length || from.some((cell, at) => wordsOf(cell) !== wordsOf(to[at]!))) return null;
  const isMoved = from.some((cell, at) => cell.column !== to[at]!.column);
  return new Map(isMoved ? from.map((cell, at) => [cell.column, to[at]!.column]) : []);
}

/** A header in the same columns as the first, but with a heading misprinted or given twice. */
export function isMisprintOf(page: readonly LabelledRow[], first: readonly LabelledRow[]): boolean {
  const [from, to] = [headingsOf(page), headingsOf(first)];
  if (from.length !== to.length || from.some((cell, at) => cell.column !== to[at]!.column)) return false;
  const changed = from.filter((cell, at) => wordsOf(cell) !== wordsOf(to[at]!));
  const isRepeat = (cell: Cell) => from.some((other) => other !== cell && other.text === cell.text);
  return changed.length === 1 && (isRepeat(changed[0]!) || !parseHeading(changed[0]!.text).isUnderstood);
}

/**
 * For the next page of a printed form whose header is worded otherwise than the first: where it has its codes and
 * figures. Null when the pages differ in the number or the order of their periods.
 */
export function shiftOfNextPage(page: readonly LabelledRow[], first: readonly LabelledRow[]): Shift | null {
  const [from, to] = [columnsOf(page), columnsOf(first)];
  if (!from || !to || from.periods.length !== to.periods.length) return null;
  const isSameAt = from.periods.map(({ words }, at) => words === to.periods[at]!.words);
  const isReordered = from.periods.some(
    ({ words }, at) => !isSameAt[at] && to.periods.some((each) => each.words === words),
  );
  if (isReordered || !isSameAt.includes(true)) return null;
  const moves = from.periods.map(({ column }, at) => [column, to.periods[at]!.column] as const);
  const isMoved = from.code !== to.code || moves.some(([own, column]) => own !== column);
  return new Map(isMoved ? [[from.code, to.code], ...moves] : []);
}

/** The column of codes, and those to the right of the captions, each with what its lowest heading says. */
function columnsOf(header: readonly LabelledRow[]) {
  const cells = header.flatMap((row) => row.cells);
  const code = cells.find((cell) => captionOf(cell) === 'code')?.column;
  if (code === undefined) return null;
  const lastCaption = Math.max(...cells.filter(captionOf).map(({ column }) => column));
  const headings = new Map<number, string>();
  for (const { column, text } of cells.filter((cell) => cell.column > lastCaption)) {
    const heading = parseHeading(text);
    if (namesAColumn(heading) || !headings.has(column))
      headings.set(column, JSON.stringify([heading.when, heading.scenario, heading.scope]));
  }
  const periods = [...headings].map(([column, words]) => ({ column, words }));
  return { code, periods: periods.sort((a, b) => a.column - b.column) };
}

/**
 * For a page with no header that has lost its empty column of notes, or gained a column: a row with an amount
 * where the header has none, and one figure for each of the header's periods.
 */
export function shiftsOfRows(header: readonly LabelledRow[]): (row: LabelledRow) => Shift | null {
  const cells = header.flatMap((row) => row.cells);
  const notes = cells.find(
    (cell) => /^(thuyet|tm|note)/.test(foldText(cell.text)) && captionOf(cell),
  )?.column;
  const dated = cells.filter((cell) => namesAColumn(parseHeading(cell.text))).map(({ column }) => column);
  const periods = [...new Set(dated)].sort((a, b) => a - b);

  return (row) => {
    if (notes === undefined || periods.length < 2 || periods[0] !== notes + 1) return null;
    const figures = row.cells.filter(({ column }) => column >= notes);
    // No note's number has three digits in a row.
    const isAmount = (cell: Cell) => isFigure(cell) && /\d{3}/.test(cell.text);
    const isShifted =
      figures.length === periods.length &&
      isAmount(figures[0]!) &&
      figures.every((cell, at) => isFigure(cell) && cell.column === periods[at]! - 1);
    return isShifted ? new Map(periods.map((column) => [column - 1, column])) : null;
  };
}

/** The row with its cells moved. The label gives way to a cell that moves into its column. */
export function shifted(row: LabelledRow, shift: Shift): { row: LabelledRow; sources: Map<number, number> } {
  const sources = new Map([...shift].map(([from, to]) => [to, from]));
  let { label } = row;
  const cells = row.cells.flatMap((cell) => {
    const moved = shift.get(cell.column);
    if (cell !== row.label) {
      return moved !== undefined ? [{ ...cell, column: moved }] : sources.has(cell.column) ? [] : [cell];
    }
    let { column } = cell;
    while (sources.has(column)) column--;
    sources.set(column, cell.column);
    label = { ...cell, column };
    return [label];
  });
  const kept = cells.filter((cell) => cell === label || cell.column !== label?.column);
  return { row: { ...row, label, cells: kept.sort((a, b) => a.column - b.column) }, sources };
}
