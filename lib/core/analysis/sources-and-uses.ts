import { isAboveZero, sum, toText, type Decimal, type DecimalString } from '../decimal';
import { parseFormula } from '../formula/parse';
import { BOTH_SHEETS } from './cash-flow-rows';
import type { PeriodFigures } from './period-figures';

const ASSETS = {
  cashAndEquivalents: '[cashAndEquivalents]',
  shortTermInvestments: '[shortTermInvestments]',
  shortTermReceivables: '[shortTermReceivables]',
  inventories: '[inventories]',
  otherCurrentAssets:
    'currentAssets - [cashAndEquivalents] - [shortTermInvestments] - [shortTermReceivables] - [inventories]',
  longTermReceivables: '[longTermReceivables]',
  fixedAssets: '[fixedAssets]',
  investmentProperty: '[investmentProperty]',
  assetsInProgress: '[assetsInProgress]',
  longTermInvestments: '[longTermInvestments]',
  otherNonCurrentAssets:
    'totalAssets - currentAssets - [longTermReceivables] - [fixedAssets] - [investmentProperty] - [assetsInProgress] - [longTermInvestments]',
};

const RESOURCES = {
  shortTermBorrowings: '[shortTermBorrowings]',
  tradePayables: '[tradePayables]',
  customerAdvances: '[customerAdvances]',
  taxesPayable: '[taxesPayable]',
  payablesToEmployees: '[payablesToEmployees]',
  accruedExpenses: '[accruedExpenses]',
  otherCurrentLiabilities:
    'currentLiabilities - [shortTermBorrowings] - [tradePayables] - [customerAdvances] - [taxesPayable] - [payablesToEmployees] - [accruedExpenses]',
  longTermBorrowings: '[longTermBorrowings] + [convertibleBonds]',
  otherNonCurrentLiabilities: 'liabilities - currentLiabilities - [longTermBorrowings] - [convertibleBonds]',
  contributedCapital: '[contributedCapital]',
  retainedEarnings: '[retainedEarnings]',
  otherEquity: 'equity - [contributedCapital] - [retainedEarnings]',
};

export type FundsItem = keyof typeof ASSETS | keyof typeof RESOURCES;

export const isAssetItem = (item: FundsItem): boolean => item in ASSETS;

/** Each item's flow of funds, positive where it released money. */
const FLOWS = [
  ...Object.entries(ASSETS).map(([name, balance]) => [name, `-delta(${balance})`] as const),
  ...Object.entries(RESOURCES).map(([name, balance]) => [name, `delta(${balance})`] as const),
].map(([name, flow]) => ({ name: name as FundsItem, flow: parseFormula(flow) }));

const NEEDS = parseFormula(BOTH_SHEETS);

export interface FundsEntry {
  name: FundsItem;
  amount: DecimalString;
  share: DecimalString;
}

export interface SourcesAndUses {
  sources: FundsEntry[];
  uses: FundsEntry[];
  totalSources: DecimalString;
  totalUses: DecimalString;
}

function side(flows: { name: FundsItem; amount: Decimal }[]): [FundsEntry[], DecimalString] {
  const items = flows.filter(({ amount }) => isAboveZero(amount));
  const total = sum(items.map(({ amount }) => amount));
  const entries = items.map(({ name, amount }) => ({
    name,
    amount: toText(amount),
    share: toText(amount.div(total)),
  }));
  return [entries, toText(total)];
}

export function sourcesAndUses(figures: PeriodFigures): SourcesAndUses | null {
  if (!figures.compute(NEEDS)) return null;
  const flows = FLOWS.map(({ name, flow }) => ({ name, amount: figures.compute(flow)! }));
  const [sources, totalSources] = side(flows);
  const [uses, totalUses] = side(flows.map(({ name, amount }) => ({ name, amount: amount.neg() })));
  return { sources, uses, totalSources, totalUses };
}
