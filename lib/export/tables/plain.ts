import { Decimal } from '../../core/decimal';
import type { ShownFigure } from '../shown-figure';
import { gridOf } from './grid';
import type { Sheet } from './sheet';

/** With the full-width signs, which some spreadsheets also take for the start of a formula. */
export const STARTS_FORMULA = /^[=+\-@＝＋－＠]/;

/** What a spreadsheet would turn into another number or a date: the code 01, the rank 2/7, a long tax id. */
const isMisread = (text: string) => /^\d[\d .,:/%eE+-]*$/.test(text) && !/^(0|[1-9]\d{0,10})%?$/.test(text);

export const asText = (text: string) => (STARTS_FORMULA.test(text) || isMisread(text) ? `'${text}` : text);

/** A spreadsheet reads 14.3% as the fraction, and keeps it a percentage. */
function asNumber({ value, format }: ShownFigure, point: string): string {
  const isPercent = /0%/.test(format);
  const digits = new Decimal(value).times(isPercent ? 100 : 1).toFixed();
  return digits.replace('.', point) + (isPercent ? '%' : '');
}

/** A sheet as bare texts, with `point` before the decimals. A group's heading stands over each of its columns. */
export const plainRows = (sheet: Sheet, point: '.' | ','): string[][] =>
  gridOf(sheet, { isPlain: true }).map(({ cells }) =>
    cells.flatMap(({ text, figure, span = 1 }) =>
      Array<string>(span).fill(figure ? asNumber(figure, point) : asText(text)),
    ),
  );
