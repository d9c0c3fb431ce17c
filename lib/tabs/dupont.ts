import { commentOnDupont } from '../commentary/dupont';
import { DEFINITIONS } from '../core/analysis/definitions';
import { DUPONT_MODELS, factorEffects } from '../core/analysis/factor-models';
import { figureOf, referenceTo } from '../core/explain/figure';
import { partsOf, type Formula } from '../core/formula/tree';
import { tracedFigure } from '../i18n/figures';
import { DASH } from '../i18n/format';
import { inWords, lowerFirst, nameOf } from '../i18n/names';
import { describeReason } from '../i18n/readings';
import { differenceCell, figureCell, figuresTable } from './cells';
import { waterfall } from './explanations';
import type { View } from './view';
import type { QueryChoice } from '../display/query-choice';

/** Each factor is one amount over another; the leaves of the tree are read from its formula. */
function leavesOf({ figures, format, locale }: View, factor: string) {
  const leaf = (formula: Formula) => {
    const value = figures.compute(formula);
    return {
      label: inWords(formula, locale, figures.period.months === 12),
      text: value ? format.bare(value, 'amount') : DASH,
      trace: referenceTo(figureOf(formula, figures)),
    };
  };
  return partsOf(DEFINITIONS.get(factor)!.formula).map(leaf);
}

function nodeOf(view: View, name: string) {
  const { figures, format, locale } = view;
  const value = figures.number(name);
  const base = figures.base?.number(name);
  return {
    label: nameOf(name, locale),
    text: tracedFigure(figureOf(name, figures), format),
    notes: figureCell(view, name, figures).notes ?? [],
    base:
      figures.base && base
        ? `${format.shortPeriod(figures.base.id)}: ${tracedFigure(figureOf(name, figures.base), format)}`
        : null,
    change: base && value ? differenceCell(view, name, figures, figures.base) : null,
  };
}

/** Why the change cannot be split: the first factor that either period lacks. */
function obstacle({ figures, format, locale, t }: View, factors: string[]): string {
  if (!figures.base) return t('dupont.noBase');
  const gaps = [figures, figures.base].flatMap((period) =>
    factors.flatMap((factor) => {
      const reason = describeReason(factor, period, locale);
      return reason
        ? t('dupont.undefined', {
            factor: lowerFirst(nameOf(factor, locale)),
            period: lowerFirst(format.period(period.id)),
            reason: lowerFirst(reason),
          })
        : [];
    }),
  );
  return gaps[0]!;
}

export function dupontModel(view: View) {
  const { figures, query, format, t } = view;
  const count = query.factors ?? '3';
  const model = DUPONT_MODELS[`roe${count}`];
  const effects = factorEffects(model, figures);
  const choice: QueryChoice = {
    name: 'factors',
    label: t('dupont.model'),
    value: count,
    options: ['3', '5'].map((value) => ({ value, label: t('dupont.factors', { count: value }) })),
  };
  const chart =
    effects && figures.base
      ? waterfall(view, effects, {
          title: t('dupont.waterfall'),
          name: 'roe',
          other: figures.base,
          from: format.period(figures.base.id),
          effectAt: (position) =>
            figureOf(count === '3' ? 'roe' : model.formula, figures, position, figures.base),
        })
      : null;
  return {
    lead: commentOnDupont(figures, format),
    choice,
    unit: format.scaleName,
    root: nodeOf(view, 'roe'),
    branches: model.factors.map((factor) => ({ ...nodeOf(view, factor), leaves: leavesOf(view, factor) })),
    chart,
    obstacle: chart ? null : obstacle(view, model.factors),
    table: figuresTable(view, t('dupont.overTime'), [...model.factors, 'roe'], ['roe']),
  };
}

export type DupontModel = ReturnType<typeof dupontModel>;
