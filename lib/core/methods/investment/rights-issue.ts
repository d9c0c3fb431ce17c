import { amount, mode, price, quantity, rate } from '../fields';
import { compare, Decimal, ONE, over } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

/** In dong. It only suggests a count of shares to a company that has entered none. */
const PAR_VALUE = 10_000;

export const method = defineMethod({
  input: {
    sharesOutstanding: quantity({ above: 0 }),
    marketPrice: price({ above: 0 }),
    subscriptionPrice: price({ above: 0 }),
    size: mode(['shares', 'money'], ({ amountToRaise }) => (amountToRaise ? 'money' : 'shares')),
    newShares: quantity({ above: 0, optional: true, when: ({ size }) => size === 'shares' }),
    amountToRaise: amount({ signed: true, optional: true, when: ({ size }) => size === 'money' }),
    issueCostRate: rate({ below: 1, default: '0' }),
    netProfit: amount({ signed: true, optional: true }),
    sharesHeld: quantity({ above: 0, optional: true }),
  },

  compute(input) {
    const { sharesOutstanding, marketPrice, subscriptionPrice, amountToRaise, netProfit, sharesHeld } = input;
    if (!input.newShares === !amountToRaise || amountToRaise?.lte(0)) refuse('newShares', 'sharesOrMoney');
    if (sharesHeld?.gt(sharesOutstanding)) refuse('sharesHeld', 'aboveOutstanding');
    const netPrice = subscriptionPrice.times(ONE.minus(input.issueCostRate));
    const newShares = input.newShares ?? amountToRaise!.div(netPrice).ceil();
    const sharesAfter = sharesOutstanding.plus(newShares);
    const exRightsPrice = Decimal.min(
      marketPrice,
      sharesOutstanding.times(marketPrice).plus(newShares.times(subscriptionPrice)).div(sharesAfter),
    );
    const rightValue = marketPrice.minus(exRightsPrice);
    function holding(held: Decimal) {
      const entitlement = held.times(newShares).div(sharesOutstanding).floor();
      return {
        entitlement,
        subscriptionCost: entitlement.times(subscriptionPrice),
        stakeBefore: held.div(sharesOutstanding),
        stakeIfLapsed: held.div(sharesAfter),
        lossIfLapsed: held.times(rightValue),
      };
    }
    return {
      newShares,
      rightsPerNewShare: sharesOutstanding.div(newShares),
      netProceeds: newShares.times(netPrice),
      exRightsPrice,
      rightValue,
      epsBefore: over(netProfit, sharesOutstanding),
      epsAfter: over(netProfit, sharesAfter),
      holder: sharesHeld && holding(sharesHeld),
    };
  },

  example: {
    unit: 'dong',
    input: {
      sharesOutstanding: '45000000',
      marketPrice: '24000',
      subscriptionPrice: '14000',
      newShares: '15000000',
      issueCostRate: '0.01',
      netProfit: '126000000000',
      sharesHeld: '2250000',
    },
  },

  prefill: ({ figure }) => ({
    sharesOutstanding: figure('sharesOutstanding') ?? figure(`contributedCapital / ${PAR_VALUE}`),
    marketPrice: figure('sharePrice'),
    netProfit: figure('netProfit'),
    sharesHeld: null,
  }),

  units: {
    rightsPerNewShare: 'number',
    netProceeds: 'amount',
    exRightsPrice: 'price',
    rightValue: 'price',
    epsBefore: 'price',
    epsAfter: 'price',
    entitlement: 'quantity',
    subscriptionCost: 'amount',
    stakeBefore: 'rate',
    stakeIfLapsed: 'rate',
    lossIfLapsed: 'amount',
  },

  present({ holder, ...issue }, { marketPrice, subscriptionPrice }) {
    const isWorthless = compare(subscriptionPrice, marketPrice) >= 0;
    return {
      tone: isWorthless ? 'watch' : undefined,
      answer: [
        [isWorthless ? 'raisesIfTaken' : 'raises', issue],
        isWorthless ? 'worthless' : ['adjusts', { ...issue, marketPrice }],
        holder && !isWorthless && ['holder', holder],
      ],
      warnings: [isWorthless && 'mayFail'],
      charts: [
        {
          kind: 'series',
          title: 'prices',
          unit: 'price',
          categories: ['marketPrice', 'exRightsPrice', 'subscriptionPrice'],
          series: [
            {
              label: 'perShare',
              shape: 'bar',
              values: [marketPrice, issue.exRightsPrice, subscriptionPrice],
            },
          ],
        },
      ],
      tables: [
        { title: 'issue', data: issue, bold: ['exRightsPrice'] },
        { title: 'holder', data: holder, bold: ['lossIfLapsed'] },
      ],
    };
  },
});
