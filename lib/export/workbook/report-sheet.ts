import type { Workbook } from 'exceljs';
import { COLOURS } from '../../display/palette';
import type { Cell, TableModel } from '../../display/table-model';
import { translatorFor } from '../../i18n/translator';
import type { Block, DrawnChart, Issuer, ReportDocument, Tile } from '../../reports/document';
import { chartPng } from '../chart-png';
import { chartSvg } from '../chart-svg';
import { shownFigure } from '../shown-figure';
import { addSheet } from './page-setup';
import { skipSpace, writeLine, writeTable, type Pen } from './report-table';
import { aligned, DIGIT_PIXELS, fill, font, PIXELS_PER_POINT, putAcross, STYLES } from './styles';

const LABEL_WIDTH = 46;
const FIGURE_WIDTH = 14;
const TEXT_COLUMNS = 7;
const TEXT_PIXELS = (LABEL_WIDTH + (TEXT_COLUMNS - 1) * FIGURE_WIDTH) * DIGIT_PIXELS;

/** A second chart starts in this column, which is about half-way across. */
const MIDDLE_COLUMN = 3;
const MIDDLE_PIXELS = (LABEL_WIDTH + (MIDDLE_COLUMN - 2) * FIGURE_WIDTH) * DIGIT_PIXELS;
const TALLEST_ROW = 400;
const LOGO_HEIGHT = 48;

const PROSE = { font: font(COLOURS.ink, { size: 11 }), alignment: STYLES.text.alignment };
const LOOKS = {
  section: { ...STYLES.band, font: font(COLOURS.accentDeep, { size: 14, bold: true }) },
  heading: { ...PROSE, font: font(COLOURS.accent, { size: 12, bold: true }) },
  caption: { ...PROSE, font: font(COLOURS.ink, { size: 11, bold: true }) },
  note: STYLES.note,
  warning: { ...PROSE, font: font(COLOURS.watch), fill: fill(COLOURS.watchSoft) },
};

/** Rows as tall as a picture, so that a page breaks around it. */
function makeRoom(pen: Pen, pixels: number): void {
  for (let left = pixels / PIXELS_PER_POINT + 6; left > 0; left -= TALLEST_ROW)
    skipSpace(pen, Math.min(left, TALLEST_ROW));
}

function writeLogo(pen: Pen, { dataUrl, width, height }: NonNullable<Issuer['logo']>): void {
  const extension = dataUrl.startsWith('data:image/png') ? 'png' : 'jpeg';
  const zoom = Math.min(LOGO_HEIGHT / height, MIDDLE_PIXELS / width);
  pen.sheet.addImage(pen.sheet.workbook.addImage({ base64: dataUrl, extension }), {
    tl: { col: 0, row: pen.row - 1 },
    ext: { width: width * zoom, height: height * zoom },
  });
  makeRoom(pen, height * zoom);
}

async function writeCharts(pen: Pen, charts: DrawnChart[], { locale }: ReportDocument): Promise<void> {
  const width = charts.length > 1 ? MIDDLE_PIXELS - 12 : TEXT_PIXELS - 12;
  const drawings = charts.map((chart) => chartSvg(chart, { width, locale, withTitle: true }));
  const pictures = await Promise.all(drawings.map(({ svg }) => chartPng(svg, 2)));
  drawings.forEach(({ height }, at) => {
    const base64 = Buffer.from(pictures[at]!).toString('base64');
    pen.sheet.addImage(pen.sheet.workbook.addImage({ base64, extension: 'png' }), {
      tl: { col: at * (MIDDLE_COLUMN - 1), row: pen.row - 1 },
      ext: { width, height },
    });
  });
  makeRoom(pen, Math.max(0, ...drawings.map(({ height }) => height)));
}

/** One tile to a row, and a column for each thing that any is compared with. */
function tilesAsTable(tiles: Tile[], { period }: ReportDocument, corner: string): TableModel {
  const others = [...new Set(tiles.flatMap(({ comparisons }) => comparisons.map(({ label }) => label)))];
  const rows = tiles.map(({ label, figure, unit, comparisons }) => ({
    label: unit ? `${label} (${unit})` : label,
    cells: [
      { text: figure },
      ...others.map((other): Cell => comparisons.find((each) => each.label === other) ?? { text: '' }),
    ],
  }));
  return { caption: '', corner, columns: [period, ...others].map((label) => ({ label })), rows };
}

async function writeBlock(pen: Pen, block: Block, document: ReportDocument): Promise<void> {
  const t = translatorFor(document.locale);
  switch (block.kind) {
    case 'heading':
      return writeLine(pen, block.text, LOOKS.heading);
    case 'paragraph':
      return writeLine(pen, block.text, block.style ? LOOKS[block.style] : PROSE);
    case 'list':
      for (const { text, label } of block.items)
        writeLine(pen, `• ${label ? `${label}: ` : ''}${text}`, aligned(PROSE, { indent: 1 }));
      return;
    case 'tiles':
      return writeTable(pen, tilesAsTable(block.tiles, document, t('common.item')));
    case 'table':
      if (block.table.caption) writeLine(pen, block.table.caption, LOOKS.caption);
      if (block.unit) writeLine(pen, t('common.unit', { unit: block.unit }), LOOKS.note);
      return writeTable(pen, block.table, block.isWords);
    case 'charts':
      return writeCharts(pen, block.charts, document);
  }
}

function writeCover(pen: Pen, { issuer, title, company, period, details, locale }: ReportDocument): void {
  const t = translatorFor(locale);
  writeLine(pen, `${t('workbook.report.asOfExport')} ${t('workbook.notImported')}`, LOOKS.warning);
  skipSpace(pen);
  if (issuer?.logo) writeLogo(pen, issuer.logo);
  if (issuer) writeLine(pen, issuer.name, LOOKS.caption);
  writeLine(pen, title, { ...STYLES.title, font: font(COLOURS.accentDeep, { size: 20, bold: true }) });
  writeLine(pen, company, STYLES.title);
  writeLine(pen, period, LOOKS.heading);
  for (const { label, value } of details) {
    putAcross(pen.sheet, pen.row, [1, 1], label, { ...STYLES.text, font: font(COLOURS.muted) });
    putAcross(pen.sheet, pen.row++, [2, TEXT_COLUMNS], value, STYLES.text);
  }
}

/** The report itself, down one sheet. */
export async function drawReport(
  workbook: Workbook,
  document: ReportDocument,
  figureIn: Pen['figureIn'] = ({ text }) => shownFigure(text, document.locale),
): Promise<void> {
  const tables = document.sections.flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'table'));
  const count = Math.max(TEXT_COLUMNS - 1, ...tables.map(({ table }) => table.columns.length));
  const figures = tables.flatMap(({ table }) => table.rows.flatMap(({ cells }) => cells));
  // A number that is wider than its column shows as ###.
  const longest = figures.reduce(
    (most, { text }) => (text.length > most && shownFigure(text, document.locale) ? text.length : most),
    0,
  );
  const widths = [LABEL_WIDTH, ...Array<number>(count).fill(Math.max(FIGURE_WIDTH, longest + 2))];
  const name = translatorFor(document.locale)('workbook.report.sheet');
  const pen = {
    sheet: addSheet(workbook, name, widths, document),
    row: 1,
    textColumns: TEXT_COLUMNS,
    figureIn,
  };

  writeCover(pen, document);
  for (const { title, commentary, blocks } of document.sections) {
    skipSpace(pen, 18);
    writeLine(pen, title, LOOKS.section);
    for (const text of commentary) writeLine(pen, text, PROSE);
    for (const block of blocks) {
      skipSpace(pen);
      await writeBlock(pen, block, document);
    }
  }
}
