import { LINE_SPACING } from './blocks';
import { bandUnder, type Band } from './columns';
import { gapBetween, type Line, type Piece } from './lines';
import { isCode, isDash, isWordy } from './wording';

/** Wherever the page has them, the grid has the labels first, then the codes, the notes and the amounts. */
export const [LABEL, CODE, NOTE, FIRST_AMOUNT] = [0, 1, 2, 3];

export type Column = Band & { index: number };

/** Texts by the index of their column. */
export type TextRow = Map<number, string>;

/** In ems. Lines this close overlap, as when figures are centred beside a label of two lines. */
const INTERLEAVED = 0.95;

const NUMBERING = /^([-+•–*]|\(?[a-zđ][.)]|[IVX]+[.)]|[A-E] ?[-–.]|\d\d?(\.\d\d?)*[.)])/;
const CONTINUATION =
  /^(\p{Ll}|[({[=]|\d+ ?[-+=)]|[-+] ?\(?\d|(Nhà nước|Nhà Nước|Chính phủ|Công ty mẹ|TSCĐ và|TNDN|BĐSĐT|GTGT|XDCB)(?!\p{L}))/u;

function columnOf(piece: Piece, columns: readonly Column[], isBeforeLabel: boolean): number {
  const amounts = columns.filter(({ index }) => index >= FIRST_AMOUNT);
  const isAmongAmounts = piece.left >= (amounts[0]?.left ?? Infinity);
  if (isWordy(piece) && !isAmongAmounts) return LABEL;
  const under = bandUnder(piece, columns);
  if (under) return isBeforeLabel && !isCode(piece) ? LABEL : under.index;
  if (!isDash(piece) && !isAmongAmounts) return LABEL;
  // A minus sign stands a little to the left of its column, and a dash for zero sometimes a little to the right.
  const distance = ({ left, right }: Column) => Math.max(left - piece.right, piece.left - right);
  const nearest = amounts.toSorted((a, b) => distance(a) - distance(b))[0];
  return nearest && (isAmongAmounts || distance(nearest) < 5 * (piece.right - piece.left))
    ? nearest.index
    : LABEL;
}

function cellsOf({ pieces }: Line, columns: readonly Column[]): TextRow {
  const cells: TextRow = new Map();
  const labelAt = pieces.findIndex(isWordy);
  pieces.forEach((piece, at) => {
    const index = columnOf(piece, columns, at < labelAt);
    const before = cells.get(index);
    // Two figures in one cell must not read as one.
    const glue = index >= FIRST_AMOUNT && /\d/.test(before ?? '') ? ' | ' : ' ';
    cells.set(index, before === undefined ? piece.text : before + glue + piece.text);
  });

  // A label that fills its column runs into the code.
  const [, label, code] = /^(.+) (\d{2,3}[a-z]?)$/.exec(cells.get(LABEL) ?? '') ?? [];
  const codes = columns.find(({ index }) => index === CODE);
  const reachesCodes =
    codes && pieces.some((piece) => isWordy(piece) && piece.left < codes.left && piece.right > codes.left);
  if (label && code && reachesCodes && !cells.has(CODE)) cells.set(LABEL, label).set(CODE, code);
  return cells;
}

function continuesLabel(before: string, label: string): boolean {
  const isOpen = before.split('(').length > before.split(')').length;
  if (isOpen && /^[^(]*\)/.test(label) && !/^[a-zđ]\)/.test(label)) return true;
  if (NUMBERING.test(label) && !/^[-+] ?\(?\d/.test(label)) return false;
  const isInCapitals = (text: string) => !/\p{Ll}/u.test(text);
  const endsMidway = /(,|\b(và|của|các|từ|cho|về|để|thuế|mua|bán))$/u.test(before);
  return (
    CONTINUATION.test(label) ||
    endsMidway ||
    (isInCapitals(label) && before.length > 25 && label.length < before.length)
  );
}

/** The rows of a table, with each wrapped label made whole, whichever of its lines the figures stand on. */
export function rowsOf(lines: readonly Line[], columns: readonly Column[]): TextRow[] {
  const rows: TextRow[] = [];
  lines.forEach((line, at) => {
    const [cells, row] = [cellsOf(line, columns), rows.at(-1)];
    const gapAbove = at > 0 ? gapBetween(lines[at - 1]!, line) : Infinity;
    const gapBelow = at + 1 < lines.length ? gapBetween(line, lines[at + 1]!) : Infinity;
    const [before, label] = [row?.get(LABEL), cells.get(LABEL)];
    const fits = row && [...cells.keys()].every((index) => index === LABEL || !row.has(index));
    const isWrapped =
      label === undefined ? gapBelow >= INTERLEAVED : before !== undefined && continuesLabel(before, label);
    if (!fits || !(gapAbove < INTERLEAVED || (gapAbove < LINE_SPACING && isWrapped)))
      return void rows.push(cells);
    for (const [index, text] of cells) row.set(index, index === LABEL && before ? `${before} ${text}` : text);
  });
  return rows;
}
