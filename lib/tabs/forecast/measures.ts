import type { DecimalString } from '../../core/decimal';
import type { Goal } from '../../core/forecast/goal-seek';
import { HIGHEST_FUNDING_NEED, LOWEST_COVER } from '../../core/forecast/outcomes';
import type { View } from '../view';
import { USUAL_COVER } from './projection';

export interface Measure extends Pick<Goal, 'outcome' | 'rule'> {
  unit: 'times' | 'amount';
  /** Offered until another is typed. */
  limit?: DecimalString;
}

const least = (name: string, unit: Measure['unit'], limit: DecimalString): Measure => ({
  outcome: { name, over: 'lowest' },
  rule: 'atLeast',
  unit,
  limit,
});

const TABLE = {
  lowestCover: { outcome: LOWEST_COVER, rule: 'atLeast', unit: 'times', limit: USUAL_COVER },
  peakFundingNeed: { outcome: HIGHEST_FUNDING_NEED, rule: 'atMost', unit: 'amount' },
  totalNetProfit: {
    outcome: { name: 'netProfit', over: 'total' },
    rule: 'atLeast',
    unit: 'amount',
    limit: '0',
  },
  lowestNetProfit: least('netProfit', 'amount', '0'),
  lowestInterestCover: least('interestCoverage', 'times', '2'),
  lowestCurrentRatio: least('currentRatio', 'times', '1'),
  highestGearing: {
    outcome: { name: 'debtToEquity', over: 'highest' },
    rule: 'atMost',
    unit: 'times',
    limit: '3',
  },
} satisfies Record<string, Measure>;

export type MeasureId = keyof typeof TABLE;

/** The figures that sum up a forecast, for a tornado or a goal. */
export const MEASURES: Record<MeasureId, Measure> = TABLE;
export const MEASURE_IDS = Object.keys(TABLE) as MeasureId[];

export const measureUnit = ({ format, t }: View, id: MeasureId): string =>
  MEASURES[id].unit === 'amount' ? format.scaleName : t('units.times');

export const measureName = ({ t }: View, id: MeasureId): string => t(`forecastTab.measures.${id}`);
