import { z } from 'zod';
import { STATEMENT_KINDS } from '../../core/statements/keys';
import { parsePeriod } from '../../core/statements/periods';
import { ORIGINS, SCOPES } from '../../core/statements/statement';
import { LOCALES } from '../../i18n/locales';

// The message of each rule is a key of the `api.invalid` texts.

export const decimal = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .meta({ format: 'decimal' });

/** A JSON number may have lost digits before it arrives, so it is refused. */
export const givenDecimal = (pattern = /^-?\d{1,24}(\.\d{1,18})?$/, rule = 'decimal') =>
  z.string(rule).regex(pattern, rule).meta({ format: 'decimal' });

export const givenRate = givenDecimal(/^0(\.\d{1,18})?$/, 'rate');

export const id = z.uuid();
export const time = z.iso.datetime();
export const kind = z.enum(STATEMENT_KINDS);
export const scope = z.enum(SCOPES);
export const origin = z.enum(ORIGINS);
export const scenario = z.enum(['actual', 'plan']);

export const period = z
  .string()
  .refine(parsePeriod, 'period')
  .describe('Such as `2025`, `2025-H1`, `2025-Q3` or `2025-09`.');

export const byPeriod = <T extends z.ZodType>(value: T) => z.record(z.string(), value);

export const lines = z
  .record(z.string(), byPeriod(decimal))
  .describe('Amounts in dong, by the key of the line and then by period.');

export const warnings = z.array(z.string());

export const cellSource = z
  .object({ file: z.string(), sheet: z.string().nullable(), cell: z.string().describe('Such as `C14`.') })
  .meta({ id: 'Cell' });

export const seenRevision = z
  .int()
  .min(0)
  .optional()
  .describe('The revision that was last read. If there is a newer one, nothing is changed.');

export const flag = z.enum(['true', 'false']).transform((text) => text === 'true');

/** `a,b` in a query, which may also name the parameter several times. */
export const commaList = <T extends z.ZodType>(item: T) =>
  z
    .preprocess((given) => [given].flat().join().split(','), z.array(item))
    .optional()
    .meta({ param: { explode: false } });

export const language = z.enum(LOCALES).optional().describe('The language of messages. The default is `vi`.');
