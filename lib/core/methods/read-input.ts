import { MOST_ROWS, type Field, type Fields, type InputOf } from './fields';
import { Decimal } from './maths/numbers';
import { InputRefusal, type Fault, type Path } from './refusal';

export const MOST_DIGITS = 24;

const DECIMAL_TEXT = /^[+-]?\d{1,60}(\.\d{1,60})?$/;
const LARGEST = new Decimal(10).pow(MOST_DIGITS);

export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Report = (code: string, values?: Fault['values']) => null;

function readNumber(field: Extract<Field, { kind: 'number' }>, raw: unknown, fault: Report) {
  if (typeof raw === 'string' ? !DECIMAL_TEXT.test(raw) : !Number.isFinite(raw)) return fault('notANumber');
  const value = new Decimal(raw as string | number);
  if (value.abs().gte(LARGEST)) return fault('tooManyDigits', { count: MOST_DIGITS });
  if (field.isWhole && !value.isInteger()) return fault('notWhole');
  const { signed, min, above, max, below } = field;
  const broken = (code: string, limit: number | string) => fault(code, { limit: new Decimal(limit) });
  if (min !== undefined && value.lt(min)) return broken('atLeast', min);
  if (above !== undefined && value.lte(above)) return broken('above', above);
  if (max !== undefined && value.gt(max)) return broken('atMost', max);
  if (below !== undefined && value.gte(below)) return broken('below', below);
  if (!signed && min === undefined && above === undefined && value.lt(0)) return fault('negative');
  return field.isWhole ? value.toNumber() : value;
}

function readList(
  field: Extract<Field, { kind: 'list' }>,
  raw: unknown[],
  path: Path,
  faults: Fault[],
  fault: Report,
) {
  const mayBeEmpty = field.optional || field.default !== undefined;
  const { min = 1, max = MOST_ROWS, unique } = field;
  if (raw.length < min && !(mayBeEmpty && field.min === undefined)) return fault('tooFew', { count: min });
  if (raw.length > max) return fault('tooMany', { count: max });
  const items = Array.from(raw, (item, at) => read(field.item, item, [...path, at], faults));
  const names = unique ? items.map((item) => (isGroup(item) ? item[unique] : null)) : [];
  names.forEach(
    (name, at) =>
      name !== null &&
      names.indexOf(name) < at &&
      faults.push({ path: [...path, at, unique!], code: 'repeated' }),
  );
  return items;
}

function read(field: Field, given: unknown, path: Path, faults: Fault[]): unknown {
  const fault: Report = (code, values) => (faults.push({ path, code, values }), null);
  if (field.kind === 'choice' && field.infer) return null;
  const raw = given ?? field.default;
  if (raw === undefined || raw === null) return field.optional ? null : fault('required');
  switch (field.kind) {
    case 'number':
      return readNumber(field, raw, fault);
    case 'text':
      if (typeof raw !== 'string') return fault('notText');
      if (!raw.trim()) return field.optional ? null : fault('required');
      return raw.length > field.longest ? fault('tooLong', { count: field.longest }) : raw;
    case 'boolean':
      return typeof raw === 'boolean' ? raw : fault('notYesNo');
    case 'choice':
      return (
        field.options.find((option) => option === raw) ??
        fault('notAChoice', { choices: field.options.join(', ') })
      );
    case 'list':
      return Array.isArray(raw) ? readList(field, raw, path, faults, fault) : fault('notAList');
    case 'group':
      if (!isGroup(raw)) return fault('notAGroup');
      return Object.fromEntries(
        Object.entries(field.fields).map(([key, each]) => [
          key,
          read(each, raw[key], [...path, key], faults),
        ]),
      );
  }
}

/** Throws a refusal that lists every fault, in the order of the fields. Keys that are no input are ignored. */
export function readInput<F extends Fields>(fields: F, raw: unknown): InputOf<F> {
  const faults: Fault[] = [];
  const input = read({ kind: 'group', fields }, raw, [], faults);
  const [first, ...others] = faults;
  if (first) throw new InputRefusal([first, ...others]);
  return input as InputOf<F>;
}

/** The paths of keys that `readInput` ignores. One may be a misspelling of an optional input. */
export function unknownKeys(field: Field, raw: unknown, path: Path = []): Path[] {
  if (field.kind === 'list' && Array.isArray(raw))
    return raw.flatMap((item, at) => unknownKeys(field.item, item, [...path, at]));
  if (field.kind !== 'group' || !isGroup(raw)) return [];
  return Object.entries(raw).flatMap(([key, value]) =>
    Object.hasOwn(field.fields, key)
      ? unknownKeys(field.fields[key]!, value, [...path, key])
      : [[...path, key]],
  );
}
