import { Decimal, toText } from '@/lib/core/decimal';
import type { Form } from '@/lib/core/statements/forms';
import { isPerShare } from '@/lib/core/statements/keys';
import type { PeriodId } from '@/lib/core/statements/periods';
import { runningTotals } from '@/lib/core/statements/running-totals';
import { LOCALES, type Locale } from '@/lib/i18n/locales';
import { formatNumber } from '@/lib/i18n/numbers';
import { blockOf, readAmount } from '@/lib/i18n/typed-amounts';
import { answerKey } from '@/lib/import/answers';

/** What stands in each cell of the grid, by `cellId`. */
export type Texts = Readonly<Record<string, string>>;

export const cellId = (form: Form, column: number, code: string) => `${form.id} ${column} ${code}`;

export function readColumn(form: Form, column: number, texts: Texts, locale: Locale) {
  const typed = new Map<string, Decimal>();
  const invalid = new Set<string>();
  for (const { code } of form.lines) {
    const text = texts[cellId(form, column, code)];
    if (!text?.trim()) continue;
    const amount = readAmount(text, locale);
    if (amount) typed.set(code, amount);
    else invalid.add(code);
  }
  return { typed, invalid, ...runningTotals(form, typed) };
}

export type TypedColumn = ReturnType<typeof readColumn>;

export const shownAmount = (amount: Decimal, locale: Locale) => formatNumber(toText(amount), locale, 0, 20);

/** Puts separators into what was typed, so that the user sees how it was read. */
export function tidied(text: string, locale: Locale, from: Locale = locale): string {
  const amount = readAmount(text, from);
  return amount ? shownAmount(amount, locale) : text;
}

/** Cells copied from a spreadsheet, whose number style is settled for the block as a whole. */
export function pastedBlock(clipboard: string, locale: Locale): string[][] {
  const rows = blockOf(clipboard);
  const readsAll = (style: Locale) => rows.flat().every((text) => !text.trim() || readAmount(text, style));
  const style = [locale, ...LOCALES].find(readsAll) ?? locale;
  return rows.map((row) => row.map((text) => tidied(text, locale, style)));
}

/** A stored line that the form lacks. The grid cannot show it, and a correction must not lose it. */
export interface CarriedLine {
  formId: string;
  period: PeriodId;
  /** The code of the line that it follows. */
  after: string | null;
  label: string;
  amount: string;
  hasKey: boolean;
}

interface Typed {
  forms: readonly Form[];
  periods: PeriodId[];
  texts: Texts;
  unit: string;
  locale: Locale;
  carried?: CarriedLine[];
}

interface FileRow {
  label: string;
  code: string;
  amounts: string[];
  isOutsideForm?: boolean;
}

function rowsOf(form: Form, { periods, texts, unit, locale, carried = [] }: Typed): FileRow[] {
  const columns = periods.map((_, column) => readColumn(form, column, texts, locale));
  const carriedAfter = (code: string | null): FileRow[] =>
    carried
      .filter(({ formId, after }) => formId === form.id && after === code)
      .map(({ label, period, amount, hasKey }) => ({
        label,
        code: '',
        amounts: periods.map((each) => (each === period ? amount : '')),
        isOutsideForm: !hasKey,
      }));
  const rows = form.lines.flatMap(({ code, label, key }) => {
    const amounts = columns.map(
      ({ typed, totals }) =>
        (typed.get(code) ?? totals.get(code))?.times(isPerShare(key) ? 1 : unit).toFixed() ?? '',
    );
    return [{ label: label.vi, code, amounts }, ...carriedAfter(code)];
  });
  return [...rows, ...carriedAfter(null)].filter(({ amounts }) => amounts.some(Boolean));
}

/** A leading space keeps a spreadsheet from running a label as a formula. */
const csvText = (text: string) => `"${text.replace(/^[=+\-@]/, ' $&').replaceAll('"', '""')}"`;

/** Each statement with a figure as a file, with the answers that leave the importer nothing to guess. */
export function typedFiles(typed: Typed) {
  const files: File[] = [];
  const answers: Record<string, string> = { numbers: 'en', expenses: 'positive' };
  const heading = ['\ufeffĐơn vị tính: đồng', ['Chỉ tiêu', 'Mã số', ...typed.periods].join(',')];
  for (const form of typed.forms) {
    const rows = rowsOf(form, typed);
    if (rows.length === 0) continue;
    const file = `${form.id.replace(/[._]/g, '-')}.csv`;
    const lines = rows.map(({ label, code, amounts }) => [csvText(label), code, ...amounts].join(','));
    files.push(new File([[...heading, ...lines, ''].join('\r\n')], file));
    const placeOfRow = (position: number) => ({ file, cell: `A${heading.length + position + 1}` });
    answers[answerKey('form', placeOfRow(0))] = form.id;
    rows.forEach(({ isOutsideForm }, position) => {
      if (isOutsideForm) answers[answerKey('line', placeOfRow(position))] = 'none';
    });
  }
  return { files, answers };
}
