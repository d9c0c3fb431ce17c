import { isPerShare as isPerShareKey } from '../../core/statements/keys';
import { isPerShareLabel } from '../../core/statements/per-share';
import { foldText } from '../../core/text';
import type { Context } from '../context';
import type { Section } from '../lines';
import { cellAt } from '../lines/codes';
import type { MappedRow } from '../lines/map-lines';
import { placeOfRow } from '../places';
import { placeOf, type Cell, type Grid } from '../read/grid';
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
  isCorrected?: true;
  givenSign?: 'flip' | 'keep';
}

/** A statement's section with the cells of each of its periods. */
export interface FilledSection extends Section {
  columns: (Column & { cells: AmountCell[] })[];
}

/** An unquoted comma in a label or a figure moves every later figure of its row one column on. */
function refuseShiftedRows({ table, rows }: Section): void {
  const width = Math.max(...table.header.map((row) => row.fieldCount ?? Infinity));
  const shifted =
    table.header.length > 0 &&
    rows.find((row) => row.cells.at(-1)!.column >= width && readingsOf(row.cells.at(-1)!));
  if (shifted) refuse('shiftedRow', { place: placeOf(table.grid, shifted.cells.at(-1)!) });
}

/** Earnings per share with one kind of point for thousands and decimals alike: "1.674.68". */
const centsIn = (cell: Cell) =>
  readingsOf({ ...cell, text: cell.text.replace(/^(\(?-?\d{1,3})([.,])(\d{3})\2(?=\d\d\)?$)/, '$1$3.') });

/** A cell's figure, or the user's in its place. Text that is no number, on a line of the form, is asked about. */
function figureAt(
  grid: Grid,
  row: MappedRow,
  column: number,
  cell: Cell | undefined,
  isDoubtful: boolean,
  context: Context,
): Pick<AmountCell, 'cell' | 'readings' | 'isCorrected'> | null {
  const position = { row: row.index, column };
  let answer = context.hasAnswers('figure') ? context.answer('figure', placeOf(grid, position)) : undefined;
  if (answer === undefined) {
    if (!cell || isPlaceholder(cell)) return null;
    const readings = readingsOf(cell) ?? (isPerShareKey(row.line?.key ?? null) ? centsIn(cell) : null);
    const isCutShort = cell.type === 'text' && hasLostDigits(cell.text);
    if (readings && !isCutShort && !isDoubtful) return { cell, readings };
    if (!row.line || (isPercent(cell) && !row.line.key)) return null;
    const details = { place: placeOf(grid, cell), values: { text: cell.text } };
    const problem = { code: isCutShort ? 'lostDigits' : 'unreadableFigure', ...details } as const;
    answer = context.ask({ field: 'figure', problem, choices: ['none'] });
  }
  if (answer === undefined || answer === 'none') return null;
  const corrected: Cell = { ...position, type: 'number', text: answer };
  return { cell: corrected, readings: { vi: answer, en: answer }, isCorrected: true };
}

const NOTE_AND_FIGURE = /^(?:[IVX]+\.)?\d\d?(?:\.\d\d?)?(?:\([a-z]\))? (\(?\d{1,3}(?:[.,]\d{3})*\)?)$/;

/** A table copied from a PDF may have its note numbers in the first figures' cells: "28 1.239.479.072". */
function hasNotesInside({ rows }: Section, column: number): boolean {
  const joined = rows.flatMap((row) => {
    const cell = cellAt(row, column);
    return cell && NOTE_AND_FIGURE.test(cell.text) ? [cell] : [];
  });
  return joined.length > 1 && joined.some((cell) => readingsOf(cell) === null);
}

/** Among figures grouped with points, "26 877" may as well be note 26 and the figure 877. */
function doubtfulCells({ rows }: Section, column: number): Set<Cell | undefined> {
  const texts = rows.flatMap((row) => cellAt(row, column) ?? []).filter(({ type }) => type === 'text');
  const spaced = texts.filter(({ text }) => /^\d\d? \d{3}$/.test(text));
  const pointed = texts.filter(({ text }) => /\d[.,]\d{3}(?!\d)/.test(text));
  return new Set(spaced.length === 1 && pointed.length * 2 > texts.length ? spaced : []);
}

const withoutNote = (cell: Cell | undefined) =>
  cell && { ...cell, text: cell.text.replace(NOTE_AND_FIGURE, '$1') };

/** Picks out the amounts of a section's columns. */
export function fillSection(section: Section, columns: readonly Column[], context: Context): FilledSection {
  refuseShiftedRows(section);
  const { grid } = section.table;
  const unitColumn = [...captionedColumns(section.table)].find(([, caption]) => caption === 'unit')?.[0];
  const filled = columns.map((column) => ({ ...column, cells: [] as AmountCell[] }));
  const withNotes = filled[0] && hasNotesInside(section, filled[0].index) ? filled[0] : undefined;
  const doubtful = filled[0] && !withNotes ? doubtfulCells(section, filled[0].index) : undefined;

  for (const row of section.rows) {
    const label = foldText(row.label?.text ?? '');
    const unitText = cellAt(row, unitColumn)?.text;
    const stated = unitText === undefined ? unitStatedIn(label) : unitNamedBy(foldText(unitText));
    const isPerShare = row.line ? isPerShareKey(row.line.key) : isPerShareLabel(label);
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

    const sign = context.answer('sign', placeOfRow(grid, row));
    const givenSign = sign === 'flip' || sign === 'keep' ? sign : undefined;
    const cells = new Map(row.cells.map((cell) => [cell.column, cell]));
    for (const column of filled) {
      const own = cells.get(column.index);
      const figure = figureAt(
        grid,
        row,
        column.index,
        column === withNotes ? withoutNote(own) : own,
        doubtful?.has(own) ?? false,
        context,
      );
      if (!figure) continue;
      // Spelled out, since spreading an object for every cell is the slowest step of an import.
      const { cell, readings, isCorrected } = figure;
      const unit = rowUnit ?? column.unit;
      column.cells.push({ cell, readings, isCorrected, row, unit, isPerShare, givenSign });
    }
  }
  return { ...section, columns: filled };
}

/** `concat` is many times quicker than `flatMap`. */
export const cellsOf = (section: FilledSection): AmountCell[] =>
  ([] as AmountCell[]).concat(...section.columns.map((column) => column.cells));
