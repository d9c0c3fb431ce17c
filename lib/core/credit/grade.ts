import type { Analysis } from '../analysis/analysis';
import type { PeriodFigures } from '../analysis/period-figures';
import type { DecimalString } from '../decimal';
import { GRADES } from '../methods/credit/altman-z';
import type { Decimal } from '../methods/maths/numbers';
import { NO_INPUTS, type AssessmentInputs } from './assessment';
import { cardFor, classOf, slotOf, type Classified, type Scorecard, type Slot } from './scorecard';
import { altmanOf, cardScoreOf, fullYearsOf } from './scores';

/** `altman` is the bond-rating equivalent of the emerging-market score, and no lender's or agency's rating. */
export type GradeBasis = 'scorecard' | 'altman';

/** Each is the key of a text under `credit.noGrade`. */
export type NoGradeReason = 'noFullYear' | 'missingLines' | 'noLiabilities' | 'noCard' | 'cardHasNoGrades';

export interface Grade {
  year: string;
  name: string;
  /** Its place on its scale: 1 is the best. */
  rank: number;
  score: DecimalString;
  /** False when the card left out a ratio that has no value, and scaled up the rest. */
  isComplete: boolean;
}

export interface Grading {
  basis: GradeBasis;
  card: (Slot & { version: number }) | null;
  /** Of the latest full year. An older year never stands in for it. */
  latest: Grade | null;
  /** Of the year just before, by the same card or model. */
  previous: Grade | null;
  /** Why `latest` is null. */
  reason: NoGradeReason | null;
}

const ALTMAN_SCALE = [...Object.keys(GRADES), 'D'];

/** One basis serves a whole workspace, so that no total and no order mixes two. */
export const basisOf = (scorecards: readonly Scorecard[]): GradeBasis =>
  scorecards.some(({ grades }) => grades.length > 0) ? 'scorecard' : 'altman';

const scoreText = (score: Decimal) => score.toDecimalPlaces(4).toFixed();

function byAltman(year: PeriodFigures, inputs: AssessmentInputs): Grade | NoGradeReason {
  const { result } = altmanOf(year, inputs);
  if (!result) return 'missingLines';
  if (!result.emergingMarket) return 'noLiabilities';
  const { rating, score } = result.emergingMarket;
  const rank = ALTMAN_SCALE.indexOf(rating) + 1;
  return { year: year.id, name: rating, rank, score: scoreText(score), isComplete: true };
}

function byCard(
  year: PeriodFigures,
  card: Scorecard | null,
  inputs: AssessmentInputs,
): Grade | NoGradeReason {
  if (!card) return 'noCard';
  if (card.grades.length === 0) return 'cardHasNoGrades';
  const { result } = cardScoreOf(year, card, inputs);
  if (!result?.grade || !result.adjustedScore) return 'missingLines';
  return {
    year: year.id,
    name: result.grade,
    rank: card.grades.findIndex(({ name }) => name === result.grade) + 1,
    score: scoreText(result.adjustedScore),
    isComplete: result.complete,
  };
}

/** By the workspace's closest card once any of its cards has grades, and by Altman's equivalent until then. */
export function gradeOf(
  analysis: Analysis | null,
  company: Classified,
  scorecards: readonly Scorecard[],
  assessmentInputs?: AssessmentInputs | null,
): Grading {
  const inputs = assessmentInputs ?? NO_INPUTS;
  const basis = basisOf(scorecards);
  const card = basis === 'scorecard' ? cardFor(slotOf(classOf(company, inputs)), scorecards) : null;
  const graded = (year: PeriodFigures | null | undefined) =>
    !year ? 'noFullYear' : basis === 'altman' ? byAltman(year, inputs) : byCard(year, card, inputs);
  const year = analysis && fullYearsOf(analysis).at(-1);
  const [latest, previous] = [graded(year), graded(year?.priorYear)];
  return {
    basis,
    card: card && { sector: card.sector, size: card.size, version: card.version },
    latest: typeof latest === 'string' ? null : latest,
    previous: typeof previous === 'string' ? null : previous,
    reason: typeof latest === 'string' ? latest : null,
  };
}

/** In steps of the scale; above zero is an upgrade. */
export const gradeChange = ({ latest, previous }: Grading): number | null =>
  latest && previous && previous.rank - latest.rank;
