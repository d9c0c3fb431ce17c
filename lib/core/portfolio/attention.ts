import type { AdverseFinding } from '../analysis/findings';

/** `notAnalysed` is a dossier on which the analysis failed. */
export type Warning = AdverseFinding | 'failedChecks' | 'notAnalysed';

/** Why a company needs attention, the gravest first. */
export const ATTENTION = [
  'breached',
  'overdue',
  'untestable',
  'near',
  'negativeEquity',
  'downgraded',
  'interestNotCovered',
  'netLoss',
  'failedChecks',
  'notAnalysed',
] as const;
export type Attention = (typeof ATTENTION)[number];
