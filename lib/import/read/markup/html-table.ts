import { storedNumber, type Content, type Sheets } from '../sheets';
import { countIn, type Attributes } from './walk';

export type HtmlRow = { column: number; content: Content; lastColumn?: number }[];

/** As browsers do. */
const WIDEST_SPAN = 1000;

const SHOWS_A_NUMBER = /^([(-]?[\d\s.,]+\)?|[\d.,]+e\+\d+|#+)$/i;
const SHOWS_A_DATE = /^(\d\d?\.){1,2}\d{4}$/;

/** Spreadsheets keep a cell's full value beside its rounded display. */
function contentOf(shown: string, attributes: Attributes): Content {
  const text = shown.trim();
  const stored = attributes['x:num'] || attributes.sdval;
  return stored && SHOWS_A_NUMBER.test(text) && !SHOWS_A_DATE.test(text)
    ? storedNumber(stored)
    : { type: 'text', text };
}

/** One table's rows, with each cell in the column that the spans before and above it leave free. */
export class HtmlTable {
  readonly rows: HtmlRow[] = [];
  cell: { attributes: Attributes; text: string } | null = null;
  private row: HtmlRow | null = null;
  private rowNumber = 0;
  private column = 0;
  private readonly takenUntilRow: number[] = [];

  constructor(private readonly sheets: Sheets) {}

  startRow(): void {
    this.endRow();
    this.row = [];
    this.column = 0;
    this.rowNumber++;
  }

  startCell(attributes: Attributes): void {
    this.endCell();
    if (!this.row) this.startRow();
    this.cell = { attributes, text: '' };
  }

  endCell(): void {
    if (!this.cell) return;
    const { attributes, text } = this.cell;
    const start = this.column;
    while ((this.takenUntilRow[this.column] ?? 0) > this.rowNumber) this.column++;
    const [column, height] = [this.column, countIn(attributes.rowspan, 1)];
    const width = Math.min(countIn(attributes.colspan, 1), WIDEST_SPAN);
    this.sheets.count(column - start + (height > 1 ? width : 0));
    for (let at = column; height > 1 && at < column + width; at++)
      this.takenUntilRow[at] = this.rowNumber + height;
    const content = contentOf(text, attributes);
    if (content.text)
      this.row?.push({ column, content, lastColumn: width > 1 ? column + width - 1 : undefined });
    this.column += width;
    this.cell = null;
  }

  endRow(): void {
    this.endCell();
    if (this.row) this.rows.push(this.row);
    this.row = null;
  }

  /** A span ends with its group of rows, however many it claims. */
  endGroup(): void {
    this.endRow();
    this.takenUntilRow.length = 0;
  }
}
