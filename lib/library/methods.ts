import { closest } from 'fastest-levenshtein';
import { runMethod as runOrThrow } from '../core/methods/method';
import { unknownKeys } from '../core/methods/read-input';
import { InputRefusal } from '../core/methods/refusal';
import { isMethodId, loadMethod, METHOD_IDS } from '../core/methods/registry';
import { withoutControls } from '../i18n/problems';
import { translatorFor } from '../i18n/translator';
import { catalogueOf } from '../worksheets/catalogue';
import { describeFault } from '../worksheets/faults';
import { wordingOf } from '../worksheets/wording';
import { wordsOf } from '../worksheets/words';
import { localeOf, type Language, type Refused, type Result } from './result';

/** Each with the question that it answers. */
export function listMethods(options: Language = {}): { id: string; name: string; question: string }[] {
  return catalogueOf(localeOf(options)).map(({ id, name, question }) => ({ id, name, question }));
}

const refusal = (refused: string, message: string): Refused => ({
  ok: false,
  refused,
  message: withoutControls(message),
});

/** In `result`, numbers are decimal strings, counts are integers, and undefined is null. `warnings` names the keys that were ignored. */
export async function runMethod(
  id: string,
  input: unknown,
  options: Language = {},
): Promise<Result<{ result: Record<string, unknown>; warnings: string[] }>> {
  const locale = localeOf(options);
  const t = translatorFor(locale);
  if (!isMethodId(id))
    return refusal('method', t('methodCommand.unknown', { id, nearest: closest(String(id), METHOD_IDS) }));
  const method = await loadMethod(id);
  try {
    const result = runOrThrow(method, input).json as Record<string, unknown>;
    const keys = unknownKeys({ kind: 'group', fields: method.input }, input)
      .map((path) => path.join('.'))
      .join(', ');
    return {
      ok: true,
      result,
      warnings: keys ? [withoutControls(t('methodCommand.ignored', { keys }))] : [],
    };
  } catch (error) {
    if (!(error instanceof InputRefusal)) throw error;
    const [fault] = error.faults;
    const message = describeFault(fault, method.input, wordingOf(method, wordsOf(id, locale), 'dong'));
    return refusal(error.key, fault.path.length > 0 ? `${message} (${fault.path.join('.')})` : message);
  }
}
