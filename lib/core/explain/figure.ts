import { typeOfName, unitOf } from '../analysis/definitions';
import { figuresAt } from '../analysis/derived-periods';
import type { Unit } from '../analysis/metrics';
import type { Books, PeriodFigures } from '../analysis/period-figures';
import { SETTING_CHOICES } from '../analysis/settings';
import { faultIn, type Vocabulary } from '../formula/check';
import { FormulaError, parseFormula } from '../formula/parse';
import { formulaText } from '../formula/print';
import { called, named, namesIn, partsOf, withNames, type Formula } from '../formula/tree';
import { evaluate } from '../formula/evaluate';
import type { Value } from '../formula/value';
import { excessFinder } from '../measures/bulk';
import { splitOf, valueFormula } from './split';
import { sumOf, termsIn } from './terms';

/** Ways to set a figure, `x`, beside a whole or beside another side, which `base` stands for. */
const ASPECT_TEXTS = {
  change: 'x - base(x)',
  growth: 'growth(x)',
  ratio: 'x / base(x)',
  scaledBase: 'base(x) * netRevenue / base(netRevenue)',
  scaledChange: 'x - base(x) * netRevenue / base(netRevenue)',
  ofRevenue: 'x / netRevenue',
  ofAssets: 'x / totalAssets',
  ofRevenueChange: 'x / netRevenue - base(x / netRevenue)',
  ofAssetsChange: 'x / totalAssets - base(x / totalAssets)',
};

export type Aspect = keyof typeof ASPECT_TEXTS;

const ASPECTS = new Map(Object.entries(ASPECT_TEXTS).map(([aspect, text]) => [aspect, parseFormula(text)]));
const IN_OWN_UNIT: readonly Aspect[] = ['change', 'scaledBase', 'scaledChange'];

/** Anything that a page shows as a number. */
export interface Figure {
  /** Usually one name. */
  subject: Formula;
  figures: PeriodFigures;
  /** A number is the position of a factor of the subject, and stands for its effect by chain substitution. */
  aspect?: Aspect | number;
  /** What the aspect compares with, if anything. */
  other?: PeriodFigures | null;
}

export const figureOf = (
  subject: string | Formula,
  figures: PeriodFigures,
  aspect?: Figure['aspect'],
  other?: Figure['other'],
): Figure => ({
  subject: typeof subject === 'string' ? named(subject) : subject,
  figures,
  aspect,
  other,
});

/** In a comparison `base` means the other side, so what is compared may use it only when the two agree. */
function canCompare(formula: Formula, { figures, other }: Figure): boolean {
  const usesBase = (part: Formula): boolean =>
    (part.type === 'call' && ['base', 'growth'].includes(part.name)) || partsOf(part).some(usesBase);
  return other === figures.base || !usesBase(formula);
}

/** The factor whose effect a figure is. */
export function factorOf(figure: Figure) {
  const { subject, figures, aspect, other } = figure;
  if (typeof aspect !== 'number' || !other?.compute(subject) || !figures.compute(subject)) return null;
  const split = splitOf(subject, [other, figures]);
  const factor = split?.sides[1] === figures && split.factors[aspect];
  return factor && split.factors.every(({ formula }) => canCompare(formula, figure))
    ? { split, factor, position: aspect }
    : null;
}

/** The step that one factor makes. Terms that do not hold it are the same before and after, and are left out. */
function effectFormula({
  split: { shape, factors },
  position,
}: NonNullable<ReturnType<typeof factorOf>>): Formula {
  const terms = termsIn(shape).filter(({ formula }) => namesIn(formula).includes(String(position)));
  const step = (replaced: number, direction: number) =>
    terms.map(({ formula, sign }) => ({
      sign: sign === direction ? (1 as const) : (-1 as const),
      formula: withNames(formula, (name) => {
        const factor = valueFormula(factors[Number(name)]!);
        return Number(name) < replaced ? factor : called('base', factor);
      }),
    }));
  return sumOf([...step(position + 1, 1), ...step(position, -1)].sort((a, b) => b.sign - a.sign));
}

/** The formula that gives a figure, and the context in which to evaluate it. */
export function workingOf(figure: Figure): { formula: Formula; context: PeriodFigures } {
  const { subject, figures, aspect, other = null } = figure;
  if (aspect === undefined) return { formula: subject, context: figures };
  const formula =
    typeof aspect === 'number'
      ? effectFormula(factorOf(figure)!)
      : withNames(ASPECTS.get(aspect)!, (name) => (name === 'x' ? subject : named(name)));
  return { formula, context: figures.against(other) };
}

export function valueOf(figure: Figure): Value {
  const { formula, context } = workingOf(figure);
  return evaluate(formula, context);
}

const DOMINANT: readonly Unit[] = ['amount', 'days', 'dong', 'percent', 'times', 'count'];

/** For the parts of formulas, which state no unit of their own. */
export function unitOfFormula(formula: Formula, figures: PeriodFigures): Unit {
  if (formula.type === 'name') return unitOf(formula.name, figures);
  if (formula.type === 'call' && formula.name === 'growth') return 'percent';
  const parts = formula.type === 'choice' ? [formula.then, formula.otherwise] : partsOf(formula);
  const units = parts.filter((part) => namesIn(part).length > 0).map((part) => unitOfFormula(part, figures));
  const isDivision =
    formula.type === 'binary' ? formula.operator === '/' : formula.type === 'call' && formula.name === 'quot';
  if (isDivision && units.length === 2 && units[0] === units[1]) return 'percent';
  if (isDivision && units[0] === 'amount' && units[1] === 'count') return 'dong';
  if (isDivision && units[0] === 'amount' && units[1] === 'days') return 'amount';
  if (units.includes('dong') && units.includes('count') && !isDivision) return 'amount';
  return DOMINANT.find((unit) => units.includes(unit)) ?? 'times';
}

export const unitOfFigure = ({ subject, figures, aspect }: Figure): Unit =>
  typeof aspect === 'string' && !IN_OWN_UNIT.includes(aspect) ? 'percent' : unitOfFormula(subject, figures);

/** Whether it is one figure less another, so that between percentages it is in points. */
export const isDifference = ({ aspect }: Figure): boolean =>
  typeof aspect === 'number' || /change$/i.test(aspect ?? '');

/** Names a figure in a link: `roe~2025`, or `netRevenue~2025~change~2025.plan`. */
export const referenceTo = ({ subject, figures, aspect, other }: Figure): string =>
  [formulaText(subject), figures.address, aspect, other?.address]
    .filter((part) => part !== undefined)
    .join('~');

export const LONGEST_REFERENCE = 1000;

export const vocabularyOf = (hasOwn: (name: string) => boolean): Vocabulary => ({
  typeOf: (name) => (hasOwn(name) ? 'number' : typeOfName(name)),
  choices: [...SETTING_CHOICES.balanceBasis, ...SETTING_CHOICES.waccWeights],
});

function readSubject(text: string, books: Books): Formula | null {
  try {
    const subject = parseFormula(text);
    if (
      faultIn(
        subject,
        vocabularyOf((name) => books.own.has(name)),
      )
    )
      return null;
    return excessFinder(new Map([['', subject]]))('') ? null : subject;
  } catch (error) {
    if (error instanceof FormulaError) return null;
    throw error;
  }
}

/** Null for a reference that is malformed, or that names something these books do not have. */
export function readReference(reference: string, books: Books): Figure | null {
  if (reference.length > LONGEST_REFERENCE) return null;
  const [text = '', address = '', aspectText, otherAddress] = reference.split('~');
  const [subject, figures] = [readSubject(text, books), figuresAt(books, address)];
  if (!subject || !figures) return null;
  if (aspectText === undefined) return { subject, figures };
  const other = otherAddress === undefined ? null : figuresAt(books, otherAddress);
  if (otherAddress !== undefined && !other) return null;
  const compared = { subject, figures, aspect: aspectText as Aspect, other };
  if (ASPECTS.has(aspectText)) return canCompare(subject, compared) ? compared : null;
  const effect = { subject, figures, aspect: /^\d{1,2}$/.test(aspectText) ? Number(aspectText) : -1, other };
  return factorOf(effect) && effect;
}
