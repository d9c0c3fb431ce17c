import { CsvError, parse } from 'csv-parse/sync';
import { MAX_ROWS, MAX_ROWS_WITH_BLANKS } from '../limits';
import { refuse } from '../refusal';
import type { Sheets } from './sheets';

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
const unguarded = (field: string) => field.trim().replace(/^="(.*)"$|^'(?=[\d(-])/, '$1');

/** The rule under the header of a table copied as Markdown, whose dashes would pass for zeros. */
const RULE = /^[ |:-]*-{3}[ :]*\|[ |:-]*$/;

/** A spreadsheet saves a line of separators for every row that was ever formatted, up to a million. */
function withoutBlankEnd(text: string, delimiter: string): string {
  const blanks = ` \r\n${delimiter}`;
  let end = text.length;
  while (end > 0 && blanks.includes(text[end - 1]!)) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd + 1);
}

/** Text copied from a web page does not escape its quotation marks, as a spreadsheet does. */
const hasLooseQuotes = (text: string) =>
  text.replace(/(?<=^|\t)"(?:[^"\t]|""){0,2000}"(?=\t|$)/gm, '').match(/(^|\t)"/m);

export function readCsv(whole: string, sheets: Sheets): void {
  const delimiter = delimiterOf(whole);
  const text = withoutBlankEnd(whole, delimiter);
  sheets.checkSeparators(text, delimiter);
  sheets.open(null);
  let index = -1;

  const keep = (fields: string[]): null => {
    if (++index > MAX_ROWS_WITH_BLANKS) sheets.refuseAbove('tooManyRows', MAX_ROWS);
    if (delimiter === '|' && index < 100 && RULE.test(fields.join('|').slice(0, 400))) return null;
    fields.forEach((field, column) => {
      const row = field && sheets.add(index, column, { type: 'text', text: unguarded(field) });
      if (row) row.fieldCount = fields.length;
    });
    return null;
  };

  try {
    parse(text, {
      delimiter,
      quote: delimiter === '\t' && hasLooseQuotes(text) ? null : '"',
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    refuse('brokenCsv', { place: { file: sheets.file }, values: { row: index + 2 } });
  }
}
