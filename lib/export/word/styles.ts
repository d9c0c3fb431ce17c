import type {
  IBaseParagraphStyleOptions,
  INumberingOptions,
  IRunStylePropertiesOptions,
  IStylesOptions,
} from 'docx';
import { COLOURS } from '../../display/palette';
import type { Locale } from '../../i18n/locales';
import type { ReportDocument } from '../../reports/document';
import { TEXT_WIDTH, twips } from './page';

/** Every Windows and Mac has it, with every Vietnamese letter. */
export const FONT = 'Arial';
export const TABLE_FONT_SIZE = 8.5;
export const TILE_FIGURE_SIZE = 14;

const LANGUAGES: Record<Locale, string> = { vi: 'vi-VN', en: 'en-GB' };

type Colour = keyof typeof COLOURS;

export const hex = (colour: string): string => colour.slice(1).toUpperCase();

const type = (points: number, colour: Colour = 'ink', bold?: true) => ({
  size: 2 * points,
  color: hex(COLOURS[colour]),
  bold,
});

const space = (before: number, after: number, lines = 1) => ({
  before: twips(before),
  after: twips(after),
  line: Math.round(240 * lines),
  lineRule: 'auto' as const,
});

/** A tick comes from a taller font than Arial. With room for it, the lines of a row stay level. */
const roomy = (size: number, before: number, after: number) => ({
  ...space(before, after),
  line: twips(1.35 * size),
  lineRule: 'atLeast' as const,
});

export const rule = (colour: Colour, points: number, distance = 0) => ({
  style: 'single' as const,
  color: hex(COLOURS[colour]),
  size: 8 * points,
  space: distance,
});

const RIGHT_TAB = { rightTabStop: twips(TEXT_WIDTH) };
const KEPT = { keepNext: true, keepLines: true };

// Word knows its built-in styles by these names, in whatever language it runs.
// prettier-ignore
function paragraphStyles(isBrief: boolean) {
  const numbering = isBrief ? undefined : { reference: 'sections', level: 0 };
  const bulleted = { numbering: { reference: 'bullets', level: 0 } };
  return {
    BodyText: { name: 'Body Text', paragraph: { spacing: space(6, 6, 1.15) } },
    Title: { name: 'Title', run: type(isBrief ? 18 : 26, 'accentDeep', true), paragraph: { spacing: isBrief ? space(6, 3) : space(0, 14) } },
    Subtitle: { name: 'Subtitle', run: type(isBrief ? 12 : 17), paragraph: { spacing: space(0, isBrief ? 3 : 8) } },
    Date: { name: 'Date', run: type(14, 'accent'), paragraph: { spacing: space(0, 70) } },
    Issuer: { name: 'Issuer', run: type(isBrief ? 9 : 12, 'muted', true), paragraph: { spacing: space(0, 6) } },
    CoverRule: { name: 'Cover Rule', paragraph: { spacing: space(110, 22), border: { bottom: rule('accent', 3) }, indent: { right: twips(TEXT_WIDTH - 64) } } },
    CoverDetail: { name: 'Cover Detail', paragraph: { spacing: space(0, 6), indent: { left: twips(90), hanging: twips(90) } } },
    MastheadDetails: { name: 'Masthead Details', run: type(8, 'muted'), paragraph: { spacing: space(0, 8), border: { bottom: rule('accent', 1.5, 6) } } },
    Heading1: { name: 'heading 1', next: 'BodyText', run: type(isBrief ? 13 : 15, 'accentDeep', true), paragraph: { ...KEPT, numbering, outlineLevel: 0, spacing: isBrief ? space(12, 6) : space(24, 8), border: { bottom: rule('accentPale', 0.75, 3) } } },
    Heading2: { name: 'heading 2', next: 'BodyText', run: type(11.5, 'accent', true), paragraph: { ...KEPT, outlineLevel: 1, spacing: space(16, 4) } },
    Heading3: { name: 'heading 3', next: 'BodyText', run: type(10, 'ink', true), paragraph: { ...KEPT, outlineLevel: 2, spacing: space(10, 3) } },
    TOCHeading: { name: 'TOC Heading', run: type(15, 'accentDeep', true), paragraph: { ...KEPT, spacing: space(0, 12) } },
    TOC1: { name: 'toc 1', run: type(10.5, 'ink', true), paragraph: { spacing: space(9, 2), leftTabStop: twips(22) } },
    TOC2: { name: 'toc 2', paragraph: { spacing: space(2, 2), indent: { left: twips(22) } } },
    Caption: { name: 'caption', next: 'BodyText', run: type(9, 'ink', true), paragraph: { ...KEPT, spacing: space(13, 4) } },
    Figure: { name: 'Figure', next: 'BodyText', paragraph: { spacing: space(0, 2) } },
    ListBullet: { name: 'List Bullet', paragraph: { ...bulleted, keepLines: true, spacing: space(4, 4, 1.12) } },
    Note: { name: 'Note', run: type(8.5, 'muted'), paragraph: { spacing: space(6, 4, 1.1) } },
    SmallPrintHeading: { name: 'Small Print Heading', run: type(8, 'muted', true), paragraph: { ...KEPT, spacing: space(16, 1) } },
    SmallPrint: { name: 'Small Print', run: type(7.5, 'muted'), paragraph: { keepLines: true, spacing: space(2, 0) } },
    Warning: { name: 'Warning', run: type(9, 'watch'), paragraph: { keepLines: true, spacing: space(8, 8, 1.1), indent: { left: twips(9) }, shading: { type: 'clear', fill: hex(COLOURS.watchSoft) }, border: { left: rule('watch', 2.25, 6), top: rule('watchSoft', 0.5, 3), bottom: rule('watchSoft', 0.5, 3) } } },
    TableText: { name: 'Table Text', run: { size: 2 * TABLE_FONT_SIZE }, paragraph: { spacing: roomy(TABLE_FONT_SIZE, 1.5, 2) } },
    TableFigure: { name: 'Table Figure', basedOn: 'TableText', paragraph: { alignment: 'right' } },
    TableHeading: { name: 'Table Heading', basedOn: 'TableText', run: { color: hex(COLOURS.accentDeep), bold: true } },
    TableHint: { name: 'Table Hint', basedOn: 'TableText', run: type(7, 'muted'), paragraph: { spacing: space(0, 2) } },
    TableNote: { name: 'Table Note', run: type(7.5, 'muted'), paragraph: { keepLines: true, contextualSpacing: true, spacing: roomy(7.5, 4, 2) } },
    TileLabel: { name: 'Tile Label', run: type(8, 'muted', true), paragraph: { spacing: space(6, 1) } },
    TileFigure: { name: 'Tile Figure', run: type(TILE_FIGURE_SIZE, 'accentDeep', true), paragraph: { spacing: space(0, 3) } },
    TileComparison: { name: 'Tile Comparison', run: type(7.5, 'muted'), paragraph: { spacing: roomy(7.5, 0, 3) } },
    TableGap: { name: 'Table Gap', run: { size: 8 }, paragraph: { spacing: space(0, 0) } },
    Header: { name: 'header', run: type(8, 'muted'), paragraph: { border: { bottom: rule('line', 0.5, 4) }, ...RIGHT_TAB } },
    Footer: { name: 'footer', run: type(8, 'muted'), paragraph: RIGHT_TAB },
  } satisfies Record<string, IBaseParagraphStyleOptions>;
}

const CHARACTER_STYLES = {
  Strong: { bold: true },
  Muted: { color: hex(COLOURS.muted) },
  Unit: { color: hex(COLOURS.muted), size: 16 },
  Favourable: { color: hex(COLOURS.good) },
  Adverse: { color: hex(COLOURS.bad) },
  Watch: { color: hex(COLOURS.watch) },
  NoteMark: { color: hex(COLOURS.accent), superScript: true },
} satisfies Record<string, IRunStylePropertiesOptions>;

export type ParagraphStyle = keyof ReturnType<typeof paragraphStyles>;
export type CharacterStyle = keyof typeof CHARACTER_STYLES;

export function stylesOf({ layout, locale }: ReportDocument): IStylesOptions {
  return {
    default: {
      document: { run: { font: FONT, size: 20, language: { value: LANGUAGES[locale] } } },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true, run: { color: hex(COLOURS.ink) } },
      ...Object.entries(paragraphStyles(layout === 'brief')).map(([id, style]) => ({
        id,
        basedOn: 'Normal',
        quickFormat: true,
        ...style,
      })),
    ],
    characterStyles: Object.entries(CHARACTER_STYLES).map(([id, run]) => ({
      id,
      name: id,
      quickFormat: true,
      run,
    })),
  };
}

const list = (
  reference: string,
  style: ParagraphStyle,
  format: 'bullet' | 'decimal',
  text: string,
  indent: number,
) => ({
  reference,
  levels: [
    {
      level: 0,
      format,
      text,
      alignment: 'left' as const,
      style: { style, paragraph: { indent: { left: twips(indent), hanging: twips(indent) } } },
    },
  ],
});

export const numberingOf = ({ layout }: ReportDocument): INumberingOptions => ({
  config: [
    list('bullets', 'ListBullet', 'bullet', '•', 13),
    ...(layout === 'full' ? [list('sections', 'Heading1', 'decimal', '%1.', 26)] : []),
  ],
});
