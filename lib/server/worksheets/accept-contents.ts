import { z } from 'zod';
import { LONGEST_REFERENCE } from '../../core/explain/figure';
import type { Raw } from '../../core/methods/fields';
import { MONEY_UNITS, runMethod, type MoneyUnit } from '../../core/methods/method';
import { unknownKeys } from '../../core/methods/read-input';
import { InputRefusal } from '../../core/methods/refusal';
import { loadMethod, type MethodId } from '../../core/methods/registry';
import type { Contents } from '../../worksheets/start';
import { AppError } from '../errors';
import { jsonField } from '../fields';

/** In characters of JSON. */
export const LONGEST_CONTENTS = 500_000;

const DEEPEST_INPUT = 8;

/** Each is worked out again whenever the worksheet is opened. */
const MOST_SOURCES = 1000;

/** Postgres stores neither a NUL nor half a character. */
const text = z.string().refine((value) => value.isWellFormed() && !value.includes('\0'));
const path = z.string().regex(/^[\w.]{1,200}$/);

function raw(depth: number): z.ZodType<Raw> {
  const scalar = z.union([text, z.number(), z.boolean(), z.null()]);
  if (depth === 0) return scalar;
  const inner = raw(depth - 1);
  return z.union([scalar, z.array(inner), z.record(path, inner)]);
}

const source = z.object({
  reference: text.max(LONGEST_REFERENCE),
  label: text.max(2 * LONGEST_REFERENCE),
  value: z.string().regex(/^-?\d{1,60}(\.\d{1,60})?$/),
});

const contentsSchema = jsonField(
  z.object({
    unit: z.enum(Object.keys(MONEY_UNITS) as MoneyUnit[]),
    input: z.record(path, raw(DEEPEST_INPUT)),
    sources: z.record(path, source).refine((sources) => Object.keys(sources).length <= MOST_SOURCES),
    examples: z.array(path),
  }),
);

/** What a browser sent, if its method gives a result for it. Without a company, nothing has a source. */
export async function acceptContents(id: MethodId, json: string, hasCompany: boolean): Promise<Contents> {
  if (json.length > LONGEST_CONTENTS) throw new AppError('worksheetTooLarge');
  const { data: contents } = contentsSchema.safeParse(json);
  const method = await loadMethod(id);
  if (!contents || unknownKeys({ kind: 'group', fields: method.input }, contents.input).length > 0)
    throw new AppError('worksheetRefused');
  try {
    runMethod(method, contents.input);
  } catch (error) {
    throw error instanceof InputRefusal ? new AppError('worksheetRefused') : error;
  }
  return hasCompany ? contents : { ...contents, sources: {} };
}
