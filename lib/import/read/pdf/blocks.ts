import type { StatementKind } from '../../../core/statements/keys';
import { gapBetween, textOf, type Line } from './lines';
import { hasFigures, isCode, isRuler, isWordy, opensHeader, opensOtherPart, titleIn } from './wording';

/** Lines of one page that share their columns. */
export interface Block {
  page: number;
  /** Titles and header, down to the first figures. */
  head: Line[];
  body: Line[];
  /** What follows the table: signatures, footnotes, the page number. */
  foot: Line[];
  kind: StatementKind | undefined;
  /** Whether the title of the notes or of another part stands above it on its page. */
  isInOtherPart: boolean;
}

/** In ems: the lines of one paragraph, and the rows of one table, are closer than these. */
export const LINE_SPACING = 1.65;
export const ROW_SPACING = 2.8;

const isCodedRow = ({ pieces }: Line) => pieces.length > 1 && pieces.some(isCode) && pieces.some(isWordy);

/** The last figures may be followed by the rest of their label, and by lines that were left blank. */
function endOfBody(lines: readonly Line[]): number {
  let end = lines.findLastIndex(hasFigures) + 1;
  for (; end > 0 && end < lines.length; end++) {
    const [line, gap] = [lines[end]!, gapBetween(lines[end - 1]!, lines[end]!)];
    const isWrapped =
      line.pieces.length === 1 && (gap < 1 || (gap < LINE_SPACING && /^[\p{Ll}(]|\)$/u.test(textOf(line))));
    const isBlankRow = gap < ROW_SPACING && isCodedRow(line);
    if (!isWrapped && !isBlankRow) break;
  }
  return end;
}

function blocksOn(allLines: readonly Line[], page: number): Block[] {
  const blocks: Block[] = [];
  let lines: Line[] = [];
  let [isInOtherPart, hasBody] = [false, false];

  function endBlock(isLast: boolean) {
    const [start, end] = [
      hasBody ? lines.findIndex(hasFigures) : lines.length,
      hasBody ? endOfBody(lines) : lines.length,
    ];
    const head = lines.slice(0, start);
    const kind = head.map(titleIn).findLast(Boolean);
    const rest = lines.slice(end);
    blocks.push({ page, head, body: lines.slice(start, end), foot: isLast ? rest : [], kind, isInOtherPart });
    [lines, hasBody] = [rest, false];
  }

  for (const line of allLines.filter((each) => !isRuler(each))) {
    const isOtherPart = opensOtherPart(line);
    if (hasBody && (isOtherPart || titleIn(line) || opensHeader(line))) endBlock(false);
    // What is not one of the statements runs on until the page ends, unless it is only an appendix to one.
    if (isOtherPart) isInOtherPart = true;
    else if (blocks.some(({ kind }) => kind) && !blocks[0]!.isInOtherPart && titleIn(line))
      isInOtherPart = false;
    lines.push(line);
    hasBody ||= hasFigures(line) && !opensHeader(line);
  }
  endBlock(true);
  return blocks;
}

/** Further than any page is long. */
const A_PAGE_AWAY = 100_000;

export function blocksOf(pages: readonly Line[][]): Block[] {
  let stranded: Line[] = [];
  return pages.flatMap((lines, at) => {
    const blocks = blocksOn([...stranded, ...lines], at + 1);
    const { head, body, isInOtherPart } = blocks.at(-1)!;
    // A title or a header at the foot of a page belongs to the table at the top of the next.
    const isStranded = blocks.length > 1 && body.length === 0 && !isInOtherPart;
    stranded = isStranded ? head.map((line) => ({ ...line, y: line.y - A_PAGE_AWAY })) : [];
    return isStranded ? blocks.slice(0, -1) : blocks;
  });
}
