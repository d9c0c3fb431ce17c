import type { Cell } from '../read/grid';
import type { Table } from '../tables';
import { captionedColumns } from '../tables/column-headings';
import type { LabelledRow } from '../tables/rows';

/** A spreadsheet holds `01` as the number 1. */
export function codeIn(cell: Cell | undefined): string | null {
  const match = /^\[?(\d{1,3})(?:\.0+)? ?([a-z])?\]?$/i.exec(cell?.text ?? '');
  return match ? match[1]!.padStart(2, '0') + (match[2]?.toLowerCase() ?? '') : null;
}

export const cellAt = (row: LabelledRow, column: number | undefined): Cell | undefined =>
  row.cells.find((cell) => cell.column === column);

/** By its heading; failing that, the column whose numbers are the codes of the labels beside them. */
export function findCodeColumn(table: Table): number | undefined {
  const captioned = [...captionedColumns(table)].find(([, caption]) => caption === 'code');
  if (captioned) return captioned[0];

  const known = table.rows.filter((row) => row.role === 'figures' && row.meanings.length > 0);
  const agreements = new Map<number, number>();
  for (const { cells, meanings } of known) {
    for (const cell of cells.slice(0, 4)) {
      const code = codeIn(cell);
      if (code === null || !meanings.some(({ line }) => line?.code === code)) continue;
      agreements.set(cell.column, (agreements.get(cell.column) ?? 0) + 1);
    }
  }
  return [...agreements].find(([, count]) => count >= 2 && count * 2 > known.length)?.[0];
}
