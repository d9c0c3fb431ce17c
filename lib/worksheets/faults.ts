import type { Field, Fields } from '../core/methods/fields';
import { Decimal } from '../core/methods/maths/numbers';
import type { Fault, Path } from '../core/methods/refusal';
import { fill, lookUp, lowerInitial, type Wording } from './wording';

const keysOf = (path: Path) => path.filter((step) => typeof step === 'string');

function fieldAt(fields: Fields, path: Path): Field | undefined {
  return path.reduce<Field | undefined>(
    (field, step) =>
      field?.kind === 'list' ? field.item : field?.kind === 'group' ? field.fields[step] : undefined,
    { kind: 'group', fields },
  );
}

/** Such as "Products, row 2, price". */
export function placeOf(path: Path, fields: Fields, wording: Wording): string {
  const parts = path.map((step, at) => {
    const field = fieldAt(fields, path.slice(0, at));
    if (typeof step === 'string') return wording.labelAt(keysOf(path.slice(0, at + 1)));
    const number = step + (field?.kind === 'list' ? (field.from ?? 1) : 1);
    return fill(wording.words.common.faults.row, () => String(number));
  });
  return parts.map((part, at) => (at > 0 ? lowerInitial(part) : part)).join(', ');
}

export function reasonOf({ path, code, values = {} }: Fault, fields: Fields, wording: Wording): string {
  const { refusals, common } = wording.words;
  const template = lookUp({ ...common.faults, ...refusals }, [code]);
  if (!template) throw new Error(`No text for the refusal "${code}"`);
  const field = fieldAt(fields, path);
  return fill(template, (name) => {
    const value = values[name];
    const isLimit = name === 'limit' && Decimal.isDecimal(value) && field?.kind === 'number';
    return isLimit ? wording.number(value, field.unit, 10, 0) : wording.placeholder(name, value);
  });
}

export function describeFault(fault: Fault, fields: Fields, wording: Wording): string {
  const parts: Record<string, string> = {
    place: placeOf(fault.path, fields, wording),
    reason: reasonOf(fault, fields, wording),
  };
  return parts.place ? fill(wording.words.common.faults.at, (name) => parts[name]!) : parts.reason!;
}
