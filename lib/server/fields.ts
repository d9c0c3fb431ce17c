import { z } from 'zod';
import { Decimal, toText, type DecimalString } from '../core/decimal';
import type { Locale } from '../i18n/locales';
import { parseTypedNumber } from '../i18n/numbers';

// The message of each rule is a key of the `invalid` texts.

/** One line of text as Postgres and a reader can both take it. */
export const cleanText = (text: string): string =>
  text
    .toWellFormed()
    .normalize('NFC')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();

const text = (most: number) => z.string().transform(cleanText).pipe(z.string().max(most, 'tooLong'));

export const requiredText = (most: number) => text(most).refine((value) => value !== '', 'required');

export const optionalText = (most: number) =>
  text(most)
    .optional()
    .transform((value) => value || null);

export const optionalChoice = <const T extends readonly [string, ...string[]]>(choices: T) =>
  z
    .enum(choices)
    .or(z.literal(''))
    .optional()
    .transform((value) => value || null);

export const emailField = z
  .string('required')
  .transform((email) => email.trim().toLowerCase())
  .pipe(z.email('email').max(254, 'tooLong'));

/** A name that occurs several times gives a list. In one pass, since `getAll` reads the whole form for each name. */
export function valuesByName(fields: URLSearchParams | FormData): Record<string, unknown> {
  const byName = new Map<string, unknown[]>();
  fields.forEach((value: unknown, name: string) => {
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push(value);
  });
  return Object.fromEntries(
    [...byName].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

/** A checkbox sends nothing when it is clear. */
export const checkbox = z.stringbool().default(false);

/** What a group of checkboxes sends: nothing, one value or several. */
export const listOf = <T>(item: z.ZodType<T>, most: number) =>
  z.preprocess(
    (given) => (given === undefined ? [] : [...new Set([given].flat())]),
    z.array(item).max(most, 'tooLong'),
  );

/** A number typed in the reader's own style; blank is null, never zero. */
export const typedNumber = (locale: Locale) =>
  z
    .string()
    .optional()
    .transform((value, context): DecimalString | null => {
      if (!value?.trim()) return null;
      const number = parseTypedNumber(value, locale);
      if (number === null) context.addIssue('number');
      return number;
    });

/** Typed as a percentage, kept as a fraction. */
export const typedRate = (locale: Locale) =>
  z
    .string()
    .optional()
    .transform((value) => value?.replace(/\s*%\s*$/, ''))
    .pipe(typedNumber(locale))
    .refine(
      (percent) => percent === null || (new Decimal(percent).gte(0) && new Decimal(percent).lt(100)),
      'rate',
    )
    .transform((percent) => percent && toText(new Decimal(percent).div(100)));

/** A form's field that carries an object as JSON. */
export const jsonField = <T>(schema: z.ZodType<T>) =>
  z
    .string()
    .default('{}')
    .transform((json, context): unknown => {
      try {
        return JSON.parse(json);
      } catch {
        return context.addIssue('other');
      }
    })
    .pipe(schema);
