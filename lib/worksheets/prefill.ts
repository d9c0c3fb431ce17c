import type { PeriodFigures } from '../core/analysis/period-figures';
import { figureOf, referenceTo, valueOf, type Figure } from '../core/explain/figure';
import { parseFormula } from '../core/formula/parse';
import { numberOrNull } from '../core/formula/value';
import type { Field, Raw, RawGroup } from '../core/methods/fields';
import { Decimal } from '../core/methods/maths/numbers';
import { MONEY_UNITS, type Company, type Method, type Prefill, type Sourced } from '../core/methods/method';
import { isGroup } from '../core/methods/read-input';
import { figureName, sideName } from '../i18n/figures';
import { createFormat, type Format } from '../i18n/format';
import { lowerFirst, nameOf } from '../i18n/names';
import { exampleOf, type Contents, type Source } from './start';
import type { Words } from './wording';

const MOST_HISTORY = 10;

/** A ratio's 34 digits would not fit a field. */
const DECIMALS = 6;

const isSourced = (value: Prefill): value is Sourced =>
  isGroup(value) && isGroup(value.source) && 'subject' in value.source;

/** A figure as a worksheet takes it, to be compared with a `Source` when the worksheet is opened again. */
export const sourceValue = (figure: Figure): string | null =>
  numberOrNull(valueOf(figure))?.toDecimalPlaces(DECIMALS).toFixed() ?? null;

export const sourceLabel = (figure: Figure, format: Format): string =>
  `${figureName(figure, format)}, ${lowerFirst(sideName(figure.figures, format))}`;

/** The example, with whatever the company's figures can replace. `figures` is a period of twelve months. */
export function prefilled(method: Method, words: Words, figures: PeriodFigures): Contents {
  const example = exampleOf(method, words);
  const format = createFormat(words.locale);
  const history = [figures];
  while (history[0]!.priorYear && history.length < MOST_HISTORY) history.unshift(history[0]!.priorYear);
  const company: Company = {
    figures,
    history,
    figure(formula, period = figures) {
      const source = period && figureOf(parseFormula(formula), period);
      return source && sourceValue(source) !== null ? { source } : null;
    },
    periodName: (period) => sideName(period, format),
    nameOf: (name) => nameOf(name, words.locale, figures),
  };

  const sources: Record<string, Source> = {};
  function resolve(field: Field | undefined, value: Prefill, path: string[]): Raw {
    if (!field) throw new Error(`"${path.join('.')}" is no input`);
    if (isSourced(value)) {
      const { source } = value;
      const found = {
        reference: referenceTo(source),
        label: sourceLabel(source, format),
        value: sourceValue(source)!,
      };
      sources[path.join('.')] = found;
      const isMoney = field.kind === 'number' && (field.unit === 'amount' || field.unit === 'price');
      return new Decimal(found.value).div(isMoney ? MONEY_UNITS[example.unit] : 1).toFixed();
    }
    if (field.kind === 'list' && Array.isArray(value))
      return value.map((each: Prefill, at) => resolve(field.item, each, [...path, String(at)]));
    if (field.kind !== 'group' || !isGroup(value)) return value as Raw;
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [
        key,
        resolve(field.fields[key], each as Prefill, [...path, key]),
      ]),
    );
  }

  const own = resolve(
    { kind: 'group', fields: method.input },
    method.prefill?.(company) ?? {},
    [],
  ) as RawGroup;
  return {
    unit: example.unit,
    input: { ...example.input, ...own },
    sources,
    examples: example.examples.filter((path) => !Object.hasOwn(own, path.split('.')[0]!)),
  };
}
