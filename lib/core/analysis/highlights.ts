import { parseFormula } from '../formula/parse';
import { namesIn, type Formula } from '../formula/tree';
import { caveatsOn, type Caveat } from './caveats';
import { conditionOf, FINDINGS, findingsOf, TOPICS, type Finding, type Tone } from './findings';
import type { PeriodFigures } from './period-figures';

const LEADING_COUNT = 5;

type Conditions = Partial<Record<Finding, string>>;

const parseEach = (conditions: Conditions) =>
  new Map(
    Object.entries(conditions).map(([finding, text]): [string, Formula] => [finding, parseFormula(text)]),
  );

const outsized = (effect: string) => `max(${effect}, -${effect}) > totalAssets`;
const smallMove = (name: string, limit: number) =>
  `max(${name} - base(${name}), base(${name}) - ${name}) < ${limit}`;
/** The stages of the cycle are weighed by different flows, so their capital effect can be slight or even point the other way. */
const slightCycle = (sign: '' | '-') =>
  `${sign}(cashCycle - base(cashCycle)) < 5 or ${sign}cashCycleCapitalEffect < annualRevenue / daysInYear`;

const CREDIT_REVOLVES_SAFELY = 'first(netCash, -1) >= 0 or [interestCoverage] > 2';

/** Findings that hold by their rule but would mislead. Each `[x]` keeps a missing figure from voiding the rest. */
const DROPPED_WHEN = parseEach({
  healthyGrowth: 'base(netProfit) < 0',
  currentAssetsSaved: `[cashCycleCapitalEffect] > 0 or ${outsized('currentAssetCapitalEffect')}`,
  currentAssetsWasted: `[cashCycleCapitalEffect] < 0 or ${outsized('currentAssetCapitalEffect')}`,
  cycleReleasesCapital: outsized('cashCycleCapitalEffect'),
  cycleAbsorbsCapital: outsized('cashCycleCapitalEffect'),
});

/** The first of each pair gives way when the second is shown. */
const CLASHES: Partial<Record<Finding, Finding>> = {
  leverageHelps: 'roeBelowLendingRate',
  healthyGrowth: 'profitFromOutsideCore',
  interestCoverSound: 'coreProfitBelowInterest',
};

/** True, but too slight or too common to be among the first five. */
const FOLDED_WHEN = parseEach({
  grossMarginFalling: smallMove('grossMargin', 0.01),
  overheadRising: smallMove('operatingCostRatio', 0.01),
  inventorySlowing: smallMove('inventoryDays', 5),
  collectionSlowing: smallMove('receivableDays', 5),
  cycleReleasesCapital: slightCycle('-'),
  cycleAbsorbsCapital: slightCycle(''),
  currentAssetsSaved: smallMove('currentAssetDays', 5),
  currentAssetsWasted: smallMove('currentAssetDays', 5),
  currentRatioFalling: smallMove('currentRatio', 0.1),
  cashThin: 'cashAndInvestmentsRatio >= 0.5',
  chronicRefinancing: CREDIT_REVOLVES_SAFELY,
  dependsOnShortTermLoans: CREDIT_REVOLVES_SAFELY,
  revenueFalling: 'revenueGrowth > -0.01',
  profitPartlyCash: 'cfoToNetProfit >= 0.8',
  // Most growing companies outrun this rate a little, and one with net cash can afford to.
  growthAboveSustainable: 'revenueGrowth - sustainableGrowth < 0.05 or first(netCash, -1) >= 0',
  // Within a year, cash comes in by season.
  profitWithoutCash: 'k > 1',
});

/** These fire for most companies, so they come after every other finding. */
const NEVER_FIRST: Finding[] = ['cashThin', 'destroysValue', 'chronicRefinancing'];
const ALWAYS_FIRST: Finding[] = ['negativeEquity', 'netLoss', 'interestNotCovered'];

/** Within one topic and tone these say the most; the others follow in the order of the rules. */
const PREFERRED: Finding[] = [
  'financialBalanceWorsening',
  'cycleAbsorbsCapital',
  'cycleReleasesCapital',
  'currentRatioFalling',
  'currentRatioAmple',
  'profitPartlyCash',
];

const TONES: Tone[] = ['bad', 'watch', 'good', 'info'];

function restsOn(finding: Finding, figures: PeriodFigures, ...caveats: Caveat[]): boolean {
  return namesIn(conditionOf(finding)).some((name) =>
    caveatsOn(name, figures).some((caveat) => caveats.includes(caveat)),
  );
}

function applies(conditions: Map<string, Formula>, finding: Finding, figures: PeriodFigures): boolean {
  const condition = conditions.get(finding);
  return condition !== undefined && figures.holds(condition);
}

function withoutMisleading(figures: PeriodFigures): Finding[] {
  const all = findingsOf(figures);
  const sound = all.filter((finding) => {
    if (FINDINGS[finding].tone === 'good' && all.includes('negativeEquity')) return false;
    if (finding === 'roeBelowLendingRate' && restsOn(finding, figures, 'unusualCostOfDebt')) return false;
    return !applies(DROPPED_WHEN, finding, figures);
  });
  return sound.filter((finding) => !sound.some((other) => CLASHES[finding] === other));
}

function urgency(finding: Finding): number {
  if (ALWAYS_FIRST.includes(finding)) return ALWAYS_FIRST.indexOf(finding) - ALWAYS_FIRST.length;
  if (NEVER_FIRST.includes(finding)) return TONES.indexOf('info') - 0.5;
  return TONES.indexOf(FINDINGS[finding].tone);
}

const topicOrder = (finding: Finding) => TOPICS.indexOf(FINDINGS[finding].topic);

const byUrgency = (a: Finding, b: Finding) =>
  urgency(a) - urgency(b) ||
  topicOrder(a) - topicOrder(b) ||
  Number(PREFERRED.includes(b)) - Number(PREFERRED.includes(a));

/** Between a warning and praise the topic decides which five are told, so that a sound company does not read as five worries. */
function weight(finding: Finding): number {
  const isMiddling =
    urgency(finding) === TONES.indexOf('watch') || urgency(finding) === TONES.indexOf('good');
  return isMiddling ? 1 : urgency(finding);
}

export interface Highlights {
  /** At most five, one for each topic, the adverse first. */
  leading: Finding[];
  folded: Finding[];
}

const isNotable = (finding: Finding, figures: PeriodFigures) =>
  !applies(FOLDED_WHEN, finding, figures) &&
  !restsOn(finding, figures, 'derivedCashFlow', 'estimatedDividends');

/** The findings that are neither misleading, slight nor estimated, the most urgent first. */
export const notableFindings = (figures: PeriodFigures): Finding[] =>
  withoutMisleading(figures)
    .filter((finding) => isNotable(finding, figures))
    .sort(byUrgency);

export function highlightsOf(figures: PeriodFigures): Highlights {
  const shown = withoutMisleading(figures).sort(byUrgency);
  const candidates = shown.filter((finding) => isNotable(finding, figures));
  const chosen = TOPICS.flatMap(
    (topic) => candidates.find((finding) => FINDINGS[finding].topic === topic) ?? [],
  )
    .sort((a, b) => weight(a) - weight(b))
    .slice(0, LEADING_COUNT)
    .sort(byUrgency);
  const common = chosen.filter((finding) => NEVER_FIRST.includes(finding));
  const others = chosen.filter((finding) => !NEVER_FIRST.includes(finding));
  const leading = others.length > 0 ? [...others, ...common] : [];
  return { leading, folded: shown.filter((finding) => !leading.includes(finding)) };
}
