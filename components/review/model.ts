import { FORMS, formLines, type Form } from '@/lib/core/statements/forms';
import { parsePeriod } from '@/lib/core/statements/periods';
import { createFormat, SCALE_IDS, SCALES } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { describeProblem } from '@/lib/i18n/problems';
import { messagesFor, translatorFor } from '@/lib/i18n/translator';
import type { AnswerField } from '@/lib/import/answers';
import type { Question } from '@/lib/import/draft';
import type { Review } from '@/lib/import/review';
import type { Option } from '../ui/field';

export function formName(id: Form['id'], locale: Locale): string {
  const { families, parts } = messagesFor(locale).forms;
  const [family, part] = id.split('.') as [keyof typeof families, keyof typeof parts];
  return `${parts[part]} · ${families[family]}`;
}

export const unitOptions = (locale: Locale): Option[] =>
  SCALE_IDS.map((scale) => ({
    value: String(SCALES[scale]),
    label: translatorFor(locale)(`formats.scale.${scale}`),
  }));

function lineOptions(form: string, locale: Locale): Option[] {
  const lines = formLines(form).map(({ code, label }) => ({
    value: code,
    label: `${code} · ${label[locale]}`,
  }));
  return [{ value: 'none', label: translatorFor(locale)('review.answers.none') }, ...lines];
}

export function answerLabel(field: AnswerField, choice: string, locale: Locale): string {
  const words: Record<string, string | undefined> = messagesFor(locale).review.answers;
  if (field === 'unit') return unitOptions(locale).find(({ value }) => value === choice)?.label ?? choice;
  if (field === 'period' && parsePeriod(choice)) return createFormat(locale).period(choice);
  if (field === 'form' && choice !== 'skip') return formName(choice, locale);
  return words[choice] ?? choice;
}

function choiceLabel({ field, form, problem }: Question, choice: string, locale: Locale): string {
  if (field === 'version') {
    const { place, values } = problem;
    const source =
      choice === 'earlier'
        ? values?.otherPlace
        : [place?.file, place?.sheet, place?.cell].filter(Boolean).join(', ');
    return `${answerLabel(field, choice, locale)}: ${source}`;
  }
  if (field === 'line')
    return lineOptions(form ?? '', locale).find(({ value }) => value === choice)?.label ?? choice;
  return answerLabel(field, choice, locale);
}

const DIFFERENCES_SHOWN = 40;

export function questionModel(question: Question, locale: Locale) {
  const { key, field, problem, choices, differences = [] } = question;
  const format = createFormat(locale);
  return {
    key,
    field,
    text: describeProblem(problem, locale),
    options: choices.map((value) => ({ value, label: choiceLabel(question, value, locale) })),
    differences: differences
      .slice(0, DIFFERENCES_SHOWN)
      .map(({ label, earlier, later }) => ({ label, figures: [format.cell(earlier), format.cell(later)] })),
  };
}

export type QuestionModel = ReturnType<typeof questionModel>;

/** The importer's review, with the names and choices that its controls need. */
export function reviewModel({ tables, shown }: Review, locale: Locale) {
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const form = shown && tables[shown.position]?.form.value;
  return {
    tables: tables.map((table) => ({
      ...table,
      name: [
        table.form.value ? formName(table.form.value, locale) : t('review.leftOut'),
        [table.sheet, table.file].filter(Boolean).join(', '),
        table.checks.failed > 0 && t('review.failedCount', { count: table.checks.failed }),
      ]
        .filter(Boolean)
        .join(' — '),
    })),
    shown: shown && {
      ...shown,
      columns: shown.columns.map((column) => ({
        ...column,
        periodName: column.period.value && format.shortPeriod(column.period.value),
      })),
    },
    forms: [
      ...FORMS.map(({ id }) => ({ value: id, label: formName(id, locale) })),
      { value: 'skip', label: t('review.answers.skip') },
    ],
    units: unitOptions(locale),
    lines: form ? lineOptions(form, locale) : [],
  };
}

export type ReviewModel = ReturnType<typeof reviewModel>;
export type ShownTable = NonNullable<ReviewModel['shown']>;

/** Gives an answer, or takes it back with null. */
export type Answer = (key: string, value: string | null) => void;
