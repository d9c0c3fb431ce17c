import { z } from 'zod';
import { Decimal, toText, type DecimalString } from '../../core/decimal';
import { LEVERS } from '../../core/forecast/levers';
import { SCALE_IDS } from '../../i18n/format';
import { LOCALES } from '../../i18n/locales';
import { parseTypedNumber } from '../../i18n/numbers';
import { asTyped } from '../../i18n/typed-values';
import type { View } from '../view';
import { MEASURE_IDS } from './measures';

const choice = <T extends string>(values: readonly T[]) => z.enum(values).optional().catch(undefined);
const text = z.string().max(60).optional().catch(undefined);

/** What the tornado, goal seek and valuation are asked. It is all in the address, so that an answer can be linked. */
export const questionSchema = z.object({
  measure: choice(MEASURE_IDS),
  lever: choice(LEVERS),
  limit: text,
  wacc: text,
  growth: text,
  /** The language and unit in which the numbers were typed, which need not be the reader's. */
  typedIn: choice(LOCALES),
  typedUnit: choice(SCALE_IDS),
});

export type Question = z.output<typeof questionSchema>;

/** A field of a question. Without a value it was either left blank or has an error. */
export interface Answered {
  text: string;
  value?: DecimalString;
  error?: string;
}

/** A typed unit stood for `typed` of the value, and a unit in the field will stand for `shown`. */
export function readField(
  { locale, t }: View,
  { typedIn = locale }: Question,
  given: string | undefined,
  factor: { typed: number | string; shown: number | string },
): Answered {
  if (!given?.trim()) return { text: '' };
  const number = parseTypedNumber(given.replace(/%\s*$/, ''), typedIn);
  if (number === null) return { text: given, error: t('invalid.number') };
  const value = new Decimal(number).times(factor.typed);
  return { text: asTyped(value.div(factor.shown).toFixed(), locale), value: toText(value) };
}
