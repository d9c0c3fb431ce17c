import { amount, choice, rate, years, yesNo, type InputOf, type RawGroup } from '../fields';
import { Decimal, minus, ONE, over, range, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, required } from '../refusal';
import { effectiveRate, periodsPerYear, solveRate, ties, wholePeriods } from './rules';

const MOST_BARS = 20;

/** Below this, compounding is lost in rounding, and a rate is as good as zero. */
const NO_RATE = new Decimal('1e-24');

const unlessSought = (key: string) => (inputs: RawGroup) => inputs.solveFor !== key;

const input = {
  solveFor: choice(['futureValue', 'presentValue', 'payment', 'annualRate', 'years']),
  presentValue: amount({ optional: true, when: unlessSought('presentValue') }),
  payment: amount({ optional: true, when: unlessSought('payment') }),
  paymentKind: choice(['deposit', 'withdrawal'], { optional: true }),
  futureValue: amount({ optional: true, when: unlessSought('futureValue') }),
  annualRate: rate({ above: -1, optional: true, when: unlessSought('annualRate') }),
  years: years({ above: 0, max: 1000, optional: true, when: unlessSought('years') }),
  periodsPerYear,
  timing: choice(['end', 'begin'], { default: 'end' }),
  interest: choice(['compound', 'simple'], { default: 'compound', rare: true }),
  perpetual: yesNo({ default: false, rare: true }),
};

type Input = InputOf<typeof input>;

const signOf = ({ paymentKind }: Input) => (paymentKind === 'withdrawal' ? -1 : 1);
const dueFactor = ({ timing }: Input, perPeriod: Decimal) => (timing === 'begin' ? perPeriod.plus(1) : ONE);

/** What an opening sum of 1, and a payment of 1 a period, have each made of the balance after `periods`. */
function factorsOf(input: Input, perPeriod: Decimal, periods: Decimal) {
  if (input.interest === 'simple') return { ofSum: perPeriod.times(periods).plus(1), ofPayment: ZERO };
  const ofSum = perPeriod.plus(1).pow(periods);
  const annuity = perPeriod.abs().lt(NO_RATE) ? periods : ofSum.minus(1).div(perPeriod);
  return { ofSum, ofPayment: annuity.times(dueFactor(input, perPeriod)).times(signOf(input)) };
}

function balanceOf(input: Input, opening: Decimal, payment: Decimal, perPeriod: Decimal, periods: Decimal) {
  const { ofSum, ofPayment } = factorsOf(input, perPeriod, periods);
  return opening.times(ofSum).plus(payment.times(ofPayment));
}

function periodsToReach(
  input: Input,
  opening: Decimal,
  payment: Decimal,
  closing: Decimal,
  perPeriod: Decimal,
) {
  if (input.interest === 'simple') return over(closing.minus(opening), opening.times(perPeriod));
  const added = payment.times(signOf(input));
  if (perPeriod.abs().lt(NO_RATE)) return over(closing.minus(opening), added);
  // Multiplied through by the yearly rate, so that a payment that only meets the interest gives an exact zero.
  const yearly = added.times(
    input.timing === 'begin' ? input.annualRate!.plus(input.periodsPerYear) : input.periodsPerYear,
  );
  const gain = over(
    closing.times(input.annualRate!).plus(yearly),
    opening.times(input.annualRate!).plus(yearly),
  );
  return gain?.gt(0) ? gain.ln().div(perPeriod.plus(1).ln()) : null;
}

function perpetuity(input: Input, payment: Decimal) {
  const annualRate = required(input.annualRate, 'annualRate');
  if (annualRate.lte(0)) refuse('annualRate', 'above', { limit: ZERO });
  const ratePerPeriod = annualRate.div(input.periodsPerYear);
  return {
    presentValue: payment.times(dueFactor(input, ratePerPeriod)).div(ratePerPeriod),
    payment,
    futureValue: null,
    annualRate,
    years: null,
    ratePerPeriod,
    effectiveAnnualRate: effectiveRate(ratePerPeriod, input.periodsPerYear),
    totalInterest: null,
  };
}

function simpleEffectiveRate(annualRate: Decimal, term: Decimal): Decimal | null {
  const gain = annualRate.times(term);
  if (gain.lt(-1)) return null;
  const effective = effectiveRate(gain, ONE.div(term));
  return effective.isFinite() ? effective : refuse([], 'resultTooLarge');
}

function compute(input: Input) {
  const { solveFor, periodsPerYear } = input;
  if (input[solveFor]) refuse(solveFor, 'isSought');
  if (input.perpetual && solveFor !== 'presentValue') refuse('solveFor', 'perpetuityHasOnlyValue');
  const [opening, level, closing] = [
    input.presentValue ?? ZERO,
    input.payment ?? ZERO,
    input.futureValue ?? ZERO,
  ];
  const hasPayments = solveFor === 'payment' || !level.isZero();
  if (hasPayments && input.interest === 'simple') refuse('payment', 'simpleHasNoPayments');
  if (input.perpetual) return perpetuity(input, level);
  if (hasPayments) required(input.paymentKind, 'paymentKind');

  const givenRate =
    solveFor === 'annualRate' ? null : required(input.annualRate, 'annualRate').div(periodsPerYear);
  const periods =
    solveFor === 'years'
      ? periodsToReach(input, opening, level, closing, givenRate!)
      : required(input.years, 'years').times(periodsPerYear);
  if (!periods?.gt(0)) return refuse('solveFor', 'noTermFits');
  if (hasPayments && input.years && !wholePeriods(input.years, periodsPerYear))
    refuse('years', 'brokenPeriod');
  const ratePerPeriod =
    givenRate ??
    solveRate((each) => balanceOf(input, opening, level, each, periods).minus(closing)) ??
    refuse('solveFor', 'noRateFits');

  const { ofSum, ofPayment } = factorsOf(input, ratePerPeriod, periods);
  const presentValue =
    solveFor === 'presentValue' ? over(closing.minus(level.times(ofPayment)), ofSum) : opening;
  const payment = solveFor === 'payment' ? closing.minus(opening.times(ofSum)).div(ofPayment) : level;
  const futureValue =
    solveFor === 'futureValue' ? opening.times(ofSum).plus(level.times(ofPayment)) : closing;
  const annualRate = input.annualRate ?? ratePerPeriod.times(periodsPerYear);
  const term = input.years ?? periods.div(periodsPerYear);
  return {
    presentValue,
    payment,
    futureValue,
    annualRate,
    years: term,
    ratePerPeriod,
    effectiveAnnualRate:
      input.interest === 'simple'
        ? simpleEffectiveRate(annualRate, term)
        : effectiveRate(ratePerPeriod, periodsPerYear),
    totalInterest: minus(futureValue.minus(payment.times(periods).times(signOf(input))), presentValue),
  };
}

/** The balance by period, or by whole years when the periods are many. */
function courseOf(
  { presentValue, payment, futureValue, years, ratePerPeriod }: ReturnType<typeof compute>,
  input: Input,
) {
  if (!presentValue || !futureValue || !years) return null;
  const periods = years.times(input.periodsPerYear);
  const isYearly = input.periodsPerYear === 1 || (periods.gt(MOST_BARS) && years.gt(2));
  const [length, periodsEach] = isYearly ? [years, input.periodsPerYear] : [periods, 1];
  const stride = length.div(MOST_BARS).ceil();
  const row = (label: number | string, elapsed: Decimal, balance: Decimal) => {
    const paidIn = payment.times(elapsed).times(signOf(input)).plus(presentValue);
    return { label, paidIn, interestSoFar: balance.minus(paidIn), balance };
  };
  const before = range(MOST_BARS)
    .map((at) => stride.times(at))
    .filter((time) => time.lt(length) && !ties(time, length))
    .map((time) => {
      const elapsed = time.times(periodsEach);
      return row(time.toNumber(), elapsed, balanceOf(input, presentValue, payment, ratePerPeriod, elapsed));
    });
  const last = row(ties(length, length.round()) ? length.round().toNumber() : 'atEnd', periods, futureValue);
  return { corner: isYearly ? 'year' : 'period', rows: [...before, last] };
}

export const method = defineMethod({
  input,
  compute,

  example: {
    unit: 'million',
    input: {
      solveFor: 'futureValue',
      presentValue: '2000',
      payment: '150',
      paymentKind: 'deposit',
      annualRate: '0.06',
      years: '8',
      periodsPerYear: 4,
    },
  },

  units: {
    ratePerPeriod: 'rate',
    effectiveAnnualRate: 'rate',
    totalInterest: 'amount',
    paidIn: 'amount',
    interestSoFar: 'amount',
    balance: 'amount',
  },

  present(result, input) {
    const { solveFor, perpetual } = input;
    const course = courseOf(result, input);
    const column = (key: 'paidIn' | 'interestSoFar' | 'balance') => course!.rows.map((row) => row[key]);
    // Parts that are drawn down or negative do not stack up to the balance.
    const isStacked = course?.rows.every(
      (row) => row.paidIn.gte(course.rows[0]!.paidIn) && row.paidIn.gte(0) && row.interestSoFar.gte(0),
    );
    return {
      answer: [
        result[solveFor] ? [perpetual ? 'perpetuity' : solveFor, result] : 'nothingLeft',
        result.totalInterest && ['totalInterest', result],
        result.effectiveAnnualRate &&
          !ties(result.effectiveAnnualRate, result.annualRate) && ['effective', result],
      ],
      warnings: [solveFor !== 'annualRate' && result[solveFor]?.lt(0) && `${solveFor}IsNegative`],
      charts: [
        course && {
          kind: 'series',
          title: 'course',
          unit: 'amount',
          corner: course.corner,
          categories: course.rows.map(({ label }) => label),
          series: isStacked
            ? [
                { label: 'paidIn', shape: 'stack', values: column('paidIn') },
                { label: 'interestSoFar', shape: 'stack', values: column('interestSoFar') },
              ]
            : [{ label: 'balance', shape: 'bar', values: column('balance') }],
        },
      ],
      tables: [
        { title: 'results', data: result, bold: [solveFor] },
        course && { title: 'course', corner: course.corner, from: 0, data: course.rows },
      ],
    };
  },
});
