import type { Decimal } from '../decimal';
import { parseFormula } from '../formula/parse';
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

const CAPITAL = '(borrowings + equityValue)';

const PARTS = Object.entries(SOURCES).map(([source, [amount, cost, charge]]) => ({
  source: source as keyof typeof SOURCES,
  amount: parseFormula(amount),
  weight: parseFormula(`(${amount}) / ${CAPITAL}`),
  cost: parseFormula(cost),
  afterTaxCost: parseFormula(`(${charge}) / (${amount})`),
  contribution: parseFormula(`(${charge}) / ${CAPITAL}`),
}));

export type CapitalPart = { source: keyof typeof SOURCES } & Record<
  'amount' | 'weight' | 'cost' | 'afterTaxCost' | 'contribution',
  Decimal | null
>;

/** The parts of WACC. Their contributions add up to it. */
export function capitalParts(figures: PeriodFigures): CapitalPart[] {
  return PARTS.filter(({ source }) => source !== 'preferredEquity' || figures.number(source)?.gt(0)).map(
    (part) => ({
      source: part.source,
      amount: figures.compute(part.amount),
      weight: figures.compute(part.weight),
      cost: figures.compute(part.cost),
      afterTaxCost: figures.compute(part.afterTaxCost),
      contribution: figures.compute(part.contribution),
    }),
  );
}
