import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/universal';
import { COLOURS } from '../../display/palette';
import { gridOf, isProse, type GridCell, type GridRow } from './grid';
import type { Sheet } from './sheet';
import { styleOf } from './style';

// In characters.
const [NARROWEST, WIDEST, LONGEST_HEADER, NARROWEST_PROSE] = [9, 62, 18, 90];
const LONGEST_SHEET_NAME = 31;
const PORTRAIT_WIDTH = 90;

const withPlaces = (cells: GridCell[]) =>
  cells.flatMap((cell) => [cell, ...Array<null>((cell.span ?? 1) - 1).fill(null)]);

function widthsOf(grid: GridRow[]): number[] {
  const widths: number[] = [];
  for (const { kind, cells } of grid.filter((row) => !isProse(row)))
    withPlaces(cells).forEach((cell, at) => {
      const length = cell && (cell.span ?? 1) === 1 ? cell.text.length + (cell.depth ?? 0) : 0;
      const needed = (kind === 'header' ? Math.min(length, LONGEST_HEADER) : length) * 1.1 + 3;
      widths[at] = Math.min(WIDEST, Math.max(widths[at] ?? NARROWEST, Math.ceil(needed)));
    });
  return widths;
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

function cellOf(row: GridRow, cell: GridCell): CellObject {
  const { size, isBold, colour, fill } = styleOf(row, cell);
  const { text, figure, span = 1, align = 'left', depth } = cell;
  return {
    // The text format keeps "=1+1" text even after its cell is edited.
    ...(figure ? { type: Number, ...figure } : { type: String, value: text, format: '@', wrap: true }),
    fontSize: size,
    align,
    alignVertical: 'center',
    ...(span > 1 && { columnSpan: span }),
    ...(depth && { indent: depth }),
    ...(isBold && { fontWeight: 'bold' }),
    ...(colour && { textColor: colour }),
    ...(fill && { backgroundColor: fill }),
    ...(!isProse(row) && { bottomBorderStyle: 'thin', bottomBorderColor: COLOURS.line }),
  };
}

/** A sentence is merged across the sheet, and a merged row does not find its own height. */
function proseRow(row: GridRow, widths: number[]): Row {
  const [cell] = row.cells;
  if (!cell) return [null];
  const { size } = styleOf(row, cell);
  const lines = Math.ceil((cell.text.length * size) / 11 / sum(widths));
  return [
    {
      ...cellOf(row, { ...cell, span: widths.length }),
      // Excel shows a long text in the text format as ####.
      format: undefined,
      height: Math.min(400, Math.max(1, lines) * size * 1.35 + 3),
    },
    ...Array<null>(widths.length - 1).fill(null),
  ];
}

const sheetName = (title: string) =>
  title
    .replace(/[[\]/\\:*?'\s]+/g, ' ')
    .slice(0, LONGEST_SHEET_NAME)
    .toWellFormed()
    .trim() || 'Candoi';

export function xlsxOf(sheet: Sheet): Promise<Blob> {
  const grid = gridOf(sheet);
  const widths = widthsOf(grid);
  if (sum(widths) < NARROWEST_PROSE - NARROWEST) widths.push(NARROWEST_PROSE - sum(widths));
  const rows = grid.map((row) =>
    isProse(row) ? proseRow(row, widths) : withPlaces(row.cells).map((cell) => cell && cellOf(row, cell)),
  );
  return writeExcelFile(
    rows,
    {
      sheet: sheetName(grid[0]!.cells[0]!.text),
      columns: widths.map((width) => ({ width })),
      showGridLines: false,
      ...(sum(widths) > PORTRAIT_WIDTH && { orientation: 'landscape' }),
      ...(sheet.tables.length === 1 && {
        stickyRowsCount: grid.findLastIndex(({ kind }) => kind === 'header') + 1,
      }),
    },
    { fontFamily: 'Calibri', fontSize: 11 },
  ).toBlob();
}
