import type { Finding } from '../core/analysis/findings';
import { notableFindings } from '../core/analysis/highlights';
import { parseFormula } from '../core/formula/parse';
import { quoteFigures, withCaveats } from '../i18n/readings';
import { messagesFor, type Messages } from '../i18n/translator';
import type { Voice } from './voice';

/** Advice says more than its finding does, and is given only where that holds too. */
const NEEDS = new Map(
  Object.entries({
    // Where a file leaves much of the current assets unnamed, deposits may be among them.
    needFundedByBorrowing:
      'currentAssets - cashAndEquivalents - [shortTermInvestments] - [shortTermReceivables] - [inventories] < -netCash',
    // Not where lost revenue cost more than the margin did.
    grossMarginFalling:
      '(base(grossMargin) - grossMargin) * netRevenue >= (base(netRevenue) - netRevenue) * base(grossMargin)',
    roeFromLeverage: 'roe - base(roe) >= 0.01',
    growthWithoutProfit: 'netProfitGrowth < -0.05',
    needCovered: 'shortTermBorrowings > 0',
    inventorySlowing: 'not mixedBasis and inventoryCapitalEffect < inventories',
    collectionSlowing: 'not mixedBasis and receivableCapitalEffect < receivables',
    cycleAbsorbsCapital: 'not mixedBasis',
    cycleReleasesCapital: 'not mixedBasis',
  } satisfies Partial<Record<Finding, string>>).map(([finding, text]) => [finding, parseFormula(text)]),
);

/** What to look at, from the first of a tab's findings that is notable. No finding belongs to two tabs. */
export function adviceOn({ figures, format }: Voice, tab: keyof Messages['advice']) {
  // It sends the reader to records and notes, which a forecast year does not have.
  if (figures.isForecast) return null;
  const notable = new Set<string>(notableFindings(figures));
  for (const [finding, text] of Object.entries(messagesFor(format.locale).advice[tab])) {
    const needs = NEEDS.get(finding);
    if (!notable.has(finding) || (needs && !figures.holds(needs))) continue;
    const quoted = quoteFigures(text, figures, format);
    if (quoted.isComplete)
      return { finding, text: withCaveats(quoted.sentence, quoted.raised, format.locale) };
  }
  return null;
}

export const adviceFor = (voice: Voice, tab: keyof Messages['advice']): string | null =>
  adviceOn(voice, tab)?.text ?? null;
