import { chainSubstitution, type Decomposition } from '../formula/attribute';
import { parseFormula } from '../formula/parse';
import { namesIn } from '../formula/tree';
import type { PeriodFigures } from './period-figures';

/** Factors are substituted from left to right as written, so the order is part of each model. */
function model(text: string) {
  const formula = parseFormula(text);
  return { formula, factors: namesIn(formula).filter((name) => name !== 'daysInYear') };
}

export type FactorModel = ReturnType<typeof model>;

export const DUPONT_MODELS = {
  roa: model('netMargin * assetTurnover'),
  roi: model('ebitMargin * assetTurnover'),
  operatingRoa: model('nopatMargin * assetTurnover'),
  pretaxRoa: model('totalIncomeTurnover * pretaxIncomeMargin'),
  roe3: model('netMargin * assetTurnover * averageEquityMultiplier'),
  roe5: model('taxBurden * interestBurden * ebitMargin * assetTurnover * averageEquityMultiplier'),
  roeLeverage: model('operatingRoa + averageDebtToEquity * leverageSpread'),
};

export const TURNOVER_MODELS = {
  currentAssetTurnover: model('annualRevenue / averageCurrentAssets'),
  currentAssetDays: model('daysInYear * averageCurrentAssets / annualRevenue'),
  receivableDays: model('creditSalesShare * creditReceivableDays'),
};

/** What moved a model's value since the base period. */
export function factorEffects(
  { formula, factors }: FactorModel,
  figures: PeriodFigures,
): Decomposition | null {
  return figures.base && chainSubstitution(formula, factors, figures.base, figures);
}
