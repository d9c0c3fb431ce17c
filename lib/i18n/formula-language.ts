import { distance } from 'fastest-levenshtein';
import { METRICS } from '../core/analysis/metrics';
import { FACTS } from '../core/analysis/settings';
import { TERMS } from '../core/analysis/terms';
import { ZERO } from '../core/decimal';
import { isFunctionName } from '../core/formula/parse';
import { printFormula } from '../core/formula/print';
import { withDecimalMark, type DecimalMark } from '../core/formula/tokens';
import { called, FUNCTIONS, withParts, type Formula, type FunctionName } from '../core/formula/tree';
import { completions, type Term } from '../core/measures/complete';
import { LIMITS } from '../core/measures/limits';
import type { OwnNames } from '../core/measures/measure';
import type { MeasureFault } from '../core/measures/read-formula';
import { isLineKey, LINE_KEYS } from '../core/statements/keys';
import { foldToWords } from '../core/text';
import type { Locale } from './locales';
import { lowerFirst, nameOf, upperFirst, wordingOf } from './names';
import { translatorFor } from './translator';

// The formula language as someone who writes in it meets it, with no company at hand.

export const DECIMAL_MARKS: Record<Locale, DecimalMark> = { vi: ',', en: '.' };

export const labelAmong = (name: string, own: OwnNames, locale: Locale): string =>
  own.get(name)?.label ?? nameOf(name, locale);

/** Unlike a trace, this says where a missing figure counts as 0, since the writer must see that it does. */
export function writtenInWords(formula: Formula, own: OwnNames, locale: Locale): string {
  const spelt = (part: Formula): Formula =>
    part.type === 'orZero'
      ? called('first', spelt(part.operand), { type: 'number', value: ZERO })
      : withParts(part, spelt);
  const wording = wordingOf(locale, (name) => lowerFirst(labelAmong(name, own, locale)));
  return upperFirst(printFormula(spelt(formula), wording));
}

/** Such as `max(x; y; …)`. */
export function usageOf(name: FunctionName, locale: Locale): string {
  const [fewest, most] = FUNCTIONS[name];
  const args = [...['x', 'y'].slice(0, fewest), ...(most > fewest ? ['…'] : [])];
  return withDecimalMark(`${name}(${args.join(', ')})`, DECIMAL_MARKS[locale]);
}

/** All that the editor offers. */
export function termsFor(own: OwnNames, locale: Locale): Term[] {
  const locales: Locale[] = [locale, locale === 'vi' ? 'en' : 'vi'];
  const terms = (kind: Term['kind'], names: readonly string[]) =>
    names.map((name) => ({ name, kind, labels: locales.map((each) => labelAmong(name, own, each)) }));
  return [
    ...terms('own', [...own.keys()]),
    ...terms('line', LINE_KEYS),
    ...terms(
      'metric',
      METRICS.map(({ id }) => id),
    ),
    ...terms(
      'fact',
      FACTS.filter((fact) => !isLineKey(fact)),
    ),
    ...terms('term', [...Object.keys(TERMS), 'k', 'daysInYear']),
    ...(Object.keys(FUNCTIONS) as FunctionName[]).map((name): Term => ({
      name,
      kind: 'function',
      labels: locales.map((each) => translatorFor(each)(`measures.functions.${name}`)),
    })),
  ];
}

/** Nothing when no name is near: a wild guess would only mislead. */
function nearestTo(text: string, terms: Term[]): Term | undefined {
  const typed = foldToWords(text);
  const slips = ({ name, labels }: Term) =>
    Math.min(...[name, ...labels].map((each) => distance(typed, foldToWords(each))));
  const nearest = terms.reduce((best, term) => (slips(term) < slips(best) ? term : best));
  if (slips(nearest) <= 1) return nearest;
  return completions(text, terms)[0] ?? (slips(nearest) <= typed.length / 2 ? nearest : undefined);
}

export function describeFault(
  { code, place, names = [] }: MeasureFault,
  formula: string,
  own: OwnNames,
  locale: Locale,
) {
  const t = translatorFor(locale);
  const text = place ? formula.slice(place.start, place.end) : '';
  const values = {
    ...LIMITS,
    text,
    usage: isFunctionName(text) ? usageOf(text, locale) : '',
    names: names.map((name) => labelAmong(name, own, locale)).join(' → '),
  };
  const isFunction = code === 'unknownFunction';
  const nearest =
    isFunction || code === 'unknownName' || code === 'spacedName'
      ? nearestTo(
          text,
          termsFor(own, locale).filter(({ kind }) => (kind === 'function') === isFunction),
        )
      : undefined;
  const sentences = [
    code !== 'cycle' && names.length > 0 && t('formulaFaults.inOther', values),
    t(`formulaFaults.${code}`, values),
    nearest && t('formulaFaults.nearest', { name: nearest.name, label: nearest.labels[0]! }),
  ];
  return { message: sentences.filter(Boolean).join(' '), place, nearest: nearest?.name ?? null };
}

export type FaultInWords = ReturnType<typeof describeFault>;
