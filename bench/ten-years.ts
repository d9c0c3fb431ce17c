import { statementsCsv, type HeadedBooks } from '../lib/demo/csv';
import { ACTUAL_QUARTERS } from '../lib/demo/drivers';
import { irregularBooking, openingBalance, runYear } from '../lib/demo/model';
import type { InputFile } from '../lib/import';

export const YEARS = Array.from({ length: 10 }, (_, at) => 2016 + at);

/** The demo company's four years, repeated. Dividends are raised so that its loans are never paid off. */
export function tenYears(): InputFile {
  const book = irregularBooking();
  const cycle = Object.values(ACTUAL_QUARTERS);
  let opening = openingBalance(book);
  const columns = YEARS.map((year, at): HeadedBooks => {
    const drivers = cycle[at % cycle.length]!.map((quarter) => ({ ...quarter, dividends: '20' }));
    const { whole } = runYear(opening, drivers, book);
    opening = whole.balance;
    return [String(year), whole];
  });
  return statementsCsv('ten-years.csv', 'Benchmark', columns);
}
