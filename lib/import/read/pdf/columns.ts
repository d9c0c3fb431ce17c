import type { Line, Piece } from './lines';
import { hasFigures, isCode, isDash, isNumber, isReference, isWordy } from './wording';

/** A column other than the labels': where its cells lie across the page. */
export interface Band {
  left: number;
  right: number;
  cells: Piece[];
  /** Top to bottom. */
  headings: string[];
}

export const overlapOf = (a: Omit<Piece, 'text'>, b: Omit<Piece, 'text'>): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);

export const bandAround = ({ left, right }: Piece): Band => ({ left, right, cells: [], headings: [] });

export function bandUnder<Kind extends Band>(piece: Piece, bands: readonly Kind[]): Kind | undefined {
  const touched = bands.filter((band) => overlapOf(band, piece) > 0);
  return touched.sort((a, b) => overlapOf(b, piece) - overlapOf(a, piece))[0];
}

/** Before its label a line may have a code, but also its numbering. */
function cellsOf({ pieces }: Line): Piece[] {
  const labelAt = pieces.findIndex(isWordy);
  return pieces.filter((piece, at) =>
    at < labelAt ? at === 0 && isCode(piece) : isNumber(piece) || isReference(piece),
  );
}

function merged(pieces: readonly Piece[]): Band[] {
  const bands: Band[] = [];
  for (const piece of pieces.toSorted((a, b) => a.left - b.left)) {
    if (piece.left >= (bands.at(-1)?.right ?? -Infinity)) bands.push(bandAround(piece));
    const band = bands.at(-1)!;
    band.right = Math.max(band.right, piece.right);
    band.cells.push(piece);
  }
  return bands;
}

/** Cells that lie over one another are a column, whether they are set left, right or centred. */
export function findBands(body: readonly Line[]): Band[] {
  const rows = body.filter((line) => hasFigures(line) || line.pieces.some(isCode));
  const labels = rows.flatMap(({ pieces }) => pieces.find(isWordy) ?? []);
  // A number within the wording of a label is crossed by the labels of other lines.
  const isClear = (band: Band) =>
    labels.filter((label) => 2 * overlapOf(label, band) > band.right - band.left).length < band.cells.length;
  const bands = merged(rows.flatMap(cellsOf).filter((piece) => !isDash(piece))).filter(isClear);

  // A dash is a zero, a minus sign or a bullet. It makes a column only where it stands well apart from any.
  const labelsEnd = labels.reduce((end, { right }) => Math.max(end, right), -Infinity);
  const em = body[0]?.size ?? 0;
  const isApart = (dash: Piece) =>
    dash.left > labelsEnd && bands.every((band) => overlapOf(band, dash) < -1.5 * em);
  const dashes = rows.flatMap(({ pieces }) => pieces.filter((piece) => isDash(piece) && isApart(piece)));
  return [...bands, ...merged(dashes)].sort((a, b) => a.left - b.left);
}
