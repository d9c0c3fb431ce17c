import type { OwnName } from '../analysis/definitions';
import type { Unit } from '../analysis/metrics';
import { namesIn, type Formula } from '../formula/tree';
import { foldToWords } from '../text';

export const MEASURE_UNITS = [
  'percent',
  'times',
  'days',
  'amount',
  'dong',
  'count',
] as const satisfies Unit[];
export const DIRECTIONS = ['up', 'down'] as const;

/** A workspace's formulas, by the names that other formulas know them by. */
export type OwnFormulas = ReadonlyMap<string, Formula>;

export type OwnNames = ReadonlyMap<string, OwnName>;

export const formulasOf = (own: OwnNames): OwnFormulas =>
  new Map([...own].flatMap(([name, { definition }]) => (definition ? [[name, definition.formula]] : [])));

export const nameOfCode = (code: string): string => `my.${code}`;

export const codeOfName = (name: string): string => name.slice(nameOfCode('').length);

const LONGEST_CODE = 30;

/** "Tỷ lệ chi phí" gives `tyLeChiPhi`. */
export function codeFor(label: string, isTaken: (code: string) => boolean): string {
  const words = foldToWords(label.replaceAll('%', ' '));
  const stem =
    words.replace(/ (.)/g, (_, first: string) => first.toUpperCase()).slice(0, LONGEST_CODE) || 'metric';
  let code = stem;
  for (let copy = 2; isTaken(code); copy++) code = `${stem}${copy}`;
  return code;
}

export const usersOf = (name: string, formulas: OwnFormulas): string[] =>
  [...formulas].flatMap(([user, formula]) => (namesIn(formula).includes(name) ? user : []));
