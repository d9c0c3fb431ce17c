import type { TableModel } from '@/lib/display/table-model';
import type { DrawnChart } from '@/lib/reports/document';

/** What one menu offers. */
export interface Content {
  title: string;
  /** Of all its figures. Without it, the file gives the page's unit of money; when empty, no unit. */
  unit?: string;
  /** Sentences that come before the tables. */
  lead?: string[];
  tables: TableModel[];
  notes?: string[];
  /** `card` is for a drawing made of the page's own elements: the card that holds the menu is the picture. */
  picture?: DrawnChart | 'card';
}

/** A file has no use for traces, and they would double what the page sends to the browser. */
export const withoutTraces = (table: TableModel): TableModel => ({
  ...table,
  rows: table.rows.map((row) => ({
    ...row,
    cells: row.cells.map(({ trace, tracePage, ...cell }) => (cell.trend ? { text: '', trend: [] } : cell)),
  })),
});
