import { group, list, mode, multiple, price, rate, whole, type InputOf } from '../fields';
import { presentValue } from '../maths/discounting';
import { minus, over, range, sumOf, times, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { order, solveRate } from './rules';

const MOST_YEARS = 200;

/** The value has no limit as the return falls to the growth, so the search starts just above it. */
const JUST_ABOVE = '1e-20';

const input = {
  dividendKnown: mode(['lastDividend', 'nextDividend'], ({ nextDividend }) =>
    nextDividend ? 'nextDividend' : 'lastDividend',
  ),
  lastDividend: price({ optional: true, when: ({ dividendKnown }) => dividendKnown === 'lastDividend' }),
  nextDividend: price({ optional: true, when: ({ dividendKnown }) => dividendKnown === 'nextDividend' }),
  stages: list(group({ years: whole('years', { min: 1, max: MOST_YEARS }), growth: rate({ above: -1 }) }), {
    max: 50,
    optional: true,
  }),
  ending: mode(['terminalGrowth', 'salePrice'], ({ salePrice }) =>
    salePrice ? 'salePrice' : 'terminalGrowth',
  ),
  terminalGrowth: rate({ above: -1, optional: true, when: ({ ending }) => ending === 'terminalGrowth' }),
  salePrice: price({ optional: true, when: ({ ending }) => ending === 'salePrice' }),
  requiredReturn: rate({ above: -1, optional: true }),
  marketPrice: price({ above: 0, optional: true }),
  eps: price({ signed: true, optional: true }),
  priceEarnings: multiple({ above: 0, optional: true }),
};

/** Null without a dividend. `growths` has the growth of each year of the stages. */
function dividendModel(
  {
    lastDividend,
    nextDividend,
    terminalGrowth,
    salePrice,
    requiredReturn,
    marketPrice,
  }: InputOf<typeof input>,
  growths: Decimal[],
) {
  const growth = terminalGrowth ?? ZERO;
  const first = nextDividend ?? times(lastDividend, (growths[0] ?? growth).plus(1));
  if (!first) return null;
  if (!requiredReturn && !marketPrice) refuse('requiredReturn', 'returnOrPrice');
  if (!salePrice && requiredReturn && order(growth, requiredReturn) >= 0)
    refuse('terminalGrowth', 'growthTooHigh');
  const all = [first];
  for (const at of range(growths.length)) all.push(all[at]!.times((growths[at + 1] ?? growth).plus(1)));
  const staged = all.slice(0, -1);
  const terminalAt = (required: Decimal) => salePrice ?? all.at(-1)!.div(required.minus(growth));
  const valueAt = (required: Decimal) =>
    presentValue([ZERO, ...staged], required).plus(
      terminalAt(required).div(required.plus(1).pow(staged.length)),
    );
  return {
    first,
    staged,
    value: requiredReturn && valueAt(requiredReturn),
    terminalValue: requiredReturn && terminalAt(requiredReturn),
    impliedReturn:
      marketPrice &&
      solveRate((each) => valueAt(each).minus(marketPrice), salePrice ? undefined : growth.plus(JUST_ABOVE)),
  };
}

export const method = defineMethod({
  input,

  compute(input) {
    const { lastDividend, nextDividend, salePrice, requiredReturn, marketPrice, eps, priceEarnings } = input;
    if (lastDividend ? nextDividend : !nextDividend && !(eps && priceEarnings))
      refuse('lastDividend', 'oneDividend');
    const growths = (input.stages ?? []).flatMap(({ years, growth }) => range(years).map(() => growth));
    if (growths.length > MOST_YEARS) refuse('stages', 'tooManyYears', { count: MOST_YEARS });
    if (salePrice && growths.length === 0) refuse('salePrice', 'saleNeedsStage');
    if (salePrice && input.terminalGrowth) refuse('salePrice', 'saleOrGrowth');
    const model = dividendModel(input, growths);
    const { value = null, terminalValue = null, impliedReturn = null } = model ?? {};
    const dividendYield = over(model?.first, marketPrice);
    return {
      value,
      terminalValue,
      nextYearValue: minus(times(value, requiredReturn?.plus(1)), model?.first),
      upside: over(minus(value, marketPrice), marketPrice),
      impliedReturn,
      dividendYield,
      capitalGainYield: minus(impliedReturn, dividendYield),
      dividends: (model?.staged ?? []).map((dividend, at) => ({
        year: at + 1,
        dividend,
        presentValue: over(dividend, requiredReturn?.plus(1).pow(at + 1)),
      })),
      valueByPriceEarnings: eps?.gt(0) ? times(eps, priceEarnings) : null,
    };
  },

  example: {
    unit: 'dong',
    input: {
      lastDividend: '2000',
      stages: [
        { years: 3, growth: '0.15' },
        { years: 2, growth: '0.1' },
      ],
      terminalGrowth: '0.05',
      requiredReturn: '0.13',
      marketPrice: '33000',
      eps: '3600',
      priceEarnings: '10',
    },
  },

  prefill: ({ figure }) => ({
    lastDividend: figure('dividendPerShare'),
    eps: figure('eps'),
    requiredReturn: figure('costOfEquity'),
    marketPrice: figure('sharePrice'),
    stages: null,
    priceEarnings: null,
  }),

  units: {
    shareValue: 'price',
    terminalValue: 'price',
    nextYearValue: 'price',
    valueByPriceEarnings: 'price',
    dividend: 'price',
    presentValue: 'price',
    terminalPresent: 'price',
    gap: 'rate',
    terminalShare: 'rate',
    upside: 'rate',
    impliedReturn: 'rate',
    dividendYield: 'rate',
    capitalGainYield: 'rate',
  },

  present(
    { value: shareValue, dividends, ...measures },
    { requiredReturn, marketPrice, salePrice, eps, priceEarnings },
  ) {
    const { upside, impliedReturn, dividendYield, valueByPriceEarnings } = measures;
    const terminalPresent = minus(
      shareValue,
      sumOf(dividends, (row) => row.presentValue ?? ZERO),
    );
    const terminalShare = over(terminalPresent, shareValue);
    const paysNothing = shareValue?.isZero();
    const against = !paysNothing && upside && (['below', 'equal', 'above'] as const)[order(upside, 0) + 1]!;
    return {
      tone: against ? ({ below: 'bad', equal: 'watch', above: 'good' } as const)[against] : undefined,
      answer: [
        paysNothing
          ? 'noDividends'
          : shareValue && [
              against || 'isWorth',
              { shareValue, requiredReturn, marketPrice, gap: upside?.abs() },
            ],
        impliedReturn
          ? ['implies', { impliedReturn, marketPrice }]
          : !paysNothing && dividendYield && 'noReturnFits',
        valueByPriceEarnings
          ? ['byMultiple', { valueByPriceEarnings, priceEarnings }]
          : eps && priceEarnings && 'noEarnings',
      ],
      warnings: [
        !salePrice &&
          terminalShare?.gt('0.5') && [
            dividends.length > 0 ? 'restsOnTerminal' : 'restsOnGrowth',
            { terminalShare },
          ],
      ],
      charts: [
        terminalPresent && {
          kind: 'series',
          title: 'parts',
          unit: 'price',
          corner: 'year',
          categories: dividends.length > 0 ? dividends.map(({ year }) => year) : [0],
          series: [
            { label: 'dividend', shape: 'stack', values: dividends.map((row) => row.presentValue) },
            {
              label: 'terminalValue',
              shape: 'stack',
              values: [...dividends.slice(1).map(() => null), terminalPresent],
            },
          ],
        },
      ],
      tables: [
        {
          title: 'results',
          bold: ['shareValue'],
          data: { shareValue, terminalPresent: dividends.length > 0 ? terminalPresent : null, ...measures },
        },
        {
          title: 'dividends',
          corner: 'year',
          data: dividends.map(({ dividend, presentValue }) => ({ dividend, presentValue })),
        },
      ],
    };
  },
});
