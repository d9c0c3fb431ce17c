import { CLOSING_FACTS } from '../../../core/analysis/addends';
import { filedKeyOf, unitOf } from '../../../core/analysis/definitions';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { isFact, isRate, readSettings, type Fact } from '../../../core/analysis/settings';
import type { Formula } from '../../../core/formula/tree';
import { isLineKey } from '../../../core/statements/keys';
import { nameOf } from '../../../i18n/names';
import { anyGiven, constant, firstOf, formula, NOTHING, onlyIf, type Cell } from './cells';
import { lineOrZero, sumOver } from './lines';
import type { Model } from './model';

export const DEFAULTS = readSettings();

function typedFact(model: Model, name: Fact, figures: PeriodFigures): Formula {
  const typed = model.fact(name, figures);
  return unitOf(name) === 'amount' ? model.inDong(typed) : typed;
}

/** As `factAddends`: a fact of a period that is worked out from others. */
function carriedFact(model: Model, name: Fact, figures: PeriodFigures): Formula {
  const parts = figures.madeFrom.income;
  if (!parts || figures.side !== 'actual') return NOTHING;
  if (CLOSING_FACTS.includes(name)) {
    const sameDate = [...figures.books.actual.values()].filter(
      (each) =>
        each !== figures &&
        each.period.end === figures.period.end &&
        (each.filed.size > 0 || each.settings.facts.has(each.id)),
    );
    return firstOf(sameDate.reverse().map((each) => typedFact(model, name, each)));
  }
  const isTyped = anyGiven(parts.map((part) => model.fact(name, part.figures)));
  if (!isRate(name) && name !== 'workers')
    return onlyIf(
      sumOver(parts, (part) => input(model, name, part)),
      isTyped,
    );
  // A rate or a headcount does not add. It carries over only when all the parts agree.
  const [first, ...others] = parts.map((part) => input(model, name, part.figures));
  const agree = others.reduce<Formula>((all, other) => formula`${all} and ${first!} == ${other}`, isTyped);
  return onlyIf(first!, agree);
}

function sourcesOf(model: Model, name: string, figures: PeriodFigures): Formula[] {
  if (name === 'k') return [formula`12 / ${constant(figures.period.months)}`];
  if (name === 'daysInYear') return [model.settings.daysInYear, constant(DEFAULTS.daysInYear)];
  const key = filedKeyOf(name) ?? name;
  const fallback = isRate(name) && DEFAULTS.rates[name];
  return [
    ...(isFact(name) ? [typedFact(model, name, figures), carriedFact(model, name, figures)] : []),
    ...(isLineKey(key) ? [lineOrZero(model, key, figures)] : []),
    ...(isRate(name) ? [model.settings[name]] : []),
    ...(fallback ? [constant(fallback)] : []),
  ];
}

/** As `PeriodFigures.input`: a fact, a line or a setting, whichever is given first. */
export function input(model: Model, name: string, figures: PeriodFigures): Cell {
  if (name === 'balanceBasis' || name === 'waccWeights') return model.settings[name];
  const kind = unitOf(name);
  const decimals = isFact(name) && kind === 'amount' ? model.decimals : undefined;
  const label = nameOf(name, model.view.locale);
  return model.step({ id: name, code: name, section: 'inputs', kind, label, decimals }, figures, () =>
    firstOf(sourcesOf(model, name, figures)),
  );
}
