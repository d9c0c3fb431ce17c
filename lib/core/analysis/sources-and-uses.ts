import { isAboveZero, quotient, sum, toText, type Decimal, type DecimalString } from '../decimal';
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

const BALANCES = { ...ASSETS, ...RESOURCES };

export const FUNDS_ITEMS = Object.keys(BALANCES) as FundsItem[];

/** The name of an item's amount on one side: a source is a fall in an asset or a rise in a resource. */
export const fundsName = (item: FundsItem, side: 'sources' | 'uses'): string =>
  `${isAssetItem(item) === (side === 'uses') ? 'rise' : 'fall'}.${item}`;

export const FUNDS_FORMULAS: Record<string, string> = Object.fromEntries([
  ...FUNDS_ITEMS.flatMap((item) => [
    [`rise.${item}`, `delta(${BALANCES[item]})`],
    [`fall.${item}`, `-delta(${BALANCES[item]})`],
  ]),
  ...(['sources', 'uses'] as const).map((side) => [
    `funds.${side}`,
    FUNDS_ITEMS.map((item) => fundsName(item, side))
      .map((name) => `(${name} if ${name} > 0 else 0)`)
      .join(' + '),
  ]),
]);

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
    share: toText(quotient(amount, total)),
  }));
  return [entries, toText(total)];
}

export function sourcesAndUses(figures: PeriodFigures): SourcesAndUses | null {
  if (!figures.compute(NEEDS)) return null;
  const flows = FUNDS_ITEMS.map((name) => ({ name, amount: figures.number(fundsName(name, 'sources'))! }));
  const [sources, totalSources] = side(flows);
  const [uses, totalUses] = side(flows.map(({ name, amount }) => ({ name, amount: amount.neg() })));
  return { sources, uses, totalSources, totalUses };
}
