import { cellsOf, fillSection, type FilledSection } from './amounts/cells';
import { settleNumberFormats } from './amounts/number-format';
import type { ReadSection } from './amounts/unit';
import type { Context } from './context';
import type { ImportOptions } from './draft';
import { findSections, type Section } from './lines';
import { refuseOtherLayouts } from './lines/unsupported';
import { meaningsOf } from './lines/vocabulary';
import { placeOf, type Grid } from './read/grid';
import { ImportRefusal, refuse, type Warn } from './refusal';
import { findTables } from './tables';
import { readColumns } from './tables/columns';
import { fiscalYearStartOf } from './tables/resolve-period';

/** The company's financial year, as given or as the titles show it. */
export function settleFiscalYear(
  sections: readonly Section[],
  given: number | undefined,
  warn: Warn,
): number {
  let start = given;
  for (const { table } of sections) {
    const shown = fiscalYearStartOf(table.title.when ?? {});
    if (shown === null || shown === start) continue;
    const place = { file: table.grid.file, sheet: table.grid.sheet };
    if (start !== undefined) refuse('otherFiscalYear', { place, values: { shown, expected: start } });
    if (shown !== 1) warn('fiscalYearShown', { place, values: { shown } });
    start = shown;
  }
  return start ?? 1;
}

function refuseAsUnreadable(file: string, grids: readonly Grid[]): never {
  grids.forEach(refuseOtherLayouts);
  const rows = grids.flatMap((grid) => grid.rows);
  const labelsAlone = rows.filter(({ cells }) => cells.length === 1 && meaningsOf(cells[0]!.text).length > 0);
  const isBlankForm = labelsAlone.length * 2 >= rows.length;
  return refuse(isBlankForm ? 'empty' : 'noStatement', { place: { file } });
}

/** The statements of one file, with their lines tied to a form. */
export function sectionsOfFile(file: string, grids: readonly Grid[], context: Context): Section[] {
  const sections = findSections(grids.flatMap(findTables), context);
  return sections.length > 0 ? sections : refuseAsUnreadable(file, grids);
}

type Options = ImportOptions & { fiscalYearStart: number };

function columnsOf(section: Section, options: Options, warn: Warn) {
  const { table, form, codeColumn, isPlanOnly } = section;
  const request = {
    table,
    kind: form.kind,
    rows: section.rows.filter((row) => row.line),
    codeColumn,
    options,
  };
  if (!isPlanOnly) return readColumns(request, warn);

  const skip = () => warn('tableSkipped', { place: placeOf(table.grid, section.rows[0]!.cells[0]!) });
  try {
    const columns = readColumns(request, () => {});
    if (columns.some(({ scenario }) => scenario === 'actual')) skip();
    return columns.filter(({ scenario }) => scenario === 'plan');
  } catch (error) {
    // A side table that names no period is no reason to refuse the statements beside it.
    if (!(error instanceof ImportRefusal)) throw error;
    skip();
    return [];
  }
}

function warnOfUnknownLines(section: FilledSection, warn: Warn): void {
  const unknown = cellsOf(section).filter(
    ({ row, cell }) => !row.line && !row.extra && /[1-9]/.test(cell.text),
  );
  const rows = [...new Set(unknown.map(({ row }) => row))].sort((a, b) => a.index - b.index);
  const first = rows[0]?.label ?? rows[0]?.cells[0];
  if (!first) return;
  warn('unknownLines', {
    place: placeOf(section.table.grid, first),
    kind: section.form.kind,
    values: { count: rows.length, label: first.text },
  });
}

/** The periods and figures of one file's statements. */
export function readFigures(
  file: string,
  sections: readonly Section[],
  options: Options,
  warn: Warn,
): ReadSection[] {
  let hasEstimates = false;
  const noting: Warn = (code, details) => {
    hasEstimates ||= code === 'estimateSkipped';
    warn(code, details);
  };
  const filled = sections
    .map((section) => ({ section, columns: columnsOf(section, options, noting) }))
    .filter(({ columns }) => columns.length > 0)
    .map(({ section, columns }) => fillSection(section, columns))
    .filter((section) => cellsOf(section).some(({ row, cell }) => row.line && /[1-9]/.test(cell.text)));
  if (filled.length === 0) refuse(hasEstimates ? 'onlyEstimates' : 'empty', { place: { file } });

  for (const section of filled) warnOfUnknownLines(section, warn);
  const formats = settleNumberFormats(filled, warn);
  return filled.map((section, at) => ({ ...section, format: formats[at] ?? null }));
}
