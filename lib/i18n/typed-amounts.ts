import { Decimal } from '../core/decimal';
import type { Locale } from './locales';
import { parseTypedNumber } from './numbers';

/** As statements print them: brackets for a negative amount and a dash for nil. */
export function readAmount(text: string, locale: Locale): Decimal | null {
  const plain = text
    .trim()
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^[-–—]$/, '0');
  const number = parseTypedNumber(plain, locale);
  return number === null ? null : new Decimal(number);
}

/** The cells that a spreadsheet puts on the clipboard. */
export const blockOf = (clipboard: string): string[][] =>
  clipboard
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((row) => row.split('\t'));
