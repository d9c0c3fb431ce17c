import type { Content } from 'pdfmake';
import type { Block, Section } from '../../reports/document';
import { charts } from './charts';
import { flow, onOnePage } from './flow';
import { heading, sectionTitle } from './headings';
import type { Look, Piece } from './page';
import { list, paragraph } from './prose';
import { table } from './table';
import { tiles } from './tiles';

function piecesOf(block: Block, sectionPosition: number, look: Look): Piece | Piece[] {
  switch (block.kind) {
    case 'heading':
      return heading(block.text, sectionPosition, look);
    case 'paragraph':
      return paragraph(block, look);
    case 'list':
      return list(block, look);
    case 'tiles':
      return tiles(block.tiles, look);
    case 'table':
      return table(block, look);
    case 'charts':
      return block.charts.length > 0 ? charts(block.charts, look) : [];
  }
}

function sectionOf({ id, title, commentary, blocks }: Section, position: number, look: Look): Piece[] {
  const pieces = [
    ...commentary.map((text) => paragraph({ text }, look)),
    ...blocks.flatMap((block) => piecesOf(block, position, look)),
  ];
  if (!look.isBrief || id !== 'sources') return [sectionTitle(title, position, look), ...pieces];
  return pieces.map((piece, at) => (at === 0 ? { ...piece, above: look.size * 1.4 } : piece));
}

/** Sections run on unless they ask for a new page. The sources have a page of their own, or end a brief report without a title. */
export function sectionsOf(sections: Section[], look: Look, firstSize: number): Content[] {
  const all = sections.map((section, at) =>
    sectionOf(section, at, at === 0 ? { ...look, size: firstSize } : look),
  );
  const hasLastPage = !look.isBrief && sections.length > 1 && sections.at(-1)!.id === 'sources';
  const runs: Piece[][] = [];
  all.forEach((pieces, at) => {
    if (at === 0 || sections[at]!.startsPage || (hasLastPage && at === all.length - 1)) runs.push([]);
    runs.at(-1)!.push(...(hasLastPage && at === all.length - 2 ? onOnePage(pieces) : pieces));
  });
  return runs.flatMap((run, at): Content[] =>
    at === 0 ? flow(run) : [{ stack: flow(run), pageBreak: 'before' }],
  );
}
