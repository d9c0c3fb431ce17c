import type { Sector, Size } from '../company';
import type { DecimalString } from '../decimal';

// What a credit officer adds to a dossier, as it is stored: amounts in dong and rates as fractions.

export const REQUEST_KINDS = ['line', 'term'] as const;
export const REPAYMENTS = ['equal-principal', 'annuity', 'bullet'] as const;
export const TURNS_BASES = ['current-assets', 'cash-cycle'] as const;

export interface CreditRequest {
  /** A revolving working-capital line, or a term loan. */
  kind: (typeof REQUEST_KINDS)[number];
  amount: DecimalString;
  purpose: string | null;
  /** A term loan always has a term and a rate. */
  termMonths: number | null;
  annualRate: DecimalString | null;
  isFloating: boolean;
  graceMonths: number;
  repayment: (typeof REPAYMENTS)[number];
  /** The forecast's new term loans of its first year include this one already. */
  isInForecast: boolean;
}

export interface Collateral {
  name: string;
  value: DecimalString;
  advanceRate: DecimalString;
}

/** What the statements of a year do not say. */
export interface YearFacts {
  year: string;
  overdueBankDebt: DecimalString | null;
  /** Without it, the borrowings of the balance sheet. */
  bankDebt: DecimalString | null;
  issuedShares: boolean | null;
  profitReserves: DecimalString | null;
  marketCapitalisation: DecimalString | null;
}

export interface Stress {
  name: string;
  revenueChange: DecimalString;
  marginChange: DecimalString;
  rateChange: DecimalString;
}

export interface AssessmentInputs {
  request: CreditRequest | null;
  collateral: Collateral[];
  /** In place of the dossier's own, which a lender cannot edit. */
  sector: Sector | null;
  size: Size | null;
  years: YearFacts[];
  turnsBasis: (typeof TURNS_BASES)[number];
  plannedTurns: DecimalString | null;
  ownWorkingCapital: DecimalString | null;
  /** Beside suppliers' and customers' credit, which is read from the statements. */
  otherFunding: { name: string; amount: DecimalString }[];
  /** The forecast that sizes the limit and is stressed. */
  scenarioId: string;
  minimumDscr: DecimalString;
  /** With none, the standard ones apply. */
  stresses: Stress[];
}

export const NO_INPUTS: AssessmentInputs = {
  request: null,
  collateral: [],
  sector: null,
  size: null,
  years: [],
  turnsBasis: 'current-assets',
  plannedTurns: null,
  ownWorkingCapital: null,
  otherFunding: [],
  scenarioId: 'base',
  minimumDscr: '1.3',
  stresses: [],
};

/** From the `inputs` column, which was checked when it was written, or from nothing. */
export const assessmentInputsOf = (stored: unknown): AssessmentInputs => ({
  ...NO_INPUTS,
  ...(stored as Partial<AssessmentInputs> | null | undefined),
});

export const factsOf = ({ years }: AssessmentInputs, year: string): YearFacts | undefined =>
  years.find((each) => each.year === year);
