import type { Pair } from './maths/chain';
import type { Decimal } from './maths/numbers';

/** `amount` and `price`, which is per unit, are in the worksheet's unit of money. A `rate` is a fraction, shown as a percentage. */
export type NumberUnit =
  'amount' | 'price' | 'quantity' | 'rate' | 'times' | 'number' | 'years' | 'months' | 'days' | 'hours';

/** An input as JSON. */
export type Raw = string | number | boolean | null | undefined | readonly Raw[] | RawGroup;
export interface RawGroup {
  readonly [key: string]: Raw;
}

interface Common {
  optional?: true;
  default?: Raw;
  /** Folded away under "more options". */
  rare?: true;
  /** The form shows it only while this holds of the inputs beside it. Such a field is optional or has a default. */
  when?: (siblings: RawGroup) => boolean;
}

type Bound = number | string;

export interface NumberOptions extends Common {
  /** Without this or a lower bound, a number is at least 0. */
  signed?: true;
  min?: Bound;
  above?: Bound;
  max?: Bound;
  below?: Bound;
  /** A figure of law, offered beside the field with the month in which it held. Its help names the law. */
  suggest?: { value: string; asOf: `${number}-${number}` };
}

export interface ListOptions extends Common {
  min?: number;
  max?: number;
  /** The number of its first item in the form. */
  from?: 0 | 1;
  /** The field of its rows that may not repeat. */
  unique?: string;
}

export type Field =
  | ({ kind: 'number'; unit: NumberUnit; isWhole?: true } & NumberOptions)
  | ({ kind: 'text'; longest: number } & Common)
  | ({ kind: 'boolean' } & Common)
  | ({ kind: 'choice'; options: readonly string[]; infer?: (siblings: RawGroup) => string } & Common)
  | ({ kind: 'list'; item: Field } & ListOptions)
  | ({ kind: 'group'; fields: Fields } & Common);

export type Fields = Record<string, Field>;

/** A field that is read as a `T`. */
type Of<T, Options = object> = Field & {
  readonly read?: [Options extends { optional: true } ? T | null : T];
};

export type ValueOf<F> = F extends { readonly read?: [infer T] } ? T : never;
export type InputOf<F extends Fields> = { [Key in keyof F]: ValueOf<F[Key]> };

export const MOST_ROWS = 500;

const numeric =
  (unit: NumberUnit) =>
  <const O extends NumberOptions = NumberOptions>(options?: O): Of<Decimal, O> => ({
    kind: 'number',
    unit,
    ...options,
  });

export const amount = numeric('amount');
export const price = numeric('price');
export const quantity = numeric('quantity');
export const rate = numeric('rate');
export const multiple = numeric('times');
export const number = numeric('number');
export const years = numeric('years');
export const months = numeric('months');
export const days = numeric('days');
export const hours = numeric('hours');

/** Read as a JavaScript number. Its `max` is required, since a count often bounds a loop. */
export const whole = <const O extends NumberOptions & { max: number }>(
  unit: NumberUnit,
  options: O,
): Of<number, O> => ({
  kind: 'number',
  unit,
  isWhole: true,
  ...options,
});

export const text = <const O extends Common & { longest?: number } = Common>(options?: O): Of<string, O> => ({
  kind: 'text',
  longest: 200,
  ...options,
});

export const yesNo = <const O extends Common = Common>(options?: O): Of<boolean, O> => ({
  kind: 'boolean',
  ...options,
});

export const choice = <const T extends string, const O extends Common = Common>(
  values: readonly T[],
  options?: O,
): Of<T, O> => ({
  kind: 'choice',
  options: values,
  ...options,
});

/** A switch that only the form has, between inputs that stand in place of one another. `infer` sets it for a given input. */
export const mode = <const T extends string>(
  values: readonly T[],
  infer: (siblings: RawGroup) => T,
): Of<null> => ({
  kind: 'choice',
  options: values,
  optional: true,
  infer,
});

export const group = <F extends Fields, const O extends Common = Common>(
  fields: F,
  options?: O,
): Of<InputOf<F>, O> => ({ kind: 'group', fields, ...options });

/** `{ base, actual }`. A `default` is one value for both sides. */
export const pair = <const O extends Common = Common>(side: Of<Decimal>, options?: O): Of<Pair, O> => ({
  kind: 'group',
  fields: { base: side, actual: side },
  ...options,
  ...(options?.default !== undefined && { default: { base: options.default, actual: options.default } }),
});

/** At least one item, unless it is optional or has a default. */
export const list = <F extends Field, const O extends ListOptions = ListOptions>(
  item: F,
  options?: O,
): Of<ValueOf<F>[], O> => ({ kind: 'list', item, ...options });

/** A list of rows, each with a `name` of its own. */
export const rows = <F extends Fields, const O extends ListOptions = ListOptions>(
  fields: F,
  options?: O,
): Of<(InputOf<F> & { name: string })[], O> => ({
  kind: 'list',
  item: { kind: 'group', fields: { name: text(), ...fields } },
  unique: 'name',
  ...options,
});

/** The standard rate of corporate income tax. */
export const INCOME_TAX = { value: '0.2', asOf: '2025-10' } as const;
