import { Decimal, ZERO } from '../../core/decimal';
import { checkFigures } from '../../core/statements/checks';
import { placeOf } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import { cellsOf, type AmountCell, type FilledSection } from './cells';
import type { NumberFormat } from './figure';

const FORMATS = ['vi', 'en'] as const;

const isAmbiguous = ({ readings: { vi, en } }: AmountCell) => vi !== null && en !== null && vi !== en;

/** The format that some cell proves, by being a number in that format only. */
function provenFormat(section: FilledSection): NumberFormat | null {
  const cells = cellsOf(section);
  const vi = cells.find(({ readings }) => readings.en === null);
  const en = cells.find(({ readings }) => readings.vi === null);
  if (vi && en) {
    const [first, second] = [vi.cell, en.cell].map((cell) => placeOf(section.table.grid, cell));
    refuse('mixedNumberFormats', {
      place: second,
      values: { text: en.cell.text, other: vi.cell.text, otherCell: first!.cell },
    });
  }
  return vi ? 'vi' : en ? 'en' : null;
}

function sumsThatHold(sections: readonly FilledSection[], format: NumberFormat): number {
  const checks = sections.flatMap(({ form, columns }) =>
    columns.flatMap(({ cells }) => {
      const amounts = new Map(
        cells.flatMap(({ row, readings }) =>
          row.line ? [[row.line.code, new Decimal(readings[format]!)] as const] : [],
        ),
      );
      return checkFigures({ form, amounts, extras: new Map(), step: ZERO });
    }),
  );
  return checks.filter((check) => check.holds).length;
}

/** For tables whose every separator has three digits after it, like `1.250`: a thousand and more, or one and a quarter. */
function formatOfAmbiguous(sections: readonly FilledSection[], warn: Warn): NumberFormat {
  const [vi, en] = FORMATS.map((format) => sumsThatHold(sections, format));
  if (vi !== en) return vi! > en! ? 'vi' : 'en';

  const section = sections.find((each) => cellsOf(each).some(isAmbiguous))!;
  const cells = sections.flatMap(cellsOf);
  const { cell, readings } = cellsOf(section).find(isAmbiguous)!;
  const details = { place: placeOf(section.table.grid, cell), values: { text: cell.text } };
  const separators = new Set(cells.filter(isAmbiguous).map((each) => /[.,]/.exec(each.cell.text)![0]));
  const hasUngrouped = cells.some(
    (each) => each.cell.type === 'text' && !each.isPerShare && /\d{4}|\d \d/.test(each.cell.text),
  );
  if (hasUngrouped || separators.size > 1) refuse('ambiguousNumberFormat', details);

  const grouping = separators.has('.') ? 'vi' : 'en';
  warn('numberFormatAssumed', { ...details, values: { text: cell.text, digits: readings[grouping]! } });
  return grouping;
}

/** Pasted into a spreadsheet that expects 1,234.5, "1.234.567" stays text but "1.234" turns into a fraction. */
function refuseConvertedCells(section: FilledSection): void {
  const cells = cellsOf(section);
  if (!cells.some(({ cell }) => cell.type === 'text' && /\d\.\d{3}\.\d{3}/.test(cell.text))) return;
  const converted = cells.find(
    ({ cell, row }) => row.line && cell.type === 'number' && /^-?[1-9]\d{0,2}\.\d{1,3}$/.test(cell.text),
  );
  if (converted) {
    refuse('ambiguousNumberFormat', {
      place: placeOf(section.table.grid, converted.cell),
      values: { text: converted.cell.text },
    });
  }
}

/** The format of each section of a file, from all its figures and never cell by cell. Null where it makes no difference. */
export function settleNumberFormats(sections: readonly FilledSection[], warn: Warn): (NumberFormat | null)[] {
  sections.forEach(refuseConvertedCells);
  const proven = sections.map(provenFormat);
  const open = sections.filter((section, at) => proven[at] === null && cellsOf(section).some(isAmbiguous));
  if (open.length === 0) return proven;
  const inFile = new Set(proven.filter((format) => format !== null));
  const format = inFile.size === 1 ? [...inFile][0]! : formatOfAmbiguous(open, warn);
  return sections.map((section, at) => (open.includes(section) ? format : proven[at]!));
}
