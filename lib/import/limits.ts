const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 20 * MEGABYTE;
export const MAX_UPLOAD_BYTES = 40 * MEGABYTE;
export const MAX_FILES = 50;

/** A workbook is a zip archive; this is the most that it may hold once unpacked. */
export const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
export const MAX_ARCHIVE_ENTRIES = 5000;

/** Filled cells in one file. The largest vendor workbooks hold about fifty thousand. */
export const MAX_CELLS = 1_000_000;

export const toMegabytes = (bytes: number): number => Math.round(bytes / MEGABYTE);

/** Filled rows in one file. A full set of statements with its notes has under a thousand. */
export const MAX_ROWS = 50_000;

/** Blank rows and cells take time too, but get more room. */
export const MAX_ROWS_WITH_BLANKS = 4 * MAX_ROWS;
export const MAX_CELLS_WITH_BLANKS = 3 * MAX_CELLS;

/** Longer text is cut: no label or figure comes near this. */
export const MAX_CELL_CHARACTERS = 400;

/** Columns of figures in one table. Forty years of quarters and years are two hundred. */
export const MAX_FIGURE_COLUMNS = 500;

/** Pages of one PDF. An annual report with its statements and notes has up to three hundred. */
export const MAX_PAGES = 500;

/** Sheets of one workbook, or tables of one web page. */
export const MAX_SHEETS = 500;

/** Elements within elements, in XML and HTML. A tax filing has eight levels, a saved web page some forty. */
export const MAX_NESTING = 200;

/** What the server gives to the reading of one upload. */
export const MAX_READING_SECONDS = 30;
export const MAX_READING_BYTES = 1024 * MEGABYTE;
