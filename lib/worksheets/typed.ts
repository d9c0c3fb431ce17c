import type { Field, Fields, Raw, RawGroup } from '../core/methods/fields';
import { Decimal } from '../core/methods/maths/numbers';
import { MONEY_UNITS, type MoneyUnit } from '../core/methods/method';
import type { Path } from '../core/methods/refusal';
import type { Locale } from '../i18n/locales';
import { formatNumber } from '../i18n/numbers';
import { readAmount } from '../i18n/typed-amounts';
import type { Contents, Source } from './start';

// A form's state: the shape of its fields, with what was typed at the leaves.

export interface Leaf {
  text: string;
  source?: Source;
  isExample?: true;
}

export type Typed = Leaf | Typed[] | TypedGroup;

export interface TypedGroup {
  fields: Record<string, Typed>;
}

export interface Sheet {
  unit: MoneyUnit;
  root: TypedGroup;
}

export type LeafField = Exclude<Field, { kind: 'list' | 'group' }>;

const MOST_DECIMALS = 20;

export const isMoney = (field: Field): boolean =>
  field.kind === 'number' && (field.unit === 'amount' || field.unit === 'price');

/** A value as its field shows it. Rates are typed as percentages. */
export function textOf(field: Field, raw: Raw, locale: Locale): string {
  if (raw === null || raw === undefined) return '';
  if (field.kind !== 'number') return String(raw);
  return formatNumber(
    new Decimal(raw as string).times(field.unit === 'rate' ? 100 : 1).toFixed(),
    locale,
    0,
    MOST_DECIMALS,
  );
}

export const sourceText = (field: Field, { value }: Source, unit: MoneyUnit, locale: Locale): string =>
  textOf(field, new Decimal(value).div(isMoney(field) ? MONEY_UNITS[unit] : 1).toFixed(), locale);

/** Null for a text that is no number. */
function numberIn(field: Extract<Field, { kind: 'number' }>, text: string, locale: Locale): string | null {
  const isRate = field.unit === 'rate';
  const value = readAmount(isRate ? text.replace(/\s*%\s*(\)?)$/, '$1') : text, locale);
  return value && new Decimal(value).div(isRate ? 100 : 1).toFixed();
}

export function tidiedText(field: Field, text: string, locale: Locale, from = locale): string {
  const value = field.kind === 'number' ? numberIn(field, text, from) : null;
  return value === null ? text : textOf(field, value, locale);
}

export function typedOf(
  field: Field,
  raw: Raw,
  locale: Locale,
  marks?: Pick<Contents, 'sources' | 'examples'>,
  path: Path = [],
): Typed {
  if (field.kind === 'list') {
    const items: readonly Raw[] = Array.isArray(raw) ? raw : [];
    const fewest = Math.max(items.length, field.min ?? 1);
    return Array.from({ length: fewest }, (_, at) =>
      typedOf(field.item, items[at], locale, marks, [...path, at]),
    );
  }
  if (field.kind === 'group') {
    const values = (raw ?? {}) as RawGroup;
    const entries = Object.entries(field.fields).map(([key, each]) => {
      const value = each.kind === 'choice' && each.infer ? each.infer(values) : values[key];
      return [key, typedOf(each, value, locale, marks, [...path, key])];
    });
    return { fields: Object.fromEntries(entries) };
  }
  const source = marks?.sources[path.join('.')];
  return {
    text: textOf(field, raw, locale),
    ...(source && { source }),
    ...(marks?.examples.includes(path.join('.')) && { isExample: true }),
  };
}

export const sheetOf = (fields: Fields, contents: Contents, locale: Locale): Sheet => ({
  unit: contents.unit,
  root: typedOf({ kind: 'group', fields }, contents.input, locale, contents) as TypedGroup,
});

/** The fields of a group that its other inputs call for. */
export function shownFields(fields: Fields, typed: TypedGroup, locale: Locale): [string, Field][] {
  const all = Object.entries(fields);
  if (!all.some(([, field]) => field.when)) return all;
  const siblings = Object.fromEntries(
    all.map(([key, field]) => [key, rawOf(field, typed.fields[key]!, locale) ?? field.default]),
  );
  return all.filter(([, field]) => field.when?.(siblings) ?? true);
}

type Visit = (field: LeafField, leaf: Leaf, path: Path) => void;

/** Undefined for what is blank. A text that is no number passes through as an object, for the reader to refuse. */
function rawOf(field: Field, typed: Typed, locale: Locale, visit?: Visit, path: Path = []): Raw {
  if (field.kind === 'list') {
    const items = (typed as Typed[]).map((item, at) => rawOf(field.item, item, locale, visit, [...path, at]));
    const used = items.slice(0, items.findLastIndex((item) => item !== undefined) + 1);
    return used.length > 0
      ? used.map((item) => item ?? (field.item.kind === 'group' ? {} : null))
      : undefined;
  }
  if (field.kind === 'group') {
    const entries = shownFields(field.fields, typed as TypedGroup, locale).flatMap(([key, each]) => {
      const value = rawOf(each, (typed as TypedGroup).fields[key]!, locale, visit, [...path, key]);
      return value === undefined || (each.kind === 'choice' && each.infer) ? [] : [[key, value] as const];
    });
    if (entries.length === 0) return undefined;
    // One side of a pair that defaults may be typed alone.
    return { ...(field.default as RawGroup | undefined), ...Object.fromEntries(entries) };
  }
  const { text } = typed as Leaf;
  visit?.(field, typed as Leaf, path);
  if (!text.trim()) return undefined;
  if (field.kind !== 'number') return field.kind === 'boolean' ? text === 'true' : text.trim();
  const value = numberIn(field, text, locale);
  if (value === null) return { unreadable: text };
  return field.isWhole && /^-?\d{1,15}$/.test(value) ? Number(value) : value;
}

export const isBlank = (field: Field, typed: Typed, locale: Locale): boolean =>
  rawOf(field, typed, locale) === undefined;

export function contentsOf(fields: Fields, { unit, root }: Sheet, locale: Locale): Contents {
  const contents: Contents = { unit, input: {}, sources: {}, examples: [] };
  const input = rawOf({ kind: 'group', fields }, root, locale, (_, { source, isExample }, path) => {
    if (source) contents.sources[path.join('.')] = source;
    if (isExample) contents.examples.push(path.join('.'));
  });
  return { ...contents, input: (input ?? {}) as RawGroup };
}

/** With the node at `path` replaced. */
export function withChange(typed: Typed, [step, ...rest]: Path, change: (node: Typed) => Typed): Typed {
  if (step === undefined) return change(typed);
  if (Array.isArray(typed))
    return typed.with(step as number, withChange(typed[step as number]!, rest, change));
  const { fields } = typed as TypedGroup;
  return { fields: { ...fields, [step]: withChange(fields[step]!, rest, change) } };
}

export function withLeaves(
  field: Field,
  typed: Typed,
  change: (field: LeafField, leaf: Leaf) => Leaf,
): Typed {
  if (field.kind === 'list') return (typed as Typed[]).map((item) => withLeaves(field.item, item, change));
  if (field.kind !== 'group') return change(field, typed as Leaf);
  const entries = Object.entries(field.fields).map(([key, each]) => [
    key,
    withLeaves(each, (typed as TypedGroup).fields[key]!, change),
  ]);
  return { fields: Object.fromEntries(entries) };
}

/** The same amounts, written in another unit. */
export function inUnit(fields: Fields, sheet: Sheet, unit: MoneyUnit, locale: Locale): Sheet {
  const root = withLeaves({ kind: 'group', fields }, sheet.root, (field, leaf) => {
    const value = field.kind === 'number' && isMoney(field) ? numberIn(field, leaf.text, locale) : null;
    return value === null
      ? leaf
      : {
          ...leaf,
          text: textOf(
            field,
            new Decimal(value).times(MONEY_UNITS[sheet.unit]).div(MONEY_UNITS[unit]).toFixed(),
            locale,
          ),
        };
  });
  return { unit, root: root as TypedGroup };
}

export const hasMoney = (field: Field): boolean =>
  field.kind === 'list'
    ? hasMoney(field.item)
    : field.kind === 'group'
      ? Object.values(field.fields).some(hasMoney)
      : isMoney(field);
