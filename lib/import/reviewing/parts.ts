import type { Context } from '../context';
import type { Place } from '../draft';
import { placeOfRows } from '../places';
import type { FileProgress, SectionProgress } from '../progress';
import type { Table } from '../tables';
import { isUsed } from '../tables/columns';
import type { LabelledRow } from '../tables/rows';

/** A table of the review: one statement's rows of a table in a file, or rows that were left out. */
export interface Part {
  file: FileProgress;
  table: Table;
  place: Place;
  rows: readonly LabelledRow[];
  /** Absent for rows that were left out. */
  progress?: SectionProgress;
}

/** Fifty files of four tables each. */
const MAX_PARTS = 200;
const MAX_UNLIKELY_PARTS = 30;

const KNOWN_ROWS_OF_A_STATEMENT = 8;

const knownRows = (rows: readonly LabelledRow[]) => rows.filter((row) => row.meanings.length > 0).length;

function partsOfTable(file: FileProgress, table: Table, context: Context): Part[] {
  const found = file.sections.filter(({ section }) => section.table === table);
  const parts = found.map((progress): Part => {
    const { place, rows, isPlanOnly } = progress.section;
    const isLeftOut = isPlanOnly && !progress.columns?.some(isUsed);
    return { file, table, place, rows, progress: isLeftOut ? undefined : progress };
  });

  const taken = new Set(parts.flatMap(({ rows }) => rows.map(({ index }) => index)));
  const others = table.rows.filter((row) => row.role === 'figures' && !taken.has(row.index));
  const starts = others.flatMap((row, at) => {
    const isSkipped = context.answer('form', placeOfRows(table.grid, [row])) === 'skip';
    return isSkipped || (at === 0 && found.length === 0) ? [at] : [];
  });
  for (const [at, start] of starts.entries()) {
    const rows = others.slice(start, starts[at + 1]);
    if (rows.some((row) => row.label ?? row.cells[1])) {
      parts.push({ file, table, place: placeOfRows(table.grid, rows), rows });
    }
  }
  return parts.sort((a, b) => a.rows[0]!.index - b.rows[0]!.index);
}

/** Those that look like statements come first. No answer changes that, so a table keeps its position. */
export function partsOf(files: readonly FileProgress[], context: Context): Part[] {
  const likely: Part[] = [];
  const unlikely: Part[] = [];
  let leftOut = 0;
  for (const file of files) {
    for (const table of file.tables) {
      const isLikely = knownRows(table.rows) >= KNOWN_ROWS_OF_A_STATEMENT;
      for (const part of partsOfTable(file, table, context)) {
        if (isLikely) likely.push(part);
        else if (part.progress || leftOut++ < MAX_UNLIKELY_PARTS) unlikely.push(part);
      }
    }
  }
  return [...likely, ...unlikely].slice(0, MAX_PARTS);
}
