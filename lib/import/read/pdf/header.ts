import { foldToWords } from '../../../core/text';
import { bandAround, bandUnder, overlapOf, type Band } from './columns';
import { gapBetween, middleOf, textOf, type Line, type Piece } from './lines';
import {
  captionIn,
  isAmount,
  isDash,
  isNumber,
  isReference,
  isWordy,
  opensHeader,
  statesUnit,
  titleIn,
} from './wording';

/** In ems. */
const HEADER_SPACING = 2.6;

const NAMES_A_PERIOD =
  /\b((19|20)\d\d|nam (nay|truoc)|ky (nay|truoc)|(cuoi|dau) (nam|k[yi]|quy)|(current|previous|prior|this|last) (year|period)|(closing|opening|ending|beginning) balance)\b/;
const RELATIVE = /^((nam|k[yi]) (nay|truoc)|(current|previous|prior|this|last) (year|period))\b/;
const LETTERHEAD =
  /\b(mau( so)? b|ban hanh|thong tu|bo tai chinh|tt btc|qd btc|form b|bao cao tai chinh|phuong phap|dia chi)/;

const isSideWord = ({ text }: Piece) =>
  /^(ma|so|ma so|thuyet|minh|(ma so )?thuyet( minh)?|so minh)$/.test(foldToWords(text)) ||
  captionIn(text) !== undefined;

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

/** "Mã số" and "Thuyết minh" are often so close that they come as one piece. */
function splitCaptions(piece: Piece): Piece[] {
  const [, code, note] = /^(m[ãa](?: s[ốo])?|s[ốo]) (thuy[ếe]t(?: minh)?|minh|tm)$/i.exec(piece.text) ?? [];
  if (!code || !note) return [piece];
  const cut = piece.left + ((piece.right - piece.left) * code.length) / piece.text.length;
  return [
    { ...piece, text: code, right: cut },
    { ...piece, text: note, left: cut + 1 },
  ];
}

/** The columns under each piece of a line that heads them in equal groups, such as the quarter and the year to date. */
function groupsUnder(pieces: readonly Piece[], columns: readonly Band[], em: number): Band[][] | null {
  const width = columns.length / pieces.length;
  if (!Number.isInteger(width) || width < 2) return null;
  const below = columns.map(({ headings }) => foldToWords(headings.join(' ')));
  const needsGroups =
    below.every((text) => RELATIVE.test(text)) || (new Set(below).size === width && pieces.length > 1);
  const groups = pieces.map((_, at) => columns.slice(at * width, (at + 1) * width));
  const fits = pieces.every((piece, at) => {
    const [first, last] = [groups[at]![0]!, groups[at]!.at(-1)!];
    const isWithin =
      middleOf(piece) > (columns[at * width - 1]?.right ?? -Infinity) && middleOf(piece) < last.right + em;
    const straddles = piece.left < first.right + em && piece.right > first.right + em / 2;
    return isWithin && (needsGroups || straddles);
  });
  return fits ? groups : null;
}

/** A heading set left over figures set right does not touch them, and was taken for an empty column. */
function reunite(bands: Band[]): Band[] {
  bands.forEach((band, at) => {
    if (band.headings.length > 0) return;
    const isAmounts = band.cells.some((cell) => isAmount(cell) || isDash(cell));
    const lone = [bands[at - 1], bands[at + 1]].find(
      (other) => other?.cells.length === 0 && other.headings.length > 0 && isAmounts !== isSideBand(other),
    );
    if (lone) band.headings = lone.headings.splice(0);
  });
  return bands.filter(({ cells, headings }) => cells.length + headings.length > 0);
}

export const isSideBand = ({ headings }: Band): boolean =>
  headings.length > 0 && headings.every((text) => isSideWord({ text, left: 0, right: 0 }));

/** Gives each column its headings, adding the columns that have a heading and no figure. Returns the labels' heading too. */
export function headColumns(header: readonly Line[], found: readonly Band[], body: readonly Line[]) {
  let bands = [...found];
  const captions: string[] = [];
  const labels = body.flatMap(({ pieces }) => pieces.find(isWordy) ?? []);
  const firstAfterLabels = found.find((band) => labels.some((label) => label.right < band.left));
  const isOverLabels = (piece: Piece) =>
    captionIn(piece.text) === 'label' ||
    (!isSideWord(piece) &&
      piece.right < (firstAfterLabels?.left ?? 0) &&
      labels.some((label) => overlapOf(label, piece) > 0));

  function place(piece: Piece) {
    const band = bandUnder(piece, bands) ?? bandAround(piece);
    if (!bands.includes(band)) bands = [...bands, band].sort((a, b) => a.left - b.left);
    band.headings.unshift(piece.text);
  }

  // From the bottom up, since the lowest line tells the columns apart and those above may group them.
  for (const line of header.toReversed()) {
    const pieces = line.pieces.flatMap(splitCaptions);
    captions.unshift(...pieces.filter(isOverLabels).map(({ text }) => text));
    const rest = pieces.filter((piece) => !isOverLabels(piece));
    rest.filter(isSideWord).forEach(place);
    const headings = rest.filter((piece) => !isSideWord(piece));
    const groups = groupsUnder(
      headings,
      bands.filter((band) => band.headings.length > 0 && !isSideBand(band)),
      line.size,
    );
    headings.forEach((piece, at) => {
      if (!groups) return place(piece);
      for (const band of groups[at]!) band.headings.unshift(piece.text);
    });
  }
  return { bands: reunite(bands), caption: captions.filter((text) => !/^s?tt$/i.test(text)).join(' ') };
}
