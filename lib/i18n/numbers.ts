import type { DecimalString } from '../core/decimal';
import type { Locale } from './locales';

const SEPARATORS = { vi: { group: '.', point: ',' }, en: { group: ',', point: '.' } } as const;

const formatters = new Map<string, Intl.NumberFormat>();

/** Rounds a decimal string for display. Intl reads the string exactly, so no amount passes through a float. */
export function formatNumber(
  value: DecimalString,
  locale: Locale,
  fewestDigits: number,
  mostDigits = fewestDigits,
): string {
  const key = `${locale} ${fewestDigits} ${mostDigits}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    formatter = new Intl.NumberFormat(locale, {
      minimumFractionDigits: fewestDigits,
      maximumFractionDigits: mostDigits,
      signDisplay: 'negative',
    });
    formatters.set(key, formatter);
  }
  return formatter.format(value as `${number}`).replace('-', '−');
}

/**
 * Reads a number typed in the reader's own style: `1.234,5` in Vietnamese, `1,234.5` in English. Groups must be
 * of three digits, so that `14.5` typed in Vietnamese is refused and not read as 145.
 */
export function parseTypedNumber(text: string, locale: Locale): DecimalString | null {
  const { group, point } = SEPARATORS[locale];
  const pattern = new RegExp(
    `^([-−+]?)(\\d{1,30}|[1-9]\\d{0,2}(?:[${group}\\s]\\d{3}){1,9})(?:[${point}](\\d{1,20}))?$`,
  );
  const [, sign, whole, fraction] = pattern.exec(text.trim()) ?? [];
  if (whole === undefined) return null;
  return `${sign && sign !== '+' ? '-' : ''}${whole.replace(/\D/g, '')}${fraction ? `.${fraction}` : ''}`;
}
