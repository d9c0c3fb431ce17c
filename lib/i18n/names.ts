import { CAPITAL_FIELDS, CAPITAL_SOURCES } from '../core/analysis/capital-parts';
import { CASH_SUMMARY } from '../core/analysis/cash-flow-rows';
import { DEFINITIONS, filedKeyOf, isOwnName, ownNameIn } from '../core/analysis/definitions';
import type { MetricId } from '../core/analysis/metrics';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { printFormula, type Wording } from '../core/formula/print';
import { withParts, type Formula } from '../core/formula/tree';
import type { Locale } from './locales';
import { formatNumber } from './numbers';
import { messagesFor, translatorFor } from './translator';

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export const lowerFirst = (text: string): string =>
  /^\p{Lu}[\p{Lu}\d/]/u.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1);

export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function allNames(locale: Locale): Map<string, string> {
  const { facts, lines, terms, metrics, residuals, cashFlowRows, cashFlow, capital, detailNames, flags } =
    messagesFor(locale);
  const names = new Map(Object.entries({ ...flags, ...facts, ...lines, ...terms, ...metrics, ...residuals }));
  for (const [section, texts] of Object.entries(cashFlowRows))
    for (const [row, text] of Object.entries(texts)) names.set(`${section}.${row}`, text);
  for (const name of DEFINITIONS.keys()) {
    const [prefix, item] = name.split('.');
    if (prefix === 'rise' || prefix === 'fall' || prefix === 'bridge')
      names.set(name, detailNames[prefix].replace('{item}', lowerFirst(names.get(item!)!)));
  }
  for (const row of Object.keys(CASH_SUMMARY))
    names.set(`cash.${row}`, names.get(row) ?? cashFlow.unreconciled);
  for (const source of CAPITAL_SOURCES)
    for (const field of CAPITAL_FIELDS)
      names.set(
        `capital.${source}.${field}`,
        detailNames.capitalFields[field].replace('{source}', capital.sources[source]),
      );
  return names
    .set('capital.amount', detailNames.capital)
    .set('funds.sources', detailNames.sources)
    .set('funds.uses', detailNames.uses);
}

const NAMES = { vi: allNames('vi'), en: allNames('en') };

/** What a reader calls any name of the formula language, or any part of a bridge. An own name needs its `figures`. */
export function nameOf(name: string, locale: Locale, figures?: PeriodFigures): string {
  if (isOwnName(name)) return ownNameIn(figures, name).label;
  const text = NAMES[locale].get(filedKeyOf(name) ?? name);
  if (text === undefined) throw new Error(`No ${locale} text for the name "${name}"`);
  return text;
}

/** Drops `k *`, which for a whole year only multiplies by one. */
export function forWholeYear(formula: Formula): Formula {
  const plain = withParts(formula, forWholeYear);
  if (plain.type !== 'binary') return plain;
  const isK = (part: Formula) => part.type === 'name' && part.name === 'k';
  if (plain.operator === '*' && isK(plain.left)) return plain.right;
  return (plain.operator === '*' || plain.operator === '/') && isK(plain.right) ? plain.left : plain;
}

/** `other` names the side that `base` stands for, when that is not simply the base period. */
export function wordingOf(locale: Locale, name: Wording['name'], other?: string): Wording {
  const t = translatorFor(locale);
  return {
    name,
    number: (value) => formatNumber(value, locale, 0, 10),
    word: (word) => t(`formulaWords.${word}`),
    choice: (then, condition, otherwise) => t('formulaWords.choice', { then, condition, otherwise }),
    call(call, args) {
      if (call === 'first') return args.join(t('formulaWords.first'));
      const x = args.join('; ');
      return call === 'base' && other ? t('detailNames.of', { x, other }) : t(`formulaWords.${call}`, { x });
    },
  };
}

export function inWords(
  formula: Formula,
  locale: Locale,
  isWholeYear: boolean,
  figures?: PeriodFigures,
  other?: string,
): string {
  const word = (name: string) =>
    lowerFirst(nameOf(isWholeYear && name === 'annualRevenue' ? 'netRevenue' : name, locale, figures));
  return upperFirst(
    printFormula(isWholeYear ? forWholeYear(formula) : formula, wordingOf(locale, word, other)),
  );
}

export const formulaInWords = (metric: MetricId, locale: Locale, isWholeYear: boolean): string =>
  inWords(DEFINITIONS.get(metric)!.formula, locale, isWholeYear);
