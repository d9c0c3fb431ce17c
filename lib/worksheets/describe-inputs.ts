import { MOST_ROWS, type Field } from '../core/methods/fields';
import type { Method } from '../core/methods/method';
import type { Translator } from '../i18n/translator';
import { lookUp, type Wording } from './wording';

function limitsOf(field: Field): string[] {
  if (field.kind === 'choice') return [field.options.join(' | ')];
  if (field.kind === 'boolean') return ['true | false'];
  if (field.kind === 'list')
    return [
      `[${field.min ?? (field.optional || field.default ? 0 : 1)}…${field.max ?? MOST_ROWS}]`,
      ...limitsOf(field.item),
    ];
  if (field.kind !== 'number') return [];
  const { signed, above, min = signed || above !== undefined ? undefined : 0, max, below } = field;
  return Object.entries({ '≥': min, '>': above, '≤': max, '<': below }).flatMap(([sign, limit]) =>
    limit === undefined ? [] : `${sign} ${limit}`,
  );
}

/** Each input as a program gives it, for the command line and the manual. */
export function describeInputs({ input }: Method, wording: Wording, t: Translator) {
  function describe(
    field: Field,
    keys: string[],
    key: string,
  ): { key: string; label: string; rule: string; help: string }[] {
    if (field.kind === 'choice' && field.infer) return [];
    const need =
      field.default === undefined
        ? t(field.optional ? 'methodCommand.optional' : 'methodCommand.required')
        : t('methodCommand.default', { value: JSON.stringify(field.default).replaceAll('"', '') });
    const inner = field.kind === 'list' ? field.item : field;
    const parts = inner.kind === 'group' ? Object.entries(inner.fields) : [];
    const isPair = parts.map(([name]) => name).join() === 'base,actual' && parts[0]![1].kind === 'number';
    const rule = [
      need,
      ...limitsOf(field),
      ...(isPair ? ['{base, actual}', ...limitsOf(parts[0]![1])] : []),
    ].join(', ');
    const own = {
      key,
      label: wording.labelAt(keys),
      rule,
      help: lookUp(wording.words.inputs, keys)?.help ?? '',
    };
    return [
      own,
      ...(isPair ? [] : parts).flatMap(([name, each]) =>
        describe(each, [...keys, name], `${key}${field.kind === 'list' ? '[]' : ''}.${name}`),
      ),
    ];
  }
  return Object.entries(input).flatMap(([key, field]) => describe(field, [key], key));
}
