import {
  amount,
  choice,
  group,
  list,
  multiple,
  quantity,
  rows,
  whole,
  type InputOf,
  type RawGroup,
} from '../fields';
import { compare, Decimal, ONE, range, sum, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, required } from '../refusal';

const LIFE = { min: 1, max: 100 } as const;

const byUnits = ({ method }: RawGroup) => method === 'units-of-production';

const input = {
  method: choice(['straight-line', 'declining-balance', 'units-of-production']),
  cost: amount(),
  lifeYears: whole('years', { ...LIFE, optional: true, when: (given) => !byUnits(given) }),
  coefficient: multiple({ min: 1, optional: true, when: ({ method }) => method === 'declining-balance' }),
  designOutput: quantity({ above: 0, optional: true, when: byUnits }),
  outputs: list(quantity(), { min: 1, optional: true, when: byUnits }),
  costAdjustments: rows({ amount: amount({ signed: true }) }, { optional: true, unique: undefined }),
  revision: group(
    {
      afterYear: whole('number', LIFE),
      addedCost: amount({ default: '0' }),
      remainingYears: whole('years', LIFE),
    },
    { optional: true, rare: true, when: ({ method }) => method === 'straight-line' },
  ),
};

type Input = InputOf<typeof input>;

interface Period {
  opening: Decimal;
  charge: Decimal;
}

/** Charges `count` periods, each from the value that the one before left. */
function writeDown(
  value: Decimal,
  count: number,
  chargeOf: (opening: Decimal, at: number) => Decimal,
): Period[] {
  return range(count).map((at) => {
    const period = { opening: value, charge: Decimal.min(value, chargeOf(value, at)) };
    value = value.minus(period.charge);
    return period;
  });
}

const evenly = (value: Decimal, years: number) =>
  writeDown(value, years, (opening, at) => opening.div(years - at));

function straightLine(cost: Decimal, { lifeYears, revision }: Input) {
  const life = required(lifeYears, 'lifeYears');
  const [rate, periods] = [ONE.div(life), evenly(cost, life)];
  if (!revision) return { rate, periods };
  const { afterYear, addedCost, remainingYears } = revision;
  if (afterYear > life) refuse(['revision', 'afterYear'], 'afterLife');
  const revised = addedCost.plus(periods[afterYear]?.opening ?? 0);
  return { rate, periods: [...periods.slice(0, afterYear), ...evenly(revised, remainingYears)] };
}

function decliningBalance(cost: Decimal, { lifeYears, coefficient }: Input) {
  const life = required(lifeYears, 'lifeYears');
  const rate = (coefficient ?? new Decimal(life <= 4 ? '1.5' : life <= 6 ? '2' : '2.5')).div(life);
  const declining = writeDown(cost, life, (opening) => opening.times(rate));
  const turn = declining.findIndex(
    ({ opening }, at) => compare(opening.times(rate), opening.div(life - at)) <= 0,
  );
  if (turn < 0) return { rate, periods: declining };
  const periods = [...declining.slice(0, turn), ...evenly(declining[turn]!.opening, life - turn)];
  return { rate, periods, switchYear: turn + 1 };
}

function unitsOfProduction(cost: Decimal, given: Input) {
  const [capacity, outputs] = [
    required(given.designOutput, 'designOutput'),
    required(given.outputs, 'outputs'),
  ];
  return {
    chargePerUnit: cost.div(capacity),
    periods: writeDown(cost, outputs.length, (_, at) => cost.times(outputs[at]!).div(capacity)),
  };
}

const RULES: Record<
  Input['method'],
  (
    cost: Decimal,
    given: Input,
  ) => { periods: Period[]; rate?: Decimal; chargePerUnit?: Decimal; switchYear?: number }
> = {
  'straight-line': straightLine,
  'declining-balance': decliningBalance,
  'units-of-production': unitsOfProduction,
};

export const method = defineMethod({
  input,

  compute(given) {
    const depreciableCost = given.cost.plus(sumOf(given.costAdjustments ?? [], (each) => each.amount));
    if (compare(depreciableCost, 0) <= 0) refuse('cost', 'nothingToCharge');
    if (given.revision && given.method !== 'straight-line') refuse('revision', 'straightLineOnly');
    const {
      periods,
      rate = null,
      chargePerUnit = null,
      switchYear = null,
    } = RULES[given.method](depreciableCost, given);
    let accumulated = ZERO;
    const schedule = periods.map(({ opening, charge }) => ({
      opening,
      charge,
      monthlyCharge: chargePerUnit ? null : charge.div(12),
      accumulated: (accumulated = accumulated.plus(charge)),
      closing: opening.minus(charge),
    }));
    return { depreciableCost, rate, chargePerUnit, switchYear, schedule, totalCharge: accumulated };
  },

  example: {
    unit: 'million',
    input: {
      method: 'declining-balance',
      cost: '4650',
      lifeYears: 8,
      costAdjustments: [
        { name: '@discount', amount: '-90' },
        { name: '@installation', amount: '240' },
      ],
      designOutput: '60000',
      outputs: ['6500', '8200', '9000', '9400', '8800'],
    },
  },

  units: {
    rate: 'rate',
    chargePerUnit: 'price',
    switchYear: 'number',
    depreciableCost: 'amount',
    charge: 'amount',
    monthlyCharge: 'amount',
    totalCharge: 'amount',
    closing: 'amount',
  },

  present({ schedule, ...summary }, { method: rule, lifeYears, revision, outputs, designOutput }) {
    const { depreciableCost, rate, chargePerUnit, switchYear, totalCharge } = summary;
    const chargesOf = (year: number) => ({
      charge: schedule[year - 1]!.charge,
      monthlyCharge: schedule[year - 1]!.monthlyCharge,
    });
    const corner = chargePerUnit ? 'period' : 'year';
    const { closing } = schedule.at(-1)!;
    return {
      answer: [
        [rule, { depreciableCost, lifeYears, rate, chargePerUnit, ...chargesOf(1) }],
        revision && [
          'revised',
          { ...revision, from: revision.afterYear + 1, ...chargesOf(revision.afterYear + 1) },
        ],
        switchYear !== null &&
          compare(chargesOf(switchYear).charge, 0) > 0 && [
            'switches',
            { switchYear, ...chargesOf(switchYear) },
          ],
        chargePerUnit &&
          (compare(closing, 0) === 0 ? 'fullyCharged' : ['chargedSoFar', { totalCharge, closing }]),
      ],
      warnings: [chargePerUnit && sum(outputs!).gt(designOutput!) && 'overCapacity'],
      charts: [
        {
          kind: 'series',
          title: 'chargeAndValue',
          unit: 'amount',
          corner,
          categories: range(schedule.length, 1),
          series: [
            { label: 'charge', shape: 'bar', values: schedule.map((row) => row.charge) },
            { label: 'closing', shape: 'line', values: schedule.map((row) => row.closing) },
          ],
        },
      ],
      tables: [
        { title: 'schedule', corner, unit: 'amount', data: schedule },
        { title: 'results', data: summary, bold: ['totalCharge'] },
      ],
    };
  },
});
