import { DUPONT_MODELS } from '../analysis/factor-models';
import { Decimal } from '../decimal';
import { formulaText } from '../formula/print';
import { branchTaken } from '../formula/spell-out';
import { binary, called, named, withNames, withParts, type Formula } from '../formula/tree';
import { isLineKey, type LineKey } from '../statements/keys';
import { isResult, sumOf, termsIn, termsOfSubtotal, type Sides, type Term } from './terms';

export interface Factor {
  formula: Formula;
  restOf?: LineKey;
  /** The factor is `formula` over net revenue. */
  isOverRevenue?: true;
}

/** One level of a figure: `shape` gives it from its factors, each of which it names by position. */
export interface Split {
  shape: Formula;
  factors: Factor[];
  /** Where the factors are read. Under `opening(x)` these are not the periods that were asked about. */
  sides: Sides;
}

/** A return is taught as a product of other ratios, which says more than its own numerator and denominator. */
const AS_TAUGHT = new Map<string, Formula>([
  ['roe', DUPONT_MODELS.roe3.formula],
  ...(['roa', 'roi', 'operatingRoa', 'pretaxRoa'] as const).map((id): [string, Formula] => [
    id,
    DUPONT_MODELS[id].formula,
  ]),
]);

const CONSTANTS = ['k', 'daysInYear'];
const TRANSPARENT = ['solvent', 'quot', 'max', 'min'];
const REVENUE = named('netRevenue');
const number = (value: number): Formula => ({ type: 'number', value: new Decimal(value) });

export const valueFormula = ({ formula, isOverRevenue }: Factor): Formula =>
  isOverRevenue ? binary(formula, '/', REVENUE) : formula;

const isAtom = (formula: Formula) =>
  formula.type === 'call'
    ? !TRANSPARENT.includes(formula.name)
    : ['name', 'orZero', 'choice'].includes(formula.type);

/** The factors of a formula are its names, and the parts that read other periods or choose, once each. */
function splitAtAtoms(formula: Formula, sides: Sides): Split {
  const factors: Factor[] = [];
  const texts: string[] = [];
  function shapeOf(part: Formula): Formula {
    if (!isAtom(part)) return withParts(part, shapeOf);
    const [before, after] = sides.map((side) => side.compute(part));
    const isConstant = part.type === 'name' && CONSTANTS.includes(part.name) && before?.eq(after!);
    const isAbsent = part.type === 'orZero' && sides.every((side) => !side.compute(part.operand));
    if (isConstant || isAbsent) return { type: 'number', value: before! };
    const text = formulaText(part);
    if (!texts.includes(text)) {
      texts.push(text);
      factors.push({ formula: part });
    }
    return named(String(texts.indexOf(text)));
  }
  return { shape: shapeOf(formula), factors, sides };
}

function splitAtTerms(terms: Term[], sides: Sides, more?: Partial<Factor>, start: Term[] = []): Split {
  const shape = sumOf([...start, ...terms.map(({ sign }, at) => ({ formula: named(String(at)), sign }))]);
  return {
    shape,
    factors: terms.map(({ formula, restOf }) => ({ formula, ...(restOf && { restOf }), ...more })),
    sides,
  };
}

/** A profit as the lines that lead to it, through every name on the way. Lines that cancel out are dropped. */
function linesOfProfit(formula: Formula, sides: Sides): Term[] {
  const terms = termsIn(formula).flatMap(({ formula: part, sign }): Term[] => {
    const plain =
      part.type === 'orZero' && sides.every((side) => side.compute(part.operand)) ? part.operand : part;
    const name = plain.type === 'name' ? plain.name : '';
    const defined = sides[1].definitionOf(name)?.formula;
    const deeper = isResult(name)
      ? termsOfSubtotal(name, sides)
      : defined && termsIn(defined).length > 1
        ? linesOfProfit(defined, sides)
        : null;
    return (deeper ?? [{ formula: plain, sign: 1 }]).map((term) => ({
      ...term,
      sign: term.sign === sign ? 1 : -1,
    }));
  });
  return terms.reduce<Term[]>((kept, term) => {
    const opposite = kept.findIndex(
      (each) => each.sign !== term.sign && formulaText(each.formula) === formulaText(term.formula),
    );
    return opposite >= 0 ? kept.toSpliced(opposite, 1) : [...kept, term];
  }, []);
}

/** A margin moves with each cost's share of revenue. More revenue at the same shares moves nothing. */
function splitMargin(formula: Formula, sides: Sides): Split | null {
  if (formula.type !== 'binary' || formula.operator !== '/' || formulaText(formula.right) !== 'netRevenue')
    return null;
  const terms = linesOfProfit(formula.left, sides);
  const isRevenue = (term: Term) => formulaText(term.formula) === 'netRevenue';
  const costs = terms.filter((term) => !isRevenue(term));
  if (terms.length < 2 || !costs.some(({ restOf }) => !restOf)) return null;
  const whole = terms.filter(isRevenue).map(({ sign }) => ({ formula: number(1), sign }));
  return splitAtTerms(costs, sides, { isOverRevenue: true }, whole);
}

/** What an atom stands for, where that is the same on both sides. */
function opened(atom: Formula, sides: Sides): { formula: Formula; sides: Sides } | null {
  const [from, to] = sides;
  const same = (formula: Formula | null | undefined) => (formula ? { formula, sides } : null);
  if (atom.type === 'name') return same(to.definitionOf(atom.name)?.formula);
  if (atom.type === 'orZero')
    return sides.every((side) => side.compute(atom.operand)) ? same(atom.operand) : null;
  const branch = branchTaken(atom, to);
  if (branch || atom.type !== 'call') return branch === branchTaken(atom, from) ? same(branch) : null;
  const [x] = atom.args;
  switch (atom.name) {
    case 'opening':
    case 'base':
      return { formula: x, sides: [from[atom.name]!, to[atom.name]!] };
    case 'delta':
      return same(binary(x, '-', called('opening', x)));
    case 'growth': {
      const base = called('base', x);
      return same(binary(binary(x, '-', base), '/', called('max', base, { type: 'negate', operand: base })));
    }
    case 'avg':
      if (!from.averagedWith !== !to.averagedWith) return null;
      return same(to.averagedWith ? binary(binary(x, '+', called('opening', x)), '/', number(2)) : x);
    default:
      return null;
  }
}

/** With `isLiteral`, a figure's factors are those of its own formula: no DuPont, no shares of revenue, no subtotals. */
export function splitOf(formula: Formula, sides: Sides, isLiteral = false): Split | null {
  if (!isAtom(formula)) {
    const split = (!isLiteral && splitMargin(formula, sides)) || splitAtAtoms(formula, sides);
    const [only, ...others] = split.factors;
    // A lone factor explains nothing, so its own factors take its place.
    const inner =
      only && others.length === 0 && !only.isOverRevenue ? splitOf(only.formula, sides, isLiteral) : null;
    if (inner) return { ...inner, shape: withNames(split.shape, () => inner.shape) };
    return only ? split : null;
  }
  if (formula.type === 'name' && !isLiteral) {
    const taught = AS_TAUGHT.get(formula.name);
    if (taught && sides.every((side) => side.compute(taught))) return splitAtAtoms(taught, sides);
    const terms = isLineKey(formula.name) && termsOfSubtotal(formula.name, sides);
    if (terms) return splitAtTerms(terms, sides);
  }
  const inner = opened(formula, sides);
  if (!inner) return null;
  const split = splitOf(inner.formula, inner.sides, isLiteral) ?? splitAtAtoms(inner.formula, inner.sides);
  return split.factors.length > 0 ? split : null;
}
