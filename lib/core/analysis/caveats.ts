import { parseFormula } from '../formula/parse';
import { usesOf, type Use } from '../formula/trace';
import type { PeriodFigures } from './period-figures';

/**
 * Where a figure that is right by its formula can mislead on a real company. A caveat belongs to the names in
 * `on` while its condition holds, and passes to every figure that rests on them.
 */
const RULES = {
  derivedCashFlow: {
    on: ['cfo', 'cfi', 'cff', 'capex'],
    when: 'not given(operatingCashFlow)',
    isEstimate: true,
  },
  estimatedDepreciation: { on: ['depreciationUsed'], when: 'not given(depreciation)', isEstimate: true },
  estimatedDividends: {
    on: ['cashDividends'],
    when: 'not given(dividendsPaid) and not given(dividends)',
    isEstimate: true,
  },
  estimatedEps: { on: ['eps'], when: 'not given(basicEps)', isEstimate: true },
  groupDividends: { on: ['commonDividends'], when: 'not given(dividends) and nonControllingInterests != 0' },
  unusualCostOfDebt: {
    on: ['borrowingCost'],
    when: 'not given(costOfDebt) and (borrowingCost < 0.02 or borrowingCost > 0.2)',
  },
  includesPayables: { on: ['leverageEffect', 'leverageSpread'], when: 'liabilities > [borrowings]' },
  burdenInLoss: { on: ['taxBurden', 'interestBurden'], when: 'profitBeforeTax < 0 or netProfit < 0' },
  positiveCapex: { on: ['capitalExpenditure'], when: 'capitalExpenditure > 0' },
  positiveDividends: { on: ['dividendsPaid'], when: 'dividendsPaid > 0' },
  negativeDepreciation: { on: ['depreciation'], when: 'depreciation < 0' },
  negativeInterest: { on: ['interestExpense'], when: 'interestExpense < 0' },
  negativeRevenue: { on: ['netRevenue'], when: 'netRevenue < 0' },
} satisfies Record<string, { on: string[]; when: string; isEstimate?: true }>;

export type Caveat = keyof typeof RULES;

const CAVEATS = Object.entries(RULES).map(([id, { on, when }]) => ({
  id: id as Caveat,
  on,
  condition: parseFormula(when),
}));

export const isEstimate = (caveat: Caveat): boolean => 'isEstimate' in RULES[caveat];

/** Whether the name is itself estimated in this period, whatever it rests on. */
export const isEstimatedItself = (name: string, figures: PeriodFigures): boolean =>
  CAVEATS.some(({ id, on, condition }) => isEstimate(id) && on.includes(name) && figures.holds(condition));

/** A name and everything beneath it, down to lines, facts and settings. */
export function everythingUnder(name: string, figures: PeriodFigures): Use<PeriodFigures>[] {
  const found = new Map<string, Use<PeriodFigures>>();
  const visit = (use: Use<PeriodFigures>) => {
    const key = `${use.context.address} ${use.name}`;
    if (found.has(key)) return;
    found.set(key, use);
    const definition = use.context.definitionOf(use.name);
    if (definition) usesOf(definition.formula, use.context).forEach(visit);
  };
  visit({ name, context: figures });
  return [...found.values()];
}

export function caveatsOn(name: string, figures: PeriodFigures): Caveat[] {
  if (!figures.number(name)) return [];
  const uses = everythingUnder(name, figures);
  return CAVEATS.filter(({ on, condition }) =>
    uses.some((use) => on.includes(use.name) && use.context.holds(condition)),
  ).map(({ id }) => id);
}

/** The inputs that an undefined figure lacks. */
export function missingInputs(name: string, figures: PeriodFigures): string[] {
  const lacking = everythingUnder(name, figures).filter(
    (use) => !use.context.definitionOf(use.name) && use.context.reason(use.name) === 'missingInput',
  );
  return [...new Set(lacking.map((use) => use.name))];
}
