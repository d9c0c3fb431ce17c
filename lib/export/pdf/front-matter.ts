import type { Column, Content } from 'pdfmake/interfaces';
import { COLOURS } from '../../display/palette';
import { translatorFor } from '../../i18n/translator';
import type { Issuer, ReportDocument } from '../../reports/document';
import { widestOf } from '../text-width';
import { anchorOf } from './headings';
import { heightOf, padded, PAGE, plain, rule, TEXT_WIDTH } from './page';

const BAND = { top: 230, height: 250 };

/** The logo at the left, within `room`, and the name beside it. */
function issuerLine(
  { name, logo }: Issuer,
  room: { width: number; height: number },
  fontSize: number,
): Content {
  const words = { text: plain(name), fontSize, bold: true, color: COLOURS.muted };
  if (!logo) return words;
  const scale = Math.min(room.width / logo.width, room.height / logo.height);
  const [width, height] = [logo.width * scale, logo.height * scale];
  const nameWidth = TEXT_WIDTH - width - fontSize;
  const drop = Math.max(0, (height - heightOf(name, nameWidth, { size: fontSize, isBold: true })) / 2);
  return {
    columns: [
      { image: logo.dataUrl, width, height },
      { ...words, width: nameWidth, margin: [0, drop, 0, 0] },
    ],
    columnGap: fontSize,
  };
}

/** The largest of `sizes` at which the text is no higher than `height`. */
const sizeFor = (text: string, sizes: number[], height: number) =>
  sizes.find((size) => heightOf(text, TEXT_WIDTH, { size, isBold: true }) <= height) ?? sizes.at(-1)!;

export const coverBand: Content = {
  canvas: [
    { type: 'rect', x: 0, y: BAND.top, w: PAGE.width, h: BAND.height, color: COLOURS.accentDeep },
    { type: 'rect', x: 0, y: BAND.top + BAND.height, w: PAGE.width, h: 5, color: COLOURS.accentMid },
  ],
};

export function cover({ issuer, title, company, period, details }: ReportDocument): Content[] {
  const lines = [
    { text: title, size: sizeFor(title, [28, 24, 20, 16], 100), isBold: true, color: '#ffffff', gap: 16 },
    { text: company, size: sizeFor(company, [17, 14, 11], 64), isBold: true, color: '#ffffff', gap: 6 },
    { text: period, size: 13, isBold: false, color: COLOURS.accentPale, gap: 0 },
  ];
  const height = lines.reduce((total, line) => total + heightOf(line.text, TEXT_WIDTH, line) + line.gap, 0);
  const at = (y: number, stack: Content[]): Content => ({
    columns: [{ width: TEXT_WIDTH, stack }],
    absolutePosition: { x: (PAGE.width - TEXT_WIDTH) / 2, y },
  });
  return [
    issuer ? issuerLine(issuer, { width: 170, height: 56 }, 12) : '',
    at(
      BAND.top + (BAND.height - height) / 2,
      lines.map(({ text, size, isBold, color, gap }) => ({
        text: plain(text),
        fontSize: size,
        bold: isBold,
        color,
        margin: [0, 0, 0, gap],
      })),
    ),
    at(
      BAND.top + BAND.height + 50,
      details.map(({ label, value }) => ({
        columns: [
          { width: 100, text: plain(label), color: COLOURS.muted },
          { width: TEXT_WIDTH - 100, text: plain(value) },
        ],
        fontSize: 10.5,
        margin: [0, 0, 0, 9],
      })),
    ),
  ];
}

export function contents({ sections, locale }: ReportDocument): Content {
  const rows = sections.map(({ title }, position) => {
    const link = { linkToDestination: anchorOf(position) };
    return [
      { ...link, text: `${position + 1}.`, color: COLOURS.accent, bold: true },
      { ...link, text: plain(title) },
      { ...link, pageReference: anchorOf(position), alignment: 'right' as const },
    ];
  });
  const title = translatorFor(locale)('report.contents');
  return {
    stack: [
      { text: title, fontSize: 18, bold: true, color: COLOURS.accentDeep, margin: [0, 0, 0, 14] },
      {
        table: { widths: [26, TEXT_WIDTH - 66, 40], body: rows, dontBreakRows: true },
        layout: { ...padded(0, rows.length > 24 ? 2.5 : 7), hLineWidth: () => 0.4, hLineColor: COLOURS.line },
        fontSize: 10.5,
      },
    ],
    pageBreak: 'before',
  };
}

/** In place of the cover and the contents. */
export function masthead({ issuer, title, company, period, details }: ReportDocument): Content[] {
  const wanted = details.map(({ label, value }) => widestOf([label, value], { size: 8 }) + 24);
  const most = wanted.reduce((a, b) => a + b, 0) <= TEXT_WIDTH ? TEXT_WIDTH : TEXT_WIDTH / details.length;
  const facts = details.map(({ label, value }, at): Column => ({
    width: Math.min(most, wanted[at]!),
    stack: [{ text: plain(label), color: COLOURS.muted, fontSize: 7 }, plain(value)],
    margin: [0, 3, 8, 0],
  }));
  return [
    issuer ? { stack: [issuerLine(issuer, { width: 110, height: 26 }, 9)], margin: [0, 0, 0, 8] } : [],
    { text: plain(title), fontSize: 18, bold: true, color: COLOURS.accentDeep },
    {
      text: [{ text: plain(company), bold: true }, `  ·  ${plain(period)}`],
      fontSize: 11,
      margin: [0, 3, 0, 3],
    },
    { columns: facts, fontSize: 8 },
    { ...rule(COLOURS.accent, 1.5), margin: [0, 7, 0, 10] },
  ];
}
