import { foldToWords } from '../../../core/text';
import type { Band } from './columns';
import { gapBetween, middleOf, textOf, type Line, type Piece } from './lines';
import {
  isAmount,
  isDash,
  isNumber,
  isReference,
  isSideWord,
  opensHeader,
  statesUnit,
  titleIn,
} from './wording';

/** In ems. */
const HEADER_SPACING = 2.6;

const NAMES_A_PERIOD =
  /\b((19|20)\d\d|nam (nay|truoc)|ky (nay|truoc)|(cuoi|dau) (nam|k[yi]|quy)|(current|previous|prior|this|last) (year|period)|(closing|opening|ending|beginning) balance)\b/;
const LETTERHEAD =
  /\b(mau( so)? b|ban hanh|thong tu|bo tai chinh|tt btc|qd btc|form b|bao cao tai chinh|phuong phap|dia chi)/;

/** The lines of a block's head that are its header: from `start` up to `end`. Both are 0 when it has none. */
export function findHeader(head: readonly Line[], bands: readonly Band[]): { start: number; end: number } {
  const amounts = bands.filter(({ cells }) => cells.some((cell) => isAmount(cell) || isDash(cell)));
  const [first, title] = [amounts[0] ?? bands.at(-1), head.findLast(titleIn)];
  if (!first) return { start: 0, end: 0 };
  const isOverAmounts = (piece: Piece) => middleOf(piece) > first.left - (first.right - first.left) / 2;
  const isCentredTitle = ({ pieces, size }: Line) =>
    pieces.length === 1 &&
    title?.pieces.some((piece) => Math.abs(middleOf(piece) - middleOf(pieces[0]!)) < size / 4);
  const isHeading = (line: Line) =>
    !titleIn(line) &&
    !LETTERHEAD.test(foldToWords(textOf(line))) &&
    !(statesUnit(line) && line.pieces.length <= 2) &&
    !isCentredTitle(line) &&
    line.pieces.every((piece) => isOverAmounts(piece) || isSideWord(piece));
  const namesPeriods = ({ pieces }: Line) =>
    pieces.filter((piece) => isOverAmounts(piece) && NAMES_A_PERIOD.test(foldToWords(piece.text))).length;

  let anchor = head.findLastIndex(opensHeader);
  if (anchor < 0)
    anchor = head.findLastIndex((line) => namesPeriods(line) >= (isHeading(line) && title ? 1 : 2));
  if (anchor < 0) return { start: 0, end: 0 };
  let [start, end] = [anchor, anchor + 1];
  const isClose = (at: number) => gapBetween(head[at - 1]!, head[at]!) < HEADER_SPACING;
  while (start > 0 && isClose(start) && (isHeading(head[start - 1]!) || opensHeader(head[start - 1]!)))
    start--;
  // Below the header come the first label, and perhaps its code.
  const isFirstRow = ({ pieces }: Line) =>
    pieces.every((piece) => !isOverAmounts(piece) && (isNumber(piece) || isReference(piece)));
  while (end < head.length && isClose(end) && isHeading(head[end]!) && !isFirstRow(head[end]!)) end++;
  return { start, end };
}
