import type { Locale } from '../i18n/locales';
import { parseTypedNumber } from '../i18n/numbers';

export interface ShownFigure {
  value: number;
  /** A spreadsheet's number format, which shows the value as the page did. */
  format: string;
}

/** What may follow a figure. Any other word makes it a name, like "3 Miền". */
const UNITS: Record<Locale, RegExp> = {
  vi: /^ (điểm %|lần|ngày|tháng|năm|giờ|((nghìn|triệu|tỷ) )?đồng)$/,
  en: /^(×| (pts|times|days|months|years|hours|((thousand|million|billion) )?dong))$/,
};

/** A spreadsheet would change the digits beyond these. */
export const MOST_DIGITS = 15;

const FIGURE = /^([-−+]?)((?:0|[1-9]\d{0,2})(?:[.,]\d+)*)(.*)$/;

/**
 * A cell's text as a number: brackets are a negative, a percentage is a fraction, and a unit moves into the format.
 * Null for anything else, such as a dash, the code 01 or the year 2025, which no figure is written like.
 */
export function shownFigure(text: string, locale: Locale): ShownFigure | null {
  const plain = text.replaceAll('\u00a0', ' ').trim();
  const inBrackets = /^\((\d.*)\)$/.exec(plain)?.[1];
  const [, sign = '', digits = '', unit = ''] = FIGURE.exec(inBrackets ?? plain) ?? [];
  const size = parseTypedNumber(digits, locale);
  if (size === null || !(unit === '' || unit === '%' || UNITS[locale].test(unit))) return null;
  if (size.replace('.', '').replace(/^0+|0+$/g, '').length > MOST_DIGITS) return null;

  const magnitude = Number(unit === '%' ? `${size}e-2` : size);
  const isNegative = magnitude > 0 && (inBrackets !== undefined || sign === '-' || sign === '−');
  const decimals = size.split('.')[1]?.replace(/\d/g, '0');
  const pattern = `#,##0${decimals ? `.${decimals}` : ''}${unit === '' || unit === '%' ? unit : `"${unit}"`}`;
  return { value: isNegative ? -magnitude : magnitude, format: withSigns(pattern, sign) };
}

function withSigns(pattern: string, sign: string): string {
  if (sign === '+') return `+${pattern};-${pattern};${pattern}`;
  return sign ? `${pattern};-${pattern}` : `${pattern};(${pattern})`;
}
