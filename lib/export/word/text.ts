import {
  Paragraph,
  Tab,
  TextRun,
  type IParagraphOptions,
  type IRunOptions,
  type ParagraphChild,
  type Table,
} from 'docx';
import type { Verdict } from '../../core/analysis/variance';
import { printable } from '../text-width';
import type { CharacterStyle, ParagraphStyle } from './styles';

export type Content = Paragraph | Table;

/** Word refuses a whole file for one character that XML does not allow. */
export const oneLine = (text: string): string => printable(text.replace(/[\n\v\f\r]+/g, ' '));

/**
 * `docx` replaces its own placeholders, such as `{bullets-0}`, anywhere in the file, so text in braces is written
 * in pieces. Other text is not given as `children`, where a word such as CURRENT would become a field.
 */
export function run(text: string, style?: CharacterStyle, look?: IRunOptions): TextRun {
  const pieces = oneLine(text).split(/(?=\})(?<=\{[^{}]+)/);
  return new TextRun({ ...look, style, ...(pieces.length > 1 ? { children: pieces } : { text: pieces[0] }) });
}

/** Follows bold text. A character style cannot turn that off in every program. */
export const unitRun = (text: string): TextRun => run(text, 'Unit', { bold: false });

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
  adverse: { style: 'Adverse', mark: '\u00a0⚠' },
};
