import { isRate } from '../core/analysis/settings';
import { Decimal, type DecimalString } from '../core/decimal';
import type { Locale } from './locales';
import { formatNumber } from './numbers';

const MOST_DIGITS = 20;

/** A stored number as its field shows it: unrounded, so that saving the form again changes nothing. */
export const asTyped = (value: DecimalString | null | undefined, locale: Locale): string =>
  value ? formatNumber(value, locale, 0, MOST_DIGITS) : '';

export const asTypedRate = (value: DecimalString | null | undefined, locale: Locale): string =>
  asTyped(value && new Decimal(value).times(100).toFixed(), locale);

export const asTypedFact = (fact: string, value: DecimalString | undefined, locale: Locale): string =>
  (isRate(fact) ? asTypedRate : asTyped)(value, locale);
