import { Paragraph, Tab, TextRun, type IParagraphOptions, type ParagraphChild, type Table } from 'docx';
import type { Verdict } from '../../core/analysis/variance';
import { printable } from '../text-width';
import type { CharacterStyle, ParagraphStyle } from './styles';

export type Content = Paragraph | Table;

/** Word refuses a whole file for one character that XML does not allow. */
export const oneLine = (text: string): string => printable(text.replace(/[\n\v\f\r]+/g, ' '));

/** Always given as `text`: among `children`, a word such as CURRENT would become a field. */
export const run = (text: string, style?: CharacterStyle): TextRun =>
  new TextRun({ text: oneLine(text), style });

/** Follows bold text. A character style cannot turn that off in every program. */
export const unitRun = (text: string): TextRun =>
  new TextRun({ text: oneLine(text), style: 'Unit', bold: false });

export const tab = (): TextRun => new TextRun({ children: [new Tab()] });

export const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

export const paragraph = (
  style: ParagraphStyle,
  content: string | ParagraphChild[],
  options?: IParagraphOptions,
): Paragraph =>
  new Paragraph({ ...options, style, children: typeof content === 'string' ? [run(content)] : content });

/** Colour never stands alone: a verdict also has a mark. */
export const VERDICTS: Partial<Record<Verdict, { style: CharacterStyle; mark: string }>> = {
  favourable: { style: 'Favourable', mark: '\u00a0✓' },
  adverse: { style: 'Adverse', mark: '\u00a0!' },
};
