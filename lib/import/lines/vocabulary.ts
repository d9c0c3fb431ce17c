import { FORMS, type Form, type FormLine } from '../../core/statements/forms';
import { conceptOf, isDirectMethod, lineFor, type Concept } from '../../core/statements/forms/counterparts';
import { labelKey } from './label';
import type { ExtraLine, Wording } from './wording';
import { BALANCE_WORDING } from './wording-balance';
import { CASHFLOW_WORDING } from './wording-cashflow';
import { INCOME_WORDING } from './wording-income';

/** One thing that a label may name: a line of a form, or a known line that the form lacks. */
export type Meaning = {
  form: Form;
  /** The form prints these very words. */
  isOwnWording: boolean;
} & ({ line: FormLine; extra?: undefined } | { extra: ExtraLine; line?: undefined });

const WORDINGS: Record<Form['kind'], Wording> = {
  balance: BALANCE_WORDING,
  income: INCOME_WORDING,
  cashflow: CASHFLOW_WORDING,
};

/** The forms on which the same statement may be filed. */
export const rivalsOf = (form: Form): Form[] =>
  FORMS.filter((other) => other.kind === form.kind && isDirectMethod(other) === isDirectMethod(form));

const ownLabels = ({ label }: FormLine) => [label.vi, label.en];

/** Filers and vendors keep the words of one form on the next, so every form's label for a line counts on all. */
function labelsOf(form: Form, concept: Concept): string[] {
  const printed = FORMS.filter(({ kind }) => kind === form.kind).flatMap(
    (each) => lineFor(each, concept) ?? [],
  );
  return [...printed.flatMap(ownLabels), ...(WORDINGS[form.kind].aliases[concept]?.split(' | ') ?? [])];
}

/** Circular 99 keeps these apart, and they belong to a key on any form. */
const KEYED_ANYWHERE: readonly Concept[] = ['shortBiological', 'longBiological'];

/** The lines of other forms that a series which spans them prints on this one too. */
function borrowedExtras(form: Form): Map<Concept, ExtraLine> {
  const extras = new Map<Concept, ExtraLine>();
  for (const other of rivalsOf(form).filter(({ family }) => family !== 'tt133')) {
    for (const line of other.lines) {
      const concept = conceptOf(line);
      if (lineFor(form, concept) || extras.has(concept)) continue;
      if (line.key && !KEYED_ANYWHERE.includes(concept)) continue;
      const parent = line.sign === null ? undefined : conceptOf(other.byCode.get(line.parentCode!)!);
      // Only Circular 200 and Decision 15 group the lines of equity.
      const under = parent === '410' && !lineFor(form, parent) ? '400' : parent;
      const labels = labelsOf(form, concept).join(' | ');
      extras.set(concept, {
        labels,
        under: concept === '410' ? undefined : under,
        key: line.key ?? undefined,
      });
    }
  }
  return extras;
}

function buildIndex(): Map<string, Meaning[]> {
  const index = new Map<string, Meaning[]>();
  const keys = new Map<string, string>();
  const keyOf = (label: string) => keys.get(label) ?? keys.set(label, labelKey(label)).get(label)!;
  const keysOf = (labels: readonly string[]) => new Set(labels.map(keyOf));
  const add = (key: string, meaning: Meaning) => index.get(key)?.push(meaning) ?? index.set(key, [meaning]);

  for (const form of FORMS) {
    const extras = WORDINGS[form.kind].extras.filter(
      ({ onlyWithout, under }) =>
        !(onlyWithout && lineFor(form, onlyWithout)) && !(under === '08' && isDirectMethod(form)),
    );
    // "Chi phí thuế TNDN" is line 51 of Circular 133, and elsewhere the sum of 51 and 52.
    const totals = keysOf(
      extras.flatMap(({ standsInFor, labels }) =>
        standsInFor?.every((concept) => lineFor(form, concept)) ? labels.split(' | ') : [],
      ),
    );
    for (const line of form.lines) {
      const own = keysOf(ownLabels(line));
      const [asLine, asOwnLine] = [false, true].map((isOwnWording) => ({ form, line, isOwnWording }));
      for (const key of keysOf(labelsOf(form, conceptOf(line)))) {
        if (!totals.has(key)) add(key, own.has(key) ? asOwnLine! : asLine!);
      }
    }
    for (const extra of [...extras, ...borrowedExtras(form).values()]) {
      const meaning = { form, extra, isOwnWording: false };
      for (const key of keysOf(extra.labels.split(' | '))) add(key, meaning);
    }
  }
  return index;
}

let index: Map<string, Meaning[]> | undefined;

/** By `labelKey`. */
export const vocabulary = (): ReadonlyMap<string, readonly Meaning[]> => (index ??= buildIndex());

const lookUp = (label: string) => vocabulary().get(labelKey(label)) ?? [];

/**
 * Labels are matched whole: "Doanh thu thuần / Tổng tài sản" is close to two lines and is
 * neither. A label in two languages counts when both halves name the same line.
 */
export function meaningsOf(label: string): readonly Meaning[] {
  const whole = lookUp(label);
  if (whole.length > 0) return whole;
  const halves = /^(.+?)(?: \/ | - |\/| \()(.+)$/.exec(label);
  if (!halves) return [];
  const second = lookUp(halves[2]!);
  const isShared = (meaning: Meaning) =>
    second.some(
      ({ form, line, extra }) => form === meaning.form && line === meaning.line && extra === meaning.extra,
    );
  return second.length > 0 ? lookUp(halves[1]!).filter(isShared) : [];
}
