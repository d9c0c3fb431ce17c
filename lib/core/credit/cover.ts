import type { PeriodFigures } from '../analysis/period-figures';
import { DEFAULT_YEARS } from '../forecast/assumptions';
import type { Forecast } from '../forecast/forecast';
import { instalmentsIn } from '../forecast/new-loans';
import { coverOf, method, type OtherDebt } from '../methods/credit/debt-service';
import { Decimal, sum, ZERO } from '../methods/maths/numbers';
import type { LineKey } from '../statements/keys';
import type { AssessmentInputs, CreditRequest, Stress } from './assessment';
import { attempt } from './attempt';
import { wholeYearsOf } from './outlook';

/** Candoi's own, and no regulator's. Each name is the key of a text. */
export const STANDARD_STRESSES = [
  { name: 'sales', revenueChange: '-0.1', marginChange: '-0.01', rateChange: '0' },
  { name: 'rates', revenueChange: '0', marginChange: '0', rateChange: '0.02' },
  { name: 'both', revenueChange: '-0.1', marginChange: '-0.01', rateChange: '0.02' },
] as const satisfies Stress[];

const TERM_DEBT: LineKey[] = ['longTermBorrowings', 'convertibleBonds'];
const COSTS: LineKey[] = [
  'netRevenue',
  'costOfGoodsSold',
  'sellingExpenses',
  'adminExpenses',
  'depreciation',
];

/** How much of the proposed loan the forecast borrows by itself. */
export const alreadyForecast = ({ years }: Forecast, request: CreditRequest | null): Decimal =>
  request?.kind === 'term' && request.isInForecast
    ? Decimal.min(request.amount, years[0]!.drivers.newLoans.value)
    : ZERO;

/**
 * The forecast's debt, which starts from the balance sheet and so holds the lender's own loans already. The proposed
 * loan is taken out of it. A line counts as fully drawn, but only beyond the forecast's short-term borrowing.
 */
function debtOf(start: PeriodFigures, forecast: Forecast, request: CreditRequest | null): OtherDebt[] {
  const first = forecast.years[0]!;
  const proposed = {
    year: Number(first.year),
    amount: alreadyForecast(forecast, request),
    termYears: Number(first.drivers.newLoanYears.value),
    graceYears: Number(first.drivers.newLoanGraceYears.value),
  };
  let proposedBalance = ZERO;
  return forecast.years.map(({ year, drivers, debtService }, at) => {
    const opening = (key: LineKey) =>
      Decimal.max(
        0,
        (at === 0 ? start.number(key) : forecast.lines[key]?.[forecast.years[at - 1]!.year]) ?? 0,
      );
    const [shortTerm, owed] = [opening('shortTermBorrowings'), proposedBalance];
    const repaid = instalmentsIn(Number(year), [proposed]);
    proposedBalance = at === 0 ? proposed.amount : owed.minus(repaid);
    const line = request?.kind === 'line' ? request : null;
    const drawn = line ? Decimal.max(0, new Decimal(line.amount).minus(shortTerm)) : ZERO;
    const interest = new Decimal(debtService.interest)
      .minus(owed.times(drivers.termRate.value).round())
      .plus(drawn.times(line?.annualRate ?? drivers.shortTermRate.value));
    return {
      interest: Decimal.max(0, interest),
      principal: Decimal.max(0, new Decimal(debtService.principal).minus(repaid)),
      floating: sum([shortTerm, ...TERM_DEBT.map(opening), owed.neg(), line?.isFloating ? drawn : ZERO]),
    };
  });
}

/** Without a term loan in the request, a loan of nothing on standard terms still shows the room for one. */
export function loanOf({ years }: Forecast, request: CreditRequest | null) {
  if (request?.kind !== 'term')
    return {
      name: 'loan',
      principal: '0',
      annualRate: years[0]!.drivers.termRate.value,
      termYears: DEFAULT_YEARS,
    };
  const { amount, annualRate, repayment, isFloating } = request;
  return {
    name: 'loan',
    principal: amount,
    annualRate: annualRate!,
    repayment,
    floating: isFloating,
    ...wholeYearsOf(request),
  };
}

/** `start` is the forecast's last actual year. A loan that outlasts the forecast is tested within it, and not sized. */
export function stressedCover(start: PeriodFigures, forecast: Forecast, inputs: AssessmentInputs) {
  const { request, minimumDscr, stresses } = inputs;
  const loan = loanOf(forecast, request);
  const debt = debtOf(start, forecast, request);
  return attempt(
    { ...method, compute: (given) => coverOf(given, debt) },
    {
      years: forecast.years.map(({ year, debtService }) => ({
        ...Object.fromEntries(COSTS.map((key) => [key, forecast.lines[key]?.[year]])),
        workingCapitalIncrease: debtService.workingCapitalIncrease,
        capitalExpenditure: new Decimal(debtService.ownCapitalSpending).neg().toFixed(),
      })),
      taxRate: forecast.years[0]!.drivers.taxRate.value,
      minimumDscr,
      ...(loan.termYears > forecast.years.length ? { existingLoans: [loan] } : { proposedLoan: loan }),
      stresses: stresses.length > 0 ? stresses : STANDARD_STRESSES,
    },
  );
}
