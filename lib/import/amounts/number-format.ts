import { Decimal, ZERO } from '../../core/decimal';
import { checkFigures } from '../../core/statements/checks';
import type { Context, OpenPoint } from '../context';
import { placeOf } from '../read/grid';
import { cellsOf, type AmountCell, type FilledSection } from './cells';
import { groupedReadingOf, type NumberFormat } from './figure';

const FORMATS = ['vi', 'en'] as const;

const isAmbiguous = ({ readings: { vi, en } }: AmountCell) => vi !== null && en !== null && vi !== en;

/** For each format, a cell that proves it by being a number in that format only. */
function proofsIn(section: FilledSection): Record<NumberFormat, AmountCell | undefined> {
  const cells = cellsOf(section);
  return {
    vi: cells.find(({ readings }) => readings.en === null),
    en: cells.find(({ readings }) => readings.vi === null),
  };
}

function sumsThatHold(sections: readonly FilledSection[], format: NumberFormat): number {
  const checks = sections.flatMap(({ form, columns }) =>
    columns.flatMap(({ cells }) => {
      const amounts = new Map(
        cells.flatMap(({ row, readings }) =>
          row.line
            ? [[row.line.code, new Decimal(readings[format] ?? readings.vi ?? readings.en!)] as const]
            : [],
        ),
      );
      return checkFigures({ form, amounts, extras: new Map(), step: ZERO });
    }),
  );
  return checks.filter((check) => check.holds).length;
}

const detailsOf = ({ table }: FilledSection, { cell }: AmountCell) => ({
  place: placeOf(table.grid, cell),
  values: { text: cell.text },
});

/** One answer settles a whole file. */
function askFormat(problem: OpenPoint['problem'], context: Context): NumberFormat {
  const place = { file: problem.place!.file };
  return context.ask({ field: 'numbers', place, problem, choices: [...FORMATS] }) === 'en' ? 'en' : 'vi';
}

function formatBySums(sections: readonly FilledSection[]): NumberFormat | null {
  const [vi, en] = FORMATS.map((format) => sumsThatHold(sections, format));
  return vi === en ? null : vi! > en! ? 'vi' : 'en';
}

/** For tables whose every separator has three digits after it, like `1.250`: a thousand and more, or one and a quarter. */
function formatOfAmbiguous(sections: readonly FilledSection[], context: Context): NumberFormat {
  const bySums = formatBySums(sections);
  if (bySums) return bySums;

  const section = sections.find((each) => cellsOf(each).some(isAmbiguous))!;
  const cells = sections.flatMap(cellsOf);
  const first = cellsOf(section).find(isAmbiguous)!;
  const details = detailsOf(section, first);
  const separators = new Set(cells.filter(isAmbiguous).map((each) => /[.,]/.exec(each.cell.text)![0]));
  const hasUngrouped = cells.some(
    (each) => each.cell.type === 'text' && !each.isPerShare && /\d{4}|\d \d/.test(each.cell.text),
  );
  if (hasUngrouped || separators.size > 1)
    return askFormat({ code: 'ambiguousNumberFormat', ...details }, context);

  const grouping = separators.has('.') ? 'vi' : 'en';
  const values = { ...details.values, digits: first.readings[grouping]! };
  context.warn('numberFormatAssumed', { ...details, values });
  return grouping;
}

/** Reads some cells anew, and gives back the means to undo that. */
function reread(cells: readonly AmountCell[], read: (cell: AmountCell) => string): () => void {
  const before = cells.map(({ readings }) => readings);
  for (const cell of cells) cell.readings = { vi: read(cell), en: read(cell) };
  return () => cells.forEach((cell, at) => (cell.readings = before[at]!));
}

/** Text that was scanned or typed by hand mixes its points and commas, though all of them mark thousands. */
function regroupMixedSeparators(section: FilledSection, context: Context): void {
  const cells = cellsOf(section).filter(({ cell }) => cell.type === 'text' && /[.,]/.test(cell.text));
  const amounts = cells.filter(({ isPerShare }) => !isPerShare);
  if (!amounts.every(({ cell }) => groupedReadingOf(cell.text) !== null)) return;
  const { vi, en } = proofsIn(section);
  const format = vi ? 'vi' : 'en';
  const odd = cells.filter(({ cell, readings }) => {
    const grouped = groupedReadingOf(cell.text);
    return grouped !== null && grouped !== readings[format];
  });
  if (!odd[0] || !(vi ?? en)) return;

  const before = sumsThatHold([section], format);
  const undo = reread(odd, ({ cell }) => groupedReadingOf(cell.text)!);
  const gain = sumsThatHold([section], format) - before;
  const isRare = odd.length * 10 <= cells.length;
  if (gain < 0 || (gain === 0 && !isRare && !(vi && en))) return undo();
  const { place, values } = detailsOf(section, odd[0]);
  context.warn('separatorsMixed', { place, values: { ...values, digits: odd[0].readings.vi! } });
}

/** Pasted into a spreadsheet that expects 1,234.5, "1.234.567" stays text but "1.234" turns into a fraction. */
function restoreConvertedCells(section: FilledSection, given: string | undefined, context: Context): void {
  const cells = cellsOf(section);
  if (!cells.some(({ cell }) => cell.type === 'text' && /\d([.,])\d{3}\1\d{3}/.test(cell.text))) return;
  const converted = cells.filter(
    ({ cell, isCorrected }) =>
      cell.type === 'number' && !isCorrected && /^-?[1-9]\d{0,2}\.\d{1,3}$/.test(cell.text),
  );
  const first = converted.find(({ row }) => row.line);
  if (!first) return;
  const format = proofsIn(section).vi ? 'vi' : 'en';
  const before = sumsThatHold([section], format);
  const undo = reread(converted, ({ cell }) => new Decimal(cell.text).times(1000).toFixed());
  const gain = sumsThatHold([section], format) - before;
  const details = detailsOf(section, first);
  const isSettled = gain !== 0 || converted.every(({ isPerShare, row }) => isPerShare || !row.line);
  const answer =
    given ?? (isSettled ? undefined : askFormat({ code: 'ambiguousNumberFormat', ...details }, context));
  if (answer ? answer !== format : gain < 0) return undo();
  context.warn('separatorsMixed', { ...details, values: { ...details.values, digits: first.readings.vi! } });
}

function provenFormat(section: FilledSection, context: Context): NumberFormat | null {
  const { vi, en } = proofsIn(section);
  if (!vi || !en) return vi ? 'vi' : en ? 'en' : null;
  // Earnings per share are often typed in by hand, with the other kind of point.
  const amounts = cellsOf(section).filter(({ isPerShare }) => !isPerShare);
  const [only, rival] = FORMATS.filter((format) =>
    amounts.every(({ readings }) => readings[format] !== null),
  );
  if (only && !rival) return only;
  const { place, values } = detailsOf(section, en);
  const other = { other: vi.cell.text, otherCell: detailsOf(section, vi).place.cell };
  return (
    formatBySums([section]) ??
    askFormat({ code: 'mixedNumberFormats', place, values: { ...values, ...other } }, context)
  );
}

/** The format of each section of a file, from all its figures and never cell by cell. Null where it makes no difference. */
export function settleNumberFormats(
  file: string,
  sections: readonly FilledSection[],
  context: Context,
): (NumberFormat | null)[] {
  const answer = context.answer('numbers', { file });
  const given = FORMATS.find((format) => format === answer);
  for (const section of sections) restoreConvertedCells(section, given, context);
  if (given) return sections.map(() => given);

  for (const section of sections) regroupMixedSeparators(section, context);
  const proven = sections.map((section) => provenFormat(section, context));
  const open = sections.filter((section, at) => proven[at] === null && cellsOf(section).some(isAmbiguous));
  if (open.length === 0) return proven;
  const inFile = new Set(proven.filter((format) => format !== null));
  const format = inFile.size === 1 ? [...inFile][0]! : formatOfAmbiguous(open, context);
  return sections.map((section, at) => (open.includes(section) ? format : proven[at]!));
}
