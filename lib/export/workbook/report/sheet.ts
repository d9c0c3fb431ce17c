import type { Workbook } from 'exceljs';
import { COLOURS } from '../../../display/palette';

import { translatorFor } from '../../../i18n/translator';
import type { Block, DrawnChart, Issuer, ReportDocument, Tile } from '../../../reports/document';
import { chartPng } from '../../chart-png';
import { chartSvg } from '../../chart-svg';
import { shownFigure } from '../../shown-figure';
import { addSheet } from '../page-setup';
import { skipSpace, writeFigure, writeLine, writeTable, type Formulas, type Pen } from './table';
import { aligned, bold, DIGIT_PIXELS, fill, font, PIXELS_PER_POINT, putAcross, STYLES } from '../styles';

const LABEL_WIDTH = 50;
const FIGURE_WIDTH = 12;

/** Paragraphs span the label and this many columns of figures, or more if a table has more, up to a page's worth. */
const [FEWEST_COLUMNS, MOST_TEXT_COLUMNS] = [7, 10];
const TALLEST_ROW = 400;
const WIDEST_CHART = 900;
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
  const zoom = Math.min(LOGO_HEIGHT / height, (LABEL_WIDTH * DIGIT_PIXELS) / width);
  pen.sheet.addImage(pen.sheet.workbook.addImage({ base64: dataUrl, extension }), {
    tl: { col: 0, row: pen.row - 1 },
    ext: { width: width * zoom, height: height * zoom },
  });
  makeRoom(pen, height * zoom);
}

async function writeCharts(pen: Pen, charts: DrawnChart[], { locale }: ReportDocument): Promise<void> {
  const pixelsOf = (count: number) =>
    pen.sheet.columns.slice(0, count).reduce((all, { width }) => all + width! * DIGIT_PIXELS, 0);
  const across = pixelsOf(pen.textColumns);
  // A second chart starts at the column that is nearest to the middle.
  const middle = pen.sheet.columns.findIndex((_, at) => pixelsOf(at) + pixelsOf(at + 1) >= across);
  const width =
    (charts.length > 1
      ? Math.min(pixelsOf(middle), across - pixelsOf(middle))
      : Math.min(across, WIDEST_CHART)) - 8;
  const drawings = charts.map((chart) => chartSvg(chart, { width, locale, withTitle: true }));
  const pictures = await Promise.all(drawings.map(({ svg }) => chartPng(svg, 2)));
  drawings.forEach(({ height }, at) => {
    const base64 = Buffer.from(pictures[at]!).toString('base64');
    pen.sheet.addImage(pen.sheet.workbook.addImage({ base64, extension: 'png' }), {
      tl: { col: at * middle, row: pen.row - 1 },
      ext: { width, height },
    });
  });
  makeRoom(pen, Math.max(0, ...drawings.map(({ height }) => height)));
}

/** A tile's figure, and beside it what that is compared with, each on a row of its own. */
function writeTiles(pen: Pen, tiles: Tile[]): void {
  const { sheet } = pen;
  const against = aligned({ ...STYLES.text, font: font(COLOURS.muted) }, { horizontal: 'right' });
  for (const { label, figure, unit, comparisons } of tiles) {
    putAcross(sheet, pen.row, [1, 1], unit ? `${label} (${unit})` : label, bold(STYLES.text, true));
    writeFigure(pen, pen.row, [2, 2], { text: figure }, { isBold: true });
    for (const comparison of comparisons) {
      putAcross(sheet, pen.row, [3, 6], comparison.label, against);
      writeFigure(pen, pen.row++, [7, 7], comparison, {});
    }
    if (comparisons.length === 0) pen.row++;
  }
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
      return writeTiles(pen, block.tiles);
    case 'table': {
      const { table, unit, isWords } = block;
      const notes = [
        unit && t('common.unit', { unit }),
        pen.tables.has(table) && t('workbook.report.isLive'),
      ].filter(Boolean);
      if (table.caption) writeLine(pen, table.caption, LOOKS.caption);
      if (notes.length > 0) writeLine(pen, notes.join(' · '), LOOKS.note);
      return writeTable(pen, table, isWords);
    }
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
    putAcross(pen.sheet, pen.row++, [2, pen.textColumns], value, STYLES.text);
  }
}

/** The report itself, down one sheet. */
export async function drawReport(
  workbook: Workbook,
  document: ReportDocument,
  formulas: Formulas,
): Promise<void> {
  const blocks = document.sections.flatMap((section) => section.blocks);
  const tables = blocks.filter((block) => block.kind === 'table');
  const count = Math.max(FEWEST_COLUMNS, ...tables.map(({ table }) => table.columns.length));
  const figures = [
    ...tables.flatMap(({ table }) => table.rows.flatMap(({ cells }) => cells)),
    ...blocks.flatMap((block) =>
      block.kind === 'tiles'
        ? block.tiles.flatMap(({ figure, comparisons }) => [{ text: figure }, ...comparisons])
        : [],
    ),
  ];
  // A number that is wider than its column shows as ###.
  const longest = figures.reduce(
    (most, { text }) => (text.length > most && shownFigure(text, document.locale) ? text.length : most),
    0,
  );
  const widths = [LABEL_WIDTH, ...Array<number>(count).fill(Math.max(FIGURE_WIDTH, longest + 1))];
  const name = translatorFor(document.locale)('workbook.report.sheet');
  const sheet = addSheet(workbook, name, widths, document);
  const pen = { ...formulas, sheet, row: 1, textColumns: 1 + Math.min(count, MOST_TEXT_COLUMNS) };

  writeCover(pen, document);
  for (const [at, section] of document.sections.entries()) {
    skipSpace(pen, 18);
    if (at > 0 && document.layout === 'full') sheet.getRow(pen.row - 1).addPageBreak();
    writeLine(pen, section.title, LOOKS.section);
    for (const text of section.commentary) writeLine(pen, text, PROSE);
    for (const block of section.blocks) {
      skipSpace(pen);
      await writeBlock(pen, block, document);
    }
  }
}
