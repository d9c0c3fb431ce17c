import type { Analysis } from '../analysis/analysis';
import {
  isAboveZero,
  ratio,
  readDecimal,
  sum,
  toText,
  ZERO,
  type Decimal,
  type DecimalString,
} from '../decimal';
import { Refusal } from '../refusal';
import type { PeriodId } from '../statements/periods';
import type { Assumptions } from './assumptions';
import { modelOf } from './forecast';
import { freeCashFlowsOf, steadyYearOf } from './free-cash-flow';
import { asTexts, atLeastZero, wholeDong, within } from './numbers';
import { termLoansOf, type Start } from './start';

export interface ValuationOptions {
  /** The starting year's WACC, when left out. */
  wacc?: DecimalString;
  /** The last forecast year's growth, kept from 0 to 3%, when left out. */
  terminalGrowth?: DecimalString;
}

type Texts<Shape> = Record<keyof Shape, DecimalString>;

/** At the end of the starting year. */
export interface Valuation {
  startYear: PeriodId;
  wacc: DecimalString;
  terminalGrowth: DecimalString;
  years: (Texts<ReturnType<typeof freeCashFlowsOf>[number]> & {
    year: PeriodId;
    presentValue: DecimalString;
  })[];
  /** Its `value` is nil when the steady year's cash flow is not positive: such a business would close. */
  terminal: Texts<ReturnType<typeof steadyYearOf>> & { value: DecimalString; presentValue: DecimalString };
  enterpriseValue: DecimalString;
  /** Of the enterprise value. */
  terminalShare: DecimalString | null;
  /** Book values, signed as they add to the enterprise value. */
  bridge: Texts<ReturnType<typeof bridgeOf>>;
  /** Below zero when the debt exceeds what the business is worth. */
  equityValue: DecimalString;
  perShare: DecimalString | null;
  /** `equityValues[row][column]`: a row for each WACC. Null where growth is not below it. */
  grid: { waccs: DecimalString[]; growths: DecimalString[]; equityValues: (DecimalString | null)[][] };
}

const HIGHEST_DEFAULT_GROWTH = '0.03';
const GRID_STEPS = ['-0.02', '-0.01', '0', '0.01', '0.02'];

function bridgeOf({ sheet: { lines }, last }: Start) {
  return {
    cash: lines.cashAndEquivalents ?? ZERO,
    investments: (lines.shortTermInvestments ?? ZERO).plus(lines.longTermInvestments ?? ZERO),
    borrowings: termLoansOf(lines)
      .plus(lines.shortTermBorrowings ?? ZERO)
      .neg(),
    nonControllingInterests: atLeastZero(lines.nonControllingInterests ?? ZERO).neg(),
    preferredEquity: (last.figures.number('preferredEquity') ?? ZERO).neg(),
  };
}

function readOption(options: ValuationOptions, name: keyof ValuationOptions): Decimal | null {
  const value = readDecimal(options[name]);
  if (options[name] !== undefined && !value) throw new Refusal('notANumber', [name]);
  return value;
}

/** Discounts each year's free cash flow from its end. Refuses growth at or above WACC. */
export function valuation(
  analysis: Analysis,
  assumptions: Assumptions,
  options: ValuationOptions = {},
): Valuation {
  const model = modelOf(analysis, assumptions);
  const { start } = model;
  const last = model.years.at(-1)!;
  if (!start.knowsBorrowings) throw new Refusal('borrowingsUnknown', ['borrowings'], { year: start.last.id });
  const wacc = readOption(options, 'wacc') ?? start.last.figures.number('wacc');
  if (!wacc) throw new Refusal('noWacc', ['wacc'], { year: start.last.id });
  if (wacc.lt(0) || wacc.gte(1)) throw new Refusal('rateOutOfRange', ['wacc']);
  const growth =
    readOption(options, 'terminalGrowth') ?? within(last.drivers.revenueGrowth, ZERO, HIGHEST_DEFAULT_GROWTH);
  if (growth.lte(-1)) throw new Refusal('growthOutOfRange', ['terminalGrowth']);
  if (growth.gte(wacc))
    throw new Refusal('growthNotBelowWacc', ['terminalGrowth'], {
      growth: toText(growth),
      wacc: toText(wacc),
    });

  const flows = freeCashFlowsOf(model);
  const bridge = bridgeOf(start);
  const valueAt = (rate: Decimal, steadyGrowth: Decimal) => {
    const discounted = (amount: Decimal, years: number) => wholeDong(amount.div(rate.plus(1).pow(years)));
    const presentValues = flows.map(({ freeCashFlow }, at) => discounted(freeCashFlow, at + 1));
    const steady = steadyYearOf(last, steadyGrowth);
    const value = wholeDong(atLeastZero(steady.freeCashFlow).div(rate.minus(steadyGrowth)));
    const terminal = { ...steady, value, presentValue: discounted(value, flows.length) };
    const enterprise = sum([...presentValues, terminal.presentValue]);
    return { presentValues, terminal, enterprise, equity: enterprise.plus(sum(Object.values(bridge))) };
  };

  const { presentValues, terminal, enterprise, equity } = valueAt(wacc, growth);
  const waccs = GRID_STEPS.map((step) => wacc.plus(step));
  const growths = GRID_STEPS.map((step) => growth.plus(step));
  return {
    startYear: start.last.id,
    wacc: toText(wacc),
    terminalGrowth: toText(growth),
    years: flows.map((flow, at) => ({
      year: model.drivers[at]!.year,
      ...asTexts({ ...flow, presentValue: presentValues[at]! }),
    })),
    terminal: asTexts(terminal),
    enterpriseValue: toText(enterprise),
    terminalShare: toText(ratio(terminal.presentValue, enterprise)),
    bridge: asTexts(bridge),
    equityValue: toText(equity),
    perShare: isAboveZero(equity)
      ? toText(ratio(equity, start.last.figures.number('sharesOutstanding')))
      : null,
    grid: {
      waccs: waccs.map((each) => toText(each)),
      growths: growths.map((each) => toText(each)),
      equityValues: waccs.map((rate) =>
        growths.map((each) =>
          each.lt(rate) && each.gt(-1) && rate.gte(0) ? toText(valueAt(rate, each).equity) : null,
        ),
      ),
    },
  };
}
