import { TableCell, TableRow, type ITableCellBorders, type Paragraph, type Table } from 'docx';
import type { Tile } from '../../reports/document';
import { widestOf } from '../text-width';
import { TEXT_WIDTH } from './page';
import { TILE_FIGURE_SIZE } from './styles';
import { styledTable, TILE_PADDING } from './table-styles';
import { paragraph, run, unitRun, VERDICTS } from './text';

const MOST_ACROSS = 4;
const GAP_ABOVE: ITableCellBorders = { top: { style: 'single', color: 'FFFFFF', size: 36 } };

const figuresOf = ({ figure, unit, comparisons }: Tile): Paragraph[] => [
  paragraph('TileFigure', [run(figure), ...(unit ? [unitRun(` ${unit}`)] : [])]),
  ...comparisons.map(({ label, text, verdict = 'neutral' }) =>
    paragraph('TileComparison', [
      run(`${label}   `),
      run(text + (VERDICTS[verdict]?.mark ?? ''), VERDICTS[verdict]?.style),
    ]),
  ),
];

/** The labels have a row of their own, so that the figures stay level when one of them wraps. */
function rowsOf(tiles: Tile[], across: number, isLast: boolean): TableRow[] {
  const columnSpan = (position: number) =>
    position === tiles.length - 1 && tiles.length < across ? across - position : undefined;
  const labels = tiles.map(
    ({ label }, position) =>
      new TableCell({
        columnSpan: columnSpan(position),
        children: [paragraph('TileLabel', label)],
        borders: GAP_ABOVE,
      }),
  );
  const figures = tiles.map(
    (tile, position) => new TableCell({ columnSpan: columnSpan(position), children: figuresOf(tile) }),
  );
  return [
    new TableRow({ children: labels, cantSplit: true, keepNext: true }),
    new TableRow({ children: figures, cantSplit: true, keepNext: !isLast }),
  ];
}

/** Fewer where a figure is long, as in dong, since Word would break it between two digits. */
function mostAcross(tiles: Tile[]): number {
  const figures = tiles.map(({ figure }) => figure);
  // Arial's digits are narrower than those measured.
  const width = 0.88 * widestOf(figures, { size: TILE_FIGURE_SIZE, isBold: true }) + 2 * TILE_PADDING;
  return Math.max(1, Math.min(MOST_ACROSS, Math.floor(TEXT_WIDTH / width)));
}

/** In rows as even as they can be. */
export function tilesTable(tiles: Tile[]): Table {
  const down = Math.ceil(tiles.length / mostAcross(tiles));
  const across = Math.ceil(tiles.length / down);
  const rows = Array.from({ length: down }, (_, position) =>
    rowsOf(tiles.slice(position * across, (position + 1) * across), across, position === down - 1),
  );
  return styledTable('Tiles', Array<number>(across).fill(TEXT_WIDTH / across), rows.flat());
}
