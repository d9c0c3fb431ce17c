import { caveatsOn, isEstimate, missingInputs } from '../core/analysis/caveats';
import { unitOf } from '../core/analysis/definitions';
import type { Finding } from '../core/analysis/findings';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { parseFormula } from '../core/formula/parse';
import { createFormat, DASH } from './format';
import type { Locale } from './locales';
import { lowerFirst, nameOf } from './names';
import { messagesFor } from './translator';

const MOSTLY_FROM_SUPPLIERS = parseFormula('payableCapitalEffect < cashCycleCapitalEffect / 2');

/** A finding as a sentence that quotes its figures. */
export function describeFinding(finding: Finding, figures: PeriodFigures, locale: Locale): string {
  const { findings, findingNotes } = messagesFor(locale);
  const format = createFormat(locale);
  let restsOnEstimate = false;
  const sentence = findings[finding].replace(
    /\{(?:(base|size)_)?(\w+)\}/g,
    (_, variant: string | undefined, name: string) => {
      if (name === 'base') return figures.base ? lowerFirst(format.period(figures.base.id)) : DASH;
      const source = variant === 'base' ? figures.base : figures;
      const value = source?.number(name);
      if (!source || !value) return DASH;
      restsOnEstimate ||= caveatsOn(name, source).some(isEstimate);
      return format.words(variant === 'size' ? value.abs() : value, unitOf(name));
    },
  );
  const parts = [restsOnEstimate ? sentence.replace(/\.$/, ` ${findingNotes.estimate}.`) : sentence];
  if (finding === 'cycleReleasesCapital' && figures.holds(MOSTLY_FROM_SUPPLIERS))
    parts.push(findingNotes.paidSuppliersLater);
  return parts.join(' ');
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
    const names = missingInputs(name, figures).map((input) => lowerFirst(nameOf(input, locale)));
    if (names.length > 0)
      return reasons.lacks.replace('{names}', names.slice(0, 3).join(', ') + (names.length > 3 ? '…' : ''));
  }
  if (reason !== 'zeroDenominator' && reason !== 'negativeDenominator') return reasons[reason];
  return reasons[
    PLAIN_REASONS.find(({ names, condition }) => names.has(name) && figures.holds(condition))?.text ?? reason
  ];
}
