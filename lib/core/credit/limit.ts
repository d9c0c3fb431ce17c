import type { PeriodFigures } from '../analysis/period-figures';
import type { DecimalString } from '../decimal';
import type { Forecast } from '../forecast/forecast';
import { method } from '../methods/credit/credit-limit';
import type { RawGroup } from '../methods/fields';
import { NO_INPUTS, type AssessmentInputs } from './assessment';
import { attempt, inputFrom, wholeOrNone } from './attempt';

const COSTS = [
  'costOfGoodsSold',
  'sellingExpenses',
  'adminExpenses',
  'interestExpense',
  'depreciation',
] as const;

/** The lines of credit that trading gives. The cash cycle has netted payables off already. */
export const tradeCreditOf = (year: PeriodFigures, { turnsBasis }: AssessmentInputs) =>
  [...(turnsBasis === 'cash-cycle' ? [] : ['tradePayables']), 'customerAdvances'].flatMap((key) => {
    const amount = year.number(key);
    return amount?.gt(0) ? { key, amount: amount.toFixed() } : [];
  });

function limitAfter(
  year: PeriodFigures,
  costOf: (key: (typeof COSTS)[number]) => DecimalString | undefined,
  inputs: AssessmentInputs,
) {
  const { request, turnsBasis, plannedTurns, ownWorkingCapital } = inputs;
  const lines = inputFrom(method, year);
  const { currentAssets, ...cycle } = lines.base as RawGroup;
  return attempt(method, {
    ...lines,
    plan: Object.fromEntries(COSTS.map((key) => [key, costOf(key)])),
    base: wholeOrNone(turnsBasis === 'cash-cycle' ? cycle : { currentAssets }),
    turnsBasis,
    plannedTurns,
    ownWorkingCapital,
    otherFunding: [...tradeCreditOf(year, inputs), ...inputs.otherFunding].map(({ amount }, at) => ({
      name: String(at),
      amount,
    })),
    // What secures a term loan does not secure a line as well.
    collateral: request?.kind === 'term' ? null : inputs.collateral,
    requestedLimit: request?.kind === 'line' ? request.amount : null,
  });
}

/** For the forecast's first year, from the turns and funds of `start`, its last actual one. */
export const limitOf = (start: PeriodFigures, { lines, years }: Forecast, inputs: AssessmentInputs) =>
  limitAfter(start, (key) => lines[key]?.[years[0]!.year], inputs);

/** What the same method gives for a year that is over, on its actual costs. Nothing typed for today applies to it. */
export const pastLimitOf = (year: PeriodFigures, before: PeriodFigures, { turnsBasis }: AssessmentInputs) =>
  limitAfter(before, (key) => year.number(key === 'depreciation' ? 'depreciationUsed' : key)?.toFixed(), {
    ...NO_INPUTS,
    turnsBasis,
  });
