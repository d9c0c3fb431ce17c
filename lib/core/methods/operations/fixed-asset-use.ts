import { amount, days, group, hours, pair, quantity, rows, yesNo, type InputOf } from '../fields';
import { chainOfProduct, compared, SIDES, type Pair } from '../maths/chain';
import { compare } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import {
  bothSides,
  comparedRatio,
  completionOf,
  exceeds,
  hasZero,
  listed,
  movementOf,
  per,
  timeFields,
  totalOf,
  worked,
} from './production';

/** From here on, wear is taken to be near enough to 1 to mention renewal. */
const WORN = '0.8';

const COUNTS = ['owned', 'installed', 'working'] as const;

const input = {
  outputValue: pair(amount()),
  assetClasses: rows(
    {
      cost: pair(amount()),
      accumulatedDepreciation: pair(amount()),
      averageCost: pair(amount(), { optional: true }),
      isTechnical: yesNo({ default: false }),
      inProduction: yesNo({ default: true }),
    },
    { optional: true },
  ),
  machines: group(
    {
      working: pair(quantity({ above: 0 })),
      installed: pair(quantity(), { optional: true }),
      owned: pair(quantity(), { optional: true }),
    },
    { optional: true },
  ),
  machineHours: group(timeFields(hours), { optional: true }),
  largestShiftWorkers: pair(quantity(), { optional: true, rare: true }),
  calendarHours: pair(hours(), { optional: true, rare: true }),
  machineDays: pair(days({ above: 0 }), { optional: true, rare: true }),
};

type Input = InputOf<typeof input>;

function assetFigures({ outputValue, largestShiftWorkers, ...given }: Input) {
  const classes = listed(given.assetClasses);
  classes?.forEach((each, at) => {
    const side = exceeds(each.accumulatedDepreciation, each.cost);
    if (side) refuse(['assetClasses', at, 'accumulatedDepreciation', side], 'aboveCost');
  });
  const cost = classes && totalOf(classes, (each) => each.cost);
  const averageCost = classes && totalOf(classes, (each) => each.averageCost ?? each.cost);
  if ([cost, averageCost].some((total) => total && hasZero(total))) refuse('assetClasses', 'noCost');
  const costOf = (flag: 'isTechnical' | 'inProduction') =>
    classes &&
    totalOf(
      classes.filter((each) => each[flag]),
      (each) => each.cost,
    );
  return {
    assetClasses:
      classes &&
      classes.map((each) => ({
        name: each.name,
        share: comparedRatio(each.cost, cost),
        wear: comparedRatio(each.accumulatedDepreciation, each.cost),
        efficiency: comparedRatio(outputValue, each.averageCost ?? each.cost),
      })),
    wear: comparedRatio(classes && totalOf(classes, (each) => each.accumulatedDepreciation), cost),
    efficiency: comparedRatio(outputValue, averageCost),
    productionShare: comparedRatio(costOf('inProduction'), cost),
    costPerWorker: comparedRatio(cost, largestShiftWorkers),
    technicalCostPerWorker: comparedRatio(costOf('isTechnical'), largestShiftWorkers),
    outputByAssets: averageCost && chainOfProduct({ averageCost, efficiency: per(outputValue, averageCost) }),
  };
}

function machineFigures({ outputValue, machines, machineHours, calendarHours, machineDays }: Input) {
  if (machineHours && !machines) refuse('machines', 'machinesForHours');
  const counts = COUNTS.filter((count) => machines?.[count]);
  counts.slice(1).forEach((count, at) => {
    const side = exceeds(machines![count]!, machines![counts[at]!]!);
    if (side) refuse(['machines', count, side], 'countsInOrder');
  });
  const effective = machineHours && worked(machineHours, 'machineHours');
  const short = machineHours && calendarHours && exceeds(machineHours.scheduled, calendarHours);
  if (short) refuse(['calendarHours', short], 'belowScheduled');
  const timeFactors = (time: Pair, working: Pair): Record<string, Pair> =>
    machineDays
      ? { daysPerMachine: per(machineDays, working), hoursPerDay: per(time, machineDays) }
      : { hoursPerMachine: per(time, working) };
  return {
    installationRate: comparedRatio(machines?.installed, machines?.owned),
    installedUseRate: comparedRatio(machines?.working, machines?.installed),
    ownedUseRate: comparedRatio(machines?.working, machines?.owned),
    effectiveHours: effective && compared(effective),
    scheduledToCalendar: comparedRatio(machineHours?.scheduled, calendarHours),
    scheduledTimeUse: comparedRatio(effective, machineHours?.scheduled),
    plannedTimeUse: effective && completionOf(effective),
    outputPerMachineHour: comparedRatio(outputValue, effective),
    outputByMachines:
      machines &&
      effective &&
      chainOfProduct({
        machines: machines.working,
        ...timeFactors(effective, machines.working),
        outputPerMachineHour: per(outputValue, effective),
      }),
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    if (!listed(given.assetClasses) && !given.machines) refuse('assetClasses', 'assetsOrMachines');
    return { ...assetFigures(given), ...machineFigures(given) };
  },

  example: {
    unit: 'million',
    input: {
      outputValue: { base: '126000', actual: '141000' },
      assetClasses: [
        {
          name: '@buildings',
          cost: { base: '28000', actual: '28000' },
          accumulatedDepreciation: { base: '8400', actual: '9800' },
        },
        {
          name: '@looms',
          cost: { base: '54000', actual: '62000' },
          accumulatedDepreciation: { base: '24300', actual: '29500' },
          isTechnical: true,
        },
      ],
      machines: {
        working: { base: '60', actual: '64' },
        installed: { base: '62', actual: '68' },
        owned: { base: '64', actual: '72' },
      },
      machineHours: {
        scheduled: { base: '288000', actual: '307200' },
        lost: { base: '18000', actual: '25600' },
      },
    },
  },

  prefill({ figure, figures, nameOf }) {
    const sides = (formula: string) => ({
      base: figure(formula, figures.priorYear),
      actual: figure(formula),
    });
    const averageCost = sides('(opening(tangibleFixedAssetsCost) + tangibleFixedAssetsCost) / 2');
    return {
      outputValue: sides('netRevenue'),
      assetClasses: [
        {
          name: nameOf('tangibleFixedAssets'),
          cost: sides('tangibleFixedAssetsCost'),
          accumulatedDepreciation: sides('-tangibleFixedAssetsDepreciation'),
          // An average on one side only could not be compared with the other.
          averageCost: averageCost.base && averageCost.actual && averageCost,
        },
      ],
      machines: null,
      machineHours: null,
    };
  },

  units: {
    wear: 'rate',
    efficiency: 'times',
    productionShare: 'rate',
    costPerWorker: 'price',
    technicalCostPerWorker: 'price',
    installationRate: 'rate',
    installedUseRate: 'rate',
    ownedUseRate: 'rate',
    effectiveHours: 'hours',
    plannedTimeUse: 'rate',
    scheduledToCalendar: 'rate',
    scheduledTimeUse: 'rate',
    outputPerMachineHour: 'price',
    size: 'amount',
    factor: 'word',
    earned: 'number',
    earnedBefore: 'number',
  },

  present(result, { machines }) {
    const { assetClasses, outputByAssets, outputByMachines, plannedTimeUse, ...ratios } = result;
    const { wear, efficiency, productionShare, costPerWorker, technicalCostPerWorker, ...machineUse } =
      ratios;
    const { ownedUseRate, installedUseRate, scheduledTimeUse } = machineUse;
    const counts = COUNTS.filter((count) => machines?.[count]);
    const moves = [
      efficiency,
      machineUse.outputPerMachineHour,
      ownedUseRate ?? installedUseRate,
      scheduledTimeUse,
    ].map((each) => (each?.change ? compare(each.change, 0) : 0));
    const worn = assetClasses?.filter((each) => each.wear?.actual?.gte(WORN)).map(({ name }) => name) ?? [];
    const inUse = ownedUseRate
      ? (['ownedInUse', { ownedUseRate: ownedUseRate.actual }] as const)
      : installedUseRate && (['installedInUse', { installedUseRate: installedUseRate.actual }] as const);
    const [movement, ...causes] = outputByMachines ? movementOf(outputByMachines) : [];
    return {
      tone: moves.includes(-1)
        ? moves.includes(1)
          ? 'watch'
          : 'bad'
        : moves.includes(1)
          ? 'good'
          : undefined,
      answer: [
        efficiency &&
          ([
            'assets',
            { earned: efficiency.actual, earnedBefore: efficiency.base, wear: wear!.actual },
          ] as const),
        inUse,
        scheduledTimeUse?.actual && (['timeInUse', { scheduledTimeUse: scheduledTimeUse.actual }] as const),
        movement,
        ...causes,
        machines &&
          !efficiency &&
          !inUse &&
          !movement &&
          (['onlyCounted', { working: machines.working.actual }] as const),
      ]
        .filter(Boolean)
        .slice(0, 3),
      warnings: [worn.length > 0 && ['worn', { names: worn }]],
      charts: [
        outputByMachines && {
          kind: 'waterfall',
          title: 'machinesChart',
          unit: 'amount',
          of: outputByMachines,
          better: 'up',
        },
        outputByAssets && {
          kind: 'waterfall',
          title: 'assetsChart',
          unit: 'amount',
          of: outputByAssets,
          better: 'up',
        },
        machines && {
          kind: 'series',
          title: 'countsChart',
          unit: 'quantity',
          categories: counts,
          series: SIDES.map((side) => ({
            label: side,
            shape: 'bar',
            values: counts.map((count) => machines[count]![side]),
          })),
        },
      ],
      tables: [
        {
          title: 'allAssets',
          data: { efficiency, wear, productionShare, costPerWorker, technicalCostPerWorker },
        },
        assetClasses && {
          title: 'byClass',
          corner: 'assetClasses',
          data: assetClasses.map((each) => ({
            name: each.name,
            share: bothSides(each.share),
            wear: bothSides(each.wear),
            efficiency: bothSides(each.efficiency),
          })),
        },
        machines && {
          title: 'machineUse',
          data: {
            working: compared(machines.working),
            ...machineUse,
            plannedTimeUse: plannedTimeUse && { actual: plannedTimeUse },
          },
        },
      ],
    };
  },
});
