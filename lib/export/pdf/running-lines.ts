import type { Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import type { ReportDocument } from '../../reports/document';
import { textWidth } from '../text-width';
import { MARGIN, plain, shortened, TEXT_WIDTH } from './page';

const TYPE = { size: 7.5 };
const GAP = 16;

function line(left: string, right: string, top: number): Content {
  const rightText = shortened(plain(right), TEXT_WIDTH / 2, TYPE);
  const rightWidth = textWidth(rightText, TYPE) + GAP;
  const leftWidth = TEXT_WIDTH - rightWidth;
  return {
    columns: [
      { width: leftWidth, text: shortened(plain(left), leftWidth, TYPE) },
      { width: rightWidth, text: rightText, alignment: 'right' },
    ],
    fontSize: TYPE.size,
    color: COLOURS.muted,
    margin: [MARGIN.side, top, MARGIN.side, 0],
  };
}

const STAMP_TYPE = { size: 8, isBold: true };

const stampOf = ({ text, isDraft }: NonNullable<ReportDocument['stamp']>): Content => ({
  text: shortened(plain(text), TEXT_WIDTH, STAMP_TYPE),
  fontSize: STAMP_TYPE.size,
  bold: true,
  color: isDraft ? COLOURS.bad : COLOURS.good,
  alignment: 'center',
  margin: [MARGIN.side, 17, MARGIN.side, 0],
});

/** The first page has the cover or the masthead instead of the line. */
export const header = ({ company, title, period, stamp }: ReportDocument, page: number): Content => [
  stamp ? stampOf(stamp) : [],
  page === 1 ? '' : line(company, `${title} · ${period}`, stamp ? 4 : 30),
];

export const footer = ({ issuer, layout }: ReportDocument, page: number, pages: number): Content =>
  page === 1 && layout === 'full' ? '' : line(issuer?.name ?? '', `${page} / ${pages}`, 20);
