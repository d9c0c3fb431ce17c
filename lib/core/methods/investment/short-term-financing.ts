import { amount, choice, rate, whole, type InputOf, type RawGroup } from '../fields';
import { internalRates } from '../maths/discounting';
import { compare, Decimal, minus, ONE, range, times } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, required } from '../refusal';
import { daysInYear } from './year-length';

const MOST_DAYS = 36_600;
const KINDS = ['trade-credit', 'bank-loan', 'bill-discount', 'flat-rate-loan'] as const;

const of =
  (...kinds: (typeof KINDS)[number][]) =>
  (inputs: RawGroup) =>
    kinds.some((kind) => kind === inputs.kind);
const ofTrade = { optional: true, when: of('trade-credit') } as const;
const isBorrowed = of('bank-loan', 'bill-discount', 'flat-rate-loan');

const input = {
  kind: choice(KINDS),
  cashDiscountRate: rate({ below: 1, ...ofTrade }),
  discountDays: whole('days', { max: MOST_DAYS, ...ofTrade }),
  paymentDays: whole('days', { max: MOST_DAYS, ...ofTrade }),
  bankRate: rate(ofTrade),
  dailyPurchases: amount(ofTrade),
  fundingNeed: amount(ofTrade),
  amount: amount({ above: 0, optional: true, when: isBorrowed }),
  annualRate: rate({ optional: true, when: isBorrowed }),
  days: whole('days', { min: 1, max: MOST_DAYS, optional: true, when: of('bank-loan', 'bill-discount') }),
  months: whole('months', { min: 1, max: 120, optional: true, when: of('flat-rate-loan') }),
  fees: amount({ default: '0', when: isBorrowed }),
  interestTiming: choice(['end', 'upfront'], { default: 'end', when: of('bank-loan') }),
  depositShare: rate({ max: 1, default: '0', when: of('bank-loan') }),
  basis: choice(['commercial', 'rational'], { default: 'commercial', when: of('bill-discount') }),
  daysInYear,
};

type Input = InputOf<typeof input>;

const costOf = (periodRate: Decimal, periodsInYear: Decimal) => ({
  periodRate,
  nominalAnnualCost: periodRate.times(periodsInYear),
  effectiveAnnualCost: periodRate.plus(1).pow(periodsInYear).minus(1),
});

function tradeCredit({ bankRate, dailyPurchases, fundingNeed, ...input }: Input) {
  const discount = required(input.cashDiscountRate, 'cashDiscountRate');
  const discountDays = required(input.discountDays, 'discountDays');
  const paymentDays = required(input.paymentDays, 'paymentDays');
  if (paymentDays <= discountDays) refuse('paymentDays', 'paidTooEarly');
  const cost = costOf(
    discount.div(ONE.minus(discount)),
    new Decimal(input.daysInYear).div(paymentDays - discountDays),
  );
  const payablesWithoutDiscount = times(dailyPurchases, new Decimal(paymentDays));
  const payablesWithDiscount = times(dailyPurchases, ONE.minus(discount).times(discountDays));
  const loanBeside = (payables: Decimal | null) => minus(fundingNeed, payables)?.clamp(0, Infinity) ?? null;
  return {
    ...cost,
    takeDiscount: bankRate && compare(cost.nominalAnnualCost, bankRate) > 0,
    payablesWithoutDiscount,
    payablesWithDiscount,
    loanWithoutDiscount: loanBeside(payablesWithoutDiscount),
    loanWithDiscount: loanBeside(payablesWithDiscount),
  };
}

function borrowing({ kind, fees, ...input }: Input) {
  const [face, annualRate] = [required(input.amount, 'amount'), required(input.annualRate, 'annualRate')];
  const received = (proceeds: Decimal) =>
    compare(proceeds, 0) > 0 ? proceeds : refuse('amount', 'nothingReceived');
  if (kind === 'flat-rate-loan') {
    const months = required(input.months, 'months');
    const interest = face.times(annualRate).times(months).div(12);
    const [proceeds, monthlyPayment] = [received(face.minus(fees)), face.plus(interest).div(months)];
    const [monthly] = internalRates([proceeds.neg(), ...range(months).map(() => monthlyPayment)]);
    return { interest, proceeds, monthlyPayment, ...costOf(monthly!, new Decimal(12)) };
  }
  const days = required(input.days, 'days');
  const forTerm = annualRate.times(days).div(input.daysInYear);
  const isBill = kind === 'bill-discount';
  const interest = face.times(forTerm).div(isBill && input.basis === 'rational' ? forTerm.plus(1) : 1);
  const usable = isBill ? face : face.times(ONE.minus(input.depositShare));
  const proceeds = received(
    usable.minus(fees).minus(isBill || input.interestTiming === 'upfront' ? interest : 0),
  );
  return {
    interest,
    proceeds,
    ...costOf(interest.plus(fees).div(proceeds), new Decimal(input.daysInYear).div(days)),
  };
}

export const method = defineMethod({
  input,

  compute: (input) => (input.kind === 'trade-credit' ? tradeCredit(input) : borrowing(input)),

  example: {
    unit: 'million',
    input: {
      kind: 'trade-credit',
      cashDiscountRate: '0.015',
      discountDays: 10,
      paymentDays: 40,
      bankRate: '0.085',
      dailyPurchases: '200',
      fundingNeed: '12000',
    },
  },

  prefill: ({ figure }) => ({ dailyPurchases: figure('costOfGoodsSold / 360'), fundingNeed: null }),

  units: {
    periodRate: 'rate',
    nominalAnnualCost: 'rate',
    effectiveAnnualCost: 'rate',
    interest: 'amount',
    proceeds: 'amount',
    monthlyPayment: 'amount',
    payables: 'amount',
    loan: 'amount',
  },

  present(result, { kind, bankRate, annualRate, paymentDays }) {
    const { periodRate, nominalAnnualCost, effectiveAnnualCost } = result;
    const trade = 'takeDiscount' in result ? result : null;
    const extraLoan = minus(trade?.loanWithDiscount, trade?.loanWithoutDiscount);
    const quoted = trade ? bankRate : annualRate;
    const bars = Object.entries({
      ...(quoted && { [trade ? 'bankRate' : 'quoted']: quoted }),
      nominalAnnualCost,
      effectiveAnnualCost,
    });
    const costs = { periodRate, nominalAnnualCost, effectiveAnnualCost };
    return {
      answer: trade
        ? [
            ['forgoing', { ...costs, paymentDays }],
            bankRate && [
              trade.takeDiscount ? 'take' : compare(nominalAnnualCost, bankRate) === 0 ? 'even' : 'forgo',
              { bankRate },
            ],
            trade.takeDiscount && extraLoan?.gt(0) && ['extraLoan', { loan: extraLoan }],
          ]
        : [
            ['costs', { ...costs, annualRate }],
            [kind === 'flat-rate-loan' ? 'instalments' : 'receives', result],
          ],
      charts: [
        {
          kind: 'series',
          title: 'compared',
          unit: 'rate',
          categories: bars.map(([label]) => label),
          series: [{ label: 'yearlyRate', shape: 'bar', values: bars.map(([, value]) => value) }],
        },
      ],
      tables: [
        {
          title: 'results',
          bold: ['effectiveAnnualCost'],
          data: trade ? { ...costs, takeDiscount: trade.takeDiscount } : result,
        },
        trade && {
          title: 'funding',
          corner: 'option',
          data: {
            withDiscount: { payables: trade.payablesWithDiscount, loan: trade.loanWithDiscount },
            withoutDiscount: { payables: trade.payablesWithoutDiscount, loan: trade.loanWithoutDiscount },
          },
        },
      ],
    };
  },
});
