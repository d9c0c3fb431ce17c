import pdfmake, { type Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import type { ReportDocument } from '../../reports/document';
import { FONT_FILES } from '../fonts';
import { withNumberedCaptions } from './captions';
import { contents, cover, coverBand, masthead } from './front-matter';
import { withReadableLogo } from './logo';
import { MARGIN, plain } from './page';
import { footer, header } from './running-lines';
import { sectionsOf } from './sections';

const TEXT_SIZE = 9.5;
/** A brief report that runs over takes the first of these at which it comes to two pages. */
const SMALLER_SIZES = [9, 8.5, 8];
const BRIEF_PAGES = 2;

const { regular, bold } = FONT_FILES;
pdfmake.setFonts({ Inter: { normal: regular, bold } });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => path === regular || path === bold);

async function typeset(document: ReportDocument, size: number, firstSize = size) {
  const { locale, title, company, period, author, issuer, createdAt } = document;
  const isBrief = document.layout === 'brief';
  const sections = isBrief ? document.sections : withNumberedCaptions(document.sections, locale);
  const body = sectionsOf(sections, { locale, size, isBrief }, firstSize);
  const content: Content[] = isBrief
    ? [...masthead(document), ...body]
    : [...cover(document), contents(document), { stack: body, pageBreak: 'before' }];
  let pageCount = 0;
  const bytes = await pdfmake
    .createPdf({
      pageSize: 'A4',
      pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
      version: '1.7',
      language: locale,
      displayTitle: true,
      info: {
        title: plain(`${title} · ${company} · ${period}`),
        author: plain(author ?? issuer?.name ?? ''),
        creator: 'Candoi',
        creationDate: new Date(createdAt),
      },
      defaultStyle: { font: 'Inter', fontSize: size, color: COLOURS.ink },
      background: (page) => (page === 1 && !isBrief ? structuredClone(coverBand) : ''),
      header: (page) => header(document, page),
      footer: (page, pages) => footer(document, page, (pageCount = pages)),
      content,
    })
    .getBuffer();
  return { bytes: new Uint8Array(bytes), pageCount };
}

/** For a first section that is to have one page to itself. */
async function sizeForOnePage(document: ReportDocument): Promise<number> {
  const alone = { ...document, sections: document.sections.slice(0, 1) };
  for (const size of [TEXT_SIZE, ...SMALLER_SIZES])
    if ((await typeset(alone, TEXT_SIZE, size)).pageCount === 1) return size;
  return TEXT_SIZE;
}

/** An A4 report with its fonts embedded and its charts as vectors. It reads no address and no file but the fonts. */
export async function writePdf(given: ReportDocument): Promise<Uint8Array> {
  const document = await withReadableLogo(given);
  if (document.layout === 'brief' && document.sections[1]?.startsPage)
    return (await typeset(document, TEXT_SIZE, await sizeForOnePage(document))).bytes;
  const usual = await typeset(document, TEXT_SIZE);
  // With more sections than the summary's own, smaller type would not help.
  if (document.layout === 'full' || usual.pageCount !== BRIEF_PAGES + 1) return usual.bytes;
  for (const size of SMALLER_SIZES) {
    const { bytes, pageCount } = await typeset(document, size);
    if (pageCount <= BRIEF_PAGES) return bytes;
  }
  return usual.bytes;
}
