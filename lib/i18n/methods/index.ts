import type { MethodId } from '../../core/methods/registry';
import { texts as bondValuation } from './capital/bond-valuation';
import { texts as cashFlowValue } from './capital/cash-flow-value';
import { texts as cashInsolvencyRisk } from './capital/cash-insolvency-risk';
import { texts as costOfDebt } from './capital/cost-of-debt';
import { texts as costOfEquity } from './capital/cost-of-equity';
import { texts as financingPlans } from './capital/financing-plans';
import { texts as leverageDegrees } from './capital/leverage-degrees';
import { texts as loanSchedule } from './capital/loan-schedule';
import { texts as marginalCostOfCapital } from './capital/marginal-cost-of-capital';
import { texts as optimalCapitalStructure } from './capital/optimal-capital-structure';
import { texts as riskReturn } from './capital/risk-return';
import { texts as shareValuation } from './capital/share-valuation';
import { texts as timeValue } from './capital/time-value';
import { texts as wacc } from './capital/wacc';
import { texts as costBehaviour } from './costs/cost-behaviour';
import { texts as costPerThousand } from './costs/cost-per-thousand';
import { texts as costReductionTask } from './costs/cost-reduction-task';
import { texts as costSavings } from './costs/cost-savings';
import { texts as descriptiveStatistics } from './costs/descriptive-statistics';
import { texts as directCostVariance } from './costs/direct-cost-variance';
import { texts as factorAnalysis } from './costs/factor-analysis';
import { texts as indicatorComparison } from './costs/indicator-comparison';
import { texts as overheadVariance } from './costs/overhead-variance';
import { texts as productCostComparison } from './costs/product-cost-comparison';
import { texts as regression } from './costs/regression';
import { texts as trendIndex } from './costs/trend-index';
import { texts as wageFund } from './costs/wage-fund';
import { texts as altmanZ } from './credit/altman-z';
import { texts as beneishM } from './credit/beneish-m';
import { texts as creditLimit } from './credit/credit-limit';
import { texts as creditScorecard } from './credit/credit-scorecard';
import { texts as debtService } from './credit/debt-service';
import { texts as piotroskiF } from './credit/piotroski-f';
import { texts as cashBalance } from './investment/cash-balance';
import { texts as cashBudget } from './investment/cash-budget';
import { texts as creditPolicy } from './investment/credit-policy';
import { texts as depreciation } from './investment/depreciation';
import { texts as depreciationPlan } from './investment/depreciation-plan';
import { texts as economicOrderQuantity } from './investment/economic-order-quantity';
import { texts as fixedCapitalEfficiency } from './investment/fixed-capital-efficiency';
import { texts as leaseOrBuy } from './investment/lease-or-buy';
import { texts as projectAppraisal } from './investment/project-appraisal';
import { texts as projectCashFlow } from './investment/project-cash-flow';
import { texts as projectComparison } from './investment/project-comparison';
import { texts as rightsIssue } from './investment/rights-issue';
import { texts as shortTermFinancing } from './investment/short-term-financing';
import { texts as workingCapitalRequirement } from './investment/working-capital-requirement';
import { texts as breakEven } from './operations/break-even';
import { texts as businessTaxes } from './operations/business-taxes';
import { texts as fixedAssetUse } from './operations/fixed-asset-use';
import { texts as labourProductivity } from './operations/labour-productivity';
import { texts as materialSupply } from './operations/material-supply';
import { texts as outputValue } from './operations/output-value';
import { texts as priceElasticity } from './operations/price-elasticity';
import { texts as productQuality } from './operations/product-quality';
import { texts as profitDistribution } from './operations/profit-distribution';
import { texts as profitMarginFactors } from './operations/profit-margin-factors';
import { texts as profitPlan } from './operations/profit-plan';
import { texts as profitWhatIf } from './operations/profit-what-if';
import { texts as revenueProfitFactors } from './operations/revenue-profit-factors';
import { texts as salesPlanCompletion } from './operations/sales-plan-completion';
import type { MethodTexts } from './texts';

export const METHOD_TEXTS: Record<MethodId, MethodTexts> = {
  'altman-z': altmanZ,
  'beneish-m': beneishM,
  'bond-valuation': bondValuation,
  'break-even': breakEven,
  'business-taxes': businessTaxes,
  'cash-balance': cashBalance,
  'cash-budget': cashBudget,
  'cash-flow-value': cashFlowValue,
  'cash-insolvency-risk': cashInsolvencyRisk,
  'cost-behaviour': costBehaviour,
  'cost-of-debt': costOfDebt,
  'cost-of-equity': costOfEquity,
  'cost-per-thousand': costPerThousand,
  'cost-reduction-task': costReductionTask,
  'cost-savings': costSavings,
  'credit-limit': creditLimit,
  'credit-policy': creditPolicy,
  'credit-scorecard': creditScorecard,
  'debt-service': debtService,
  depreciation,
  'depreciation-plan': depreciationPlan,
  'descriptive-statistics': descriptiveStatistics,
  'direct-cost-variance': directCostVariance,
  'economic-order-quantity': economicOrderQuantity,
  'factor-analysis': factorAnalysis,
  'financing-plans': financingPlans,
  'fixed-asset-use': fixedAssetUse,
  'fixed-capital-efficiency': fixedCapitalEfficiency,
  'indicator-comparison': indicatorComparison,
  'labour-productivity': labourProductivity,
  'lease-or-buy': leaseOrBuy,
  'leverage-degrees': leverageDegrees,
  'loan-schedule': loanSchedule,
  'marginal-cost-of-capital': marginalCostOfCapital,
  'material-supply': materialSupply,
  'optimal-capital-structure': optimalCapitalStructure,
  'output-value': outputValue,
  'overhead-variance': overheadVariance,
  'piotroski-f': piotroskiF,
  'price-elasticity': priceElasticity,
  'product-cost-comparison': productCostComparison,
  'product-quality': productQuality,
  'profit-distribution': profitDistribution,
  'profit-margin-factors': profitMarginFactors,
  'profit-plan': profitPlan,
  'profit-what-if': profitWhatIf,
  'project-appraisal': projectAppraisal,
  'project-cash-flow': projectCashFlow,
  'project-comparison': projectComparison,
  regression,
  'revenue-profit-factors': revenueProfitFactors,
  'rights-issue': rightsIssue,
  'risk-return': riskReturn,
  'sales-plan-completion': salesPlanCompletion,
  'share-valuation': shareValuation,
  'short-term-financing': shortTermFinancing,
  'time-value': timeValue,
  'trend-index': trendIndex,
  wacc,
  'wage-fund': wageFund,
  'working-capital-requirement': workingCapitalRequirement,
};
