import { ImageRun, TableOfContents, type FileChild, type Paragraph } from 'docx';
import { translatorFor } from '../../i18n/translator';
import type { Issuer, ReportDocument } from '../../reports/document';
import { pictureSize } from './page';
import { oneLine, paragraph, run, tab, unbroken } from './text';

/** In points. */
const LOGO_ROOM = { cover: { width: 170, height: 56 }, masthead: { width: 110, height: 26 } };

function logoOf({ name, logo }: Issuer, room: { width: number; height: number }): ImageRun[] {
  if (!logo) return [];
  const scale = Math.min(room.width / logo.width, room.height / logo.height);
  return [
    new ImageRun({
      type: logo.dataUrl.startsWith('data:image/png') ? 'png' : 'jpg',
      data: Buffer.from(logo.dataUrl.slice(logo.dataUrl.indexOf(',') + 1), 'base64'),
      transformation: pictureSize(logo.width * scale, logo.height * scale),
      altText: { name: 'Logo', description: oneLine(name) },
    }),
  ];
}

export const cover = ({ issuer, title, company, period, details }: ReportDocument): Paragraph[] => [
  ...(issuer?.logo ? [paragraph('Issuer', logoOf(issuer, LOGO_ROOM.cover))] : []),
  paragraph('Issuer', issuer?.name ?? ''),
  paragraph('CoverRule', []),
  paragraph('Title', title),
  paragraph('Subtitle', company),
  paragraph('Date', period),
  ...details.map(({ label, value }) => paragraph('CoverDetail', [run(label, 'Muted'), tab(), run(value)])),
];

/** `docx` fills it from the headings. */
export function contents({ locale }: ReportDocument): FileChild[] {
  const title = translatorFor(locale)('report.contents');
  return [
    paragraph('TOCHeading', title),
    new TableOfContents(title, { hyperlink: true, headingStyleRange: '1-2' }),
  ];
}

export const masthead = ({ issuer, title, company, period, details }: ReportDocument): Paragraph[] => [
  ...(issuer
    ? [
        paragraph('Issuer', [
          ...logoOf(issuer, LOGO_ROOM.masthead),
          run(`${issuer.logo ? '   ' : ''}${issuer.name}`),
        ]),
      ]
    : []),
  paragraph('Title', title),
  paragraph('Subtitle', `${company} · ${period}`),
  paragraph(
    'MastheadDetails',
    details.map(({ label, value }) => unbroken(`${label}: ${value}`)).join('  ·  '),
  ),
];
