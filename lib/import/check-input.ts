import { parsePeriod } from '../core/statements/periods';
import type { ImportOptions, InputFile } from './draft';
import { MAX_FILE_BYTES, MAX_FILES, MAX_UPLOAD_BYTES, toMegabytes } from './limits';
import { cleanText } from './read/grid';
import { refuse } from './refusal';

export function checkOptions({ unit, period, fiscalYearStart: month }: ImportOptions): void {
  // "1.000" would be one dong here and a thousand to the person who typed it.
  if (unit !== undefined && !/^[1-9]\d{0,12}$/.test(unit)) {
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
