import { CASH_FLOW_NEEDS } from '../../../core/analysis/cash-flow-rows';
import { DEFINITIONS, unitOf } from '../../../core/analysis/definitions';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { unitOfFormula, workingOf, type Figure } from '../../../core/explain/figure';
import { termsIn } from '../../../core/explain/terms';
import { formulaText } from '../../../core/formula/print';
import { called, partsOf, withParts, type Formula } from '../../../core/formula/tree';
import { longestEndingAt } from '../../../core/statements/periods';
import { forWholeYear, inWords, nameOf } from '../../../i18n/names';
import { anyGiven, formula, isCall, NOTHING, onlyIf, type Cell } from './cells';
import { input } from './inputs';
import { filedLine } from './lines';
import type { Model, Step } from './model';

/** A period opens with the sheet before it once that has its total, which may yet be typed in or cleared. */
function openingOf(
  model: Model,
  figures: PeriodFigures,
): { figures: PeriodFigures; isThere: Formula } | null {
  const { period, books, side } = figures;
  const sheets = () =>
    [...books.actual.values()].flatMap((each) => (model.placeOf('balance', each) ? each.period : []));
  const awaited = () => books.actual.get(longestEndingAt(period.end - period.months, sheets())?.id ?? '');
  const opening = figures.opening ?? (side === 'actual' || side === 'plan' ? awaited() : null);
  return opening ? { figures: opening, isThere: anyGiven([filedLine(model, 'totalAssets', opening)]) } : null;
}

interface Reading {
  figures: PeriodFigures;
  /** What `base` means, if not the base period. */
  base?: PeriodFigures | null;
  /** Gives the cells of names that the core does not know. */
  own?: (name: string, figures: PeriodFigures) => Formula | undefined;
  /** Gives averages, alternatives and divisors that are sums a row each, so that no formula grows long. */
  namesParts?: boolean;
}

const isBranching = (part: Formula) => part.type === 'choice' || isCall(part, 'avg') || isCall(part, 'first');

/** A formula of the core as one over cells: each name is its period's cell, and what reads other periods is written out. */
export function overCells(model: Model, whole: Formula, reading: Reading): Formula {
  const { figures, base = figures.base, own, namesParts } = reading;
  const here = (part: Formula) =>
    namesParts && isBranching(part) ? namedPart(model, part, figures) : overCells(model, part, reading);
  const divisor = (part: Formula) =>
    namesParts && termsIn(part).length > 1 ? namedPart(model, part, figures) : here(part);
  const there = (part: Formula, other: PeriodFigures | null) =>
    other ? overCells(model, part, { figures: other, own, namesParts }) : NOTHING;

  if (whole.type === 'name') return own?.(whole.name, figures) ?? cellOf(model, whole.name, figures);
  if (whole.type === 'binary' && whole.operator === '/')
    return { ...whole, left: here(whole.left), right: divisor(whole.right) };
  if (whole.type !== 'call') return withParts(whole, here);

  const [x, y] = whole.args;
  switch (whole.name) {
    case 'quot':
      return called('quot', here(x), divisor(y!));
    case 'base':
      return there(x, base);
    case 'growth': {
      const before = there(x, base);
      return formula`(${here(x)} - ${before}) / max(${before}, -${before})`;
    }
    case 'opening':
    case 'delta': {
      const opening = openingOf(model, figures);
      const before = opening ? onlyIf(there(x, opening.figures), opening.isThere) : NOTHING;
      return whole.name === 'delta' ? formula`${here(x)} - ${before}` : before;
    }
    case 'avg': {
      const opening = openingOf(model, figures);
      if (!opening) return here(x);
      const label = model.view.t('workbook.workings.isAveraged');
      const isAveraged = model.step(
        { id: 'isAveraged', section: 'inputs', kind: 'condition', label },
        figures,
        () => formula`${model.settings.balanceBasis} != 'closing' and ${opening.isThere}`,
      );
      return formula`(${here(x)} + ${there(x, opening.figures)}) / 2 if ${isAveraged} else ${here(x)}`;
    }
    default:
      return withParts(whole, here);
  }
}

const onlyAdds = (part: Formula): boolean =>
  !(part.type === 'binary' && '*/'.includes(part.operator)) && partsOf(part).every(onlyAdds);

function term(
  model: Model,
  step: Omit<Step, 'section'>,
  tree: Formula,
  figures: PeriodFigures,
  needs?: string,
): Cell {
  // Whole dong add exactly. Fractions of one do not, and a sum that should be nil would be divided by.
  const decimals =
    model.decimals > 0 && step.kind === 'amount' && onlyAdds(tree) ? model.decimals + 1 : undefined;
  return model.step({ ...step, section: 'terms', decimals }, figures, () => {
    const value = overCells(model, figures.period.months === 12 ? forWholeYear(tree) : tree, {
      figures,
      namesParts: true,
    });
    return needs ? onlyIf(value, anyGiven([cellOf(model, needs, figures)])) : value;
  });
}

function namedPart(model: Model, part: Formula, figures: PeriodFigures): Cell {
  const label = inWords(part, model.view.locale, false);
  return term(model, { id: formulaText(part), kind: unitOfFormula(part, figures), label }, part, figures);
}

const isNeed = (name: string): name is keyof typeof CASH_FLOW_NEEDS => Object.hasOwn(CASH_FLOW_NEEDS, name);

/** As `PeriodFigures.value`: the cell of any name that has a number for its value. */
export function cellOf(model: Model, name: string, figures: PeriodFigures): Cell {
  const definition = DEFINITIONS.get(name);
  if (!definition) return input(model, name, figures);
  const { locale, t } = model.view;
  const words = isNeed(name)
    ? { label: t(`workbook.workings.${name}`) }
    : { label: nameOf(name, locale), remark: wordsOf(model, name) };
  return term(
    model,
    { id: name, code: name, kind: unitOf(name), ...words },
    definition.formula,
    figures,
    definition.needs,
  );
}

/** A name's formula in words. */
export const wordsOf = ({ view }: Model, name: string): string =>
  inWords(DEFINITIONS.get(name)!.formula, view.locale, view.figures.period.months === 12);

/** Any figure that a page shows, such as a change or a share, over cells. */
export function figureOverCells(model: Model, figure: Figure, own?: Reading['own']): Formula {
  const { formula: tree, context } = workingOf(figure);
  return overCells(model, tree, { figures: figure.figures, base: context.base, own });
}
