import { Decimal, toText, type DecimalString } from '@/lib/core/decimal';
import { DEFAULT_YEARS, EVERY_YEAR, type Assumptions } from '@/lib/core/forecast/assumptions';
import { DRIVER_IDS, DRIVERS, type DriverId } from '@/lib/core/forecast/drivers';
import type { Locale } from '@/lib/i18n/locales';
import { formatNumber, parseTypedNumber } from '@/lib/i18n/numbers';
import { asTyped } from '@/lib/i18n/typed-values';

export const SECTIONS = ['drivers', 'shifts'] as const;
export type Section = (typeof SECTIONS)[number];

/** How figures are typed: in a language, with amounts in a unit of so many dong. */
export interface Notation {
  locale: Locale;
  dongPerUnit: number;
}

/** A column is 0 for every year, and otherwise the year of the forecast, from 1. */
export interface Place {
  section: Section;
  id: DriverId;
  column: number;
}

/** A scenario as it is being typed. A blank cell follows the default. */
export interface Draft extends Notation {
  startYear: number;
  years: number;
  texts: Record<string, string>;
}

export type Fault = Place & ({ kind: 'number' | 'notWhole' } | { kind: 'range'; min: string; max: string });

/** Values are kept by financial year, and shifts by year of the forecast. */
const yearKey = ({ section, column }: Place, startYear: number) =>
  column === 0 ? EVERY_YEAR : String(section === 'drivers' ? startYear + column : column);

export const keyOf = (place: Place, { startYear }: Pick<Draft, 'startYear'>): string =>
  `${place.section}-${place.id}-${yearKey(place, startYear)}`;

export const textAt = (draft: Draft, place: Place): string => draft.texts[keyOf(place, draft)] ?? '';

export const columnsOf = (years: number): number[] =>
  Array.from({ length: years + 1 }, (_, column) => column);

export const placesOf = (years: number, ids: readonly DriverId[] = DRIVER_IDS): Place[] =>
  SECTIONS.flatMap((section) =>
    ids.flatMap((id) => columnsOf(years).map((column) => ({ section, id, column }))),
  );

/** What one typed unit stands for. */
const factorOf = (id: DriverId, { dongPerUnit }: Notation) =>
  ({ percent: '0.01', amount: dongPerUnit, days: 1, count: 1 })[DRIVERS[id].unit];

const inUnits = (id: DriverId, value: DecimalString, notation: Notation) =>
  new Decimal(value).div(factorOf(id, notation)).toFixed();

const typed = (id: DriverId, value: DecimalString, notation: Notation) =>
  asTyped(inUnits(id, value, notation), notation.locale);

/** For a figure that is only read. */
export const rounded = (id: DriverId, value: DecimalString, notation: Notation): string =>
  formatNumber(inUnits(id, value, notation), notation.locale, 0, 2);

function valueOf(id: DriverId, text: string, notation: Notation): Decimal | null {
  const bare = DRIVERS[id].unit === 'percent' ? text.replace(/%\s*$/, '') : text;
  const number = parseTypedNumber(bare, notation.locale);
  return number === null ? null : new Decimal(number).times(factorOf(id, notation));
}

export function draftOf(assumptions: Assumptions, startYear: number, notation: Notation): Draft {
  const texts = SECTIONS.flatMap((section) =>
    DRIVER_IDS.flatMap((id) =>
      Object.entries(assumptions[section]?.[id] ?? {}).map(([year, value]) => [
        `${section}-${id}-${year}`,
        typed(id, value, notation),
      ]),
    ),
  );
  return {
    ...notation,
    startYear,
    years: assumptions.years ?? DEFAULT_YEARS,
    texts: Object.fromEntries(texts),
  };
}

/** The same figures in another unit or language. What is not a number stays as it was typed. */
export function inNotation(draft: Draft, notation: Notation): Draft {
  const texts = Object.entries(draft.texts).map(([key, text]) => {
    const id = key.split('-')[1] as DriverId;
    const value = valueOf(id, text, draft);
    return [key, value ? typed(id, toText(value), notation) : text];
  });
  return { ...draft, ...notation, texts: Object.fromEntries(texts) };
}

export const withTexts = (draft: Draft, changes: (Place & { text: string })[]): Draft => ({
  ...draft,
  texts: { ...draft.texts, ...Object.fromEntries(changes.map((each) => [keyOf(each, draft), each.text])) },
});

function faultIn(place: Place, value: Decimal | null, notation: Notation): Fault | null {
  if (!value) return { ...place, kind: 'number' };
  const { unit, max } = DRIVERS[place.id];
  const min = place.section === 'shifts' ? `-${max}` : DRIVERS[place.id].min;
  if (value.lt(min) || value.gt(max))
    return {
      ...place,
      kind: 'range',
      min: typed(place.id, min, notation),
      max: typed(place.id, max, notation),
    };
  return unit === 'count' && !value.isInteger() ? { ...place, kind: 'notWhole' } : null;
}

/** Only the years in view count. The assumptions are without the cells at fault. */
export function readDraft(draft: Draft): { assumptions: Assumptions; faults: Fault[] } {
  const assumptions: Assumptions = { years: draft.years };
  const faults: Fault[] = [];
  for (const place of placesOf(draft.years)) {
    const text = textAt(draft, place).trim();
    if (!text) continue;
    const value = valueOf(place.id, text, draft);
    const fault = faultIn(place, value, draft);
    if (fault) faults.push(fault);
    else
      ((assumptions[place.section] ??= {})[place.id] ??= {})[yearKey(place, draft.startYear)] = toText(
        value!,
      );
  }
  return { assumptions, faults };
}
