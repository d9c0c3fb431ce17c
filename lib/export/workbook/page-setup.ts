import type { Workbook, Worksheet } from 'exceljs';
import { translatorFor } from '../../i18n/translator';
import type { ReportDocument } from '../../reports/document';
import { printable } from '../text-width';

/** A footer holds 255 characters in all, and an ampersand counts twice. */
const LONGEST_NAME = 90;

/** Up to this many digits across, a sheet is still legible on an upright page. */
const WIDEST_UPRIGHT = 150;

/** A sheet with these columns, which prints on A4 one page wide. */
export function addSheet(
  workbook: Workbook,
  name: string,
  widths: number[],
  { company, locale }: ReportDocument,
): Worksheet {
  const owner = [...printable(company)].slice(0, LONGEST_NAME).join('').replaceAll('&', '&&');
  const page = translatorFor(locale)('workbook.page', { page: '&P', pages: '&N' });
  const sheet = workbook.addWorksheet(name, {
    views: [{ showGridLines: false }],
    pageSetup: {
      paperSize: 9,
      orientation: widths.reduce((all, each) => all + each) > WIDEST_UPRIGHT ? 'landscape' : 'portrait',
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 },
    },
    headerFooter: { oddFooter: `&L&8 ${owner}&C&8&A&R&8 ${page}` },
  });
  sheet.columns = widths.map((width) => ({ width }));
  return sheet;
}
