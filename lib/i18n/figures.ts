import { unitOf } from '../core/analysis/definitions';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { isBelowZero } from '../core/decimal';
import type { Change } from '../core/explain/change';
import {
  factorOf,
  figureOf,
  isDifference,
  referenceTo,
  unitOfFigure,
  valueOf,
  workingOf,
  type Figure,
} from '../core/explain/figure';
import type { Factor } from '../core/explain/split';
import { printFormula } from '../core/formula/print';
import { spellOut } from '../core/formula/spell-out';
import type { Formula } from '../core/formula/tree';
import { numberOrNull } from '../core/formula/value';
import { DASH, type Format } from './format';
import { forWholeYear, inWords, lowerFirst, nameOf, upperFirst, wordingOf } from './names';
import { traced } from './traced';
import { translatorFor } from './translator';

/** Such as "2025" or "Plan for Q3 2025". */
export function sideName({ id, side }: PeriodFigures, format: Format): string {
  const period = lowerFirst(side === 'actual' ? format.period(id) : format.unmarkedPeriod(id));
  return upperFirst(translatorFor(format.locale)(`detailNames.sides.${side}`, { period }));
}

const isWholeYear = ({ period }: PeriodFigures) => period.months === 12;

export const subjectName = (subject: Formula, figures: PeriodFigures, { locale }: Format): string =>
  subject.type === 'name'
    ? nameOf(subject.name, locale, figures)
    : inWords(subject, locale, isWholeYear(figures), figures);

export function factorName(
  { formula, restOf, isOverRevenue }: Factor,
  figures: PeriodFigures,
  format: Format,
): string {
  const t = translatorFor(format.locale);
  const item = restOf
    ? t('detailNames.rest', { item: lowerFirst(nameOf(restOf, format.locale)) })
    : subjectName(formula, figures, format);
  return isOverRevenue ? t('detailNames.overRevenue', { item }) : item;
}

const otherName = ({ other }: Figure, format: Format) =>
  other
    ? lowerFirst(sideName(other, format))
    : lowerFirst(translatorFor(format.locale)('detailNames.basePeriod'));

export function figureName(figure: Figure, format: Format): string {
  const { figures, aspect } = figure;
  const subject = subjectName(figure.subject, figures, format);
  if (aspect === undefined) return subject;
  const effect = factorOf(figure);
  const factor = effect ? lowerFirst(factorName(effect.factor, figures, format)) : '';
  const key = typeof aspect === 'number' ? 'effect' : aspect;
  return translatorFor(format.locale)(`aspects.${key}.title`, {
    subject,
    factor,
    other: otherName(figure, format),
  });
}

/** A figure with its unit, to stand in a sentence. `isSize` leaves the sign to the sentence's words. */
export function figureText(figure: Figure, format: Format, isSize = false): string {
  const signed = numberOrNull(valueOf(figure));
  if (!signed) return DASH;
  const [value, unit] = [isSize ? signed.abs() : signed, unitOfFigure(figure)];
  if (unit !== 'percent' || !isDifference(figure)) return format.words(value, unit);
  return isSize ? format.change(value, unit).replace('+', '') : format.change(value, unit);
}

/** The same, marked so that a page links it to its trace. */
export const tracedFigure = (figure: Figure, format: Format, isSize = false): string =>
  traced(figureText(figure, format, isSize), referenceTo(figure));

/** The formula behind a figure: a name's definition, or the comparison itself. Null for an input. */
export function formulaBehind(figure: Figure): { formula: Formula; context: PeriodFigures } | null {
  const { formula, context } = workingOf(figure);
  const behind = formula.type === 'name' ? context.definitionOf(formula.name)?.formula : formula;
  return behind ? { formula: isWholeYear(context) ? forWholeYear(behind) : behind, context } : null;
}

export function formulaWords(figure: Figure, format: Format): string | null {
  const behind = formulaBehind(figure);
  const other = figure.aspect === undefined ? undefined : otherName(figure, format);
  return behind && inWords(behind.formula, format.locale, false, figure.figures, other);
}

/** "120 ÷ ((650 + 550) ÷ 2) = 20%", with each input traced. */
export function formulaNumbers(figure: Figure, format: Format): string | null {
  const behind = formulaBehind(figure);
  if (!behind || !numberOrNull(valueOf(figure))) return null;
  const { formula, inputs } = spellOut(behind.formula, behind.context);
  if (formula.type === 'name' || formula.type === 'number') return null;
  const number = (position: string) => {
    const { name, context } = inputs[Number(position)]!;
    const value = context.number(name)!;
    const text = name === 'k' ? format.number(value, 0, 4) : format.words(value, unitOf(name, context));
    return traced(isBelowZero(value) ? `(${text})` : text, referenceTo(figureOf(name, context)));
  };
  return `${printFormula(formula, wordingOf(format.locale, number))} = ${figureText(figure, format)}`;
}

/** Why a change has no effects to show; null when it has. */
export function obstacleTo(
  { split, undefinedStep }: Change,
  subject: Formula,
  figures: PeriodFigures,
  format: Format,
): string | null {
  const t = translatorFor(format.locale);
  const isInput = subject.type === 'name' && !figures.definitionOf(subject.name);
  if (!split && isInput && figures.isForecast) return t('forecastView.trace.noParts');
  if (!split) return t(isInput ? 'trace.why.noParts' : 'trace.why.differs');
  if (!undefinedStep) return null;
  return t('trace.why.undefinedStep', {
    factors: undefinedStep.replaced
      .map((at) => lowerFirst(factorName(split.factors[at]!, figures, format)))
      .join(', '),
    reason: lowerFirst(t(`reasons.${undefinedStep.reason}`)),
  });
}
