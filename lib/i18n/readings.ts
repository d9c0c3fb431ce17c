import { caveatsOn, isEstimate, missingInputs, type Caveat } from '../core/analysis/caveats';
import type { Finding } from '../core/analysis/findings';
import { forecastYearsIn, type PeriodFigures } from '../core/analysis/period-figures';
import { figureOf } from '../core/explain/figure';
import { parseFormula } from '../core/formula/parse';
import { tracedFigure } from './figures';
import { saidOf, wordsAbout } from './forecast-wording';
import { createFormat, DASH, type Format } from './format';
import type { Locale } from './locales';
import type { FindingVariant } from './messages/findings';
import { lowerFirst, nameOf } from './names';
import { withoutTraces } from './traced';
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

/** A sentence followed by the caveats on its figures. An estimate is marked before the full stop. */
export function withCaveats(sentence: string, raised: Iterable<Caveat>, locale: Locale): string {
  const { caveats, findingNotes } = messagesFor(locale);
  const all = [...new Set(raised)];
  const marked = all.some(isEstimate) ? sentence.replace(/\.$/, ` ${findingNotes.estimate}.`) : sentence;
  return [marked, ...all.filter((caveat) => !isEstimate(caveat)).map((caveat) => caveats[caveat])].join(' ');
}

/** Fills a text whose placeholders are names of the formula language, as those of the findings are. */
export function quoteFigures(text: string, figures: PeriodFigures, format: Format) {
  const raised: Caveat[] = [];
  let isComplete = true;
  const sentence = text.replace(
    /\{(base_)?(size_)?(\w+)\}/g,
    (_, inBase: string | undefined, unsigned: string | undefined, name: string) => {
      if (name === 'base' && figures.base) return lowerFirst(format.period(figures.base.id));
      const source = inBase ? figures.base : figures;
      if (name === 'base' || !source?.number(name)) {
        isComplete = false;
        return DASH;
      }
      raised.push(...caveatsOn(name, source));
      return tracedFigure(figureOf(name, source), format, unsigned !== undefined);
    },
  );
  return { sentence, raised, isComplete };
}

/** A finding as a sentence whose figures are traced, followed by the caveats on them. */
export function tracedFinding(finding: Finding, figures: PeriodFigures, format: Format): string {
  const { findings, findingNotes } = wordsAbout(figures, format.locale).messages;
  const variant = VARIANTS.find((each) => each.finding === finding && figures.holds(each.condition));
  const text = variant ? findingNotes.variants[variant.text] : findings[finding];
  const { sentence, raised } = quoteFigures(text, figures, format);
  const told = withCaveats(saidOf(figures, sentence, format.locale), raised, format.locale);
  return finding === 'cycleReleasesCapital' && figures.holds(MOSTLY_FROM_SUPPLIERS)
    ? `${told} ${findingNotes.paidSuppliersLater}`
    : told;
}

/** The same as plain text. */
export const describeFinding = (finding: Finding, figures: PeriodFigures, locale: Locale): string =>
  withoutTraces(tracedFinding(finding, figures, createFormat(locale, 'dong', forecastYearsIn(figures))));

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
