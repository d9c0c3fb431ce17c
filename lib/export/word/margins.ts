import { Footer, Header, PageNumber, TextRun, type Paragraph } from 'docx';
import { translatorFor } from '../../i18n/translator';
import type { ReportDocument } from '../../reports/document';
import { wrapText } from '../text-width';
import { TEXT_WIDTH } from './page';
import { oneLine, paragraph, run, tab } from './text';

/** Cut to a share of one line. The cover or masthead has it whole. */
function shortened(text: string, share: number): TextRun {
  const [first = '', ...rest] = wrapText(oneLine(text), share * TEXT_WIDTH, { size: 8 });
  return run(rest.length > 0 ? `${first}…` : first);
}

function stampOf({ stamp }: ReportDocument): Paragraph[] {
  if (!stamp) return [];
  const words = run(stamp.text, stamp.isDraft ? 'Adverse' : 'Favourable', { bold: true });
  return [paragraph('Header', [words], { alignment: 'center' })];
}

/** The masthead says the rest. */
export const firstHeader = (report: ReportDocument): Header | undefined =>
  report.stamp && new Header({ children: stampOf(report) });

export function header(report: ReportDocument): Header {
  const { company, title, period } = report;
  return new Header({
    children: [
      ...stampOf(report),
      paragraph('Header', [shortened(company, 0.46), tab(), shortened(`${title} · ${period}`, 0.5)]),
    ],
  });
}

export function footer({ issuer, locale }: ReportDocument): Footer {
  const page = [`${translatorFor(locale)('word.page')} `, PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES];
  return new Footer({
    children: [
      paragraph('Footer', [shortened(issuer?.name ?? '', 0.8), tab(), new TextRun({ children: page })]),
    ],
  });
}
