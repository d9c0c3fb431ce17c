import { parseFormula } from '../formula/parse';
import type { Formula } from '../formula/tree';
import { isLineKey, isPerShare } from '../statements/keys';
import { CASH_FLOW_NEEDS, CASH_FLOW_ROWS, CASH_FLOW_SECTIONS } from './cash-flow-rows';
import { FLAGS } from './flags';
import { isMetricId, metricOf, METRICS, type Unit } from './metrics';
import { isRate } from './settings';
import { TERMS } from './terms';

export interface Definition {
  formula: Formula;
  /** A name that must be defined for this one to be. */
  needs?: string;
}

function cashFlowDefinitions(): [string, Definition][] {
  return CASH_FLOW_SECTIONS.flatMap((section) => {
    const needs: keyof typeof CASH_FLOW_NEEDS =
      section === 'direct' ? 'directCashFlowNeeds' : 'indirectCashFlowNeeds';
    const rows = CASH_FLOW_ROWS[section];
    const total = Object.keys(rows)
      .map((row) => `${section}.${row}`)
      .join(' + ');
    return Object.entries({ ...rows, total }).map(([row, text]): [string, Definition] => [
      `${section}.${row}`,
      { formula: parseFormula(text), needs },
    ]);
  });
}

const metricFormulas = Object.fromEntries(METRICS.map(({ id, formula }) => [id, formula]));

/** Every name that has a formula, parsed once. Any other name is an input: a fact, a line or a setting. */
export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map([
  ...Object.entries({ ...TERMS, ...metricFormulas, ...FLAGS, ...CASH_FLOW_NEEDS }).map(
    ([name, text]): [string, Definition] => [name, { formula: parseFormula(text) }],
  ),
  ...cashFlowDefinitions(),
]);

const INPUT_UNITS: Record<string, Unit> = {
  k: 'times',
  daysInYear: 'days',
  sharePrice: 'dong',
  sharesOutstanding: 'count',
  workers: 'count',
};

/** The unit of any name that has a number for its value. */
export function unitOf(name: string): Unit {
  if (isMetricId(name)) return metricOf(name).unit;
  if (isRate(name)) return 'percent';
  if (isLineKey(name) && isPerShare(name)) return 'dong';
  return INPUT_UNITS[name] ?? 'amount';
}
