import { stringify } from 'csv-stringify/browser/esm/sync';
import { plainRows } from './plain';
import type { Sheet } from './sheet';

/** RFC 4180 in either language. Without the byte order mark, Excel garbles Vietnamese letters. */
export function csvOf(sheet: Sheet): string {
  const rows = plainRows(sheet, '.');
  const width = Math.max(...rows.map(({ length }) => length));
  return stringify(
    rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? '')),
    // Where Excel splits at semicolons, what follows one in a name would start a cell of its own.
    { bom: true, record_delimiter: 'windows', quoted_match: ';' },
  );
}
