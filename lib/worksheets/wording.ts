import type { Field, Fields } from '../core/methods/fields';
import { Decimal } from '../core/methods/maths/numbers';
import { MONEY_UNITS, type Method, type MoneyUnit } from '../core/methods/method';
import type { Label, Saying, Unit } from '../core/methods/presentation';
import type { Locale } from '../i18n/locales';
import type { MethodWords } from '../i18n/methods/texts';
import { formatNumber } from '../i18n/numbers';
import type { Messages } from '../i18n/translator';

/** All the words of one worksheet. They are handed in, so that a browser gets one method's in one language. */
export interface Words extends MethodWords {
  locale: Locale;
  common: Pick<Messages['worksheet'], 'labels' | 'units' | 'faults'>;
}

type Keys = readonly string[];

const COMMON_UNITS: Record<string, Unit> = {
  name: 'text',
  changeRate: 'rate',
  growth: 'rate',
  index: 'rate',
  share: 'rate',
};
const DIFFERENCES = ['change', 'effect'];
const NBSP = '\u00a0';

export const fill = (template: string, value: (name: string) => string): string =>
  template.replace(/\{(\w+)\}/g, (_, name: string) => value(name));

/** The entry for the longest end of a path of keys: `a.b.c`, else `b.c`, else `c`. */
export function lookUp<T>(entries: Record<string, T>, keys: Keys): T | undefined {
  const found = keys.map((_, from) => keys.slice(from).join('.')).find((key) => Object.hasOwn(entries, key));
  return found === undefined ? undefined : entries[found];
}

function unitsOfInputs(fields: Fields): Record<string, Unit> {
  const unitsOf = (key: string, field: Field): [string, Unit][] => {
    if (field.kind === 'list') return unitsOf(key, field.item);
    if (field.kind === 'group')
      return Object.entries(field.fields).flatMap(([inner, each]) =>
        unitsOf(inner === 'base' || inner === 'actual' ? key : inner, each),
      );
    return field.kind === 'boolean'
      ? []
      : [[key, field.kind === 'number' ? field.unit : field.kind === 'text' ? 'text' : 'word']];
  };
  return Object.fromEntries(unitsOf('', { kind: 'group', fields }));
}

/** Enough decimals for the largest of a set of figures, and none if they are all whole. */
export function digitsFor(values: readonly Decimal[], unit: Unit): number {
  const shown = values.map((value) =>
    value
      .abs()
      .times(unit === 'rate' || unit === 'points' ? 100 : 1)
      .toDecimalPlaces(12),
  );
  const size = shown.reduce((most, value) => Decimal.max(most, value), new Decimal(0));
  if (unit === 'rate' || unit === 'points') return size.gte(100) ? 1 : 2;
  if (shown.every((value) => value.isInteger())) return unit === 'times' ? 2 : 0;
  if (unit === 'times' && size.gte('0.1')) return 2;
  if (unit === 'fine' || size.lt(1)) return Math.min(8, Math.max(2, 3 - size.e));
  return size.gte(10_000) ? 0 : size.gte(100) || unit === 'days' ? 1 : 2;
}

export const lowerInitial = (text: string): string =>
  /^\p{Lu}[\p{Ll}\s]/u.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;

/** Puts a method's keys and figures into words. A key without a text or a unit is a fault of ours, and throws. */
export function wordingOf(method: Method, words: Words, money: MoneyUnit) {
  const { locale, common } = words;
  const units = { ...COMMON_UNITS, ...unitsOfInputs(method.input), ...method.units };
  const labels = {
    ...common.labels,
    ...Object.fromEntries(Object.entries(words.inputs).map(([key, { label }]) => [key, label])),
    ...words.labels,
  };

  function labelAt(keys: Keys): string {
    const label = lookUp(labels, keys);
    if (label === undefined) throw new Error(`No label for "${keys.join('.')}"`);
    return label;
  }

  function unitAt(keys: Keys, fallback?: Unit): Unit {
    const unit = keys.map((_, at) => lookUp(units, keys.slice(0, at + 1))).findLast(Boolean) ?? fallback;
    if (!unit) throw new Error(`No unit for "${keys.join('.')}"`);
    return unit === 'rate' && DIFFERENCES.includes(keys.at(-1)!) ? 'points' : unit;
  }

  const isMoney = (unit: Unit) => unit === 'amount' || unit === 'price';
  const unitName = (unit: Unit): string =>
    isMoney(unit) ? common.units[money] : (lookUp(common.units, [unit]) ?? '');

  /** With its unit, unless that is money, which a table states once. */
  function number(value: Decimal, unit: Unit, digits = digitsFor([value], unit), fewest = digits): string {
    const scaled = unit === 'rate' || unit === 'points' ? value.times(100) : value;
    const text = formatNumber(scaled.toDecimalPlaces(20).toFixed(), locale, fewest, digits);
    return isMoney(unit) || !unitName(unit) ? text : text + (unit === 'rate' ? '' : NBSP) + unitName(unit);
  }

  /** An amount takes the scale that suits it, so that 3,600,000 thousand reads as 3.6 billion. */
  function inSentence(value: Decimal, unit: Unit): string {
    if (!isMoney(unit)) return number(value, unit, undefined, 0);
    const dong = value.times(MONEY_UNITS[money]);
    const scale =
      (['billion', 'million'] as const).find((each) =>
        dong.abs().toSignificantDigits(5).gte(MONEY_UNITS[each]),
      ) ?? 'dong';
    const scaled = dong.div(MONEY_UNITS[scale]);
    return (
      number(scaled, unit, scale === 'dong' ? digitsFor([scaled], unit) : 2, 0) +
      NBSP +
      common.units[scale].replaceAll(' ', NBSP)
    );
  }

  /** Anything but a figure. */
  function word(value: string | boolean, keys: Keys, fallback?: Unit): string {
    if (typeof value === 'boolean') return labelAt([value ? 'yes' : 'no']);
    return unitAt(keys, fallback) === 'word' ? labelAt([...keys, value]) : value;
  }

  function placeholder(name: string, value: unknown): string {
    if (Array.isArray(value))
      return value.map((each) => placeholder(name, each)).join(typeof value[0] === 'string' ? ', ' : '; ');
    if (typeof value === 'string')
      return unitAt([name], 'text') === 'word' ? lowerInitial(word(value, [name])) : value;
    if (typeof value === 'number') return inSentence(new Decimal(value), unitAt([name], 'number'));
    if (!Decimal.isDecimal(value)) throw new Error(`No value for "{${name}}"`);
    return inSentence(value, unitAt([name]));
  }

  function say(saying: Saying): string {
    const [key, values = {}] = typeof saying === 'string' ? [saying] : saying;
    const template = words.sayings[key];
    if (!template) throw new Error(`No sentence for "${key}"`);
    return fill(template, (name) => placeholder(name, values[name]));
  }

  const label = (given: Label): string =>
    typeof given === 'string' ? labelAt([given]) : typeof given === 'number' ? String(given) : given.text;

  return {
    words,
    label,
    labelAt,
    noteAt: (keys: Keys): string | undefined => words.labels[`${keys.at(-1)}.none`],
    unitAt,
    unitName,
    isMoney,
    number,
    inSentence,
    word,
    placeholder,
    say,
  };
}

export type Wording = ReturnType<typeof wordingOf>;
