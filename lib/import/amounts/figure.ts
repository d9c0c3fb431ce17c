import { Decimal } from '../../core/decimal';
import type { Cell } from '../read/grid';

export type NumberFormat = 'vi' | 'en';

/** What a cell's text would mean in each format; null where it is no number in that format. */
export type Readings = Record<NumberFormat, string | null>;

const NO_FIGURE = /^(n\/?a|#n\/a|nan|none|null|x|\.{2,}|…|_+)$/i;
const DASH = /^\(? ?[-\u2010-\u2015\u2212]{1,3} ?\)?( ?[₫đ])?$/;
const CURRENCY = /^(₫|vn[dđ]) ?| ?(₫|đ|vn[dđ]|đồng)(?=\)?$)/gi;
const SIGNED = /^(?:\( ?-?([\d.,' ]+)\)|- ?([\d.,' ]+)|([\d.,' ]+)-|\+?([\d.,' ]+))$/;
const SCIENTIFIC = /^-?\d(?:[.,](\d+))?e\+?(\d{1,2})$/i;
// A scan may lose one of the separators: "44353.918.033".
const GROUPED = /^[1-9]\d{0,2}(?:([., ']\d{3})+|(?=.*[.,].*[.,])([.,]?\d{3})+)$/;
const DIGITS_OF_A_DOUBLE = 15;

const PATTERNS: Record<NumberFormat, RegExp> = {
  vi: /^(\d+|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
  en: /^(\d+|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(\d+))?$/,
};

const inBoth = (value: string): Readings => ({ vi: value, en: value });

/** Placeholders that stand where a file has no figure. A dash is not one: it is a zero. */
export const isPlaceholder = (cell: Cell): boolean => cell.type === 'text' && NO_FIGURE.test(cell.text);

/** `1.23E+11` is what a spreadsheet saves of a column too narrow for its figures: the digits are gone. */
export function hasLostDigits(text: string): boolean {
  const match = SCIENTIFIC.exec(text);
  return match !== null && (match[1]?.length ?? 0) < Math.min(Number(match[2]), DIGITS_OF_A_DOUBLE - 1);
}

function signedDigitsOf(text: string): { sign: string; digits: string } | null {
  const plain = text
    .replace(CURRENCY, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll('’', "'")
    // A spreadsheet's mark of a number held as text.
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/ ?([.,]) ?/g, '$1')
    // What a scan adds to a long figure, or loses of its brackets.
    .replace(/(?<=(?:[.,]\d{3}){2}\)?)[.,]$/, '')
    .replace(/^\((?=[\d.,]{9,}$)/, '-');
  const match = SIGNED.exec(plain);
  if (!match) return null;
  const negative = match[1] ?? match[2] ?? match[3];
  return { sign: negative ? '-' : '', digits: (negative ?? match[4]!).trim() };
}

/** The whole number that text is if every separator in it, of whatever kind, marks thousands. */
export function groupedReadingOf(text: string): string | null {
  const signed = signedDigitsOf(text);
  return signed && GROUPED.test(signed.digits) ? signed.sign + signed.digits.replace(/\D/g, '') : null;
}

/** Null when the cell is a number in neither format. */
export function readingsOf(cell: Cell): Readings | null {
  if (cell.type === 'number') return inBoth(cell.text);
  if (cell.type !== 'text') return null;
  if (DASH.test(cell.text)) return inBoth('0');
  if (!/\d/.test(cell.text)) return null;
  if (SCIENTIFIC.test(cell.text)) return inBoth(new Decimal(cell.text.replace(',', '.')).toFixed());

  const signed = signedDigitsOf(cell.text);
  if (!signed) return null;
  const read = (format: NumberFormat) => {
    const parts = PATTERNS[format].exec(signed.digits);
    return parts && `${signed.sign}${parts[1]!.replace(/\D/g, '')}${parts[3] ? `.${parts[3]}` : ''}`;
  };
  const readings = { vi: read('vi'), en: read('en') };
  if (readings.vi !== null || readings.en !== null) return readings;
  const grouped = groupedReadingOf(cell.text);
  return grouped === null ? null : inBoth(grouped);
}

export const isFigure = (cell: Cell): boolean => cell.type === 'number' || readingsOf(cell) !== null;

export const isPercent = (cell: Cell): boolean =>
  cell.type === 'percent' || (cell.type === 'text' && /^[-+(]?[\d., ]+%\)?$/.test(cell.text));
