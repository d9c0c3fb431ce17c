import type { Row } from '@/lib/display/table-model';
import type { Field, Fields, Raw, RawGroup } from '@/lib/core/methods/fields';
import { Decimal } from '@/lib/core/methods/maths/numbers';
import { MONEY_UNITS } from '@/lib/core/methods/method';
import type { Path } from '@/lib/core/methods/refusal';
import { DASH } from '@/lib/i18n/format';
import { placeOf } from '@/lib/worksheets/faults';
import type { Contents } from '@/lib/worksheets/start';
import { isMoney, type LeafField } from '@/lib/worksheets/typed';
import type { Wording } from '@/lib/worksheets/wording';

const MOST_DECIMALS = 20;

/** A row for each input that is not the same in all. Money is compared in dong, and shown in each worksheet's unit. */
export function differingInputs(fields: Fields, sheets: Contents[], wording: Wording): Row[] {
  function read(field: LeafField, raw: Raw, { unit }: Contents, path: Path) {
    if (raw === null || raw === undefined) return { value: null, text: DASH };
    const keys = path.filter((step) => typeof step === 'string');
    if (field.kind === 'choice') return { value: raw, text: wording.labelAt([...keys, String(raw)]) };
    if (field.kind !== 'number')
      return { value: raw, text: typeof raw === 'boolean' ? wording.word(raw, []) : String(raw) };
    const number = new Decimal(raw as string);
    return {
      value: number.times(isMoney(field) ? MONEY_UNITS[unit] : 1).toFixed(),
      text: wording.number(number, field.unit, MOST_DECIMALS, 0),
    };
  }

  function rowsOf(field: Field, raws: Raw[], path: Path, hint?: string): Row[] {
    if (field.kind === 'list') {
      const lists = raws.map((raw) => (raw ?? []) as Raw[]);
      return Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, at) =>
        rowsOf(
          field.item,
          lists.map((items) => items[at]),
          [...path, at],
          hint,
        ),
      ).flat();
    }
    if (field.kind === 'group') {
      const groups = raws as (RawGroup | null | undefined)[];
      const names = new Set(groups.flatMap((group) => (typeof group?.name === 'string' ? group.name : [])));
      return Object.entries(field.fields).flatMap(([key, each]) =>
        rowsOf(
          each,
          groups.map((group) => group && (group[key] ?? each.default)),
          [...path, key],
          [...names].join(' / ') || hint,
        ),
      );
    }
    if (field.kind === 'choice' && field.infer) return [];
    const values = raws.map((raw, at) => read(field, raw, sheets[at]!, path));
    return values.every(({ value }) => value === values[0]!.value)
      ? []
      : [{ label: placeOf(path, fields, wording), hint, cells: values.map(({ text }) => ({ text })) }];
  }

  return rowsOf(
    { kind: 'group', fields },
    sheets.map(({ input }) => input),
    [],
  );
}
