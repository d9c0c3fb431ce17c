import { TT200, type Form, type FormLine } from '../../core/statements/forms';
import { labelKey } from './label';
import type { ExtraLine, Wording } from './wording';
import { BALANCE_WORDING } from './wording-balance';
import { DIRECT_WORDING, INDIRECT_WORDING } from './wording-cashflow';
import { INCOME_WORDING } from './wording-income';

/** One thing that a label may name: a line of a form, or a known line that the form lacks. */
export type Meaning = { form: Form } & (
  { line: FormLine; extra?: undefined } | { extra: ExtraLine; line?: undefined }
);

const WORDINGS: readonly (readonly [Form, Wording])[] = [
  [TT200.balance, BALANCE_WORDING],
  [TT200.income, INCOME_WORDING],
  [TT200.indirect, INDIRECT_WORDING],
  [TT200.direct, DIRECT_WORDING],
];

function buildIndex(): Map<string, Meaning[]> {
  const index = new Map<string, Meaning[]>();
  const add = (labels: readonly string[], meaning: Meaning) => {
    for (const key of new Set(labels.map(labelKey))) index.set(key, [...(index.get(key) ?? []), meaning]);
  };
  for (const [form, { aliases, extras }] of WORDINGS) {
    for (const line of form.lines) {
      add([line.label.vi, line.label.en, ...(aliases[line.code]?.split(' | ') ?? [])], { form, line });
    }
    for (const extra of extras) add(extra.labels.split(' | '), { form, extra });
  }
  return index;
}

let index: Map<string, Meaning[]> | undefined;

const lookUp = (label: string) => (index ??= buildIndex()).get(labelKey(label)) ?? [];

/**
 * Labels are matched whole, never by likeness: "Doanh thu thuần / Tổng tài sản" is close to two lines and is
 * neither. A label in two languages counts when both halves name the same line.
 */
export function meaningsOf(label: string): readonly Meaning[] {
  const whole = lookUp(label);
  if (whole.length > 0) return whole;
  const halves = /^(.+?)(?: \/ | - |\/| \()(.+)$/.exec(label);
  if (!halves) return [];
  const second = lookUp(halves[2]!);
  return second.length > 0 ? lookUp(halves[1]!).filter((meaning) => second.includes(meaning)) : [];
}
