import { isFigure } from '../amounts/figure';
import { meaningsOf } from '../lines/vocabulary';
import type { Cell, Grid, Position, Row } from '../read/grid';
import { namesAColumn, parseHeading } from './heading';
import { movedLeft } from './realign';
import { captionOf, classifyRow, isWordy, type LabelledRow } from './rows';
import { kindNamedBy } from './title';

const MAX_BLOCKS = 12;

/** The columns in which known labels stand to the right of another label's figures, with figures of their own. */
function laterLabelColumns({ rows }: Grid): number[] {
  const counts = new Map<number, number>();
  for (const { cells } of rows) {
    const first = cells.findIndex(isWordy);
    let hasFigure = false;
    for (let at = first + 1; first >= 0 && at < cells.length - 1; at++) {
      const cell = cells[at]!;
      // A second "Chỉ tiêu" shows a table even when its labels are all wrapped.
      if (cells[first]!.text === cell.text && captionOf(cell) === 'label') counts.set(cell.column, 2);
      else if (cell.type !== 'text' || !/\p{L}{3}/u.test(cell.text)) hasFigure ||= isFigure(cell);
      else if (hasFigure && meaningsOf(cell.text).length > 0) {
        counts.set(cell.column, (counts.get(cell.column) ?? 0) + 1);
        hasFigure = false;
      }
    }
  }
  const columns = [...counts].flatMap(([column, count]) => (count > 1 ? [column] : []));
  return columns.sort((a, b) => a - b).slice(0, MAX_BLOCKS);
}

/** A block starts before its labels, at the numbering and codes that lead them. */
function startOfBlock({ rows }: Grid, labelColumn: number): number {
  const leads = (cell: Cell) =>
    /^\w{1,4} ?[.)-]?$/.test(cell.text)
      ? !namesAColumn(parseHeading(cell.text))
      : captionOf(cell) !== undefined || kindNamedBy(cell.text) !== undefined;
  const headerAt = rows.findIndex((row) => row.cells.length > 3);
  const body = rows.slice(headerAt).filter((row) => row.cells.length > 2);
  const isLeading = (column: number) =>
    body.every(({ cells }) => cells.every((cell) => cell.column !== column || leads(cell)));
  let start = labelColumn;
  while (start > labelColumn - 3 && isLeading(start - 1)) start--;
  return start;
}

/** One of the tables that stand side by side, moved to the left edge. */
interface Block {
  start: number;
  rows: LabelledRow[];
}

function blockOf(grid: Grid, start: number, end: number): Block {
  const rows = grid.rows.flatMap(({ index, cells }) => {
    const own = cells.filter(({ column }) => column >= start && column < end);
    return own.length > 0 ? [classifyRow(movedLeft({ index, cells: own }, start))] : [];
  });
  return { start, rows };
}

const headerOf = ({ rows }: Block) => rows.find((row) => row.role === 'header' && row.cells.length > 1);
const namesKind = ({ cells }: Row) => cells.some(({ text }) => kindNamedBy(text));

/** A title that only one block has, such as the date or the unit, stands over them all. */
function sharedTitles(block: Block, blocks: readonly Block[]): (Row & { start: number })[] {
  const top = Math.min(...blocks.map((each) => headerOf(each)!.index));
  const own = block.rows.filter(({ index }) => index < top);
  return blocks.flatMap(({ start, rows }) =>
    rows
      .filter(
        (row) => row.index < top && row.role !== 'figures' && !own.some(({ index }) => index === row.index),
      )
      .filter((row) => !namesKind(row) || !own.some(namesKind))
      .map((row) => ({ ...row, start })),
  );
}

/** The blocks one under the other, as a grid that knows where each cell came from. */
function stacked(grid: Grid, blocks: readonly Block[], all: readonly Block[]): Grid {
  const origins: Position[] = [];
  const rows = blocks.flatMap((block) => {
    const titles = block === blocks[0] ? sharedTitles(block, all) : [];
    const lines = block.rows.map((row) => ({ ...row, start: block.start }));
    return [...titles, ...lines]
      .sort((a, b) => a.index - b.index)
      .map(({ index, cells, start }) => {
        const row = origins.push({ row: index, column: start }) - 1;
        return { index: row, cells: cells.map((cell) => ({ ...cell, row })) };
      });
  });
  const locate = ({ row, column }: Position) => ({
    row: origins[row]!.row,
    column: origins[row]!.column + column,
  });
  return { ...grid, rows, view: { of: grid, locate } };
}

/** Assets beside resources: two halves of one balance sheet, with next to no line in common. */
function areHalves(left: Block, right: Block): boolean {
  const known = ({ rows }: Block) => rows.filter(({ meanings }) => meanings.length > 0);
  const isBalance = (block: Block) =>
    known(block).filter(({ meanings }) => meanings.some(({ form }) => form.kind === 'balance')).length * 2 >
    known(block).length;
  const onLeft = new Set(known(left).map(({ meanings }) => meanings[0]));
  const shared = known(right).filter(({ meanings }) => onLeft.has(meanings[0]));
  return isBalance(left) && isBalance(right) && shared.length * 4 < known(right).length;
}

/** A grid for each of the tables that stand side by side under headers of their own. None when there are none. */
export function splitSideBySide(grid: Grid): Grid[] {
  const starts = [0];
  const hasHeader = (start: number, end: number) => headerOf(blockOf(grid, start, end)) !== undefined;
  for (const start of laterLabelColumns(grid).map((column) => startOfBlock(grid, column))) {
    if (hasHeader(starts.at(-1)!, start) && hasHeader(start, Infinity)) starts.push(start);
  }
  if (starts.length === 1) return [];

  const blocks = starts.map((start, at) => blockOf(grid, start, starts[at + 1] ?? Infinity));
  const groups: Block[][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (last?.length === 1 && areHalves(last[0]!, block)) last.push(block);
    else groups.push([block]);
  }
  return groups.map((group) => stacked(grid, group, blocks));
}
