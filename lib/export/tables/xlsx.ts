import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/universal';
import { COLOURS } from '../../display/palette';
import { gridOf, isProse, type GridCell, type GridRow } from './grid';
import type { Sheet } from './sheet';
import { styleOf } from './style';

// In characters.
const [NARROWEST, WIDEST, WIDEST_HEADER, NARROWEST_PROSE] = [9, 62, 23, 90];
const LONGEST_SHEET_NAME = 31;
const PORTRAIT_WIDTH = 90;
/** Excel shows a longer one in the text format as ####. */
const LONGEST_FORMATTED_TEXT = 255;
// In points.
const [BODY_SIZE, TALLEST] = [11, 400];

const widthOf = ({ text, depth = 0 }: GridCell) => (text.length + depth) * 1.1 + 3;

const withPlaces = (cells: GridCell[]) =>
  cells.flatMap((cell) => [cell, ...Array<null>((cell.span ?? 1) - 1).fill(null)]);

function widthsOf(grid: GridRow[]): number[] {
  const widths: number[] = [];
  for (const { kind, cells } of grid.filter((row) => !isProse(row)))
    withPlaces(cells).forEach((cell, at) => {
      const own = cell && (cell.span ?? 1) === 1 ? widthOf(cell) : 0;
      const needed = kind === 'header' ? Math.min(own, WIDEST_HEADER) : own;
      widths[at] = Math.min(WIDEST, Math.max(widths[at] ?? NARROWEST, Math.ceil(needed)));
    });
  return widths;
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

function cellOf(row: GridRow, cell: GridCell): CellObject {
  const { size, isBold, colour, fill } = styleOf(row, cell);
  const { text, figure, span = 1, align = 'left', depth } = cell;
  return {
    ...(figure ? { type: Number, ...figure } : { type: String, value: text, wrap: true }),
    // The text format keeps "=1+1" text even after its cell is edited.
    ...(!figure && text.length <= LONGEST_FORMATTED_TEXT && { format: '@' }),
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

/** Heights are given, since a merged row never finds its own, and Calc does not for any. */
function rowOf(row: GridRow, widths: number[]): Row {
  const cells = withPlaces(
    isProse(row) ? row.cells.map((cell) => ({ ...cell, span: widths.length })) : row.cells,
  );
  const heights = cells.map((cell, at) => {
    if (!cell) return 0;
    const { size } = styleOf(row, cell);
    const lines = Math.ceil(
      (widthOf(cell) * size) / BODY_SIZE / sum(widths.slice(at, at + (cell.span ?? 1))),
    );
    return Math.min(TALLEST, lines * size * 1.35 + 3);
  });
  return cells.map((cell) => cell && { ...cellOf(row, cell), height: Math.max(...heights) });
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
  const rows = grid.map((row) => rowOf(row, widths));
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
    { fontFamily: 'Calibri', fontSize: BODY_SIZE },
  ).toBlob();
}
