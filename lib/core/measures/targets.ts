import { isOutsized } from '../analysis/benchmarks';
import { isMetricId } from '../analysis/metrics';
import type { PeriodFigures } from '../analysis/period-figures';
import { betterDirection } from '../analysis/variance';
import type { DecimalString } from '../decimal';
import { isLineKey } from '../statements/keys';
import { dependsOnLength } from './period-length';

export const BOUNDS = ['target', 'warnBelow', 'warnAbove'] as const;
export type Bound = (typeof BOUNDS)[number];

/** What a workspace expects of one metric or line. */
export interface Target extends Record<Bound, DecimalString | null> {
  metric: string;
  isPinned: boolean;
  /** Set for one company, in place of the workspace's. */
  isOfCompany: boolean;
}

export const isBuiltInSubject = (name: string): boolean => isMetricId(name) || isLineKey(name);

export const hasBounds = (target: Pick<Target, Bound>): boolean =>
  BOUNDS.some((bound) => target[bound] !== null);

/** `partYear`: the figure grows with the period, and the bounds are for twelve months. */
type Unjudged = 'noValue' | 'partYear';

export interface Standing {
  /** Without a better direction, a figure is only above, below or at its target. */
  target: Unjudged | 'met' | 'missed' | 'above' | 'below' | null;
  band: Unjudged | 'within' | 'warnBelow' | 'warnAbove' | null;
}

/** Judged on the exact value. A figure on a bound meets it. */
export function standingOf(
  { metric, target, warnBelow, warnAbove }: Target,
  figures: PeriodFigures,
): Standing {
  const value = isOutsized(metric, figures) ? null : figures.number(metric);
  const isPartYear = figures.period.months !== 12 && dependsOnLength(metric, figures);

  function againstTarget(bound: DecimalString): Standing['target'] {
    if (!value || isPartYear) return value ? 'partYear' : 'noValue';
    if (value.eq(bound)) return 'met';
    const better = betterDirection(metric, figures);
    if (!better) return value.gt(bound) ? 'above' : 'below';
    return value.gt(bound) === (better === 'up') ? 'met' : 'missed';
  }

  function againstBand(): Standing['band'] {
    if (!value || isPartYear) return value ? 'partYear' : 'noValue';
    if (warnBelow !== null && value.lt(warnBelow)) return 'warnBelow';
    return warnAbove !== null && value.gt(warnAbove) ? 'warnAbove' : 'within';
  }

  return {
    target: target === null ? null : againstTarget(target),
    band: warnBelow === null && warnAbove === null ? null : againstBand(),
  };
}
