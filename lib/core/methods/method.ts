import type { PeriodFigures } from '../analysis/period-figures';
import type { Figure } from '../explain/figure';
import type { Fields, InputOf, Raw, RawGroup } from './fields';
import { Decimal } from './maths/numbers';
import type { Presentation, Unit } from './presentation';
import { isGroup, readInput } from './read-input';
import { refuse } from './refusal';

export const MONEY_UNITS = { dong: 1, thousand: 1e3, million: 1e6, billion: 1e9 } as const;
export type MoneyUnit = keyof typeof MONEY_UNITS;

/** A figure of the company in the place of an input's value. */
export interface Sourced {
  source: Figure;
}

export type Prefill = Raw | Sourced | readonly Prefill[] | { readonly [key: string]: Prefill };

/** One company in a period of twelve months. Figures are asked for in the formula language. */
export interface Company {
  figures: PeriodFigures;
  /** It and the periods of its length before it, oldest first, without a gap. */
  history: PeriodFigures[];
  /** In the chosen period, or else in `period`. Without a value, or a period, the input is left blank. */
  figure(formula: string, period?: PeriodFigures | null): Sourced | null;
  /** What to call a period or a name of the formula language, for the name of a row. */
  periodName(period: PeriodFigures): string;
  nameOf(name: string): string;
}

export interface Method<F extends Fields = Fields, Result extends object = object> {
  input: F;
  /** Pure. It may `refuse` what the fields alone cannot. */
  compute(input: InputOf<F>): Result;
  /** A text that starts with `@` is the key of a label, so that the example reads in either language. */
  example: { unit: MoneyUnit; input: RawGroup };
  /** For the keys of tables and sentences. An input's key has the unit of its field. */
  units: Record<string, Unit>;
  present(result: Result, input: InputOf<F>): Presentation;
  /** Each key given replaces the example's, and null clears it. */
  prefill?(company: Company): Partial<Record<keyof F, Prefill>>;
}

export const defineMethod = <F extends Fields, Result extends object>(
  method: Method<F, Result>,
): Method<F, Result> => method;

/** Compounding can go past any meaning, and past what can be printed. */
export const LARGEST_EXPONENT = 60;

function asJson(value: unknown): unknown {
  if (Decimal.isDecimal(value)) {
    if (!value.isFinite()) throw new Error('A method divided by zero.');
    if (value.e > LARGEST_EXPONENT) refuse([], 'resultTooLarge');
    return value.e < -LARGEST_EXPONENT ? '0' : value.toFixed();
  }
  if (Array.isArray(value)) return value.map(asJson);
  return isGroup(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, asJson(each)]))
    : (value ?? null);
}

/** Throws `InputRefusal`. In `json`, numbers are decimal strings, counts are integers, and undefined is null. */
export function runMethod(method: Method, raw: unknown): { json: unknown; present(): Presentation } {
  const input = readInput(method.input, raw);
  const result = method.compute(input);
  return { json: asJson(result), present: () => method.present(result, input) };
}
