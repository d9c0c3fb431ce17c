import { CAPITAL_PART_FORMULAS } from './capital-parts';
import { CASH_SUMMARY } from './cash-flow-rows';
import { CONTRIBUTIONS } from './profit-bridge';
import { FUNDS_FORMULAS } from './sources-and-uses';

const prefixed = (prefix: string, formulas: Record<string, string>) =>
  Object.fromEntries(Object.entries(formulas).map(([name, text]) => [`${prefix}.${name}`, text]));

/** The cells of tables that are no metrics. They have names so that they can be traced like one. */
export const DETAILS: Record<string, string> = {
  ...CAPITAL_PART_FORMULAS,
  ...FUNDS_FORMULAS,
  ...prefixed('cash', CASH_SUMMARY),
  ...prefixed('bridge', { ...CONTRIBUTIONS, financialExpenses: '-[financialExpenses]' }),
};
