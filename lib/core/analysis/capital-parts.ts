import type { PeriodFigures } from './period-figures';

/** Each source of capital: its amount, its cost before tax, and its yearly charge after tax. */
const SOURCES = {
  borrowings: ['borrowings', 'borrowingCost', 'debtCharge'],
  preferredEquity: ['preferredEquity', 'preferredCharge / preferredEquity', 'preferredCharge'],
  equity: [
    'equityValue - [preferredEquity]',
    'costOfEquity',
    '(equityValue - [preferredEquity]) * costOfEquity',
  ],
} as const;

export type CapitalSource = keyof typeof SOURCES;

export const CAPITAL_SOURCES = Object.keys(SOURCES) as CapitalSource[];

/** The contributions add up to WACC. */
export const CAPITAL_FIELDS = ['amount', 'weight', 'cost', 'afterTaxCost', 'contribution'] as const;

/** By names such as `capital.equity.weight`. */
export const CAPITAL_PART_FORMULAS: Record<string, string> = Object.fromEntries([
  ['capital.amount', 'borrowings + equityValue'],
  ...Object.entries(SOURCES).flatMap(([source, [amount, cost, charge]]) => {
    const formulas = {
      amount,
      weight: `(${amount}) / capital.amount`,
      cost,
      afterTaxCost: `(${charge}) / (${amount})`,
      contribution: `(${charge}) / capital.amount`,
    };
    return CAPITAL_FIELDS.map((field) => [`capital.${source}.${field}`, formulas[field]]);
  }),
]);

export const capitalSources = (figures: PeriodFigures): CapitalSource[] =>
  CAPITAL_SOURCES.filter((source) => source !== 'preferredEquity' || figures.number(source)?.gt(0));
