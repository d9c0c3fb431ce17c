import { foldToWords } from '../../../core/text';
import { bandAround, bandUnder, overlapOf, type Band } from './columns';
import { middleOf, type Line, type Piece } from './lines';
import { captionIn, isAmount, isDash, isSideWord, isWordy } from './wording';

/** One cell of a header, made whole, with the baselines of its first and last lines. */
type Heading = Piece & { top: number; bottom: number };

const RELATIVE = /^((nam|k[yi]) (nay|truoc)|(current|previous|prior|this|last) (year|period))\b/;

const YEAR = /^20\d\d$/;
const CUMULATIVE = /^(so )?l\w+ ke\b|^accumulated\b/;

export const isSideBand = ({ headings }: Band): boolean =>
  headings.length > 0 && headings.every((text) => isSideWord({ text }));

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

const OPENING_WORD =
  /(?<=\S ?)(?<!kế ?|Số |cuối |đến |\()(?=(?:Số|L(?:ũy|uỹ)|Quý|Từ|Kỳ|Sáu|Cho) ?[\p{Ll}\dI])/gu;

/** Headings that fill their cells come as one piece. It is cut where a heading opens just past a column's edge. */
function splitAtColumns(piece: Piece, bands: readonly Band[], em: number): Piece[] {
  const xAt = (at: number) => piece.left + ((piece.right - piece.left) * at) / piece.text.length;
  const isAtEdge = (at: number) =>
    bands.some(
      ({ right, cells }) =>
        cells.some(isAmount) && Math.abs(xAt(at) - right) < 1.5 * em && piece.right > right + 4 * em,
    );
  const cuts = [...piece.text.matchAll(OPENING_WORD)].map(({ index }) => index).filter(isAtEdge);
  return [0, ...cuts].map((start, at) => {
    const end = cuts[at] ?? piece.text.length;
    return { text: piece.text.slice(start, end).trim(), left: xAt(start), right: xAt(end) };
  });
}

function continues(upper: Piece, lower: Piece, em: number): boolean {
  const offsets = [upper.left - lower.left, upper.right - lower.right, middleOf(upper) - middleOf(lower)];
  const words = foldToWords(lower.text);
  if (offsets.every((offset) => Math.abs(offset) > em / 2) || RELATIVE.test(words)) return false;
  const ending = YEAR.test(words) ? /\b(thang|nam)$/ : /\b(ngay|thang|den|tu|cuoi|ket|tai|ended|at)$/;
  const endsMidway = ending.test(foldToWords(upper.text));
  return endsMidway || /^[\p{Ll}(]/u.test(lower.text) || /^(vnd|nay|den|cuoi quy)\b/.test(words);
}

/** The cells of a header in tiers, from the lowest, which tells the columns apart, to those that group them. */
function tiersOf(lines: readonly Line[]): Heading[][] {
  const headings: Heading[] = [];
  /** Whether another date stands under the same heading, which then groups the two. */
  const isShared = (above: Heading, piece: Piece) =>
    /^\d/.test(piece.text) &&
    lines.some(
      ({ y, pieces }) =>
        y > above.bottom &&
        pieces.some(
          (other) => overlapOf(other, above) > 0 && overlapOf(other, piece) <= 0 && /^\d/.test(other.text),
        ),
    );
  for (const { pieces, y, size } of lines) {
    // Dates or years under fewer headings are a tier of their own, whatever word those end in.
    const isTier = pieces.length > headings.length && pieces.every(({ text }) => /^\d/.test(text));
    for (const piece of pieces) {
      const above = headings.findLast((heading) => overlapOf(heading, piece) > 0);
      if (above && !isTier && continues(above, piece, size) && !isShared(above, piece)) {
        const [left, right] = [Math.min(above.left, piece.left), Math.max(above.right, piece.right)];
        Object.assign(above, { text: `${above.text} ${piece.text}`, left, right, bottom: y });
      } else headings.push({ ...piece, top: y, bottom: y });
    }
  }
  const tiers: Heading[][] = [];
  for (const heading of headings.sort((a, b) => b.bottom - a.bottom)) {
    const tier = tiers.at(-1) ?? [];
    const isBeside =
      tier.some(({ top }) => heading.bottom >= top) && tier.every((other) => overlapOf(other, heading) <= 0);
    if (isBeside) tier.push(heading);
    else tiers.push([heading]);
  }
  return tiers.map((tier) => tier.sort((a, b) => a.left - b.left));
}

/** The columns under each heading of a tier that heads them in equal groups, such as the quarter and the year to date. */
function groupsUnder(tier: readonly Piece[], columns: readonly Band[], em: number): Band[][] | null {
  const width = columns.length / tier.length;
  if (!Number.isInteger(width) || width < 1) return null;
  const below = columns.map(({ headings }) => foldToWords(headings.join(' ')));
  if (width > 1 && below.includes('')) return null;
  const needsGroups =
    width === 1 ||
    below.every((text) => RELATIVE.test(text)) ||
    (columns.length === 2 && CUMULATIVE.test(foldToWords(tier[0]!.text))) ||
    (tier.length > 1 && new Set(below).size === width);
  const groups = tier.map((_, at) => columns.slice(at * width, (at + 1) * width));
  const fits = tier.every((heading, at) => {
    const [first, middle] = [groups[at]![0]!, middleOf(heading)];
    const [before, after] = [columns[at * width - 1], columns[(at + 1) * width]];
    const isWithin = middle > (before?.right ?? -Infinity) && middle < (after?.left ?? Infinity);
    const straddles =
      heading.left < first.right + em &&
      heading.right > first.right + em / 2 &&
      middle > middleOf(first) + em;
    return isWithin && (needsGroups || straddles);
  });
  return fits ? groups : null;
}

/** Gives each column its headings, adding the columns that have a heading and no figure. Returns the labels' caption too. */
export function headColumns(header: readonly Line[], found: readonly Band[], body: readonly Line[]) {
  const bands = [...found];
  const em = body[0]?.size ?? 0;
  const labels = body.flatMap(({ pieces }) => pieces.find(isWordy) ?? []);
  const afterLabels = found.find((band) => labels.some((label) => label.right < band.left))?.left ?? 0;
  const isOverLabels = (piece: Piece) =>
    captionIn(piece.text) === 'label' ||
    (!isSideWord(piece) && piece.right < afterLabels && labels.some((label) => overlapOf(label, piece) > 0));
  const isOverAmounts = (piece: Piece) => !isOverLabels(piece) && !isSideWord(piece);

  /** A heading set left over figures set right may not touch them. */
  function place(piece: Piece, adoptive: readonly Band[]) {
    const next = bands.find(({ left }) => left > piece.right);
    const band = bandUnder(piece, bands) ?? adoptive.find((each) => each === next) ?? bandAround(piece);
    if (!bands.includes(band)) bands.splice(next ? bands.indexOf(next) : bands.length, 0, band);
    band.headings.unshift(piece.text);
  }

  const lines = header.map((line) => ({
    ...line,
    pieces: line.pieces.flatMap(splitCaptions).flatMap((piece) => splitAtColumns(piece, found, em)),
  }));
  const pieces = lines.flatMap((line) => line.pieces);
  for (const piece of pieces.toReversed()) if (isSideWord(piece) && !isOverLabels(piece)) place(piece, []);

  for (const tier of tiersOf(lines.map((line) => ({ ...line, pieces: line.pieces.filter(isOverAmounts) })))) {
    const columns = bands.filter(
      (band) =>
        !isSideBand(band) &&
        (band.headings.length > 0 || band.cells.some((cell) => isAmount(cell) || isDash(cell))),
    );
    const groups = groupsUnder(tier, columns, em);
    const untouched = columns.filter((band) => tier.every((heading) => overlapOf(heading, band) <= 0));
    tier.forEach((heading, at) => {
      if (groups) for (const band of groups[at]!) band.headings.unshift(heading.text);
      else place(heading, untouched);
    });
  }
  return { bands, caption: pieces.find((piece) => isOverLabels(piece) && !/^s?tt$/i.test(piece.text))?.text };
}
