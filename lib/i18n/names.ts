import { DEFINITIONS } from '../core/analysis/definitions';
import type { MetricId } from '../core/analysis/metrics';
import { printFormula } from '../core/formula/print';
import type { Formula } from '../core/formula/tree';
import type { Locale } from './locales';
import { formatNumber } from './numbers';
import { messagesFor, translatorFor } from './translator';

function allNames(locale: Locale): Map<string, string> {
  const { facts, lines, terms, metrics, residuals, cashFlowRows } = messagesFor(locale);
  const rows = Object.entries(cashFlowRows).flatMap(([section, texts]) =>
    Object.entries(texts).map(([row, text]) => [`${section}.${row}`, text] as const),
  );
  return new Map([...Object.entries({ ...facts, ...lines, ...terms, ...metrics, ...residuals }), ...rows]);
}

const NAMES = { vi: allNames('vi'), en: allNames('en') };

/** What a reader calls any name of the formula language, or any part of a bridge. */
export function nameOf(name: string, locale: Locale): string {
  const text = NAMES[locale].get(name);
  if (text === undefined) throw new Error(`No ${locale} text for the name "${name}"`);
  return text;
}

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export const lowerFirst = (text: string): string =>
  /^\p{Lu}[\p{Lu}\d/]/u.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1);

/** Drops `k *`, which for a whole year only multiplies by one. */
function forWholeYear(formula: Formula): Formula {
  if (formula.type === 'call')
    return { ...formula, args: formula.args.map(forWholeYear) as typeof formula.args };
  if (formula.type !== 'binary') return formula;
  const isK = (part: Formula) => part.type === 'name' && part.name === 'k';
  const [left, right] = [forWholeYear(formula.left), forWholeYear(formula.right)];
  if (formula.operator === '*' && isK(left)) return right;
  if ((formula.operator === '*' || formula.operator === '/') && isK(right)) return left;
  return { ...formula, left, right };
}

export function inWords(formula: Formula, locale: Locale, isWholeYear: boolean): string {
  const t = translatorFor(locale);
  const text = printFormula(isWholeYear ? forWholeYear(formula) : formula, {
    name: (name) => lowerFirst(nameOf(isWholeYear && name === 'annualRevenue' ? 'netRevenue' : name, locale)),
    number: (value) => formatNumber(value, locale, 0, 10),
    word: (word) => t(`formulaWords.${word}`),
    choice: (then, condition, otherwise) => t('formulaWords.choice', { then, condition, otherwise }),
    call: (name, args) =>
      name === 'first'
        ? args.join(t('formulaWords.first'))
        : t(`formulaWords.${name}`, { x: args.join('; ') }),
  });
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const formulaInWords = (metric: MetricId, locale: Locale, isWholeYear: boolean): string =>
  inWords(DEFINITIONS.get(metric)!.formula, locale, isWholeYear);
