import type { Unit } from '../core/analysis/metrics';
import { Decimal, type DecimalString } from '../core/decimal';
import { createFormat, scaleFor, SCALES } from './format';
import type { Locale } from './locales';
import { translatorFor } from './translator';

/** What one typed unit of a target stands for. */
export const TYPED_SCALES = { ...SCALES, percent: '0.01', plain: 1 } as const;
export type TypedScale = keyof typeof TYPED_SCALES;

const MOST_DIGITS = 20;

/** A target or a warning level with its unit. It is never rounded: it is what someone typed. */
export function boundInWords(bound: DecimalString, unit: Unit, locale: Locale): string {
  const t = translatorFor(locale);
  const digits = (scale: TypedScale) =>
    createFormat(locale).number(new Decimal(bound).div(TYPED_SCALES[scale]), 0, MOST_DIGITS);
  if (unit === 'percent') return `${digits('percent')}%`;
  if (unit === 'count') return digits('plain');
  if (unit === 'times' || unit === 'days') return t(`formats.${unit}`, { value: digits('plain') });
  const scale = unit === 'amount' ? scaleFor(bound) : 'dong';
  return `${digits(scale)} ${t(`formats.scale.${scale}`)}`;
}
