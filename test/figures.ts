import { openAnalysis } from '../lib/core/analysis/analysis';
import type { LineKey, Lines } from '../lib/core/statements/keys';

export type Column = Partial<Record<LineKey, number | bigint | string>>;
export type Columns = Record<string, Column>;

/** Lines as a test writes them: a period at a time. */
export function linesOf(columns: Columns): Lines {
  const lines: Lines = {};
  for (const [period, column] of Object.entries(columns)) {
    for (const [key, amount] of Object.entries(column)) {
      if (amount !== undefined) (lines[key as LineKey] ??= {})[period] = String(amount);
    }
  }
  return lines;
}

/** The figures of the last period. */
export const latest = (columns: Columns, settings?: object) =>
  [...openAnalysis(linesOf(columns), settings).values()].at(-1)!;

/** A balanced sheet in which no two parts are equal. */
// prettier-ignore
export const SHEET = {
  cashAndEquivalents: 50, shortTermInvestments: 30, shortTermReceivables: 120, tradeReceivables: 90, inventories: 200,
  currentAssets: 400, fixedAssets: 600, nonCurrentAssets: 600, totalAssets: 1000,
  tradePayables: 150, shortTermBorrowings: 100, currentLiabilities: 250, longTermBorrowings: 300,
  nonCurrentLiabilities: 300, liabilities: 550, equity: 450, retainedEarnings: 70,
} satisfies Column;

// prettier-ignore
export const INCOME = {
  netRevenue: 1800, costOfGoodsSold: 1200, grossProfit: 600, sellingExpenses: 240, adminExpenses: 120,
  financialExpenses: 40, interestExpense: 40, profitBeforeTax: 200, currentTax: 40, netProfit: 160,
} satisfies Column;

export const YEAR = { ...SHEET, ...INCOME };

/** Figures and their units are joined by no-break spaces. */
export const plainSpaces = (text: string | null) => text?.replace(/\s/g, ' ');
