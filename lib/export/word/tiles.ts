import { TableCell, TableRow, type ITableCellBorders, type Paragraph, type Table } from 'docx';
import type { Tile } from '../../reports/document';
import { TEXT_WIDTH } from './page';
import { styledTable } from './table-styles';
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

/** In rows as even as they can be. */
export function tilesTable(tiles: Tile[]): Table {
  const down = Math.ceil(tiles.length / MOST_ACROSS);
  const across = Math.ceil(tiles.length / down);
  const rows = Array.from({ length: down }, (_, position) =>
    rowsOf(tiles.slice(position * across, (position + 1) * across), across, position === down - 1),
  );
  return styledTable('Tiles', Array<number>(across).fill(TEXT_WIDTH / across), rows.flat());
}
