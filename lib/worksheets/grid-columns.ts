import type { Field } from '../core/methods/fields';
import type { LeafField } from './typed';

export interface GridColumn {
  keys: string[];
  field: LeafField;
}

/** A list's item as the columns of a grid. Null if it holds a list, or fields that come and go. */
export function gridColumns(field: Field, keys: string[] = []): GridColumn[] | null {
  if (field.kind === 'list' || (keys.length > 0 && field.when)) return null;
  if (field.kind !== 'group') return [{ keys, field }];
  const parts = Object.entries(field.fields).map(([key, each]) => gridColumns(each, [...keys, key]));
  return parts.every((part) => part !== null) ? parts.flat() : null;
}
