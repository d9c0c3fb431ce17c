import { Decimal, sum, toText } from '../decimal';
import type { Decomposition } from '../formula/attribute';
import { parseFormula } from '../formula/parse';
import { namesIn } from '../formula/tree';
import type { PeriodFigures } from './period-figures';

/** What each part of the income statement adds to the profit. */
export const CONTRIBUTIONS = {
  netRevenue: 'netRevenue',
  costOfGoodsSold: '-[costOfGoodsSold]',
  sellingExpenses: '-[sellingExpenses]',
  adminExpenses: '-[adminExpenses]',
  financialIncome: '[financialIncome]',
  interestExpense: '-[interestExpense]',
  otherFinancialExpenses: '[interestExpense] - [financialExpenses]',
  shareOfAssociates: '[shareOfAssociates]',
  otherProfit: 'first(otherProfit, [otherIncome] - [otherExpenses])',
  incomeTax: '-[currentTax] - [deferredTax]',
};

export type BridgeFactor = keyof typeof CONTRIBUTIONS | 'unexplained' | 'notItemised' | 'financialExpenses';

const FACTORS = Object.entries(CONTRIBUTIONS).map(([factor, text]) => ({
  factor: factor as BridgeFactor,
  formula: parseFormula(text),
}));

/** From the net profit of `from`, an earlier period or a plan, to that of `to`. */
export function profitBridge(
  from: PeriodFigures | null,
  to: PeriodFigures,
): Decomposition<BridgeFactor> | null {
  const base = from?.number('netProfit');
  const actual = to.number('netProfit');
  if (!base || !actual || !from?.number('netRevenue') || !to.number('netRevenue')) return null;
  const change = actual.minus(base);
  const effects = FACTORS.map(({ factor, formula }) => ({
    factor,
    effect: to.compute(formula)!.minus(from.compute(formula)!),
  }));
  effects.push({ factor: 'unexplained', effect: change.minus(sum(effects.map(({ effect }) => effect))) });
  return {
    base: toText(base),
    actual: toText(actual),
    change: toText(change),
    effects: effects.map(({ factor, effect }) => ({ factor, effect: toText(effect) })),
  };
}

type Effects = Decomposition<BridgeFactor>['effects'];

/** Where one side does not say how much of its financial expenses is interest, only their total can be compared. */
function withInterestMerged(effects: Effects): Effects {
  const interest = effects.find(({ factor }) => factor === 'interestExpense')!;
  return effects
    .filter((each) => each !== interest)
    .map(({ factor, effect }) =>
      factor === 'otherFinancialExpenses'
        ? { factor: 'financialExpenses', effect: toText(new Decimal(effect).plus(interest.effect)) }
        : { factor, effect },
    );
}

/**
 * The bridge for a reader, without effects of zero. A plan of a few lines does not say that the other costs are
 * nil, so when the full bridge leaves something unexplained, what only one side itemises goes into one remainder.
 */
export function readableBridge(
  from: PeriodFigures | null,
  to: PeriodFigures,
): Decomposition<BridgeFactor> | null {
  const bridge = profitBridge(from, to);
  if (!from || !bridge) return null;
  const isOneSided = (name: string) => (from.number(name) === null) !== (to.number(name) === null);
  const all = isOneSided('interestExpense') ? withInterestMerged(bridge.effects) : bridge.effects;
  const effects = all.filter(({ effect }) => !new Decimal(effect).isZero());
  const oneSided = new Set(
    FACTORS.filter(({ formula }) => namesIn(formula).some(isOneSided)).map(({ factor }) => factor),
  );
  if (isOneSided('financialExpenses') || !to.number('financialExpenses')) oneSided.add('financialExpenses');
  const kept = effects.filter(({ factor }) => factor !== 'unexplained' && !oneSided.has(factor));
  const addsUp = !effects.some(({ factor }) => factor === 'unexplained');
  const bothItemise = kept.length === effects.length - 1 && to.number('costOfGoodsSold') !== null;
  if (addsUp || bothItemise) return { ...bridge, effects };
  const remainder = new Decimal(bridge.change).minus(sum(kept.map(({ effect }) => new Decimal(effect))));
  return { ...bridge, effects: [...kept, { factor: 'notItemised', effect: toText(remainder) }] };
}
