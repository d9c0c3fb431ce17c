import { group, list, mode, price, rate, years, type InputOf } from '../fields';
import { presentValue } from '../maths/discounting';
import { Decimal, ONE, range, steps, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { bondPayments, periodsOf } from './bond';
import { effectiveRate, order, periodsPerYear, yieldOf } from './rules';

const MOST_POINTS = 60;

const input = {
  faceValue: price({ above: 0 }),
  couponRate: rate({ default: '0' }),
  years: years({ above: 0 }),
  periodsPerYear,
  known: mode(['requiredYield', 'price'], (inputs) => (inputs.price ? 'price' : 'requiredYield')),
  price: price({ above: 0, optional: true, when: ({ known }) => known === 'price' }),
  requiredYield: rate({ above: -1, optional: true, when: ({ known }) => known === 'requiredYield' }),
  sensitivityYields: list(rate({ above: -1 }), { max: 20, optional: true }),
  defaultProbability: rate({ below: 1, default: '0', rare: true }),
  call: group({ years: years({ above: 0 }), price: price() }, { optional: true, rare: true }),
};

function termsOf({
  faceValue,
  couponRate,
  years,
  periodsPerYear,
  defaultProbability,
}: InputOf<typeof input>) {
  const periods = periodsOf(years, periodsPerYear, ['years']);
  const coupon = faceValue.times(couponRate).div(periodsPerYear);
  const redemption = faceValue.times(ONE.minus(defaultProbability));
  const payments = bondPayments(coupon, redemption, periods);
  return {
    periods,
    coupon,
    redemption,
    payments,
    priceAt: (perPeriod: Decimal) => presentValue([ZERO, ...payments], perPeriod),
  };
}

export const method = defineMethod({
  input,

  compute(input) {
    const { periodsPerYear, requiredYield, call } = input;
    const { periods, coupon, redemption, payments, priceAt } = termsOf(input);
    if (!input.price === !requiredYield) refuse('price', 'priceOrYield');
    if (input.defaultProbability.gt(0) && coupon.gt(0)) refuse('defaultProbability', 'zeroCouponOnly');
    const callPeriods = call ? periodsOf(call.years, periodsPerYear, ['call', 'years']) : 0;
    if (callPeriods > periods) refuse(['call', 'years'], 'callAfterMaturity');

    const perPeriod =
      requiredYield?.div(periodsPerYear) ?? yieldOf(input.price!, payments) ?? refuse('price', 'noYieldFits');
    const values = [redemption];
    while (values.length <= periods) values.push(values.at(-1)!.plus(coupon).div(perPeriod.plus(1)));
    values.reverse();
    const price = input.price ?? values[0]!;
    const timed = payments.map((payment, at) => payment.times(at + 1));
    const macaulayDuration = presentValue([ZERO, ...timed], perPeriod)
      .div(price)
      .div(periodsPerYear);
    return {
      price,
      expectedRedemption: redemption,
      yieldPerPeriod: perPeriod,
      yieldToMaturity: requiredYield ?? perPeriod.times(periodsPerYear),
      effectiveAnnualYield: effectiveRate(perPeriod, periodsPerYear),
      currentYield: coupon.times(periodsPerYear).div(price),
      standing: (['discount', 'par', 'premium'] as const)[order(price, input.faceValue) + 1]!,
      yieldToCall:
        (call && yieldOf(price, bondPayments(coupon, call.price, callPeriods))?.times(periodsPerYear)) ??
        null,
      macaulayDuration,
      modifiedDuration: macaulayDuration.div(perPeriod.plus(1)),
      path: range(periods, 1).map((period) => ({
        period,
        closingPrice: values[period]!,
        couponYield: coupon.div(values[period - 1]!),
        capitalGainYield: values[period]!.div(values[period - 1]!).minus(1),
      })),
      sensitivity: (input.sensitivityYields ?? []).map((each) => {
        const other = priceAt(each.div(periodsPerYear));
        return { yield: each, price: other, change: other.minus(price) };
      }),
    };
  },

  example: {
    unit: 'dong',
    input: {
      faceValue: '100000',
      couponRate: '0.09',
      years: '5',
      periodsPerYear: 2,
      requiredYield: '0.105',
      sensitivityYields: ['0.09', '0.12'],
    },
  },

  units: {
    expectedRedemption: 'price',
    closingPrice: 'price',
    change: 'price',
    standing: 'word',
    yield: 'rate',
    yieldPerPeriod: 'rate',
    yieldToMaturity: 'rate',
    effectiveAnnualYield: 'rate',
    currentYield: 'rate',
    yieldToCall: 'rate',
    couponYield: 'rate',
    capitalGainYield: 'rate',
    fall: 'rate',
    macaulayDuration: 'years',
    modifiedDuration: 'number',
  },

  present({ path, sensitivity, ...measures }, input) {
    const { price, yieldPerPeriod, yieldToMaturity, yieldToCall, standing } = measures;
    const { periodsPerYear, faceValue, defaultProbability } = input;
    const { priceAt } = termsOf(input);
    const point = new Decimal('0.01').div(periodsPerYear);
    const reach = Decimal.min(point.times(5), yieldPerPeriod.plus(1).div(10));
    const stride = Math.ceil(path.length / MOST_POINTS);
    const drawn = path.filter(({ period }) => period % stride === 0 || period === path.length);
    return {
      answer: [
        [input.price ? 'yields' : 'isWorth', { price, yieldToMaturity, standing }],
        ['falls', { fall: ONE.minus(priceAt(yieldPerPeriod.plus(point)).div(price)) }],
        yieldToCall && ['ifCalled', { yieldToCall }],
      ],
      warnings: [
        yieldToCall && order(yieldToCall, yieldToMaturity) < 0 && 'callIsWorse',
        defaultProbability.gt(0) && 'expectedOnly',
      ],
      charts: [
        {
          kind: 'curves',
          title: 'byYield',
          x: { label: 'yieldToMaturity', unit: 'rate' },
          y: { label: 'bondPrice', unit: 'price' },
          series: [
            {
              label: 'bondPrice',
              shape: 'line',
              points: steps(yieldPerPeriod.minus(reach), yieldPerPeriod.plus(reach), 20).map((each) => [
                each.times(periodsPerYear),
                priceAt(each),
              ]),
            },
          ],
          marks: [
            { label: 'today', x: yieldToMaturity, y: price },
            { label: 'faceValue', y: faceValue },
          ],
        },
        {
          kind: 'curves',
          title: 'byTime',
          x: { label: 'elapsed', unit: 'years' },
          y: { label: 'bondPrice', unit: 'price' },
          series: [
            {
              label: 'bondPrice',
              shape: 'line',
              points: [
                [ZERO, price],
                ...drawn.map(
                  ({ period, closingPrice }) =>
                    [new Decimal(period).div(periodsPerYear), closingPrice] as const,
                ),
              ],
            },
          ],
          marks: [{ label: 'faceValue', y: faceValue }],
        },
      ],
      tables: [
        {
          title: 'results',
          bold: [input.price ? 'yieldToMaturity' : 'price'],
          data: {
            ...measures,
            expectedRedemption: defaultProbability.gt(0) ? measures.expectedRedemption : null,
          },
        },
        { title: 'sensitivity', data: sensitivity },
        {
          title: 'path',
          corner: 'period',
          data: path.map(({ closingPrice, couponYield, capitalGainYield }) => ({
            closingPrice,
            couponYield,
            capitalGainYield,
          })),
        },
      ],
    };
  },
});
