import { ROW_SPACING, type Block } from './blocks';
import { findBands, overlapOf, type Band } from './columns';
import { findHeader } from './header';
import { headColumns, isSideBand } from './headings';
import { gapBetween, type Line } from './lines';
import { CODE, FIRST_AMOUNT, LABEL, NOTE, rowsOf, type Column, type TextRow } from './rows';
import { captionIn, isAmount, isCode, isDash, statesUnit, titleIn } from './wording';

export interface PageTable {
  rows: TextRow[];
  columns: Column[];
  /** The headings of its amounts, if it has a header. */
  headings: string | null;
  /** Whether it has no header, and its amounts lie under those of the table before. */
  isContinuation: boolean;
}

const holdsAmounts = ({ cells }: Band) => cells.some(isAmount) || (cells.length > 0 && cells.every(isDash));

function columnsOf(bands: readonly Band[], earlier: readonly Column[]): Column[] {
  const isUnderAmounts = (band: Band) =>
    earlier.some((column) => column.index >= FIRST_AMOUNT && overlapOf(column, band) > 0);
  const firstAmount = bands.findIndex(
    (band) => !isSideBand(band) && (band.headings.length > 0 || holdsAmounts(band) || isUnderAmounts(band)),
  );
  const isSide = (band: Band, at: number) => at < firstAmount || firstAmount < 0 || isSideBand(band);
  const [sides, amounts] = [bands.filter(isSide), bands.filter((band, at) => !isSide(band, at))];
  const codeCount = ({ cells }: Band) => cells.filter(isCode).length;
  const codes =
    sides.find(({ headings }) => captionIn(headings.join(' ')) === 'code') ??
    sides
      .filter((band) => band.headings.length === 0 && codeCount(band) * 2 > band.cells.length)
      .sort((a, b) => codeCount(b) - codeCount(a))[0];
  // What stands before the codes with no heading of its own is the lines' numbering.
  const indexOf = (band: Band) =>
    band === codes ? CODE : codes && band.left < codes.left && band.headings.length === 0 ? LABEL : NOTE;
  return [
    ...sides.map((band) => ({ ...band, index: indexOf(band) })),
    ...amounts.map((band, at) => ({ ...band, index: FIRST_AMOUNT + at })),
  ];
}

/** A page with no header may leave a column empty, so its columns take the places of those that they lie under. */
function continuing(columns: readonly Column[], earlier: readonly Column[]): Column[] | null {
  const amountsIn = (all: readonly Column[]) => all.filter(({ index }) => index >= FIRST_AMOUNT);
  const [own, above] = [amountsIn(columns), amountsIn(earlier)];
  if (own.length === above.length) return [...columns];
  const placed = own.flatMap((column) => {
    const over = above.filter((other) => overlapOf(other, column) > 0);
    return over.length === 1 ? [{ ...column, index: over[0]!.index }] : [];
  });
  if (new Set(placed.map(({ index }) => index)).size < own.length) return null;
  return [...columns.filter((column) => !own.includes(column)), ...placed];
}

/** Pieces far apart are different titles, such as the company's name and the form's number. */
function titleRows({ pieces, size }: Line): TextRow[] {
  const titles: string[] = [];
  pieces.forEach(({ text, left }, at) => {
    const before = pieces[at - 1];
    const isApart = !before || (left - before.right > 3 * size && !before.text.endsWith(':'));
    titles.push(isApart ? text : `${titles.pop()} ${text}`);
  });
  return titles.map((title) => new Map([[LABEL, title]]));
}

/** With no header to end them, the titles end where the lines of the table begin: close together, among the labels. */
function endOfTitles({ head, body }: Block, columns: readonly Column[]): number {
  const amountsStart = columns.find(({ index }) => index >= FIRST_AMOUNT)?.left ?? Infinity;
  const isTitle = (line: Line, at: number) =>
    titleIn(line) ||
    statesUnit(line) ||
    line.pieces.at(-1)!.right > amountsStart ||
    gapBetween(line, head[at + 1] ?? body[0]!) > ROW_SPACING;
  return head.findLastIndex(isTitle) + 1;
}

/** A block as rows of a grid: titles, one row of headings, and its lines. `earlier` are the columns of the table before. */
export function tableOf(block: Block, earlier: readonly Column[]): PageTable {
  const { head, body, foot, kind } = block;
  const found = findBands(body);
  const { start, end } = findHeader(head, found);
  const hasHeader = end > start;
  const { bands, caption } = headColumns(head.slice(start, end), found, body);
  const own = columnsOf(bands, hasHeader ? [] : earlier);
  const continued = hasHeader || earlier.length === 0 ? null : continuing(own, earlier);
  const columns = continued ?? own;

  const header: TextRow = new Map([[LABEL, caption ?? 'Chỉ tiêu']]);
  for (const { index, headings } of columns)
    if (index !== LABEL && headings.length > 0) header.set(index, headings.join(' '));
  const titlesEnd = hasHeader ? start : endOfTitles(block, columns);
  const firstRows = head.slice(hasHeader ? end : titlesEnd);
  // Above a table that merely goes on stands only the letterhead.
  const titles = head.slice(0, titlesEnd).filter((line) => kind || !continued || statesUnit(line));
  const rows = [
    ...[...titles, ...firstRows.filter(statesUnit)].flatMap(titleRows),
    ...(hasHeader ? [header] : []),
    ...rowsOf([...firstRows.filter((line) => !statesUnit(line)), ...body], columns),
    ...foot.filter(statesUnit).flatMap(titleRows),
  ];
  const headings = [...header].filter(([index]) => index >= FIRST_AMOUNT).join();
  return { rows, columns, headings: hasHeader ? headings : null, isContinuation: continued !== null };
}
