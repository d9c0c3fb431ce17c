import type { PeriodFigures } from '../analysis/period-figures';
import { figureOf } from '../explain/figure';
import { parseFormula } from '../formula/parse';
import { memoized } from '../memo';
import type { Field, Fields, Raw, RawGroup } from '../methods/fields';
import { Decimal } from '../methods/maths/numbers';
import { MONEY_UNITS, type Method, type MoneyUnit, type Prefill, type Sourced } from '../methods/method';
import type { Presentation } from '../methods/presentation';
import { isGroup, readInput } from '../methods/read-input';
import { InputRefusal, type Fault } from '../methods/refusal';

/** A method's result, or what it lacks. */
export type Attempt<Result> =
  | { result: Result; present(unit: MoneyUnit): Presentation; faults?: undefined }
  | { result: null; faults: Fault[] };

const formulaOf = memoized(parseFormula);

function resolved(value: Prefill): Raw {
  if (Array.isArray(value)) return value.map(resolved);
  if (!isGroup(value)) return value as Raw;
  if ('source' in value) {
    const { subject, figures } = (value as unknown as Sourced).source;
    return figures.compute(subject)!.toFixed();
  }
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, resolved(each as Prefill)]));
}

/** What the statements of one year give a method. A row that comes from a line is named by its key. */
export function inputFrom(method: Pick<Method, 'prefill'>, figures: PeriodFigures): RawGroup {
  const prefill = method.prefill!({
    figures,
    history: [figures],
    figure: (formula, period = figures) =>
      period?.compute(formulaOf(formula)) ? { source: figureOf(formulaOf(formula), period) } : null,
    periodName: ({ id }) => id,
    nameOf: (name) => name,
  });
  return resolved(prefill as Prefill) as RawGroup;
}

function inUnit(field: Field | undefined, raw: Raw, unit: MoneyUnit): Raw {
  if (!field || raw === null || raw === undefined) return raw;
  if (field.kind === 'list') return (raw as Raw[]).map((item) => inUnit(field.item, item, unit));
  if (field.kind === 'group')
    return Object.fromEntries(
      Object.entries(raw).map(([key, each]) => [key, inUnit(field.fields[key], each, unit)]),
    );
  const isMoney = field.kind === 'number' && field.unit === 'amount';
  return isMoney ? new Decimal(raw as string).div(MONEY_UNITS[unit]).toFixed() : raw;
}

/** The input and the result are in dong. */
export function attempt<F extends Fields, Result extends object>(
  method: Method<F, Result>,
  raw: object,
): Attempt<Result> {
  try {
    return {
      result: method.compute(readInput(method.input, raw)),
      present(unit) {
        const input = readInput(
          method.input,
          inUnit({ kind: 'group', fields: method.input }, raw as RawGroup, unit),
        );
        return method.present(method.compute(input), input);
      },
    };
  } catch (error) {
    if (error instanceof InputRefusal) return { result: null, faults: error.faults };
    throw error;
  }
}

/** Opening balances count only when all are known. Otherwise closing ones stand for the averages. */
export const wholeOrNone = (lines: Raw): Raw =>
  isGroup(lines) && Object.values(lines).every((amount) => amount !== null) ? lines : null;
