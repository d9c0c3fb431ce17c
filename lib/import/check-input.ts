import { formById } from '../core/statements/forms';
import { parsePeriod } from '../core/statements/periods';
import { ANSWER_FIELDS, type AnswerField, type Answers } from './answers';
import type { ImportOptions, InputFile } from './draft';
import { MAX_FILE_BYTES, MAX_FILES, MAX_UPLOAD_BYTES, toMegabytes } from './limits';
import { cleanText } from './read/grid';
import { refuse } from './refusal';

// "1.000" would be one dong here and a thousand to the person who typed it.
const isUnit = (text: string) => /^[1-9]\d{0,12}$/.test(text);

/** For each field: its fixed words, and a test and examples of what else it takes. */
const ANSWERS: Record<AnswerField, { words: string[]; other?: [(text: string) => unknown, string] }> = {
  unit: { words: [], other: [isUnit, '1, 1000, 1000000'] },
  numbers: { words: ['vi', 'en'] },
  form: { words: ['skip'], other: [formById, 'tt200.balance, tt99.income'] },
  period: { words: ['skip'], other: [parsePeriod, '2025, 2025-H1, 2025-Q3, 2025-09'] },
  scenario: { words: ['actual', 'plan', 'skip'] },
  expenses: { words: ['positive', 'negative'] },
  line: { words: ['none'], other: [(text) => /^\d{2,3}[a-z]?$/.test(text), '01, 131, 421a'] },
  sign: { words: ['flip', 'keep'] },
  figure: { words: ['none'], other: [(text) => /^-?\d{1,24}(\.\d{1,12})?$/.test(text), '1250000, -12.5'] },
  version: { words: ['later', 'earlier'] },
};

function checkAnswers(answers: Answers): void {
  for (const [key, text] of Object.entries(answers)) {
    const field = ANSWER_FIELDS.find((each) => key === each || key.startsWith(`${each}@`));
    if (!field) refuse('unknownAnswer', { values: { key: cleanText(key) } });
    const { words, other } = ANSWERS[field];
    if (words.includes(text) || other?.[0](text)) continue;
    const examples = [other?.[1] ?? [], words].flat().join(', ');
    refuse('invalidAnswer', { values: { key: cleanText(key), text: cleanText(text), examples } });
  }
}

export function checkOptions({ unit, period, fiscalYearStart: month, answers }: ImportOptions): void {
  checkAnswers(answers ?? {});
  if (unit !== undefined && !isUnit(unit)) {
    refuse('invalidUnit', { values: { text: cleanText(unit) }, needs: 'unit' });
  }
  if (period !== undefined && !parsePeriod(period)) {
    refuse('invalidPeriod', { values: { text: cleanText(period) }, needs: 'period' });
  }
  if (month !== undefined && !(Number.isInteger(month) && month >= 1 && month <= 12)) {
    refuse('invalidFiscalYearStart', { values: { text: String(month) } });
  }
}

export function checkSizes(files: readonly InputFile[]): void {
  if (files.length === 0) refuse('noFiles');
  if (files.length > MAX_FILES) refuse('tooManyFiles', { values: { limit: MAX_FILES } });
  const oversize = files.find(({ bytes }) => bytes.length > MAX_FILE_BYTES);
  if (oversize) {
    refuse('fileTooLarge', {
      place: { file: oversize.name },
      values: { limit: toMegabytes(MAX_FILE_BYTES) },
    });
  }
  if (files.reduce((total, { bytes }) => total + bytes.length, 0) > MAX_UPLOAD_BYTES) {
    refuse('uploadTooLarge', { values: { limit: toMegabytes(MAX_UPLOAD_BYTES) } });
  }
}
