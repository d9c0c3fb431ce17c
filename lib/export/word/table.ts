import { TableCell, TableRow, type IParagraphOptions, type ITableCellOptions, type Paragraph } from 'docx';
import { COLOURS, shadeColour } from '../../display/palette';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { footnoteMarks, footnotesOf, groupsOf } from '../../display/table-parts';
import { translatorFor, type Translator } from '../../i18n/translator';
import type { Block, ReportDocument } from '../../reports/document';
import { fitTable, INDENT, MOST_DEPTH } from '../fit-table';
import { caption } from './caption';
import { TEXT_WIDTH, twips } from './page';
import { hex, rule, TABLE_FONT_SIZE, type CharacterStyle } from './styles';
import { styledTable } from './table-styles';
import { paragraph, run, VERDICTS, type Content } from './text';

/** A table with no more rows than this stays on one page. */
const SHORT_TABLE_ROWS = 10;
/** A longer one leaves at least this many at the foot of a page, and carries as many over. */
const FEWEST_ROWS_APART = 3;

/** In characters. A longer cell may need more than a page, and Word cuts off a row that it may not split. */
const LONGEST_UNSPLIT_CELL = 600;

/** In ems: a verdict's mark and its space. A figure without one stands in by as much, to keep the digits in line. */
const MARK_WIDTH = 1.1;

/** What the cells of one table share. */
interface Shared {
  fontSize: number;
  footnotes: string[];
  isWords: boolean;
}

const sized = ({ fontSize }: Shared, text: string, style?: CharacterStyle, isBold?: boolean) =>
  run(text, style, {
    bold: isBold || undefined,
    size: fontSize === TABLE_FONT_SIZE ? undefined : 2 * fontSize,
  });

const shading = (colour: string) => ({ type: 'clear' as const, fill: hex(colour) });

const GROUP_BORDERS = { left: rule('accentPale', 0.5), bottom: rule('accentPale', 0.5) };

function headerRows({ corner, columns }: TableModel, shared: Shared): TableRow[] {
  const cell = (
    text: string,
    alignment: IParagraphOptions['alignment'],
    options?: Partial<ITableCellOptions>,
  ) =>
    new TableCell({
      ...options,
      verticalAlign: 'bottom',
      // A style's first row does not reach the second in every program.
      shading: shading(COLOURS.accentSoft),
      children: [paragraph('TableHeading', [sized(shared, text)], { alignment })],
    });
  const alignment = shared.isWords ? undefined : 'right';
  const row = (children: TableCell[]) =>
    new TableRow({ children, tableHeader: true, cantSplit: true, keepNext: true });
  if (!columns.some(({ group }) => group))
    return [row([cell(corner, undefined), ...columns.map(({ label }) => cell(label, alignment))])];

  let start = 0;
  const above = groupsOf(columns).flatMap(({ label, span }) => {
    const own = columns.slice(start, (start += span));
    return label
      ? cell(label, 'center', { columnSpan: span, borders: GROUP_BORDERS })
      : own.map((column) => cell(column.label, alignment, { verticalMerge: 'restart' }));
  });
  const merged = () => cell('', undefined, { verticalMerge: 'continue' });
  return [
    row([cell(corner, undefined, { verticalMerge: 'restart' }), ...above]),
    row([merged(), ...columns.map(({ label, group }) => (group ? cell(label, alignment) : merged()))]),
  ];
}

function labelOf({ label, code, hint, depth = 0, isBold, cells }: Row, shared: Shared): Paragraph[] {
  const indent =
    depth > 0 ? { left: twips(Math.min(depth, MOST_DEPTH) * INDENT * shared.fontSize) } : undefined;
  const runs = [
    sized(shared, label, isBold || cells.length === 0 ? 'Strong' : undefined),
    ...(code ? [sized(shared, ` (${code})`, 'Muted')] : []),
  ];
  return [
    paragraph('TableText', runs, { indent }),
    ...(hint ? [paragraph('TableHint', hint, { indent })] : []),
  ];
}

function figureOf(cell: Cell, { isBold }: Row, isAmongVerdicts: boolean, shared: Shared): Paragraph {
  const verdict = cell.verdict && VERDICTS[cell.verdict];
  const text = `${cell.isEstimate ? '≈\u00a0' : ''}${cell.text}${verdict?.mark ?? ''}`;
  const marks = footnoteMarks(cell, shared.footnotes);
  // A mark before a figure leaves the digits in line, and cannot be read as one of them.
  const mark = marks ? [sized(shared, shared.isWords ? marks : `${marks}\u00a0\u00a0`, 'NoteMark')] : [];
  const own = verdict
    ? sized(shared, text, verdict.style, isBold)
    : sized(shared, text, isBold ? 'Strong' : undefined);
  if (shared.isWords) return paragraph('TableText', [own, ...mark]);
  const indent = isAmongVerdicts && !verdict ? { right: twips(MARK_WIDTH * shared.fontSize) } : undefined;
  return paragraph('TableFigure', [...mark, own], { indent });
}

function cellsOf(row: Row, { columns, rows }: TableModel, shared: Shared): TableCell[] {
  const children = labelOf(row, shared);
  if (row.cells.length === 0)
    return [new TableCell({ children, columnSpan: columns.length + 1, shading: shading(COLOURS.wash) })];
  return [
    new TableCell({ children }),
    ...row.cells.map((cell, position) => {
      const focus = columns[position]?.isFocus ? COLOURS.wash : undefined;
      const isAmongVerdicts = rows.some(({ cells }) => VERDICTS[cells[position]?.verdict ?? 'neutral']);
      const fill = cell.shade === undefined ? focus : shadeColour(cell.shade);
      return new TableCell({
        children: [figureOf(cell, row, isAmongVerdicts, shared)],
        shading: fill ? shading(fill) : undefined,
      });
    }),
  ];
}

function bodyRows(table: TableModel, shared: Shared, hasNotesBelow: boolean): TableRow[] {
  const count = table.rows.length;
  return table.rows.map((row, position) => {
    const isNearAnEnd = position < FEWEST_ROWS_APART - 1 || position >= count - FEWEST_ROWS_APART;
    const isKept =
      position === count - 1
        ? hasNotesBelow
        : count <= SHORT_TABLE_ROWS || isNearAnEnd || row.cells.length === 0;
    return new TableRow({
      children: cellsOf(row, table, shared),
      cantSplit:
        [row.label, ...row.cells.map(({ text }) => text)].every(
          ({ length }) => length <= LONGEST_UNSPLIT_CELL,
        ) || undefined,
      keepNext: isKept || undefined,
    });
  });
}

function notesOf(table: TableModel, footnotes: string[], t: Translator): Paragraph[] {
  const cells = table.rows.flatMap((row) => row.cells);
  const signs = [
    ...(cells.some((cell) => cell.isEstimate) ? [`≈ ${t('common.estimate')}`] : []),
    ...(['favourable', 'adverse'] as const)
      .filter((verdict) => cells.some((cell) => cell.verdict === verdict))
      .map((verdict) => `${VERDICTS[verdict]?.mark.trim()} ${t(`verdicts.${verdict}`)}`),
  ];
  const notes = [
    ...(signs.length > 0 ? [[run(signs.join('     '))]] : []),
    ...footnotes.map((note, position) => [run(`${position + 1}`, 'NoteMark'), run(` ${note}`)]),
  ];
  return notes.map((runs, position) =>
    paragraph('TableNote', runs, { keepNext: position < notes.length - 1 || undefined }),
  );
}

export function tableContent(
  { table, unit, isWords = false }: Extract<Block, { kind: 'table' }>,
  report: ReportDocument,
): Content[] {
  const t = translatorFor(report.locale);
  const { fontSize, parts } = fitTable(table, {
    width: TEXT_WIDTH,
    isWords,
    largestSize: TABLE_FONT_SIZE,
    isFontEmbedded: false,
  });
  const shared = { fontSize, footnotes: footnotesOf(table), isWords };
  const notes = notesOf(table, shared.footnotes, t);
  return [
    ...parts.flatMap((part, position) => [
      position === 0
        ? caption(report, 'table', table.caption, unit)
        : caption(report, null, t('word.continued', { title: table.caption }), unit),
      styledTable('Figures', part.widths, [
        ...headerRows(part.table, shared),
        ...bodyRows(part.table, shared, notes.length > 0 && position === parts.length - 1),
      ]),
    ]),
    ...notes,
  ];
}
