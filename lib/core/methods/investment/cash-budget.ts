import { amount, list, rate, rows } from '../fields';
import { compare, Decimal, highest, ONE, range, sum, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const MOST_PERIODS = 120;
const NONE = { default: '0' } as const;

const pattern = list(rate({ max: 1 }), { min: 1, max: MOST_PERIODS, from: 0, default: ['1'] });
const earlier = list(amount(), { max: MOST_PERIODS, optional: true });

/** What is settled in each period, out of its own invoices and those before it. */
function settled(invoiced: Decimal[], prior: Decimal[] | null, shares: Decimal[]): Decimal[] {
  const all = [...(prior ?? []), ...invoiced];
  return range(invoiced.length, prior?.length).map((at) =>
    sumOf(shares, (share, lag) => share.times(all[at - lag] ?? ZERO)),
  );
}

export const method = defineMethod({
  input: {
    periods: rows(
      {
        sales: amount(NONE),
        purchases: amount(NONE),
        otherReceipts: amount(NONE),
        otherPayments: amount(NONE),
      },
      { max: MOST_PERIODS, unique: undefined },
    ),
    openingCash: amount(),
    minimumCash: amount(NONE),
    openingLoan: amount(NONE),
    loanRatePerPeriod: rate(NONE),
    creditLimit: amount({ optional: true }),
    collectionPattern: pattern,
    priorSales: earlier,
    paymentPattern: pattern,
    priorPurchases: earlier,
  },

  compute(given) {
    for (const key of ['collectionPattern', 'paymentPattern'] as const)
      if (compare(sum(given[key]), 1) > 0) refuse(key, 'overWhole');
    const column = (key: 'sales' | 'purchases') => given.periods.map((period) => period[key]);
    const collected = settled(column('sales'), given.priorSales, given.collectionPattern);
    const paid = settled(column('purchases'), given.priorPurchases, given.paymentPattern);
    let [cash, loan] = [given.openingCash, given.openingLoan];
    const periods = given.periods.map(({ name, otherReceipts, otherPayments }, at) => {
      const [collections, supplierPayments] = [collected[at]!, paid[at]!];
      const interest = loan.times(given.loanRatePerPeriod);
      const netCashFlow = collections
        .plus(otherReceipts)
        .minus(sum([supplierPayments, otherPayments, interest]));
      const surplus = cash.plus(netCashFlow).minus(given.minimumCash);
      const borrowing = Decimal.max(surplus.neg(), 0);
      const repayment = Decimal.min(loan, Decimal.max(surplus, 0));
      cash = cash.plus(netCashFlow).plus(borrowing).minus(repayment);
      loan = loan.plus(borrowing).minus(repayment);
      return {
        name,
        collections,
        supplierPayments,
        interest,
        netCashFlow,
        borrowing,
        repayment,
        closingCash: cash,
        closingLoan: loan,
      };
    });
    const { name, closingLoan: peakLoan } = highest(periods, (period) => period.closingLoan);
    return {
      periods,
      peakLoan,
      peakPeriod: compare(peakLoan, 0) > 0 ? name : null,
      totalInterest: sumOf(periods, (period) => period.interest),
      limitExceeded: given.creditLimit && compare(peakLoan, given.creditLimit) > 0,
    };
  },

  example: {
    unit: 'million',
    input: {
      periods: [
        { name: '@october', sales: '9000', purchases: '8200', otherPayments: '2300' },
        { name: '@november', sales: '11500', purchases: '10400', otherPayments: '2400' },
        { name: '@december', sales: '15000', purchases: '9800', otherPayments: '2600' },
        { name: '@january', sales: '17500', purchases: '6200', otherPayments: '4300' },
        { name: '@february', sales: '8000', purchases: '4800', otherPayments: '2200' },
        { name: '@march', sales: '8500', purchases: '5600', otherPayments: '3100' },
      ],
      openingCash: '2100',
      minimumCash: '1500',
      loanRatePerPeriod: '0.007',
      creditLimit: '5000',
      collectionPattern: ['0.3', '0.5', '0.2'],
      priorSales: ['8200', '8600'],
      paymentPattern: ['0.4', '0.6'],
      priorPurchases: ['6000'],
    },
  },

  // Sales without the spending that goes with them would show cash to spare in any company.
  prefill({ figure }) {
    const [sales, purchases] = [figure('netRevenue / 12'), figure('costOfGoodsSold / 12')];
    const otherPayments = figure('([sellingExpenses] + [adminExpenses]) / 12');
    return {
      periods: range(6, 1).map((month) => ({ name: String(month), sales, purchases, otherPayments })),
      openingCash: figure('cashAndEquivalents'),
      openingLoan: figure('shortTermBorrowings'),
      priorSales: [sales, sales],
      priorPurchases: [purchases],
      minimumCash: null,
      creditLimit: null,
    };
  },

  units: {
    peakLoan: 'amount',
    totalInterest: 'amount',
    gap: 'amount',
    closingCash: 'amount',
    peakPeriod: 'text',
  },

  present({ periods, peakLoan, peakPeriod, totalInterest, limitExceeded }, given) {
    const { creditLimit, openingLoan } = given;
    const first = periods.find(({ borrowing }) => compare(borrowing, 0) > 0);
    const unsettled = (key: 'collectionPattern' | 'paymentPattern') => {
      const share = ONE.minus(sum(given[key]));
      return compare(share, 0) > 0 && ([`${key}Short`, { share }] as const);
    };
    const lacksPrior = (shares: Decimal[], prior: Decimal[] | null) =>
      shares.findLastIndex((share) => share.gt(0)) > (prior?.length ?? 0);
    const seriesOf = (label: 'netCashFlow' | 'closingCash' | 'closingLoan', shape: 'bar' | 'line') => ({
      label,
      shape,
      values: periods.map((period) => period[label]),
    });
    return {
      tone: limitExceeded ? 'bad' : first ? 'watch' : 'good',
      answer: [
        first
          ? ['runsShort', { name: first.name }]
          : ['enough', { closingCash: periods.at(-1)!.closingCash }],
        peakPeriod !== null && ['peak', { peakLoan, peakPeriod }],
        peakPeriod !== null &&
          creditLimit &&
          // The loan brought forward has to fit as well before the limit is called enough.
          (limitExceeded || compare(openingLoan, creditLimit) <= 0) && [
            limitExceeded ? 'overLimit' : 'withinLimit',
            { creditLimit, gap: peakLoan.minus(creditLimit).abs() },
          ],
      ],
      warnings: [
        compare(openingLoan, peakLoan) > 0 && ['opensHigher', { openingLoan }],
        unsettled('collectionPattern'),
        unsettled('paymentPattern'),
        lacksPrior(given.collectionPattern, given.priorSales) && 'noPriorSales',
        lacksPrior(given.paymentPattern, given.priorPurchases) && 'noPriorPurchases',
      ],
      charts: [
        {
          kind: 'series',
          title: 'cashAndLoan',
          unit: 'amount',
          corner: 'period',
          categories: periods.map(({ name }) => ({ text: name })),
          series: [
            seriesOf('netCashFlow', 'bar'),
            seriesOf('closingCash', 'line'),
            seriesOf('closingLoan', 'line'),
            creditLimit && { label: 'creditLimit', shape: 'line', values: periods.map(() => creditLimit) },
          ],
        },
      ],
      tables: [
        {
          title: 'flows',
          corner: 'period',
          unit: 'amount',
          data: periods.map(({ name, collections, supplierPayments, interest, netCashFlow }, at) => {
            const { otherReceipts, otherPayments } = given.periods[at]!;
            return {
              name,
              collections,
              otherReceipts,
              supplierPayments,
              otherPayments,
              interest,
              netCashFlow,
            };
          }),
        },
        {
          title: 'cashAndLoan',
          corner: 'period',
          unit: 'amount',
          data: periods.map(({ name, netCashFlow, borrowing, repayment, closingCash, closingLoan }, at) => ({
            name,
            openingCash: periods[at - 1]?.closingCash ?? given.openingCash,
            netCashFlow,
            borrowing,
            repayment,
            closingCash,
            closingLoan,
          })),
        },
        { title: 'results', bold: ['peakLoan'], data: { peakLoan, peakPeriod, creditLimit, totalInterest } },
      ],
    };
  },
});
