import { z } from 'zod';
import { runMethod, type Method } from '../../core/methods/method';
import { isGroup } from '../../core/methods/read-input';
import { InputRefusal } from '../../core/methods/refusal';
import { describeFault } from '../../worksheets/faults';
import { wordingOf, type Words } from '../../worksheets/wording';
import { AppError } from '../errors';
import { cleanText, jsonField } from '../fields';

/** What a sheet form sends. `revision` is that of the record when the form was shown. */
export const sheetFields = {
  revision: z.coerce.number().int().min(0).max(1e9),
  input: jsonField(z.unknown()),
};

/** No form is deeper, and what lies below is ignored. */
const MOST_DEPTH = 4;

function cleaned(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return cleanText(value);
  if (depth > MOST_DEPTH) return null;
  if (Array.isArray(value)) return value.map((each) => cleaned(each, depth + 1));
  return isGroup(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, cleaned(each, depth + 1)]))
    : value;
}

/** The form's result as JSON, or a refusal that names the place of its first fault. */
export function readForm<Stored>(form: Method, input: unknown, words: Words): Stored {
  try {
    return runMethod(form, cleaned(input)).json as Stored;
  } catch (error) {
    if (!(error instanceof InputRefusal)) throw error;
    const fault = describeFault(error.faults[0], form.input, wordingOf(form, words, 'dong'));
    throw AppError.quoting('creditFormRefused', { fault });
  }
}
