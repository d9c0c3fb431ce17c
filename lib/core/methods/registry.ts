import type { Method } from './method';

/** The questions that the catalogue is ordered by. */
export const TOPICS = [
  'project',
  'cost',
  'profit',
  'production',
  'assets',
  'cash',
  'funding',
  'value',
  'credit',
  'data',
] as const;
export type Topic = (typeof TOPICS)[number];

/** Each is loaded on demand, so that a page carries only its own. */
const REGISTRY = {
  'project-appraisal': ['project', () => import('./investment/project-appraisal')],
  'project-cash-flow': ['project', () => import('./investment/project-cash-flow')],
  'project-comparison': ['project', () => import('./investment/project-comparison')],
  'lease-or-buy': ['project', () => import('./investment/lease-or-buy')],
  'product-cost-comparison': ['cost', () => import('./costs/product-cost-comparison')],
  'cost-reduction-task': ['cost', () => import('./costs/cost-reduction-task')],
  'cost-per-thousand': ['cost', () => import('./costs/cost-per-thousand')],
  'cost-savings': ['cost', () => import('./costs/cost-savings')],
  'direct-cost-variance': ['cost', () => import('./costs/direct-cost-variance')],
  'wage-fund': ['cost', () => import('./costs/wage-fund')],
  'overhead-variance': ['cost', () => import('./costs/overhead-variance')],
  'cost-behaviour': ['cost', () => import('./costs/cost-behaviour')],
  'break-even': ['profit', () => import('./operations/break-even')],
  'profit-what-if': ['profit', () => import('./operations/profit-what-if')],
  'price-elasticity': ['profit', () => import('./operations/price-elasticity')],
  'revenue-profit-factors': ['profit', () => import('./operations/revenue-profit-factors')],
  'profit-margin-factors': ['profit', () => import('./operations/profit-margin-factors')],
  'profit-plan': ['profit', () => import('./operations/profit-plan')],
  'business-taxes': ['profit', () => import('./operations/business-taxes')],
  'profit-distribution': ['profit', () => import('./operations/profit-distribution')],
  'output-value': ['production', () => import('./operations/output-value')],
  'sales-plan-completion': ['production', () => import('./operations/sales-plan-completion')],
  'product-quality': ['production', () => import('./operations/product-quality')],
  'labour-productivity': ['production', () => import('./operations/labour-productivity')],
  'material-supply': ['production', () => import('./operations/material-supply')],
  depreciation: ['assets', () => import('./investment/depreciation')],
  'depreciation-plan': ['assets', () => import('./investment/depreciation-plan')],
  'fixed-capital-efficiency': ['assets', () => import('./investment/fixed-capital-efficiency')],
  'fixed-asset-use': ['assets', () => import('./operations/fixed-asset-use')],
  'cash-budget': ['cash', () => import('./investment/cash-budget')],
  'working-capital-requirement': ['cash', () => import('./investment/working-capital-requirement')],
  'cash-balance': ['cash', () => import('./investment/cash-balance')],
  'economic-order-quantity': ['cash', () => import('./investment/economic-order-quantity')],
  'credit-policy': ['cash', () => import('./investment/credit-policy')],
  'short-term-financing': ['cash', () => import('./investment/short-term-financing')],
  wacc: ['funding', () => import('./capital/wacc')],
  'cost-of-debt': ['funding', () => import('./capital/cost-of-debt')],
  'cost-of-equity': ['funding', () => import('./capital/cost-of-equity')],
  'marginal-cost-of-capital': ['funding', () => import('./capital/marginal-cost-of-capital')],
  'leverage-degrees': ['funding', () => import('./capital/leverage-degrees')],
  'financing-plans': ['funding', () => import('./capital/financing-plans')],
  'optimal-capital-structure': ['funding', () => import('./capital/optimal-capital-structure')],
  'cash-insolvency-risk': ['funding', () => import('./capital/cash-insolvency-risk')],
  'rights-issue': ['funding', () => import('./investment/rights-issue')],
  'time-value': ['value', () => import('./capital/time-value')],
  'cash-flow-value': ['value', () => import('./capital/cash-flow-value')],
  'loan-schedule': ['value', () => import('./capital/loan-schedule')],
  'bond-valuation': ['value', () => import('./capital/bond-valuation')],
  'share-valuation': ['value', () => import('./capital/share-valuation')],
  'risk-return': ['value', () => import('./capital/risk-return')],
  'credit-limit': ['credit', () => import('./credit/credit-limit')],
  'debt-service': ['credit', () => import('./credit/debt-service')],
  'credit-scorecard': ['credit', () => import('./credit/credit-scorecard')],
  'altman-z': ['credit', () => import('./credit/altman-z')],
  'piotroski-f': ['credit', () => import('./credit/piotroski-f')],
  'beneish-m': ['credit', () => import('./credit/beneish-m')],
  'indicator-comparison': ['data', () => import('./costs/indicator-comparison')],
  'factor-analysis': ['data', () => import('./costs/factor-analysis')],
  'trend-index': ['data', () => import('./costs/trend-index')],
  'descriptive-statistics': ['data', () => import('./costs/descriptive-statistics')],
  regression: ['data', () => import('./costs/regression')],
} as const satisfies Record<string, readonly [Topic, () => Promise<{ method: unknown }>]>;

export type MethodId = keyof typeof REGISTRY;

/** In the order of the catalogue. */
export const METHOD_IDS = Object.keys(REGISTRY) as MethodId[];

export const isMethodId = (id: string): id is MethodId => Object.hasOwn(REGISTRY, id);

export const topicOf = (id: MethodId): Topic => REGISTRY[id][0];

export const loadMethod = async (id: MethodId): Promise<Method> =>
  (await REGISTRY[id][1]()).method as unknown as Method;
