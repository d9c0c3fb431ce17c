import { meaningsOf } from '../lines/vocabulary';
import type { Cell } from '../read/grid';
import type { LabelledRow } from './rows';

/** Rows above and below a row of figures that may hold the rest of its label, the longest first. */
const REACHES = [
  [2, 0],
  [1, 1],
  [0, 2],
  [1, 0],
  [0, 1],
] as const;

const isCodeOrNote = ({ text }: Cell) => /^(\d{1,3}[a-z]?|[IVX]+[.-]?[\d.]*[a-z]?|[A-E]|\d\d?\.)$/.test(text);

/** A piece of a label, with at most the line's code and note beside it. */
const isPiece = ({ label, cells }: LabelledRow) =>
  label !== null && cells.every((cell) => cell === label || isCodeOrNote(cell));

/** Two lines can read as a third ("Tiền", "Các khoản tương đương tiền"), but a continuation has no capital. */
const continues = ({ text }: Cell) => /^[\p{Ll}(]/u.test(text) && !/^[a-e][.)] /.test(text);

function joined(row: LabelledRow, pieces: readonly LabelledRow[]): LabelledRow | null {
  const labels = pieces.flatMap(({ label }) => label ?? []);
  const columns = pieces.flatMap(({ cells, label }) =>
    cells.filter((cell) => cell !== label).map(({ column }) => column),
  );
  // Each has a code or figures of its own, so they are separate lines.
  if (labels.length === 0 || new Set(columns).size < columns.length) return null;
  // In capitals, only pieces that mean nothing alone show a continuation.
  const areFragments =
    labels.every(({ text }) => !/\p{Ll}/u.test(text)) &&
    pieces.every((piece) => piece === row || piece.meanings.length === 0);
  const isOneSentence = areFragments || labels.slice(1).every(continues);
  if (!isOneSentence && row.meanings.length > 0) return null;
  if (!row.label && labels.length === 1 && pieces[0] === row) return null;

  const text = labels.map((label) => label.text).join(' ');
  const meanings = meaningsOf(text);
  if (meanings.length === 0) return null;
  const label = { ...(row.label ?? labels[0]!), row: row.index, text };
  const others = pieces.flatMap((piece) => piece.cells.filter((cell) => cell !== piece.label));
  const cells = [label, ...others].sort((a, b) => a.column - b.column);
  return { ...row, label, meanings, cells };
}

/** A label broken over two or three rows is known only as a whole. It goes to the row that has the figures. */
export function joinWrappedLabels(rows: readonly LabelledRow[]): LabelledRow[] {
  const result: LabelledRow[] = [];
  const isLoose = (row: LabelledRow) => row.role !== 'ruler' && isPiece(row);
  // A small amount looks like a code, so a row that is known by its own label is never another's piece.
  const isSpare = (row: LabelledRow) => isLoose(row) && (row.role !== 'figures' || row.meanings.length === 0);

  for (let at = 0; at < rows.length; at++) {
    let row = rows[at]!;
    for (const [above, below] of row.role === 'figures' ? REACHES : []) {
      const [before, after] = [result.slice(result.length - above), rows.slice(at + 1, at + 1 + below)];
      if (above > result.length || after.length < below) continue;
      const isTakenFromBelow = after.some((each) => each.cells.length > 1);
      if (isTakenFromBelow || !before.every(isLoose) || !after.every(isSpare)) continue;
      const whole = joined(row, [...before, row, ...after]);
      if (!whole) continue;
      row = whole;
      result.length -= above;
      at += below;
      break;
    }
    result.push(row);
  }
  return result;
}
