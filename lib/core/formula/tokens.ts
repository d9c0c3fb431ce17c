import { Decimal } from '../decimal';

export class FormulaError extends Error {
  override name = 'FormulaError';
}

/** From one character of a formula's text up to, but not including, another. */
export interface Place {
  start: number;
  end: number;
}

export type SyntaxCode =
  | 'unexpected'
  | 'needsValue'
  | 'needsOperator'
  | 'unclosed'
  | 'needsElse'
  | 'spacedName'
  | 'unknownFunction'
  | 'argumentCount'
  | 'unclearNumber'
  | 'unclearComma'
  | 'tooNested';

export class SyntaxFault extends FormulaError {
  constructor(
    readonly code: SyntaxCode,
    readonly place: Place,
    text: string,
  ) {
    super(`${code} at ${place.start} in "${text}"`);
  }
}

/** Formulas are stored with a point. One typed in Vietnamese has a comma, and `;` between arguments. */
export type DecimalMark = '.' | ',';

export type Token = Place &
  ({ kind: 'number'; value: Decimal } | { kind: 'name' | 'text' | 'sign' | 'end'; value: string });

export const KEYWORDS: readonly string[] = ['if', 'else', 'and', 'or', 'not'];

const TOKEN =
  /(?<number>\d+(?:[.,]\d+)*%?)|(?<name>[\p{L}_][\p{L}\p{M}\d_]*(?:\.[\p{L}\p{M}\d_]+)*)|'[^']*'|[<>=!]=|\S/gu;

/** As they are pasted from a document, or typed in a spreadsheet. */
const SPELLINGS: Record<string, string> = {
  '×': '*',
  '÷': '/',
  '−': '-',
  '–': '-',
  '=': '==',
  '≠': '!=',
  '≤': '<=',
  '≥': '>=',
};

/** Null where the digits could mean two things, as `1.500` does to a Vietnamese reader and `1,500` among arguments. */
function plainDigits(digits: string, mark: DecimalMark): string | null {
  const hasOnePoint = /^\d+(\.\d+)?$/.test(digits);
  if (mark === '.') return hasOnePoint ? digits : null;
  const isGrouped = /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits);
  if (hasOnePoint) return isGrouped ? null : digits;
  return isGrouped || /^\d+,\d+$/.test(digits) ? digits.replaceAll('.', '').replace(',', '.') : null;
}

export function tokensOf(text: string, mark: DecimalMark): Token[] {
  const hasDecimalComma = mark === ',' && /(?<![\p{L}\d_.])[\d.]+,\d/u.test(text);
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: value, index: start, groups }): Token => {
    const place = { start, end: start + value.length };
    if (groups!.number) {
      const digits = plainDigits(value.replace('%', ''), mark);
      if (!digits) throw new SyntaxFault('unclearNumber', place, text);
      return { ...place, kind: 'number', value: new Decimal(value.endsWith('%') ? `${digits}e-2` : digits) };
    }
    if (groups!.name) return { ...place, kind: KEYWORDS.includes(value) ? 'sign' : 'name', value };
    if (/^'.*'$/s.test(value)) return { ...place, kind: 'text', value: value.slice(1, -1) };
    if (value === ',' && hasDecimalComma) throw new SyntaxFault('unclearComma', place, text);
    return { ...place, kind: 'sign', value: value === ';' ? ',' : (SPELLINGS[value] ?? value) };
  });
  const end = tokens.at(-1)?.end ?? 0;
  return [...tokens, { kind: 'end', value: '', start: end, end }];
}

/** A stored formula as a reader with this decimal mark would type it. */
export const withDecimalMark = (stored: string, mark: DecimalMark): string =>
  mark === '.' ? stored : stored.replaceAll(',', ';').replace(/(?<=\d)\.(?=\d)/g, ',');
