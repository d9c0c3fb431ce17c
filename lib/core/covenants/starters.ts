import type { CovenantTerms } from './terms';

type Starter = Pick<CovenantTerms, 'formula' | 'rule' | 'basis'> & {
  /** A common level, for the officer to replace with the contract's. */
  limit: string | null;
  /** It rests on a typed fact, which a shared dossier does not give. */
  needsFacts?: true;
};

export const STARTERS: Starter[] = [
  { formula: 'currentRatio', rule: 'atLeast', basis: 'period', limit: '1' },
  { formula: 'debtToEquity', rule: 'atMost', basis: 'period', limit: '3' },
  { formula: 'netDebtToEbitda', rule: 'atMost', basis: 'trailingYear', limit: '3.5' },
  { formula: 'interestCoverage', rule: 'atLeast', basis: 'trailingYear', limit: '2' },
  { formula: 'debtServiceCoverage', rule: 'atLeast', basis: 'trailingYear', limit: '1.2', needsFacts: true },
  { formula: 'equity', rule: 'atLeast', basis: 'period', limit: null },
  { formula: 'netProfit', rule: 'atLeast', basis: 'trailingYear', limit: '0' },
];
