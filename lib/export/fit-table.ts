import type { Cell, Row, TableModel } from '../display/table-model';
import { footnoteMarks, footnotesOf, groupsOf } from '../display/table-parts';
import { textWidth, widestOf, wordsOf } from './text-width';

// Lengths are in points. Texts are measured in Inter, which is wider than the usual office fonts.

/** On either side of a cell's text, in ems. */
export const CELL_PADDING = 0.45;
/** For each level of a row's depth, in ems. */
export const INDENT = 0.9;
export const MOST_DEPTH = 3;
/** With the space before it, in ems. */
export const VERDICT_MARK = 1.4;

const SIZES = [8.5, 8, 7.5, 7];
/** In ems: what the rows' labels should have, and the least that they can do with. */
const LABEL_ROOM = { easy: 19, least: 13 };
const ROOMY_COLUMN = 8;
const NARROW_COLUMN = 5;

export interface TablePart {
  /** Some of the columns, with every row's label. */
  table: TableModel;
  /** Padding included. They add up to the width given; the first is the labels'. */
  widths: number[];
}

export interface FittedTable {
  fontSize: number;
  /** One below another. Footnotes are numbered over the whole table, and follow the last part. */
  parts: TablePart[];
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);

const BOLD_EM = { size: 1, isBold: true };
const PADDING = 2 * CELL_PADDING + 0.1;

/** One that is longer still may be broken. */
const longestWord = (text: string) => Math.min(LABEL_ROOM.least, widestOf(wordsOf(text), BOLD_EM));

/** Where a file's font is missing, Linux takes DejaVu Sans, whose bold figures are this much wider. */
const STAND_IN_BOLD = 1.1;

/** In ems, what a column needs after its figures for the marks of verdicts and raised footnote numbers. */
export const marksWidth = ({ rows }: TableModel, position: number, footnotes: string[]): number =>
  most(
    rows.map(({ cells: { [position]: cell } }) => {
      const isJudged = cell?.verdict === 'favourable' || cell?.verdict === 'adverse';
      const numbers = cell ? footnoteMarks(cell, footnotes) : '';
      return (isJudged ? VERDICT_MARK : 0) + (numbers ? 0.15 + textWidth(numbers, { size: 0.7 }) : 0);
    }),
  );

function labelWidth({ label, code, hint, depth = 0, isBold, cells }: Row): number {
  // A heading runs across the table.
  if (cells.length === 0) return 0;
  const own = textWidth(code ? `${label}  (${code})` : label, { size: 1, isBold });
  return Math.min(depth, MOST_DEPTH) * INDENT + Math.max(own, textWidth(hint ?? '', { size: 0.9 }));
}

/** For each column, in ems: the least that breaks no figure and no word, and what needs no wrapping at all. */
function measure(table: TableModel, isWords: boolean, isFontEmbedded: boolean) {
  const figureWidth = ({ isEstimate, text }: Cell, { isBold }: Row) =>
    textWidth(`${isEstimate ? '≈ ' : ''}${text}`, {
      size: isBold && !isFontEmbedded ? STAND_IN_BOLD : 1,
      isBold,
    });
  const footnotes = footnotesOf(table);
  const columns = table.columns.map(({ label }, position) => {
    const cells = table.rows.flatMap((row) =>
      row.cells[position] ? [{ row, cell: row.cells[position] }] : [],
    );
    const marks = marksWidth(table, position, footnotes);
    const whole = marks + most(cells.map(({ cell, row }) => figureWidth(cell, row)));
    const least =
      marks +
      most(
        cells.map(({ cell, row }) => {
          const width = figureWidth(cell, row);
          return isWords || isPhrase(cell)
            ? Math.min(width, Math.max(ROOMY_COLUMN, longestWord(cell.text)))
            : width;
        }),
      );
    const heading = textWidth(label, BOLD_EM);
    return {
      least: Math.max(least, longestWord(label), Math.min(ROOMY_COLUMN, heading / 2.2)) + PADDING,
      whole: Math.max(whole, heading) + PADDING,
    };
  });
  let start = 0;
  for (const { label, span } of groupsOf(table.columns)) {
    const group = columns.slice(start, (start += span));
    const needed = longestWord(label) + PADDING;
    const lack = Math.max(0, needed - sum(group.map(({ least }) => least))) / span;
    for (const column of group) column.whole = Math.max(column.whole, (column.least += lack));
  }
  const labels = Math.max(textWidth(table.corner, BOLD_EM), most(table.rows.map(labelWidth))) + PADDING;
  return { labels, columns };
}

/** Words in a table of figures, such as a reading. They may wrap; a figure does only if no page could hold it. */
export const isPhrase = ({ text }: Cell): boolean => text.length > (/\p{L}{2}/u.test(text) ? 16 : 50);

type Measures = ReturnType<typeof measure>;

/** Runs of columns that fit `room`. A group stays together unless it is too wide by itself. */
function runsOf(table: TableModel, least: number[], room: number): number[][] {
  let start = 0;
  const units = groupsOf(table.columns).flatMap(({ label, span }) => {
    const group = Array.from({ length: span }, () => start++);
    return label && sum(group.map((each) => least[each]!)) <= room ? [group] : group.map((each) => [each]);
  });
  const pack = (limit: number) => {
    const runs: number[][] = [[]];
    for (const unit of units) {
      const last = runs.at(-1)!;
      if (last.length > 0 && sum([...last, ...unit].map((each) => least[each]!)) > limit)
        runs.push(unit.slice());
      else last.push(...unit);
    }
    return runs;
  };
  // The tightest limit that takes no more parts makes them even.
  const fewest = pack(room).length;
  let limit = room;
  while (fewest > 1 && limit > 1 && pack(limit - 1).length === fewest) limit--;
  return pack(limit);
}

/** Hands out what is spare in turns: each brings the widths as near to its wishes as it can. */
function widthsOf({ labels, columns }: Measures, room: number, isWords: boolean): number[] {
  const least = columns.map((column) => column.least);
  const whole = columns.map((column) => column.whole);
  const even = Math.min(most(least), 1.5 * ROOMY_COLUMN);
  const turns = isWords
    ? [
        [Math.min(labels, LABEL_ROOM.least), ...whole.map((each) => Math.min(each, LABEL_ROOM.easy))],
        [labels, ...whole],
      ]
    : [
        [Math.min(labels, LABEL_ROOM.easy), ...least],
        [0, ...least.map(() => NARROW_COLUMN)],
        [Math.min(labels, 1.4 * LABEL_ROOM.easy), ...whole.map((each) => Math.min(each, ROOMY_COLUMN))],
        [labels, ...whole.map((each) => Math.max(even, Math.min(each, LABEL_ROOM.easy)))],
        [labels, ...whole.map((each) => Math.max(each, ROOMY_COLUMN))],
      ];
  let widths = [Math.min(labels, LABEL_ROOM.least), ...least];
  for (const wishes of turns) {
    const lacks = widths.map((width, position) => Math.max(0, wishes[position]! - width));
    const share = Math.max(0, Math.min(1, (room - sum(widths)) / (sum(lacks) || 1)));
    widths = widths.map((width, position) => width + lacks[position]! * share);
  }
  return widths.map((width) => (width * room) / sum(widths));
}

const partOf = (table: TableModel, run: number[]): TableModel => ({
  ...table,
  columns: run.map((position) => table.columns[position]!),
  rows: table.rows.map((row) =>
    row.cells.length === 0
      ? row
      : { ...row, cells: run.map((position) => row.cells[position] ?? { text: '' }) },
  ),
});

/**
 * Fits a table to a page's width: in smaller type if that is enough, or else as several tables.
 * No figure is broken or cut. Labels, headings and words wrap.
 */
export function fitTable(
  table: TableModel,
  {
    width,
    isWords = false,
    largestSize = Infinity,
    isFontEmbedded = true,
  }: { width: number; isWords?: boolean; largestSize?: number; isFontEmbedded?: boolean },
): FittedTable {
  const measures = measure(table, isWords, isFontEmbedded);
  const least = measures.columns.map((column) => column.least);
  const sizes = SIZES.map((size) => Math.min(size, largestSize));
  const choices = [LABEL_ROOM.easy, LABEL_ROOM.least].flatMap((labelRoom) =>
    sizes.map((fontSize) => ({
      fontSize,
      runs: runsOf(table, least, width / fontSize - Math.min(measures.labels, labelRoom)),
    })),
  );
  const { fontSize, runs } = choices.reduce((best, each) =>
    each.runs.length < best.runs.length ? each : best,
  );
  return {
    fontSize,
    parts: runs.map((run) => ({
      table: partOf(table, run),
      widths: widthsOf(
        { ...measures, columns: run.map((position) => measures.columns[position]!) },
        width / fontSize,
        isWords,
      ).map((ems) => ems * fontSize),
    })),
  };
}
