import type { Text } from '../catalogue';
import { LOCALES, type Locale } from '../locales';

/** A label and a line of help. */
export type InputText = readonly [vi: string, en: string, viHelp: string, enHelp: string];

export interface MethodTexts {
  name: Text;
  /** What the user came to ask. */
  question: Text;
  /** By key, or by `list.key` where one key means two things. A column of a grid may go without help. */
  inputs: Record<string, InputText | Text>;
  /** Outputs, titles, options (`key.option`), words (`key.word`) and the example's names (`@key`). Inputs' labels serve too. */
  labels: Record<string, Text>;
  /** With `{placeholders}`, which are plainly replaced. */
  sayings: Record<string, Text>;
  refusals?: Record<string, Text>;
  formulas: readonly Text[];
  /** How to read the result, and its limits. */
  reading: Text;
}

/** A method's texts in one language. */
export interface MethodWords {
  name: string;
  question: string;
  inputs: Record<string, { label: string; help?: string }>;
  labels: Record<string, string>;
  sayings: Record<string, string>;
  refusals: Record<string, string>;
  formulas: string[];
  reading: string;
}

export function wordsIn(texts: MethodTexts, locale: Locale): MethodWords {
  const at = LOCALES.indexOf(locale);
  const each = <T, U>(all: Record<string, T>, pick: (text: T) => U) =>
    Object.fromEntries(Object.entries(all).map(([key, text]) => [key, pick(text)]));
  const own = (text: Text) => text[at]!;
  return {
    name: own(texts.name),
    question: own(texts.question),
    inputs: each(texts.inputs, (text) => ({ label: text[at]!, help: text[at + 2] })),
    labels: each(texts.labels, own),
    sayings: each(texts.sayings, own),
    refusals: each(texts.refusals ?? {}, own),
    formulas: texts.formulas.map(own),
    reading: own(texts.reading),
  };
}
