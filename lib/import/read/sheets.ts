import { Decimal } from '../../core/decimal';
import { MAX_CELL_CHARACTERS, MAX_CELLS, MAX_CELLS_WITH_BLANKS, MAX_ROWS, MAX_SHEETS } from '../limits';
import { refuse, type Warn } from '../refusal';
import { cleanText, type Cell, type Grid, type Row } from './grid';
import { repairsOf } from './text/repair';

export type Content = Pick<Cell, 'type' | 'text'>;

/** A cell's double as plain digits, no more of them than it takes to round-trip. */
export function plainDecimal(value: number): string {
  const text = String(value);
  return text.includes('e') ? new Decimal(text).toFixed() : text;
}

/** A number as XML stores it. A whole number keeps all its digits, even past 2^53. */
export function storedNumber(stored: string): Content {
  const text = stored.endsWith('.0') ? stored.slice(0, -2).trim() : stored.trim();
  if (/^(0|-?[1-9]\d{0,30})$/.test(text)) return { type: 'number', text };
  const isNumber = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? { type: 'number', text: plainDecimal(Number(text)) } : { type: 'text', text };
}

/** The day of an ISO date or time, as written: no time zone can move it. */
export function storedDate(stored: string): Content {
  const [, year, month, day] = /^\s*(\d{4})-(\d\d)-(\d\d)/.exec(stored) ?? [];
  return year
    ? { type: 'date', text: `${Number(day)}/${Number(month)}/${year}` }
    : { type: 'text', text: stored };
}

/** Legacy text is decoded before it is cleaned, since TCVN3's "ư" is the soft hyphen. */
function withReadableText(grid: Grid): Grid {
  const texts = new Map<string, string>(grid.sheet === null ? [] : [[grid.sheet, '']]);
  for (const { cells } of grid.rows)
    for (const { type, text } of cells) if (type === 'text') texts.set(text, '');
  const repairs = repairsOf(texts.keys());
  for (const text of texts.keys()) texts.set(text, cleanText(repairs.get(text) ?? text));

  for (const row of grid.rows) {
    for (const cell of row.cells) if (cell.type === 'text') cell.text = texts.get(cell.text)!;
    row.cells = row.cells.filter(({ text }) => text !== '');
  }
  const sheet = grid.sheet === null ? null : texts.get(grid.sheet)!;
  return { ...grid, sheet, rows: grid.rows.filter(({ cells }) => cells.length > 0) };
}

/** Collects one file's cells, in reading order, and refuses the moment that they pass a limit. */
export class Sheets {
  private readonly grids: Grid[] = [];
  private cellCount = 0;
  private rowCount = 0;

  constructor(
    readonly file: string,
    readonly warn: Warn,
  ) {}

  open(sheet: string | null): Grid {
    const grid = { file: this.file, sheet, rows: [] };
    if (this.grids.push(grid) > MAX_SHEETS) this.refuseAbove('tooManySheets', MAX_SHEETS);
    return grid;
  }

  /** Returns the cell's row, unless the cell is blank. */
  add(row: number, column: number, { type, text }: Content, lastColumn?: number): Row | undefined {
    const kept =
      type === 'text'
        ? text
            .trim()
            .replace(/\s{2,}/g, ' ')
            .slice(0, 2 * MAX_CELL_CHARACTERS)
        : text;
    if (kept === '') return;
    this.count(1);
    const { rows } = this.grids.at(-1) ?? this.open(null);
    if (rows.at(-1)?.index !== row) {
      if (++this.rowCount > MAX_ROWS) this.refuseAbove('tooManyRows', MAX_ROWS);
      rows.push({ index: row, cells: [] });
    }
    rows.at(-1)!.cells.push({ row, column, type, text: kept, lastColumn });
    return rows.at(-1);
  }

  /** A formula with no stored result stays blank, which is not zero. */
  addUncomputed(row: number, column: number): void {
    const grid = this.grids.at(-1);
    if (grid) grid.uncomputed ??= { row, column };
  }

  /** Counts cells that take memory or time without being added. */
  count(cells: number): void {
    this.cellCount += cells;
    this.checkCount(this.cellCount);
  }

  /** For what a reader gathers before it adds any cell. */
  checkCount(cells: number): void {
    if (cells > MAX_CELLS) this.refuseAbove('tooManyCells', MAX_CELLS);
  }

  /** Counting what separates the cells of a text is far quicker than parsing it. */
  checkSeparators(text: string, separator: string): void {
    let count = 0;
    for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
      if (++count > MAX_CELLS_WITH_BLANKS) this.refuseAbove('tooManyCells', MAX_CELLS);
    }
  }

  refuseAbove(code: 'tooManyCells' | 'tooManyRows' | 'tooManySheets', limit: number): never {
    return refuse(code, { place: { file: this.file }, values: { limit } });
  }

  finish(): Grid[] {
    return this.grids.map(withReadableText);
  }
}
