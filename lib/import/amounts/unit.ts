import { Decimal, ZERO, type DecimalString } from '../../core/decimal';
import type { DraftFile } from '../draft';
import { placeOf } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import { cellsOf, type AmountCell, type FilledSection } from './cells';
import type { NumberFormat } from './figure';

export interface ReadSection extends FilledSection {
  format: NumberFormat | null;
}

/** No company's statements stay below this in dong, and none reach that. */
const SMALLEST_IN_DONG = new Decimal('1e8');
const ABSURD_IN_DONG = new Decimal('1e18');

export const valueOf = ({ readings }: AmountCell, { format }: ReadSection): Decimal =>
  new Decimal(readings[format ?? 'en']!);

function largestOf(cells: readonly AmountCell[], section: ReadSection): Decimal {
  return cells.reduce((largest, cell) => {
    const value = valueOf(cell, section).abs();
    return value.gt(largest) ? value : largest;
  }, ZERO);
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
}

function titleUnit(
  { table: { title, grid } }: ReadSection,
  hasGivenUnit: boolean,
): DecimalString | undefined {
  if (!title.unit) return undefined;
  const { stated, cell } = title.unit;
  const place = placeOf(grid, cell);
  if (stated === 'unreadable') {
    return hasGivenUnit
      ? undefined
      : refuse('unreadableUnit', { place, values: { text: cell.text }, needs: 'unit' });
  }
  return stated.unit ?? refuse('foreignCurrency', { place, values: { currency: stated.currency } });
}

export function readStatedUnits(
  file: string,
  sections: readonly ReadSection[],
  hasGivenUnit: boolean,
): StatedUnits {
  const titled = new Map(sections.map((section) => [section, titleUnit(section, hasGivenUnit)]));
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

  const units: StatedUnits = { file, unitOf, first: undefined, largestUnstated: null, isAbsurd: false };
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
      if (unit === undefined) units.largestUnstated = Decimal.max(largest, units.largestUnstated ?? ZERO);
      else if (unit !== '1' && largest.times(unit).gte(ABSURD_IN_DONG)) units.isAbsurd = true;
    }
  }
  return units;
}

export const needsUnit = (units: StatedUnits): boolean => units.largestUnstated !== null || units.isAbsurd;

export interface SettledUnit extends Pick<DraftFile, 'unit' | 'unitSource'> {
  unitOf: (cell: AmountCell, section: ReadSection) => DecimalString;
}

export function settleUnit(
  stated: StatedUnits,
  given: DecimalString | undefined,
  overrides: boolean,
  warn: Warn,
): SettledUnit {
  const { file, first, largestUnstated, isAbsurd } = stated;
  const place = { file };
  const throughout = (unit: DecimalString, unitSource: DraftFile['unitSource']) => ({
    unit,
    unitSource,
    unitOf: () => unit,
  });
  const whereUnstated = (unit: DecimalString, unitSource: DraftFile['unitSource']): SettledUnit => ({
    unit,
    unitSource,
    unitOf: (cell, section) => stated.unitOf(cell, section) ?? unit,
  });

  if (isAbsurd) {
    if (given) return throughout(given, 'given');
    warn('unitAbsurd', { place, amounts: { unit: first! }, needs: 'unit' });
    return throughout('1', 'assumed');
  }
  if (largestUnstated) {
    if (given) return whereUnstated(given, 'given');
    if (largestUnstated.lt(SMALLEST_IN_DONG) && !largestUnstated.isZero()) {
      refuse('noUnit', { place, amounts: { largest: largestUnstated.toFixed() }, needs: 'unit' });
    }
    warn('unitAssumed', { place, needs: 'unit' });
    return whereUnstated('1', 'assumed');
  }
  if (given && first && !new Decimal(given).eq(first)) {
    warn(overrides ? 'unitOverridden' : 'unitKept', { place, amounts: { unit: first, given } });
    if (overrides) return throughout(given, 'given');
  }
  return whereUnstated(first ?? '1', 'stated');
}
