import { z } from 'zod';
import { readDecimal, toText, type Decimal, type DecimalString } from '../decimal';
import { Refusal } from '../refusal';
import { DRIVERS, isDriverId, type DriverId } from './drivers';

export const MAX_YEARS = 10;
export const DEFAULT_YEARS = 5;

/** The key of a value that holds in every year which has none of its own. */
export const EVERY_YEAR = 'all';

export type DriverTable = Partial<Record<DriverId, Record<string, DecimalString>>>;

/** Plain JSON. It holds only departures from the defaults, so it stays right when a new actual year arrives. */
export interface Assumptions {
  /** 1 to 10; 5 when left out. */
  years?: number;
  /** Values in place of the defaults, by financial year (`2026`) or `all`. */
  drivers?: DriverTable;
  /** Added to the defaults, by year of the forecast (`1` to `10`) or `all`. A value in `drivers` is not shifted. */
  shifts?: DriverTable;
  /** What these depart from. Its results stand in for the defaults, so a stress keeps the base case's new loan. */
  base?: Pick<Assumptions, 'drivers' | 'shifts'>;
}

export const BUILT_IN_SCENARIO_IDS = ['base', 'upside', 'stress'] as const;
export type BuiltInScenarioId = (typeof BUILT_IN_SCENARIO_IDS)[number];

export const BUILT_IN_SCENARIOS: Record<BuiltInScenarioId, Assumptions> = {
  base: {},
  upside: { shifts: { revenueGrowth: { all: '0.03' }, costOfSalesShare: { all: '-0.01' } } },
  stress: {
    shifts: {
      revenueGrowth: { 1: '-0.15', 2: '-0.05' },
      costOfSalesShare: { all: '0.02' },
      receivableDays: { all: '15' },
      inventoryDays: { all: '15' },
      termRate: { all: '0.02' },
      shortTermRate: { all: '0.02' },
    },
  },
};

type Path = readonly string[];
type Section = 'drivers' | 'shifts';

const YEAR_KEYS = { drivers: /^[1-9]\d{3}$/, shifts: /^([1-9]|10)$/ };

function entriesOf(value: unknown, path: Path): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Refusal('notAnObject', path);
  return Object.entries(value).filter(([, each]) => each !== null && each !== undefined);
}

export function readYears(value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_YEARS) return value;
  throw new Refusal('yearsOutOfRange', ['years']);
}

function readValue(driver: DriverId, section: Section, value: unknown, path: Path): Decimal {
  const number = readDecimal(value);
  if (!number) throw new Refusal('notANumber', path, { driver });
  const { unit, max } = DRIVERS[driver];
  const min = section === 'shifts' ? `-${max}` : DRIVERS[driver].min;
  if (number.lt(min) || number.gt(max)) throw new Refusal('driverOutOfRange', path, { driver, min, max });
  if (unit === 'count' && !number.isInteger()) throw new Refusal('notWholeYears', path, { driver });
  return number;
}

function readTable(section: Section, input: unknown): DriverTable {
  const table: DriverTable = {};
  for (const [id, given] of entriesOf(input, [section])) {
    const path = [section, id];
    if (!isDriverId(id)) throw new Refusal('unknownDriver', path);
    if (typeof given !== 'object') {
      table[id] = { [EVERY_YEAR]: toText(readValue(id, section, given, path)) };
      continue;
    }
    for (const [year, value] of entriesOf(given, path)) {
      if (year !== EVERY_YEAR && !YEAR_KEYS[section].test(year))
        throw new Refusal(section === 'drivers' ? 'notAFinancialYear' : 'notAForecastYear', [...path, year], {
          driver: id,
        });
      (table[id] ??= {})[year] = toText(readValue(id, section, value, [...path, year]));
    }
  }
  return table;
}

function readBase(input: unknown): Assumptions['base'] {
  const base: Assumptions['base'] = {};
  for (const [name, value] of entriesOf(input, ['base'])) {
    if (name !== 'drivers' && name !== 'shifts') throw new Refusal('unknownAssumption', ['base', name]);
    base[name] = readTable(name, value);
  }
  return base;
}

/** Checks assumptions from outside. Numbers become decimal strings, and a lone value becomes `{ all: value }`. */
export function readAssumptions(input: unknown = {}): Assumptions {
  const assumptions: Assumptions = {};
  for (const [name, value] of entriesOf(input, ['assumptions'])) {
    if (name === 'years') assumptions.years = readYears(value);
    else if (name === 'drivers' || name === 'shifts') assumptions[name] = readTable(name, value);
    else if (name === 'base') assumptions.base = readBase(value);
    else throw new Refusal('unknownAssumption', [name]);
  }
  return assumptions;
}

/**
 * `readAssumptions` for use within other schemas. An issue's message is the refusal's code.
 * @internal
 */
export const assumptionsSchema = z.custom<Assumptions>().transform((input, context): Assumptions => {
  try {
    return readAssumptions(input);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.addIssue({ code: 'custom', message: error.code, path: [...error.path] });
    return z.NEVER;
  }
});
