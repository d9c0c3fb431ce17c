import { Table, type TableRow } from 'docx';
import { COLOURS } from '../../display/palette';
import { twips } from './page';
import { hex } from './styles';

/** In points. */
export const CHART_GUTTER = 12;
export const TILE_PADDING = 7;

const border = (side: string, colour: string, points: number) =>
  `<w:${side} w:val="single" w:sz="${8 * points}" w:space="0" w:color="${hex(colour)}"/>`;

const margins = (left: number, right = left) =>
  `<w:tblCellMar><w:left w:w="${twips(left)}" w:type="dxa"/><w:right w:w="${twips(right)}" w:type="dxa"/></w:tblCellMar>`;

const fill = (colour: string) =>
  `<w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="${hex(colour)}"/></w:tcPr>`;

const TABLE_STYLES = {
  Figures: `<w:tblPr><w:tblBorders>${border('top', COLOURS.accent, 1)}${border('bottom', COLOURS.accentPale, 0.75)}${border('insideH', COLOURS.line, 0.5)}</w:tblBorders>${margins(3)}</w:tblPr><w:tblStylePr w:type="firstRow">${fill(COLOURS.accentSoft)}</w:tblStylePr>`,
  Tiles: `<w:tblPr><w:tblBorders>${border('insideV', '#ffffff', 4.5)}</w:tblBorders>${margins(TILE_PADDING)}</w:tblPr>${fill(COLOURS.accentSoft)}`,
  Charts: `<w:tblPr>${margins(0, CHART_GUTTER)}</w:tblPr>`,
};

/** As XML, since `docx` has no options for the style of a table. */
export const TABLE_STYLES_XML = [
  '<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">',
  `<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/><w:semiHidden/><w:tblPr>${margins(5.4)}</w:tblPr></w:style>`,
  ...Object.entries(TABLE_STYLES).map(
    ([id, look]) =>
      `<w:style w:type="table" w:customStyle="1" w:styleId="Report${id}"><w:name w:val="Report ${id}"/><w:basedOn w:val="TableNormal"/>${look}</w:style>`,
  ),
  '</w:styles>',
].join('');

/** With fixed widths, in points, so that no word can push it off the page. */
export function styledTable(style: keyof typeof TABLE_STYLES, widths: number[], rows: TableRow[]): Table {
  const columnWidths = widths.map(twips);
  return new Table({
    style: `Report${style}`,
    layout: 'fixed',
    width: { type: 'dxa', size: columnWidths.reduce((total, width) => total + width, 0) },
    columnWidths,
    tableLook: {
      firstRow: style === 'Figures',
      firstColumn: style === 'Figures',
      noHBand: true,
      noVBand: true,
    },
    rows,
  });
}
