import { unitOf } from '../../../core/analysis/definitions';
import { DUPONT_MODELS, TURNOVER_MODELS, type FactorModel } from '../../../core/analysis/factor-models';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { sumOf } from '../../../core/explain/terms';
import { withNames } from '../../../core/formula/tree';
import { inWords, lowerFirst, nameOf } from '../../../i18n/names';
import { labelOf } from '../../../tabs/cells';
import { anyGiven, formula, NOTHING, onlyIf, type Cell } from '../model/cells';
import { cellOf, overCells } from '../model/figures';
import type { Model } from '../model/model';
import { namedRow } from './ratios';
import { periodColumns, resultNotes, shownPeriods, underHeading, type Sheet, type SheetRow } from './sheet';

const { roe3, roe5, roeLeverage, ...otherReturns } = DUPONT_MODELS;
const MODELS = Object.entries({ roe3, roe5, roeLeverage, ...otherReturns, ...TURNOVER_MODELS });

/** As `chainSubstitution`: each factor's effect, and then the whole change. None has a value unless every step has. */
function effectsOf(
  model: Model,
  id: string,
  result: string,
  chain: FactorModel,
  figures: PeriodFigures,
): Cell[] {
  const { t, locale } = model.view;
  const { base } = figures;
  const kind = unitOf(result);
  const steps = Array.from({ length: chain.factors.length + 1 }, (_, replaced) => {
    const label = t('workbook.factors.step', { subject: nameOf(result, locale), step: replaced });
    return model.step(
      { id: `${id}.${replaced}`, code: `${id}.${replaced}`, section: 'steps', kind, label },
      figures,
      () =>
        withNames(chain.formula, (name) => {
          const side = chain.factors.indexOf(name) >= replaced ? base : figures;
          return side && base ? cellOf(model, name, side) : NOTHING;
        }),
    );
  });
  const hasAll = anyGiven([sumOf(steps.map((step) => ({ formula: step, sign: 1 })))]);
  const between = (from: Cell, to: Cell) => model.shown(kind, onlyIf(formula`${to} - ${from}`, hasAll));
  return [
    ...chain.factors.map((_, at) => between(steps[at]!, steps[at + 1]!)),
    between(steps[0]!, steps.at(-1)!),
  ];
}

function rowsOf(model: Model, id: string, chain: FactorModel): SheetRow[] {
  const { view } = model;
  const result = id.startsWith('roe') ? 'roe' : id;
  const periods = shownPeriods(model);
  const effects = periods
    .filter(({ base }) => base)
    .map((figures) => effectsOf(model, id, result, chain, figures));
  const product: SheetRow = {
    label: labelOf(view, result),
    code: id,
    isBold: true,
    cells: periods.map((figures) =>
      model.shown(unitOf(result), overCells(model, chain.formula, { figures })),
    ),
  };
  const rows = [...chain.factors.map((factor) => namedRow(model, factor)), product];
  return underHeading(
    `${nameOf(result, view.locale)} = ${lowerFirst(inWords(chain.formula, view.locale, false))}`,
    rows.map((row, at) => ({ ...row, cells: [...row.cells!, ...effects.map((each) => each[at])] })),
  );
}

export function factorsSheet(model: Model): Sheet {
  const { t } = model.view;
  const periods = shownPeriods(model);
  return {
    name: t('workbook.factors.sheet'),
    title: t('workbook.factors.title'),
    notes: [t('workbook.factors.note'), ...resultNotes(model)],
    codes: t('workbook.name'),
    columns: [
      ...periodColumns(model, periods, t('workbook.factors.values')),
      ...periodColumns(
        model,
        periods.filter(({ base }) => base),
        t('workbook.factors.effects'),
      ),
    ],
    rows: MODELS.flatMap(([id, chain]) => rowsOf(model, id, chain)),
  };
}
