import type { Content } from './sheets';

/** What a spreadsheet's number format shows a number as. */
export type Shown = Exclude<Content['type'], 'text'>;

export function shownBy(format: string): Shown {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[[^[\]]*\]|general/gi, '');
  if (codes.includes('%')) return 'percent';
  // An unquoted "VND" after the digits is no day.
  return /[dmy]/i.test(codes) && !/[#0]/.test(codes) ? 'date' : 'number';
}

/** The formats that a workbook names by number alone. */
export function shownByBuiltIn(id: number): Shown {
  if (id === 9 || id === 10) return 'percent';
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'date' : 'number';
}

const DAY_MS = 24 * 3600 * 1000;

/** A date stays a count of days until here, so no time zone can move it. An amount formatted as a date stays an amount. */
export function asShown(number: Content, shown: Shown, countsFrom1904: boolean): Content {
  if (number.type !== 'number' || shown === 'number') return number;
  if (shown === 'percent') return { type: shown, text: number.text };
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + Math.round(Number(number.text) * DAY_MS));
  const year = date.getUTCFullYear();
  if (!(year > 1950 && year < 2100)) return number;
  return { type: 'date', text: `${date.getUTCDate()}/${date.getUTCMonth() + 1}/${year}` };
}
