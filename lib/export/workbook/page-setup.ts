import type { Workbook, Worksheet } from 'exceljs';
import { translatorFor } from '../../i18n/translator';
import type { ReportDocument } from '../../reports/document';
import { printable } from '../text-width';

/** A footer holds 255 characters in all, and an ampersand counts twice. */
const LONGEST_NAME = 90;

/** How many digits across are still legible on a page. */
const PAGE_WIDTHS = { portrait: 175, landscape: 300 };

/** A sheet with these columns, which prints on A4, one page wide unless that would be too small to read. */
export function addSheet(
  workbook: Workbook,
  name: string,
  widths: number[],
  { company, locale }: ReportDocument,
): Worksheet {
  const owner = [...printable(company)].slice(0, LONGEST_NAME).join('').replaceAll('&', '&&');
  const page = translatorFor(locale)('workbook.page', { page: '&P', pages: '&N' });
  const across = widths.reduce((all, each) => all + each);
  const orientation = across > PAGE_WIDTHS.portrait ? 'landscape' : 'portrait';
  const sheet = workbook.addWorksheet(name, {
    views: [{ showGridLines: false }],
    pageSetup: {
      paperSize: 9,
      orientation,
      fitToPage: true,
      fitToWidth: Math.ceil(across / PAGE_WIDTHS.landscape),
      fitToHeight: 0,
      margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 },
    },
    headerFooter: { oddFooter: `&L&8 ${owner}&C&8&A&R&8 ${page}` },
  });
  sheet.columns = widths.map((width) => ({ width }));
  return sheet;
}
