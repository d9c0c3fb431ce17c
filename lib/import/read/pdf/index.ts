import type { StatementKind } from '../../../core/statements/keys';
import { refuse } from '../../refusal';
import type { Sheets } from '../sheets';
import { blocksOf, type Block } from './blocks';
import { linesOf } from './lines';
import type { Column, TextRow } from './rows';
import { tableOf } from './table';
import { readPages, type Item } from './text-items';
import { hasCodeCaption, hasFigures } from './wording';

/** One statement, which may run over several pages. */
interface Run {
  kind: StatementKind | undefined;
  /** Whether a title or a column of codes shows it to be a statement, and not some other table. */
  isCertain: boolean;
  firstPage: number;
  lastPage: number;
  headings: string | null;
  columns: Column[];
  rows: TextRow[];
}

/** A scanned page may still carry a stamp or a digital signature in real text. */
const FEWEST_CHARACTERS = 200;

/** The notes quote a few lines of a statement under its name; a statement itself has more. */
const ROWS_OF_A_STATEMENT = 12;

/** A page of more lines is no printed page. */
const MOST_LINES = 1000;

const isScanned = (items: Item[] | null) =>
  (items ?? []).reduce((sum, { text }) => sum + text.length, 0) < FEWEST_CHARACTERS;

/** The statements among letters, auditors' reports and notes, whose tables repeat the statements' wording. */
function runsOf(blocks: readonly Block[]): Run[] {
  const runs: Run[] = [];
  let isInNotes = false;
  for (const block of blocks) {
    const { page, kind, head, body, isInOtherPart } = block;
    const hasCodes = head.some(hasCodeCaption);
    const isFull = body.filter(hasFigures).length >= ROWS_OF_A_STATEMENT;
    // Before any statement, the name of the notes is only an entry in the table of contents.
    if (isInOtherPart) isInNotes = runs.some((run) => run.isCertain);
    else if (kind && (isFull || !runs.some((run) => run.kind === kind))) isInNotes &&= !isFull && !hasCodes;
    if (isInOtherPart || isInNotes || body.length === 0) continue;

    const last = runs.at(-1);
    const open = last && page - last.lastPage <= 1 && (kind ?? last.kind) === last.kind ? last : undefined;
    const { rows, columns, headings, isContinuation } = tableOf(block, open?.columns ?? []);
    if (open && (isContinuation || (headings !== null && (kind || hasCodes || headings === open.headings)))) {
      open.rows.push(...rows);
      Object.assign(open, { lastPage: page }, headings !== null && { columns, headings });
    } else {
      const isCertain = kind !== undefined || hasCodes;
      runs.push({ kind, isCertain, firstPage: page, lastPage: page, headings, columns, rows });
    }
  }
  return runs;
}

function addRun({ firstPage, lastPage, rows }: Run, names: Set<string>, sheets: Sheets): void {
  const pages = firstPage === lastPage ? `p. ${firstPage}` : `p. ${firstPage}–${lastPage}`;
  let name = pages;
  for (let copy = 2; names.has(name); copy++) name = `${pages} (${copy})`;
  names.add(name);
  sheets.open(name);
  rows.forEach((cells, row) => {
    for (const [column, text] of [...cells].sort(([a], [b]) => a - b))
      sheets.add(row, column, { type: 'text', text });
  });
}

/** Each statement becomes one grid, named after its pages. */
export async function readPdf(bytes: Uint8Array, sheets: Sheets): Promise<void> {
  const place = { file: sheets.file };
  const pages = await readPages(bytes, sheets);
  const all = runsOf(blocksOf(pages.map((items) => linesOf(items ?? []).slice(0, MOST_LINES))));
  const certain = all.filter((run) => run.isCertain);
  const isUsed = (page: number) => all.some((run) => run.firstPage <= page && page <= run.lastPage);
  const unread = pages.flatMap((items, at) => (isScanned(items) && !isUsed(at + 1) ? [at + 1] : []));

  if (certain.length === 0 && pages.includes(null)) refuse('damagedFile', { place });
  if (certain.length === 0 && unread.length * 2 >= pages.length) refuse('scannedPdf', { place });
  const runs = certain.length > 0 ? certain : all;
  if (runs.length === 0) refuse('noStatement', { place });

  const hasAllThree = new Set(runs.flatMap(({ kind }) => kind ?? [])).size === 3;
  const missed = unread.filter(
    (page) => pages[page - 1] === null || (!hasAllThree && page > runs[0]!.firstPage),
  );
  if (missed[0]) sheets.warn('pagesUnread', { place, values: { count: missed.length, page: missed[0] } });
  const names = new Set<string>();
  for (const run of runs) addRun(run, names, sheets);
}
