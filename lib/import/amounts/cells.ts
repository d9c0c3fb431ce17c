import { isPerShare as isPerShareKey } from '../../core/statements/keys';
import { foldText } from '../../core/text';
import type { Section } from '../lines';
import { cellAt } from '../lines/codes';
import type { MappedRow } from '../lines/map-lines';
import { placeOf, type Cell } from '../read/grid';
import { refuse } from '../refusal';
import { captionedColumns } from '../tables/column-headings';
import type { Column } from '../tables/columns';
import { unitNamedBy, unitStatedIn, type StatedUnit } from '../tables/unit-words';
import { hasLostDigits, isPercent, isPlaceholder, readingsOf, type Readings } from './figure';

export interface AmountCell {
  row: MappedRow;
  cell: Cell;
  readings: Readings;
  /** The unit that its row or its column states. */
  unit: StatedUnit | undefined;
  isPerShare: boolean;
}

/** A statement's section with the cells of each of its periods. */
export interface FilledSection extends Section {
  columns: (Column & { cells: AmountCell[] })[];
}

const PER_SHARE = /\b(tren (moi |mot )?co (phieu|phan)|per share|eps|bvps)\b/;

/** An unquoted comma in a label or a figure moves every later figure of its row one column on. */
function refuseShiftedRows({ table, rows }: Section): void {
  const width = Math.max(...table.header.map((row) => row.fieldCount ?? Infinity));
  const shifted =
    table.header.length > 0 &&
    rows.find((row) => row.cells.at(-1)!.column >= width && readingsOf(row.cells.at(-1)!));
  if (shifted) refuse('shiftedRow', { place: placeOf(table.grid, shifted.cells.at(-1)!) });
}

/** Picks out the amounts. Text that is no number, on a line of the form, is refused rather than skipped. */
export function fillSection(section: Section, columns: readonly Column[]): FilledSection {
  refuseShiftedRows(section);
  const { grid } = section.table;
  const unitColumn = [...captionedColumns(section.table)].find(([, caption]) => caption === 'unit')?.[0];
  const filled = new Map(columns.map((column) => [column.index, { ...column, cells: [] as AmountCell[] }]));

  for (const row of section.rows) {
    const label = foldText(row.label?.text ?? '');
    const unitText = cellAt(row, unitColumn)?.text;
    const stated = unitText === undefined ? unitStatedIn(label) : unitNamedBy(foldText(unitText));
    const isPerShare = row.line ? isPerShareKey(row.line.key) : PER_SHARE.test(label);
    if (unitText !== undefined && !stated && !isPerShare) {
      // Tonnes and head counts are no amounts of money.
      if (!row.line) continue;
      refuse('unreadableUnit', {
        place: placeOf(grid, cellAt(row, unitColumn)!),
        values: { text: unitText },
      });
    }
    const rowUnit = stated === 'unreadable' ? undefined : (stated ?? undefined);
    // Off the balance sheet, holdings of foreign money are listed in that money.
    if (rowUnit?.currency && !row.line) continue;

    for (const cell of row.cells) {
      const column = filled.get(cell.column);
      if (!column || isPlaceholder(cell)) continue;
      const readings = readingsOf(cell);
      const details = () => ({ place: placeOf(grid, cell), values: { text: cell.text } });
      if (!readings && (!row.line || (isPercent(cell) && !row.line.key))) continue;
      if (!readings) refuse('unreadableFigure', details());
      if (cell.type === 'text' && hasLostDigits(cell.text)) refuse('lostDigits', details());
      column.cells.push({ row, cell, readings, unit: rowUnit ?? column.unit, isPerShare });
    }
  }
  return { ...section, columns: [...filled.values()] };
}

export const cellsOf = (section: FilledSection): AmountCell[] =>
  section.columns.flatMap((column) => column.cells);
