import type { Field } from '@/lib/core/methods/fields';
import type { Locale } from '@/lib/i18n/locales';
import { shownFields, type Typed, type TypedGroup } from '@/lib/worksheets/typed';

/** A single input of a card, or a list within it. */
export interface Slot {
  keys: string[];
  field: Exclude<Field, { kind: 'group' }>;
  isRare: boolean;
}

/** What a card shows, in the order in which it shows it. */
export function slotsOf(
  field: Field,
  typed: Typed,
  locale: Locale,
  keys: string[] = [],
  isRare = false,
): Slot[] {
  if (field.kind !== 'group') return [{ keys, field, isRare }];
  const group = typed as TypedGroup;
  return shownFields(field.fields, group, locale)
    .toSorted(([, a], [, b]) => Number(a.rare ?? false) - Number(b.rare ?? false))
    .flatMap(([key, each]) =>
      slotsOf(each, group.fields[key]!, locale, [...keys, key], isRare || each.rare === true),
    );
}

export const isSwitch = ({ field }: Slot): boolean => field.kind === 'choice' && field.infer !== undefined;

/** The key of the figures, if an item is only a name and a run of figures, rare options aside. */
export function seriesKey(item: Field): string | null {
  const [name, series, ...others] =
    item.kind === 'group' ? Object.entries(item.fields).filter(([, { rare }]) => !rare) : [];
  const isRun = series?.[1].kind === 'list' && series[1].item.kind === 'number';
  return isRun && name?.[1].kind === 'text' && others.length === 0 ? series[0] : null;
}
