import { amount, hours, pair, price, quantity, rows } from '../fields';
import { bySide, compared, fromSteps, SIDES, type Pair } from '../maths/chain';
import { minus, over, sumOf, times } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { judged, mainCause } from './variances';

/** How far the components may be from the fund, as a share of it. */
const TOLERANCE = '0.000001';

const indexOf = ({ base, actual }: Pair) => actual.div(base);

export const method = defineMethod({
  input: {
    groups: rows({
      headcount: pair(quantity()),
      averageWage: pair(price({ above: 0 }), { optional: true }),
      wages: pair(amount({ above: 0 }), { optional: true }),
    }),
    output: pair(quantity({ above: 0 }), { optional: true }),
    hours: pair(hours({ above: 0 }), { optional: true, rare: true }),
    components: rows(
      { base: amount({ signed: true }), actual: amount({ signed: true }) },
      { default: [], rare: true },
    ),
  },

  compute({ groups, output, hours: worked, components }) {
    const paid = groups.map(({ headcount, averageWage, wages }, at) => {
      if (!averageWage === !wages) refuse(['groups', at], 'averageOrTotal');
      for (const side of SIDES)
        if (wages && headcount[side].isZero()) refuse(['groups', at, 'headcount', side], 'wagesOfNobody');
      return {
        wages: wages ?? bySide((side) => headcount[side].times(averageWage![side])),
        atBaseWage: headcount.actual.times(averageWage?.base ?? wages!.base.div(headcount.base)),
      };
    });
    const workers = bySide((side) => sumOf(groups, ({ headcount }) => headcount[side]));
    if (SIDES.some((side) => workers[side].isZero())) refuse('groups', 'nobody');
    const fund = bySide((side) => sumOf(paid, ({ wages }) => wages[side]));
    for (const side of SIDES) {
      const parts = sumOf(components, (part) => part[side]);
      if (components.length > 0 && parts.minus(fund[side]).abs().gt(fund[side].times(TOLERANCE)))
        refuse('components', `${side}Differs`, { difference: parts.minus(fund[side]).abs() });
    }

    const scaled = (base: Pair['base'], by: Pair) => base.times(by.actual).div(by.base);
    const overspendOf = ({ base, actual }: Pair) => output && actual.minus(scaled(base, output));
    const headcount = scaled(fund.base, workers);
    const averageWage = bySide((side) => fund[side].div(workers[side]));
    const [fundIndex, headcountIndex] = [indexOf(fund), indexOf(workers)];
    const outputIndex = output && indexOf(output);
    const overspend = overspendOf(fund);
    return {
      fund: fromSteps(fund.base, {
        headcount,
        mix: sumOf(paid, ({ atBaseWage }) => atBaseWage),
        wageRate: fund.actual,
      }),
      fundByHours:
        worked &&
        fromSteps(fund.base, {
          headcount,
          hoursPerWorker: scaled(fund.base, worked),
          hourlyWage: fund.actual,
        }),
      averageWage,
      fundIndex,
      headcountIndex,
      wageIndex: indexOf(averageWage),
      outputIndex,
      productivityIndex: over(outputIndex, headcountIndex),
      overspend,
      adjustedIndex: over(fundIndex, outputIndex),
      // The same test as comparing the two indexes, without their rounding.
      productivityOutpacesWage: overspend && overspend.lt(0),
      components: components.map((part) => ({
        name: part.name,
        change: minus(part.actual, part.base),
        baseShare: part.base.div(fund.base),
        actualShare: part.actual.div(fund.actual),
        overspend: overspendOf(part),
      })),
    };
  },

  example: {
    unit: 'million',
    input: {
      groups: [
        {
          name: '@direct',
          headcount: { base: '240', actual: '262' },
          averageWage: { base: '108', actual: '114' },
        },
        {
          name: '@support',
          headcount: { base: '60', actual: '53' },
          averageWage: { base: '84', actual: '87' },
        },
      ],
      output: { base: '180000', actual: '207000' },
    },
  },

  units: {
    fundIndex: 'rate',
    headcountIndex: 'rate',
    wageIndex: 'rate',
    outputIndex: 'rate',
    productivityIndex: 'rate',
    adjustedIndex: 'rate',
    baseShare: 'rate',
    actualShare: 'rate',
    spent: 'amount',
    gap: 'amount',
    size: 'amount',
    difference: 'amount',
    factor: 'word',
  },

  present({ fund, fundByHours, averageWage, components, ...figures }, input) {
    const { fundIndex, headcountIndex, wageIndex, outputIndex, productivityIndex, adjustedIndex } = figures;
    const { overspend, productivityOutpacesWage } = figures;
    const found = overspend && judged(overspend);
    const bridge = { kind: 'waterfall', unit: 'amount' } as const;
    return {
      tone: found?.tone,
      answer: [
        ['fund', { spent: fund.actual, fundIndex }],
        mainCause(fund.effects),
        found ? [found.verdict, { gap: found.gap, productivityIndex, wageIndex }] : 'noOutput',
      ],
      charts: [
        { ...bridge, title: 'byGroups', of: fund },
        fundByHours && { ...bridge, title: 'byHours', of: fundByHours },
      ],
      tables: [
        {
          title: 'summary',
          unit: 'amount',
          bold: ['fund'],
          data: {
            headcount: compared(bySide((side) => sumOf(input.groups, ({ headcount }) => headcount[side]))),
            averageWage: compared(averageWage),
            fund: compared(fund),
          },
        },
        {
          title: 'againstOutput',
          unit: 'amount',
          bold: ['overspend'],
          data: {
            fundIndex,
            headcountIndex,
            wageIndex,
            outputIndex,
            productivityIndex,
            adjustedIndex,
            allowedFund: times(fund.base, outputIndex),
            overspend,
            productivityOutpacesWage,
          },
        },
        {
          title: 'components',
          unit: 'amount',
          data: components.map((part, at) => ({ ...input.components[at]!, ...part })),
        },
      ],
    };
  },
});
