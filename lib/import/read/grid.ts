import { columnName } from '../../core/statements/cell-name';
import type { FormFamily } from '../../core/statements/forms';
import type { CellSource } from '../../core/statements/statement';
import { MAX_CELL_CHARACTERS } from '../limits';

export interface Cell {
  /** Both count from 0. */
  row: number;
  column: number;
  /** A `number` holds a plain decimal and a `date` holds dd/mm/yyyy, whatever the sheet displayed. */
  type: 'text' | 'number' | 'percent' | 'date';
  text: string;
  /** The last column of a merged cell. */
  lastColumn?: number;
}

export interface Row {
  index: number;
  /** The filled cells, left to right. */
  cells: Cell[];
  /** In delimited text, the number of fields, empty ones included. */
  fieldCount?: number;
}

/** A sheet, whatever kind of file it came from. Empty rows and cells are left out. */
export interface Grid {
  file: string;
  sheet: string | null;
  rows: Row[];
  /** The company that every record of a turned table names. */
  ticker?: string;
  /** Set on a grid that rearranges another: where each of its positions is in the file. */
  view?: { of: Grid; locate: (position: Position) => Position };
  /** The first formula that has no stored result, and so no cell. */
  uncomputed?: Position;
  /** Set on the statements of a tax filing. */
  filing?: Filing;
}

export interface Filing {
  /** The family of forms that the return is on. */
  family: FormFamily;
  /** The tax id of the company: digits alone. */
  taxId: string | null;
}

export type Position = Pick<Cell, 'row' | 'column'>;

export const sourceOf = ({ view }: Grid, position: Position): Position => view?.locate(position) ?? position;

export function placeOf(grid: Grid, position: Position): CellSource {
  const [{ file, sheet }, { row, column }] = [grid, sourceOf(grid, position)];
  return { file, sheet, cell: `${columnName(column)}${row + 1}` };
}

/** One line of composed text that is safe to store and print. */
export function cleanText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MAX_CELL_CHARACTERS)
    .replace(/\p{Cs}/gu, '')
    .normalize('NFC');
}
