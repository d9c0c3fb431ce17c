import { amount, choice, rate, whole } from '../fields';
import { ONE, range, sum, sumOf, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { effectiveRate, periodsPerYear, ties, yieldOf } from './rules';

const MOST_PERIODS = 600;
const MOST_BARS = 24;

/** Each instalment's part of the principal, in proportion. Going by these, and not by subtraction, no error compounds. */
function weightsOf(repayment: string, count: number, perPeriod: Decimal): Decimal[] {
  if (repayment === 'bullet') return range(count, 1).map((at) => (at === count ? ONE : ZERO));
  const growth = repayment === 'equalPayment' ? perPeriod.plus(1) : ONE;
  const weights = [ONE];
  while (weights.length < count) weights.push(weights.at(-1)!.times(growth));
  return weights;
}

export const method = defineMethod({
  input: {
    principal: amount({ above: 0 }),
    annualRate: rate(),
    periods: whole('number', { min: 1, max: MOST_PERIODS }),
    periodsPerYear,
    gracePeriods: whole('number', { max: MOST_PERIODS, default: 0 }),
    repayment: choice(['equalPayment', 'equalPrincipal', 'flat', 'bullet'], { default: 'equalPayment' }),
  },

  compute({ principal: loan, annualRate, periods, periodsPerYear, gracePeriods, repayment }) {
    if (gracePeriods >= periods) refuse('gracePeriods', 'graceTooLong');
    const perPeriod = annualRate.div(periodsPerYear);
    const weights = weightsOf(repayment, periods - gracePeriods, perPeriod);
    const allWeights = sum(weights);
    let balance = loan;
    const schedule = range(periods, 1).map((period) => {
      const interest = (repayment === 'flat' ? loan : balance).times(perPeriod);
      const principal =
        period === periods ? balance : loan.times(weights[period - gracePeriods - 1] ?? 0).div(allWeights);
      balance = balance.minus(principal);
      return { period, payment: interest.plus(principal), interest, principal, closingBalance: balance };
    });
    const payments = schedule.map(({ payment }) => payment);
    // Interest on the balance costs just what it says.
    const truePerPeriod = repayment === 'flat' ? yieldOf(loan, payments) : perPeriod;
    return {
      schedule,
      firstPayment: payments[gracePeriods]!,
      lastPayment: payments.at(-1)!,
      totalPaid: sum(payments),
      totalInterest: sumOf(schedule, ({ interest }) => interest),
      effectiveAnnualRate: truePerPeriod && effectiveRate(truePerPeriod, periodsPerYear),
    };
  },

  example: {
    unit: 'million',
    input: {
      principal: '6000',
      annualRate: '0.095',
      periods: 12,
      periodsPerYear: 2,
      gracePeriods: 2,
      repayment: 'equalPayment',
    },
  },

  prefill: ({ figure }) => ({ principal: figure('longTermBorrowings'), gracePeriods: null }),

  units: {
    payment: 'amount',
    interest: 'amount',
    repaid: 'amount',
    closingBalance: 'amount',
    effectiveAnnualRate: 'rate',
    firstPayment: 'amount',
    lastPayment: 'amount',
    totalPaid: 'amount',
    totalInterest: 'amount',
  },

  present(
    { schedule, ...summary },
    { principal, annualRate, periods, periodsPerYear, gracePeriods, repayment },
  ) {
    const { firstPayment, lastPayment, totalPaid, totalInterest, effectiveAnnualRate } = summary;
    const instalments = periods - gracePeriods;
    const size = periods > Math.max(MOST_BARS, periodsPerYear) ? periodsPerYear : 1;
    const spans = range(Math.ceil(periods / size)).map((at) => schedule.slice(at * size, (at + 1) * size));
    const course =
      instalments === 1
        ? 'once'
        : ties(firstPayment, lastPayment)
          ? 'level'
          : repayment === 'bullet'
            ? 'bullet'
            : 'falling';
    return {
      answer: [
        [course, { firstPayment, lastPayment, instalments, periods }],
        gracePeriods > 0 &&
          course !== 'bullet' &&
          totalInterest.gt(0) && ['grace', { gracePeriods, interest: schedule[0]!.interest }],
        [effectiveAnnualRate ? 'costs' : 'interestOnly', summary],
      ],
      warnings: [
        repayment === 'flat' && instalments > 1 && annualRate.gt(0) && ['flatMisleads', { annualRate }],
      ],
      charts: [
        {
          kind: 'series',
          title: 'course',
          unit: 'amount',
          corner: size > 1 ? 'year' : 'period',
          categories: range(spans.length, 1),
          series: [
            {
              label: 'repaid',
              shape: 'stack',
              values: spans.map((span) => sumOf(span, (row) => row.principal)),
            },
            {
              label: 'interest',
              shape: 'stack',
              values: spans.map((span) => sumOf(span, (row) => row.interest)),
            },
            {
              label: 'closingBalance',
              shape: 'line',
              values: spans.map((span) => span.at(-1)!.closingBalance),
            },
          ],
        },
      ],
      tables: [
        { title: 'results', data: summary, bold: ['effectiveAnnualRate'] },
        {
          title: 'schedule',
          corner: 'period',
          data: schedule.map((row) => ({
            payment: row.payment,
            interest: row.interest,
            repaid: row.principal,
            closingBalance: row.closingBalance,
          })),
          total: { payment: totalPaid, interest: totalInterest, repaid: principal },
        },
      ],
    };
  },
});
