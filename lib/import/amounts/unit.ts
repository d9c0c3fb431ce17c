import { Decimal, ZERO, type DecimalString } from '../../core/decimal';
import type { Context, OpenPoint } from '../context';
import type { DraftFile, Place, Problem } from '../draft';
import { placeOf } from '../read/grid';
import { refuse } from '../refusal';
import { cellsOf, type AmountCell, type FilledSection } from './cells';
import type { NumberFormat } from './figure';

export interface ReadSection extends FilledSection {
  format: NumberFormat | null;
}

/** No company's statements stay below this in dong, and none reach that. */
const SMALLEST_IN_DONG = new Decimal('1e8');
export const ABSURD_IN_DONG = new Decimal('1e18');

const readingOf = ({ readings }: AmountCell, { format }: ReadSection): string =>
  readings[format ?? 'en'] ?? readings.vi ?? readings.en!;

export const valueOf = (cell: AmountCell, section: ReadSection): Decimal => {
  const reading = readingOf(cell, section);
  return reading === '0' ? ZERO : new Decimal(reading);
};

function largestOf(cells: readonly AmountCell[], section: ReadSection): Decimal {
  // Doubles are exact enough to choose the cell, and far quicker.
  const sizes = cells.map((cell) => Math.abs(Number(readingOf(cell, section))));
  const largest = cells[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size), 0))];
  return largest ? valueOf(largest, section).abs() : ZERO;
}

/** What one file says about the unit of its amounts. */
export interface StatedUnits {
  file: string;
  unitOf: (cell: AmountCell, section: ReadSection) => DecimalString | undefined;
  /** The unit of its first amount that has one. */
  first: DecimalString | undefined;
  /** The largest amount that has no unit; null when all have one. */
  largestUnstated: Decimal | null;
  isAbsurd: boolean;
  /** The largest amount as printed. */
  largest: Decimal;
  /** A statement of the unit that was not understood. */
  unreadable?: Omit<Problem, 'code'>;
  /** Its tables do not all state the same unit. */
  isMixed: boolean;
}

function titleUnit({ table: { title, grid } }: ReadSection): DecimalString | undefined {
  if (!title.unit || title.unit.stated === 'unreadable') return undefined;
  const { stated, cell } = title.unit;
  return (
    stated.unit ??
    refuse('foreignCurrency', { place: placeOf(grid, cell), values: { currency: stated.currency } })
  );
}

function unreadableUnitIn(sections: readonly ReadSection[]): StatedUnits['unreadable'] {
  const table = sections.find((each) => each.table.title.unit?.stated === 'unreadable')?.table;
  const cell = table?.title.unit?.cell;
  return cell && { place: placeOf(table.grid, cell), values: { text: cell.text } };
}

function statedUnitOf(section: ReadSection, unitOf: StatedUnits['unitOf']): DecimalString | undefined {
  const first = cellsOf(section).find(({ row, isPerShare }) => row.line && !isPerShare);
  return first && unitOf(first, section);
}

export function readStatedUnits(file: string, all: readonly ReadSection[], context: Context): StatedUnits {
  const titled = new Map(all.map((section) => [section, titleUnit(section)]));
  const sections = all.filter(({ place }) => context.answer('unit', place) === undefined);
  // A sheet that states no unit takes that of the others, if they agree.
  const inFile = new Set([...titled.values()].filter((unit) => unit !== undefined));
  const shared = inFile.size === 1 ? [...inFile][0] : undefined;

  const unitOf: StatedUnits['unitOf'] = ({ unit, cell }, section) => {
    if (unit?.currency) {
      refuse('foreignCurrency', {
        place: placeOf(section.table.grid, cell),
        values: { currency: unit.currency },
      });
    }
    // "VND" over a column names only the currency when the title gives a scale.
    const own = titled.get(section);
    return unit?.unit === '1' ? (own ?? '1') : (unit?.unit ?? own ?? shared);
  };

  const units: StatedUnits = {
    file,
    unitOf,
    first: undefined,
    largestUnstated: null,
    largest: ZERO,
    isAbsurd: false,
    unreadable: unreadableUnitIn(sections),
    isMixed: new Set(all.map((section) => statedUnitOf(section, unitOf))).size > 1,
  };
  for (const section of sections) {
    const byUnit = new Map<DecimalString | undefined, AmountCell[]>();
    for (const cell of cellsOf(section).filter(({ row, isPerShare }) => row.line && !isPerShare)) {
      const unit = unitOf(cell, section);
      if (!byUnit.has(unit)) byUnit.set(unit, []);
      byUnit.get(unit)!.push(cell);
    }
    for (const [unit, cells] of byUnit) {
      const largest = largestOf(cells, section);
      units.first ??= unit;
      units.largest = Decimal.max(largest, units.largest);
      if (unit === undefined) units.largestUnstated = Decimal.max(largest, units.largestUnstated ?? ZERO);
      else if (unit !== '1' && largest.times(unit).gte(ABSURD_IN_DONG)) units.isAbsurd = true;
    }
  }
  return units;
}

export const needsUnit = (units: StatedUnits): boolean => units.largestUnstated !== null || units.isAbsurd;

type Source = DraftFile['unitSource'];

export interface SettledUnit extends Pick<DraftFile, 'unit' | 'unitSource'> {
  unitOf: (cell: AmountCell, section: ReadSection) => DecimalString;
  /** A table's unit, and where to answer it: at the file, unless the file's tables differ. */
  ofTable: (section: ReadSection) => { unit: DecimalString; unitSource: Source; place: Place };
}

/** A file's unit, and whether it outranks what the file states. */
interface FileUnit {
  unit: DecimalString;
  unitSource: Source;
  isThroughout: boolean;
}

export const LIKELY_UNITS = ['1000000', '1000', '1000000000', '1'];

function unitOfFile(
  stated: StatedUnits,
  option: DecimalString | undefined,
  overrides: boolean,
  context: Context,
): FileUnit {
  const { file, first, largest, largestUnstated, isAbsurd, unreadable } = stated;
  const place = { file };
  const answer = context.answer('unit', place);
  const given = answer ?? option;
  const isThroughout = isAbsurd || !(stated.isMixed && largestUnstated);
  const ask = (problem: OpenPoint['problem']): FileUnit => {
    const unit = context.ask({
      field: 'unit',
      place,
      problem: { ...problem, needs: 'unit' },
      choices: LIKELY_UNITS,
    });
    return { unit: unit ?? '1', unitSource: unit ? 'given' : 'assumed', isThroughout: isAbsurd };
  };

  if (answer) return { unit: answer, unitSource: 'given', isThroughout };
  if (isAbsurd || largestUnstated) {
    if (given) return { unit: given, unitSource: 'given', isThroughout: isAbsurd };
    if (unreadable && !isAbsurd) return ask({ code: 'unreadableUnit', ...unreadable });
    const amount = isAbsurd ? largest : largestUnstated!;
    if (amount.lt(SMALLEST_IN_DONG) && !amount.isZero()) {
      return ask({ code: 'noUnit', place, amounts: { largest: amount.toFixed() } });
    }
    if (isAbsurd) context.warn('unitAbsurd', { place, amounts: { unit: first! }, needs: 'unit' });
    else context.warn('unitAssumed', { place, needs: 'unit' });
    return { unit: '1', unitSource: 'assumed', isThroughout: isAbsurd };
  }
  if (given && first && !new Decimal(given).eq(first)) {
    context.warn(overrides ? 'unitOverridden' : 'unitKept', { place, amounts: { unit: first, given } });
    if (overrides) return { unit: given, unitSource: 'given', isThroughout: true };
  }
  return { unit: first ?? '1', unitSource: first ? 'stated' : 'given', isThroughout: false };
}

export function settleUnit(
  stated: StatedUnits,
  option: DecimalString | undefined,
  overrides: boolean,
  context: Context,
): SettledUnit {
  const { unit, unitSource, isThroughout } = unitOfFile(stated, option, overrides, context);
  const answered = ({ place }: ReadSection) =>
    context.hasAnswers('unit') ? context.answer('unit', place) : undefined;
  return {
    unit,
    unitSource,
    unitOf: (cell, section) =>
      answered(section) ?? (isThroughout ? unit : (stated.unitOf(cell, section) ?? unit)),
    ofTable(section) {
      const answer = answered(section);
      if (answer) return { unit: answer, unitSource: 'given', place: section.place };
      const own = stated.isMixed && !isThroughout ? statedUnitOf(section, stated.unitOf) : undefined;
      return own
        ? { unit: own, unitSource: 'stated', place: section.place }
        : { unit, unitSource, place: { file: stated.file } };
    },
  };
}
