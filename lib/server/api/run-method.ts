import { z } from 'zod';
import { MONEY_UNITS, runMethod, type MoneyUnit } from '../../core/methods/method';
import { unknownKeys } from '../../core/methods/read-input';
import { InputRefusal } from '../../core/methods/refusal';
import { loadMethod, type MethodId } from '../../core/methods/registry';
import { withoutControls } from '../../i18n/problems';
import { reasonOf } from '../../worksheets/faults';
import { resultModel } from '../../worksheets/result';
import { wordingOf } from '../../worksheets/wording';
import { wordsOf } from '../../worksheets/words';
import type { Access } from '../access/gate';
import { spendTry, type Limit } from '../rate-limit';
import { warnings } from './fields';
import type { Voice } from './operation';
import { MOST_FAULTS, pointerTo, Refusal } from './refusal';

/** A method runs in the server's own process, and its largest inputs take seconds. */
export const METHOD_RUNS: Limit = { name: 'method-run', tries: 120, minutes: 1 };

/** Once for each request that works out a method, and before it stores anything. */
export const spendRun = ({ userId }: Access): Promise<void> => spendTry(METHOD_RUNS, userId);

export const methodInput = z.record(z.string(), z.unknown()).describe('As `candoi method` takes it.');

export const moneyUnit = z
  .enum(Object.keys(MONEY_UNITS) as MoneyUnit[])
  .describe('The unit of the amounts in the input and the result.');

export const outcome = z
  .object({
    result: z.record(z.string(), z.unknown()).describe('What `candoi method --json` prints.'),
    answer: z.string().describe('The result in a sentence or two.'),
    warnings,
  })
  .meta({ id: 'Outcome' });

/** A key that is no input is refused, since it may be a misspelling of an optional one. */
export async function outcomeOf(
  id: MethodId,
  { input, unit }: { input: unknown; unit: MoneyUnit },
  { locale, t }: Voice,
): Promise<z.output<typeof outcome>> {
  const method = await loadMethod(id);
  const wording = wordingOf(method, wordsOf(id, locale), unit);
  const refusal = (faults: { path: readonly (string | number)[]; detail: string }[]) =>
    new Refusal(
      withoutControls(String(faults[0]!.path[0] ?? 'input')),
      faults
        .slice(0, MOST_FAULTS)
        .map(({ path, detail }) => ({ pointer: pointerTo(['input', ...path]), detail })),
    );

  const unknown = unknownKeys({ kind: 'group', fields: method.input }, input);
  if (unknown.length > 0) throw refusal(unknown.map((path) => ({ path, detail: t('api.invalid.unknown') })));
  try {
    const { json, present } = runMethod(method, input);
    const { answer, warnings } = resultModel(present(), wording);
    return { result: json as Record<string, unknown>, answer, warnings };
  } catch (error) {
    if (!(error instanceof InputRefusal)) throw error;
    throw refusal(
      error.faults.map((fault) => ({ path: fault.path, detail: reasonOf(fault, method.input, wording) })),
    );
  }
}
