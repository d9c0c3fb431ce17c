import { TableCell, TableRow, type Table } from 'docx';
import type { Tile } from '../../reports/document';
import { TEXT_WIDTH } from './page';
import { styledTable } from './table-styles';
import { paragraph, run, VERDICTS } from './text';

const MOST_ACROSS = 4;

const tileCell = ({ label, figure, unit, comparisons }: Tile) =>
  new TableCell({
    children: [
      paragraph('TileLabel', label),
      paragraph('TileFigure', [run(figure), ...(unit ? [run(` ${unit}`, 'Unit')] : [])]),
      ...comparisons.map(({ label, text, verdict = 'neutral' }) =>
        paragraph('TileComparison', [
          run(`${label} · `),
          run(text + (VERDICTS[verdict]?.mark ?? ''), VERDICTS[verdict]?.style),
        ]),
      ),
    ],
  });

/** In rows as even as they can be. */
export function tilesTable(tiles: Tile[]): Table {
  const rowCount = Math.ceil(tiles.length / MOST_ACROSS);
  const across = Math.ceil(tiles.length / rowCount);
  const rows = Array.from(
    { length: rowCount },
    (_, position) =>
      new TableRow({
        children: tiles.slice(position * across, (position + 1) * across).map(tileCell),
        cantSplit: true,
        keepNext: position < rowCount - 1 || undefined,
      }),
  );
  return styledTable('Tiles', Array<number>(across).fill(TEXT_WIDTH / across), rows);
}
