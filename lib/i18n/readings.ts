import { caveatsOn, isEstimate, missingInputs, type Caveat } from '../core/analysis/caveats';
import { unitOf } from '../core/analysis/definitions';
import type { Finding } from '../core/analysis/findings';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { parseFormula } from '../core/formula/parse';
import { createFormat, DASH } from './format';
import type { Locale } from './locales';
import type { FindingVariant } from './messages/findings';
import { lowerFirst, nameOf } from './names';
import { messagesFor } from './translator';

const MOSTLY_FROM_SUPPLIERS = parseFormula('payableCapitalEffect < cashCycleCapitalEffect / 2');

/** The first that holds takes the place of the finding's usual sentence. */
const VARIANTS = (
  [
    ['netLoss', 'lossAfterProfit', 'base(netProfit) > 0'],
    ['netLoss', 'lossNarrowed', 'netProfit > base(netProfit)'],
    ['netLoss', 'lossWidened', 'base(netProfit) < 0 and netProfit < base(netProfit)'],
    ['interestNotCovered', 'lossBeforeInterest', 'ebit < 0'],
    ['coreProfitBelowInterest', 'coreLoss', 'coreProfit < 0'],
    ['revenueFalling', 'revenueAndProfitFalling', 'netProfit > 0 and netProfitGrowth < 0'],
    ['growthWithoutProfit', 'growthWithLoss', 'netProfit < 0'],
    ['growthAboveSustainable', 'nothingRetained', 'sustainableGrowth <= 0'],
    ['cycleReleasesCapital', 'releasedDespiteCycle', 'cashCycle >= base(cashCycle)'],
    ['cycleAbsorbsCapital', 'absorbedDespiteCycle', 'cashCycle <= base(cashCycle)'],
  ] satisfies [Finding, FindingVariant, string][]
).map(([finding, text, condition]) => ({ finding, text, condition: parseFormula(condition) }));

/** A finding as a sentence that quotes its figures, followed by the caveats on them. */
export function describeFinding(finding: Finding, figures: PeriodFigures, locale: Locale): string {
  const { caveats, findings, findingNotes } = messagesFor(locale);
  const format = createFormat(locale);
  const variant = VARIANTS.find((each) => each.finding === finding && figures.holds(each.condition));
  const raised = new Set<Caveat>();
  const sentence = (variant ? findingNotes.variants[variant.text] : findings[finding]).replace(
    /\{(base_)?(size_)?(\w+)\}/g,
    (_, inBase: string | undefined, unsigned: string | undefined, name: string) => {
      if (name === 'base') return figures.base ? lowerFirst(format.period(figures.base.id)) : DASH;
      const source = inBase ? figures.base : figures;
      const value = source?.number(name);
      if (!source || !value) return DASH;
      for (const caveat of caveatsOn(name, source)) raised.add(caveat);
      return format.words(unsigned ? value.abs() : value, unitOf(name));
    },
  );
  const restsOnEstimate = [...raised].some(isEstimate);
  const parts = [restsOnEstimate ? sentence.replace(/\.$/, ` ${findingNotes.estimate}.`) : sentence];
  if (finding === 'cycleReleasesCapital' && figures.holds(MOSTLY_FROM_SUPPLIERS))
    parts.push(findingNotes.paidSuppliersLater);
  const warnings = [...raised].filter((caveat) => !isEstimate(caveat)).map((caveat) => caveats[caveat]);
  return [...parts, ...warnings].join(' ');
}

/** The usual causes of a zero or negative denominator, which deserve plainer words than the general reason. */
const PLAIN_REASONS = (
  [
    ['noInterest', 'interestExpense == 0', ['interestCoverage', 'coreInterestCoverage']],
    ['noBorrowings', 'avg(borrowings) == 0', ['borrowingCost']],
    ['noInventories', 'avg(inventories) == 0', ['inventoryTurnover', 'salesInventoryTurnover']],
    [
      'loss',
      'netProfit < 0',
      [
        'dfl',
        'dtl',
        'cfoToNetProfit',
        'priceToEarnings',
        'payoutRatio',
        'retentionRatio',
        'effectiveTaxRate',
      ],
    ],
  ] as const
).map(([text, condition, names]) => ({
  text,
  condition: parseFormula(condition),
  names: new Set<string>(names),
}));

/** Why a figure shows a dash; null when it has a value. */
export function describeReason(name: string, figures: PeriodFigures, locale: Locale): string | null {
  const reason = figures.reason(name);
  if (!reason) return null;
  const { reasons } = messagesFor(locale);
  if (reason === 'missingInput') {
    const names = missingInputs(name, figures).map((input) => lowerFirst(nameOf(input, locale, figures)));
    if (names.length > 0)
      return reasons.lacks.replace('{names}', names.slice(0, 3).join(', ') + (names.length > 3 ? '…' : ''));
  }
  if (reason !== 'zeroDenominator' && reason !== 'negativeDenominator') return reasons[reason];
  return reasons[
    PLAIN_REASONS.find(({ names, condition }) => names.has(name) && figures.holds(condition))?.text ?? reason
  ];
}
