import type { Decimal } from '../decimal';
import { parseFormula } from '../formula/parse';
import type { Formula } from '../formula/tree';
import { isLineKey, isPerShare, type LineKey, type StatementKind } from '../statements/keys';
import type { PeriodId } from '../statements/periods';
import { CASH_FLOW_NEEDS, CASH_FLOW_ROWS, CASH_FLOW_SECTIONS } from './cash-flow-rows';
import { DETAILS } from './details';
import { FLAGS } from './flags';
import { isMetricId, metricOf, METRICS, type Unit } from './metrics';
import type { PeriodFigures } from './period-figures';
import { isFact, isRate } from './settings';
import { TERMS } from './terms';

export interface Definition {
  formula: Formula;
  /** A name that must be defined for this one to be. */
  needs?: string;
}

/** A name that one analysis alone knows: a workspace's measure, `my.…`, or a filed row that has no key, `row.…`. */
export interface OwnName {
  label: string;
  unit: Unit;
  good?: 'up' | 'down';
  meaning?: string;
  definition?: Definition;
  row?: {
    kind: StatementKind;
    amounts: ReadonlyMap<PeriodId, Decimal>;
    positions: ReadonlyMap<PeriodId, number>;
  };
}

export const isOwnName = (name: string): boolean => /^(my|row)\./.test(name);

/** Throws rather than guess a unit or a label. */
export function ownNameIn(figures: PeriodFigures | undefined, name: string): OwnName {
  const own = figures?.ownName(name);
  if (!own) throw new Error(`"${name}" is not a name of these figures`);
  return own;
}

/** The name of a line as filed. A fact can override two of them, and `filed.…` looks past it. */
export const filedName = (key: LineKey): string => (isFact(key) ? `filed.${key}` : key);

export function filedKeyOf(name: string): LineKey | null {
  const key = name.startsWith('filed.') ? name.slice('filed.'.length) : '';
  return isLineKey(key) && isFact(key) ? key : null;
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
  ...Object.entries({ ...TERMS, ...metricFormulas, ...FLAGS, ...DETAILS, ...CASH_FLOW_NEEDS }).map(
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

/** The unit of any name that has a number for its value. An own name needs its `figures`. */
export function unitOf(name: string, figures?: PeriodFigures): Unit {
  if (isOwnName(name)) return ownNameIn(figures, name).unit;
  if (name.startsWith('capital.') && !name.endsWith('.amount')) return 'percent';
  if (isMetricId(name)) return metricOf(name).unit;
  if (isRate(name)) return 'percent';
  if (isLineKey(name) && isPerShare(name)) return 'dong';
  return INPUT_UNITS[name] ?? 'amount';
}

const CHOICE_NAMES = ['balanceBasis', 'waccWeights'];

/** What a built-in name stands for; undefined for any other. */
export function typeOfName(name: string): 'number' | 'condition' | 'choice' | undefined {
  if (Object.hasOwn(FLAGS, name)) return 'condition';
  if (CHOICE_NAMES.includes(name)) return 'choice';
  if (Object.hasOwn(CASH_FLOW_NEEDS, name)) return undefined;
  const isInput = isLineKey(name) || isFact(name) || Object.hasOwn(INPUT_UNITS, name) || filedKeyOf(name);
  return isInput || DEFINITIONS.has(name) ? 'number' : undefined;
}
