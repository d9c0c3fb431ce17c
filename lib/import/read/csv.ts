import { CsvError, parse } from 'csv-parse/sync';
import { MAX_CELLS, MAX_ROWS } from '../limits';
import { refuse } from '../refusal';
import { cleanText, type Cell, type Grid, type Row } from './grid';

/** The comma comes last because it also occurs inside labels and figures. */
const DELIMITERS = ['\t', ';', '|', ','];

const SAMPLE_CHARACTERS = 100_000;

function delimiterOf(text: string): string {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  if (declared) return declared;
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, 'x')
    .split(/[\r\n]+/)
    .map((line) => line.trim());
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  return DELIMITERS.find((_, at) => counts[at]! * 2 >= most)!;
}

/** `="01"` and `'01` are how exports keep a spreadsheet from turning text into a number. */
const unguarded = (field: string) => field.replace(/^="(.*)"$|^'(?=[\d(-])/, '$1');

export function readCsv(file: string, text: string): Grid {
  const rows: Row[] = [];
  let index = -1;
  let fieldTotal = 0;

  const keep = (fields: string[]): null => {
    index++;
    if (index >= MAX_ROWS) refuse('tooManyRows', { place: { file }, values: { limit: MAX_ROWS } });
    fieldTotal += fields.length;
    if (fieldTotal > MAX_CELLS) refuse('tooManyCells', { place: { file }, values: { limit: MAX_CELLS } });
    const cells = fields
      .map((field, column): Cell => ({ row: index, column, type: 'text', text: unguarded(cleanText(field)) }))
      .filter((cell) => cell.text !== '');
    if (cells.length > 0) rows.push({ index, cells, fieldCount: fields.length });
    return null;
  };

  try {
    parse(text, {
      delimiter: delimiterOf(text),
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    refuse('brokenCsv', { place: { file }, values: { row: index + 2 } });
  }
  return { file, sheet: null, rows };
}
