import { isFigure } from '../amounts/figure';
import type { Cell, Row } from '../read/grid';

function fieldOf(cell: Cell): string {
  if (cell.type === 'number' || /^-?[\d.]+$/.test(cell.text)) return cell.text;
  // A spreadsheet would run such text as a formula.
  const guard = /^[=+@-]/.test(cell.text) && !isFigure(cell) ? "'" : '';
  return `"${guard}${cell.text.replaceAll('"', '""')}"`;
}

/** Some rows of a sheet as CSV, each cell at its own address, so that a figure's cell is the same in both. */
export function extractOf(rows: readonly Row[]): Uint8Array {
  const lines: string[] = [];
  for (const { index, cells } of rows) {
    const fields: string[] = [];
    for (const cell of cells) fields[cell.column] = fieldOf(cell);
    lines[index] = fields.join(',');
  }
  return new TextEncoder().encode(`\uFEFF${lines.join('\n')}\n`);
}
