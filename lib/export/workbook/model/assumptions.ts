import { unitOf } from '../../../core/analysis/definitions';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { FACTS, isRate, isSignedFact, SETTING_CHOICES, type Fact } from '../../../core/analysis/settings';
import { Decimal } from '../../../core/decimal';
import type { CompanySettings } from '../../../tabs/company-settings';
import { formula, formulaCell, inputCell, type Cell } from './cells';

const rateCell = (rate: string | null) =>
  inputCell('percent', rate === null ? null : new Decimal(rate), 'rate');

/** The settings that formulas read, as inputs. A cost of equity that was built with CAPM is built so again. */
export function settingCells(settings: CompanySettings) {
  const capm = settings.capm && {
    riskFreeRate: rateCell(settings.capm.riskFreeRate),
    beta: inputCell('times', new Decimal(settings.capm.beta), 'number'),
    marketPremium: rateCell(settings.capm.marketPremium),
  };
  return {
    balanceBasis: inputCell('choice', settings.balanceBasis, SETTING_CHOICES.balanceBasis),
    daysInYear: inputCell('count', new Decimal(settings.daysInYear), SETTING_CHOICES.daysInYear),
    taxRate: rateCell(settings.taxRate),
    vatRate: rateCell(settings.vatRate),
    costOfDebt: rateCell(settings.costOfDebt),
    waccWeights: inputCell('choice', settings.waccWeights, SETTING_CHOICES.waccWeights),
    ...capm,
    costOfEquity: capm
      ? formulaCell('percent', formula`${capm.riskFreeRate} + ${capm.beta} * ${capm.marketPremium}`)
      : rateCell(settings.costOfEquity),
  };
}

/** An input for every fact of one period, with amounts in units of `scale` dong. */
export function factCells(figures: PeriodFigures, scale: number): Record<Fact, Cell> {
  const cells = FACTS.map((fact) => {
    const unit = unitOf(fact);
    const accepts = isRate(fact) ? 'rate' : isSignedFact(fact) ? 'number' : 'size';
    return [fact, inputCell(unit, figures.fact(fact)?.div(unit === 'amount' ? scale : 1), accepts)];
  });
  return Object.fromEntries(cells);
}
