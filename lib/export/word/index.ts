import { Document, Packer, type ISectionOptions } from 'docx';
import { estimatePageNumbersWith } from 'docx/layout';
import type { ReportDocument } from '../../reports/document';
import { contents, cover, masthead } from './front';
import { firstHeader, footer, header } from './margins';
import { PAGE_SETUP } from './page';
import { bodyOf } from './sections';
import { numberingOf, stylesOf } from './styles';
import { TABLE_STYLES_XML } from './table-styles';
import { oneLine, type Content } from './text';

function pagesOf(report: ReportDocument, body: Content[]): ISectionOptions[] {
  const properties = { page: PAGE_SETUP };
  const [headers, footers] = [{ default: header(report) }, { default: footer(report) }];
  if (report.layout === 'brief')
    return [
      {
        properties: { ...properties, titlePage: true },
        headers: { ...headers, first: firstHeader(report) },
        footers: { ...footers, first: footer(report) },
        children: [...masthead(report), ...body],
      },
    ];
  return [
    { properties, children: cover(report) },
    { properties, headers, footers, children: contents(report) },
    { properties, children: body },
  ];
}

export async function writeWord(report: ReportDocument): Promise<Uint8Array> {
  const author = oneLine(report.author || report.issuer?.name || 'Candoi');
  return Packer.toBuffer(
    new Document({
      title: oneLine(report.title),
      subject: oneLine(`${report.company} · ${report.period}`),
      creator: author,
      lastModifiedBy: author,
      externalStyles: TABLE_STYLES_XML,
      styles: stylesOf(report),
      numbering: numberingOf(report),
      // Lays the pages out by Word's rules and fills the fields, so that Word need not ask to.
      // It guesses the width of a sign that Arial lacks, rather than leave the rest of the contents blank.
      pageNumbers: report.layout === 'full' ? estimatePageNumbersWith({ guess: true }) : undefined,
      sections: pagesOf(report, await bodyOf(report)),
    }),
  );
}
