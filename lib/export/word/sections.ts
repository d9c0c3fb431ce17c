import { Table, type Paragraph } from 'docx';
import type { Block, ReportDocument, Section } from '../../reports/document';
import { chartsContent } from './charts';
import { tableContent } from './table';
import { paragraph, run, type Content } from './text';
import { tilesTable } from './tiles';

/** In characters, about two lines. A title with no more than this under it would look stranded at a page's foot. */
const LONGEST_LEAD_IN = 220;

const PARAGRAPH_STYLES = { note: 'Note', warning: 'Warning' } as const;
const TONE_STYLES = { good: 'Favourable', watch: 'Watch', bad: 'Adverse', info: 'Muted' } as const;

const listItems = ({ items }: Extract<Block, { kind: 'list' }>): Paragraph[] =>
  items.map(({ text, label, tone = 'info' }, position) =>
    paragraph(
      'ListBullet',
      [...(label ? [run(`${label}: `, TONE_STYLES[tone], { bold: true })] : []), run(text)],
      // Neither the first item nor the last stands alone on a page.
      { keepNext: (items.length > 1 && [0, items.length - 2].includes(position)) || undefined },
    ),
  );

async function blockContent(block: Block, report: ReportDocument): Promise<Content[]> {
  switch (block.kind) {
    case 'heading':
      return [paragraph('Heading2', block.text)];
    case 'paragraph':
      return [paragraph(block.style ? PARAGRAPH_STYLES[block.style] : 'BodyText', block.text)];
    case 'list':
      return listItems(block);
    case 'tiles':
      return block.tiles.length > 0 ? [tilesTable(block.tiles)] : [];
    case 'table':
      return tableContent(block, report);
    case 'charts':
      return chartsContent(block.charts, report);
  }
}

function smallPrint(block: Block): Paragraph[] | null {
  if (block.kind === 'list') return block.items.map(({ text }) => paragraph('SmallPrint', text));
  return block.kind === 'paragraph' && block.style !== 'warning'
    ? [paragraph('SmallPrint', block.text)]
    : null;
}

async function sectionContent(
  { id, title, commentary, blocks, startsPage }: Section,
  report: ReportDocument,
): Promise<Content[]> {
  const isSources = id === 'sources';
  const isSmall = isSources && report.layout === 'brief';
  const isLeadIn = blocks.length > 0 && commentary.join('').length <= LONGEST_LEAD_IN;
  const contents = await Promise.all(
    blocks.map(async (block) => (isSmall && smallPrint(block)) || blockContent(block, report)),
  );
  return [
    isSmall
      ? paragraph('SmallPrintHeading', title)
      : paragraph('Heading1', title, { pageBreakBefore: startsPage ?? isSources }),
    ...commentary.map((text) =>
      paragraph(isSmall ? 'SmallPrint' : 'BodyText', text, { keepNext: isLeadIn || undefined }),
    ),
    ...contents.flat(),
  ];
}

export async function bodyOf(report: ReportDocument): Promise<Content[]> {
  const body = (await Promise.all(report.sections.map((section) => sectionContent(section, report)))).flat();
  // Word joins two tables that touch, and a document ends with a paragraph.
  return body.flatMap((each, position) => {
    const next = body[position + 1];
    return each instanceof Table && (!next || next instanceof Table)
      ? [each, paragraph('TableGap', [])]
      : [each];
  });
}
