import { parseFormula } from '../formula/parse';
import type { Formula } from '../formula/tree';
import type { PeriodFigures } from './period-figures';

export type Tone = 'bad' | 'watch' | 'good' | 'info';

/** In the order in which a manager asks about them. */
export const TOPICS = [
  'growth',
  'profit',
  'cash',
  'liquidity',
  'cycle',
  'interest',
  'leverage',
  'capital',
  'value',
] as const;
export type Topic = (typeof TOPICS)[number];

export interface FindingRule {
  tone: Tone;
  topic: Topic;
  condition: string;
}

// prettier-ignore
export const FINDINGS = {
  negativeEquity: { tone: 'bad', topic: 'capital', condition: 'equity < 0' },
  netLoss: { tone: 'bad', topic: 'profit', condition: 'netProfit < 0' },
  financialBalanceSafe: { tone: 'good', topic: 'liquidity', condition: 'netWorkingCapital > 0' },
  financialBalanceFragile: { tone: 'watch', topic: 'liquidity', condition: 'netWorkingCapital == 0' },
  financialBalanceBroken: { tone: 'bad', topic: 'liquidity', condition: 'netWorkingCapital < 0' },
  financialBalanceWorsening: { tone: 'bad', topic: 'liquidity', condition: 'base(netWorkingCapital) < 0 and netWorkingCapital < base(netWorkingCapital)' },
  financialBalanceStrengthening: { tone: 'good', topic: 'liquidity', condition: 'base(netWorkingCapital) > 0 and netWorkingCapital > base(netWorkingCapital)' },
  needCovered: { tone: 'good', topic: 'liquidity', condition: 'netWorkingCapital > 0 and netCash >= 0' },
  needFundedByBorrowing: { tone: 'watch', topic: 'liquidity', condition: 'workingCapitalNeed > 0 and netCash < 0' },
  suppliersFundCycle: { tone: 'info', topic: 'liquidity', condition: 'workingCapitalNeed < 0' },
  longTermDebtFundsCurrentAssets: { tone: 'watch', topic: 'liquidity', condition: 'nonCurrentLiabilities > nonCurrentAssets' },
  netCreditor: { tone: 'info', topic: 'liquidity', condition: 'receivablesToPayables > 1' },
  currentRatioThin: { tone: 'watch', topic: 'liquidity', condition: 'currentRatio >= 1 and currentRatio < 2' },
  currentRatioAmple: { tone: 'good', topic: 'liquidity', condition: 'currentRatio >= 2' },
  currentRatioFalling: { tone: 'watch', topic: 'liquidity', condition: 'currentRatio < base(currentRatio) and currentRatio < 2' },
  reliesOnInventory: { tone: 'watch', topic: 'liquidity', condition: 'currentRatio >= 1 and quickRatio < 1' },
  cashThin: { tone: 'watch', topic: 'liquidity', condition: 'cashRatio < 0.5' },
  debtExceedsEquity: { tone: 'watch', topic: 'capital', condition: 'equity >= 0 and equityToDebt < 1' },
  autonomyRising: { tone: 'good', topic: 'capital', condition: 'equity > base(equity) and equityRatio > base(equityRatio)' },
  fixedAssetsExceedEquity: { tone: 'watch', topic: 'capital', condition: 'equityToFixedAssets < 1' },
  interestNotCovered: { tone: 'bad', topic: 'interest', condition: 'interestCoverage < 1' },
  interestCoverThin: { tone: 'watch', topic: 'interest', condition: 'interestCoverage >= 1 and interestCoverage <= 2' },
  interestCoverSound: { tone: 'good', topic: 'interest', condition: 'interestCoverage > 2' },
  coreProfitBelowInterest: { tone: 'bad', topic: 'interest', condition: 'coreInterestCoverage < 1' },
  inventorySlowing: { tone: 'watch', topic: 'cycle', condition: 'inventoryDays > base(inventoryDays)' },
  collectionSlowing: { tone: 'watch', topic: 'cycle', condition: 'receivableDays > base(receivableDays)' },
  cycleReleasesCapital: { tone: 'good', topic: 'cycle', condition: 'cashCycleCapitalEffect < 0' },
  cycleAbsorbsCapital: { tone: 'watch', topic: 'cycle', condition: 'cashCycleCapitalEffect > 0' },
  currentAssetsSaved: { tone: 'good', topic: 'cycle', condition: 'currentAssetCapitalEffect < 0' },
  currentAssetsWasted: { tone: 'watch', topic: 'cycle', condition: 'currentAssetCapitalEffect > 0' },
  healthyGrowth: { tone: 'good', topic: 'growth', condition: 'revenueGrowth > 0 and netProfit > 0 and netProfitGrowth > revenueGrowth' },
  growthWithoutProfit: { tone: 'watch', topic: 'growth', condition: 'revenueGrowth > 0 and netProfit < base(netProfit)' },
  revenueFalling: { tone: 'watch', topic: 'growth', condition: 'revenueGrowth < 0' },
  growthSlowing: { tone: 'info', topic: 'growth', condition: 'revenueGrowth > 0 and revenueGrowth < base(revenueGrowth)' },
  grossMarginFalling: { tone: 'watch', topic: 'profit', condition: 'grossMargin < base(grossMargin)' },
  overheadRising: { tone: 'watch', topic: 'profit', condition: 'operatingCostRatio > base(operatingCostRatio)' },
  profitFromOutsideCore: { tone: 'watch', topic: 'profit', condition: 'ebit > base(ebit) and coreProfit - base(coreProfit) < (ebit - base(ebit)) / 2' },
  taxAboveStatutory: { tone: 'info', topic: 'profit', condition: 'effectiveTaxRate > taxRate + 0.01' },
  leverageHelps: { tone: 'good', topic: 'leverage', condition: 'interestExpense > 0 and leverageSpread > 0' },
  leverageHurts: { tone: 'bad', topic: 'leverage', condition: 'interestExpense > 0 and leverageSpread < 0' },
  roeFromLeverage: { tone: 'watch', topic: 'leverage', condition: 'roe > base(roe) and roa <= base(roa)' },
  roeBelowLendingRate: { tone: 'watch', topic: 'leverage', condition: 'roe < borrowingCost' },
  profitWithoutCash: { tone: 'bad', topic: 'cash', condition: 'netProfit > 0 and cfo < 0' },
  financialGapOpen: { tone: 'watch', topic: 'cash', condition: 'netProfit > 0 and financialGap > 0' },
  profitBackedByCash: { tone: 'good', topic: 'cash', condition: 'cfoToNetProfit >= 1' },
  profitPartlyCash: { tone: 'watch', topic: 'cash', condition: 'cfoToNetProfit >= 0 and cfoToNetProfit < 1' },
  principalNotCovered: { tone: 'bad', topic: 'cash', condition: 'cfoToPrincipalDue < 1' },
  dependsOnShortTermLoans: { tone: 'watch', topic: 'cash', condition: 'financialAutonomy < 1' },
  chronicRefinancing: { tone: 'watch', topic: 'cash', condition: 'cfoToShortTermDebt < 1 and base(cfoToShortTermDebt) < 1' },
  dividendsExceedCash: { tone: 'watch', topic: 'cash', condition: 'cashDividends > 0 and cashDividends > cfo' },
  expanding: { tone: 'info', topic: 'cash', condition: 'cfi < 0' },
  divesting: { tone: 'info', topic: 'cash', condition: 'cfi > 0' },
  raisingFunds: { tone: 'info', topic: 'cash', condition: 'cff > 0' },
  returningFunds: { tone: 'info', topic: 'cash', condition: 'cff < 0' },
  growthAboveSustainable: { tone: 'watch', topic: 'growth', condition: 'k == 1 and revenueGrowth > 0 and revenueGrowth > sustainableGrowth' },
  createsValue: { tone: 'good', topic: 'value', condition: 'eva > 0' },
  destroysValue: { tone: 'bad', topic: 'value', condition: 'eva < 0' },
  belowBookValue: { tone: 'info', topic: 'value', condition: 'priceToBook < 1' },
} as const satisfies Record<string, FindingRule>;

export type Finding = keyof typeof FINDINGS;

export const FINDING_IDS = Object.keys(FINDINGS) as Finding[];

/** `destroysValue` is left out: it rests on an assumed cost of equity, and holds for most companies. */
export type AdverseFinding = Exclude<
  { [Id in Finding]: (typeof FINDINGS)[Id]['tone'] extends 'bad' ? Id : never }[Finding],
  'destroysValue'
>;

export const isAdverse = (finding: Finding): finding is AdverseFinding =>
  FINDINGS[finding].tone === 'bad' && finding !== 'destroysValue';

const CONDITIONS = new Map(FINDING_IDS.map((id) => [id, parseFormula(FINDINGS[id].condition)]));

export const conditionOf = (finding: Finding): Formula => CONDITIONS.get(finding)!;

export const findingsOf = (figures: PeriodFigures): Finding[] =>
  FINDING_IDS.filter((id) => figures.holds(conditionOf(id)));
