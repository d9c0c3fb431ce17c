import type { Content } from 'pdfmake';
import { COLOURS } from '../../display/palette';
import { heightOf, plain, rule, TEXT_WIDTH, type Look, type Piece } from './page';

export const anchorOf = (position: number) => `section-${position + 1}`;

/** The contents link to it, and it is a bookmark. */
export function sectionTitle(title: string, position: number, look: Look): Piece {
  const size = look.size + (look.isBrief ? 2.5 : 5);
  const text = plain(look.isBrief ? title : `${position + 1}. ${title}`) || ' ';
  const content: Content = [
    { text, id: anchorOf(position), outline: true, fontSize: size, bold: true, color: COLOURS.accentDeep },
    { ...rule(COLOURS.accentPale, 0.8), margin: [0, 4, 0, 2] },
  ];
  return {
    content,
    opening: heightOf(text, TEXT_WIDTH, { size, isBold: true }) + 6,
    above: look.size * (look.isBrief ? 1.4 : 2.6),
    keepsWithNext: true,
  };
}

export function heading(title: string, sectionPosition: number, look: Look): Piece {
  const size = look.size + 1.5;
  const text = plain(title) || ' ';
  return {
    content: {
      text,
      outline: true,
      outlineParentId: anchorOf(sectionPosition),
      fontSize: size,
      bold: true,
      color: COLOURS.accent,
    },
    opening: heightOf(text, TEXT_WIDTH, { size, isBold: true }),
    above: look.size * 1.7,
    keepsWithNext: true,
  };
}
