import {
  amount,
  days,
  group,
  hours,
  mode,
  pair,
  price,
  quantity,
  rows,
  type InputOf,
  type RawGroup,
} from '../fields';
import { bySide, chainOfProduct, compared, fromEffects, type Decomposition, type Pair } from '../maths/chain';
import { compare, minus, over, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Table } from '../presentation';
import { refuse, required } from '../refusal';
import {
  bothSides,
  changeOf,
  comparedRatio,
  exceeds,
  listed,
  movementOf,
  per,
  timeFields,
  totalOf,
  worked,
  type Time,
} from './production';

const HOURS_A_DAY = 24;

const isTotals = ({ basis }: RawGroup) => basis === 'totals';

const input = {
  basis: mode(['totals', 'averages'], ({ averages }) => (averages ? 'averages' : 'totals')),
  outputValue: pair(amount(), { optional: true, when: isTotals }),
  workers: pair(quantity({ above: 0 }), { optional: true }),
  days: group(timeFields(days), { optional: true, when: isTotals }),
  hours: group(timeFields(hours), { optional: true, when: isTotals }),
  averages: group(
    {
      daysPerWorker: pair(days({ above: 0 })),
      hoursPerDay: pair(hours({ above: 0, max: HOURS_A_DAY })),
      outputPerHour: pair(price()),
    },
    { optional: true, when: ({ basis }) => basis === 'averages' },
  ),
  staff: rows({ headcount: pair(quantity()) }, { optional: true, rare: true }),
};

/** Averages are multiplied out, as time without a breakdown. */
function totalsOf({ averages, workers, ...totals }: InputOf<typeof input>) {
  if (!averages) return { ...totals, outputValue: required(totals.outputValue, 'outputValue') };
  if (totals.outputValue || totals.days || totals.hours) refuse('averages', 'totalsOrAverages');
  const product = (a: Pair, b: Pair) => bySide((side) => a[side].times(b[side]));
  const timeOf = (scheduled: Pair): Time => ({
    scheduled,
    lost: bySide(() => ZERO),
    overtime: bySide(() => ZERO),
  });
  const allDays = product(required(workers, 'workers'), averages.daysPerWorker);
  const allHours = product(allDays, averages.hoursPerDay);
  return {
    outputValue: product(allHours, averages.outputPerHour),
    days: timeOf(allDays),
    hours: timeOf(allHours),
  };
}

/** Against the base's time, scaled to the actual `size`, with each unit of time worth `worth`. */
function timeUse(
  { scheduled, lost, overtime }: Time,
  size: Pair,
  worth: Decimal | number = 1,
): Decomposition {
  const adjusted = (value: Decimal) => value.times(size.actual).div(size.base);
  const excess = ({ base, actual }: Pair) => actual.minus(adjusted(base)).times(worth);
  return fromEffects(adjusted(scheduled.base.minus(lost.base).plus(overtime.base)).times(worth), {
    scheduled: excess(scheduled),
    lost: excess(lost).neg(),
    overtime: excess(overtime),
  });
}

function timeTable(
  title: string,
  key: string,
  time: Decomposition | null,
  value: Decomposition | null,
): Table | null {
  if (!time || !value) return null;
  const row = (label: string, pick: (of: Decomposition) => Decimal) => ({
    label,
    [key]: pick(time),
    worth: pick(value),
  });
  return {
    title,
    data: [
      row('adjustedBase', ({ base }) => base),
      ...time.effects.map(({ factor }, at) => row(`${factor}Effect`, ({ effects }) => effects[at]!.effect)),
      row('timeWorked', ({ actual }) => actual),
    ],
    bold: ['adjustedBase', 'timeWorked'],
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const { outputValue, days: dayTime, hours: hourTime } = totalsOf(given);
    const [{ workers }, staff] = [given, listed(given.staff)];
    if (!workers && !dayTime) refuse('workers', 'workersOrDays');
    if (!workers && staff) refuse('workers', 'workersForStaff');
    if (hourTime && !dayTime) refuse('days', 'daysForHours');
    const [daysWorked, hoursWorked] = [
      dayTime && worked(dayTime, 'days'),
      hourTime && worked(hourTime, 'hours'),
    ];
    const tooLong =
      hoursWorked &&
      exceeds(
        hoursWorked,
        bySide((side) => daysWorked![side].times(HOURS_A_DAY)),
      );
    if (tooLong) refuse(['hours', 'scheduled', tooLong], 'longerThanADay');

    const factors: Record<string, Pair> = workers ? { workers } : { daysWorked: daysWorked! };
    if (workers && daysWorked) factors.daysPerWorker = per(daysWorked, workers);
    if (hoursWorked) factors.hoursPerDay = per(hoursWorked, daysWorked!);
    const productivity = per(outputValue, hoursWorked ?? daysWorked ?? workers!);
    factors[hoursWorked ? 'outputPerHour' : daysWorked ? 'outputPerDay' : 'outputPerWorker'] = productivity;
    const everyone =
      workers && staff && totalOf([workers, ...staff.map(({ headcount }) => headcount)], (count) => count);
    return {
      daysWorked: daysWorked && compared(daysWorked),
      hoursWorked: hoursWorked && compared(hoursWorked),
      daysPerWorker: comparedRatio(daysWorked, workers),
      hoursPerDay: comparedRatio(hoursWorked, daysWorked),
      outputPerWorker: comparedRatio(outputValue, workers),
      outputPerDay: comparedRatio(outputValue, daysWorked),
      outputPerHour: comparedRatio(outputValue, hoursWorked),
      hoursPerOutput: comparedRatio(hoursWorked, outputValue),
      workerChange: workers && changeOf(workers),
      relativeWorkerChange: minus(
        workers?.actual,
        over(workers?.base.times(outputValue.actual), outputValue.base),
      ),
      output: chainOfProduct(factors),
      dayUse: dayTime && workers && timeUse(dayTime, workers),
      hourUse: hourTime && timeUse(hourTime, daysWorked!),
      dayUseValue: dayTime && workers && timeUse(dayTime, workers, outputValue.base.div(daysWorked!.base)),
      hourUseValue: hourTime && timeUse(hourTime, daysWorked!, productivity.base),
      staff:
        staff &&
        staff.map(({ name, headcount }) => ({
          name,
          share: comparedRatio(headcount, everyone),
          perWorker: comparedRatio(headcount, workers),
        })),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      outputValue: { base: '84240000', actual: '90720000' },
      workers: { base: '240', actual: '250' },
      days: {
        scheduled: { base: '72000', actual: '75000' },
        lost: { base: '4500', actual: '6200' },
        overtime: { base: '0', actual: '1200' },
      },
      hours: { scheduled: { base: '540000', actual: '560000' }, lost: { base: '13500', actual: '21000' } },
    },
  },

  prefill: ({ figure, figures }) => ({
    outputValue: { base: figure('netRevenue', figures.priorYear), actual: figure('netRevenue') },
    workers: null,
    days: null,
    hours: null,
  }),

  units: {
    daysWorked: 'days',
    hoursWorked: 'hours',
    outputPerWorker: 'price',
    outputPerDay: 'price',
    hoursPerOutput: 'fine',
    workerChange: 'quantity',
    relativeWorkerChange: 'quantity',
    perWorker: 'rate',
    worth: 'amount',
    size: 'amount',
    factor: 'word',
  },

  present(result, { workers }) {
    const {
      output,
      dayUse,
      hourUse,
      dayUseValue,
      hourUseValue,
      staff,
      workerChange,
      relativeWorkerChange,
      ...ratios
    } = result;
    const isBelow = (figure: Decimal | null | undefined) => figure && compare(figure, 0) < 0;
    const productivity = (ratios.outputPerWorker ?? ratios.outputPerDay)!.change!;
    return {
      tone: isBelow(productivity)
        ? 'bad'
        : isBelow(output.change)
          ? 'watch'
          : compare(productivity, 0) > 0
            ? 'good'
            : undefined,
      answer: movementOf(output),
      warnings: [
        isBelow(relativeWorkerChange?.neg()) && ['wastedLabour', { relativeWorkerChange }],
        isBelow(ratios.daysPerWorker?.change) && 'daysLost',
        isBelow(ratios.hoursPerDay?.change) && 'hoursLost',
      ],
      charts: [{ kind: 'waterfall', title: 'chart', unit: 'amount', of: output, better: 'up' }],
      tables: [
        {
          title: 'productivity',
          data: { outputValue: compared(output), workers: workers && compared(workers), ...ratios },
          bold: ['outputValue'],
        },
        { title: 'workforce', data: { workerChange, relativeWorkerChange } },
        timeTable('dayUse', 'daysWorked', dayUse, dayUseValue),
        timeTable('hourUse', 'hoursWorked', hourUse, hourUseValue),
        staff && {
          title: 'staff',
          corner: 'staffGroup',
          data: staff.map(({ name, share, perWorker }) => ({
            name,
            share: bothSides(share),
            perWorker: bothSides(perWorker),
          })),
        },
      ],
    };
  },
});
