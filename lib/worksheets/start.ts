import type { Raw, RawGroup } from '../core/methods/fields';
import type { Method, MoneyUnit } from '../core/methods/method';
import { isGroup } from '../core/methods/read-input';
import type { Words } from './wording';

/** Where a prefilled input came from. */
export interface Source {
  /** Of the figure, for its trace. */
  reference: string;
  label: string;
  /** In dong, if it is money. */
  value: string;
}

/** What a worksheet holds. It is stored as this, whatever the language that it was typed in. */
export interface Contents {
  unit: MoneyUnit;
  input: RawGroup;
  /** By the input's path, such as `base.totalAssets` or `items.0.actual`. */
  sources: Record<string, Source>;
  /** The paths of the inputs that still hold the example's figures. */
  examples: string[];
}

/** The paths of the numbers in an input. */
const numberPaths = (raw: Raw, path: string[] = []): string[] =>
  typeof raw === 'object' && raw !== null
    ? Object.entries(raw).flatMap(([key, each]) => numberPaths(each, [...path, key]))
    : /^-?[\d.]+$/.test(String(raw))
      ? [path.join('.')]
      : [];

export function exampleOf({ example }: Method, words: Words): Contents {
  const inWords = (raw: Raw): Raw => {
    if (Array.isArray(raw)) return raw.map(inWords);
    if (isGroup(raw))
      return Object.fromEntries(Object.entries(raw as RawGroup).map(([key, each]) => [key, inWords(each)]));
    if (typeof raw !== 'string' || !raw.startsWith('@')) return raw;
    if (!words.labels[raw]) throw new Error(`No label for "${raw}"`);
    return words.labels[raw];
  };
  return {
    unit: example.unit,
    input: inWords(example.input) as RawGroup,
    sources: {},
    examples: numberPaths(example.input),
  };
}
