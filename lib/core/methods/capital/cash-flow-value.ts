import { amount, choice, list, mode, rate, rows } from '../fields';
import { highest, ONE, over, range, sum, sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { order, ties } from './rules';

const MOST_PERIODS = 360;
const MOST_BARS = 40;

export const method = defineMethod({
  input: {
    streams: rows({ flows: list(amount({ signed: true }), { max: MOST_PERIODS + 1, from: 0 }) }, { max: 10 }),
    discounting: mode(['rate', 'rates'], ({ rates }) => (rates ? 'rates' : 'rate')),
    rate: rate({ above: -1, optional: true, when: ({ discounting }) => discounting === 'rate' }),
    rates: list(rate({ above: -1 }), {
      max: MOST_PERIODS,
      optional: true,
      when: ({ discounting }) => discounting === 'rates',
    }),
    prefer: choice(['highest', 'lowest'], { default: 'highest' }),
  },

  compute({ streams, rate, rates, prefer }) {
    if (!rate === !rates) refuse('rate', 'rateOrRates');
    const horizon = Math.max(...streams.map(({ flows }) => flows.length)) - 1;
    if (rates && rates.length !== horizon) refuse('rates', 'oneRateEach', { count: horizon });
    const grown = [ONE];
    for (const at of range(horizon)) grown.push(grown[at]!.times((rate ?? rates![at]!).plus(1)));
    const annuity = sumOf(grown.slice(1), (factor) => ONE.div(factor));
    const valued = streams.map(({ name, flows }) => {
      const presentValues = flows.map((flow, time) => flow.div(grown[time]!));
      const presentValue = sum(presentValues);
      return {
        name,
        total: sum(flows),
        presentValues,
        presentValue,
        futureValue: presentValue.times(grown[horizon]!),
        equivalentAnnuity: over(presentValue, annuity),
      };
    });
    const best = highest(
      valued,
      ({ presentValue }) => presentValue.times(prefer === 'highest' ? 1 : -1),
      order,
    );
    return { horizon, streams: valued, best: best.name };
  },

  example: {
    unit: 'million',
    input: {
      streams: [
        { name: '@instalments', flows: ['1500', '1000', '1000', '1000', '1000'] },
        { name: '@deferred', flows: ['500', '0', '1000', '2000', '2500'] },
        { name: '@atOnce', flows: ['4550'] },
      ],
      rate: '0.1',
      prefer: 'lowest',
    },
  },

  units: {
    presentValue: 'amount',
    futureValue: 'amount',
    equivalentAnnuity: 'amount',
    flow: 'amount',
    lead: 'amount',
    nominalTotal: 'amount',
  },

  present({ horizon, streams, best }, input) {
    const at = streams.findIndex(({ name }) => name === best);
    const chosen = streams[at]!;
    const others = streams.filter((stream) => stream !== chosen);
    const distance = (stream: typeof chosen) => stream.presentValue.minus(chosen.presentValue).abs();
    const next = others.length > 0 ? highest(others, (stream) => distance(stream).neg(), order) : null;
    const shape = chosen.presentValues.length > MOST_BARS ? 'line' : 'bar';
    const { presentValue, futureValue } = chosen;
    return {
      answer: next
        ? ties(next.presentValue, presentValue)
          ? [['tied', { best, next: next.name, presentValue }]]
          : [
              [input.prefer, { best, presentValue }],
              ['lead', { next: next.name, lead: distance(next) }],
            ]
        : [['worth', { best, presentValue }], horizon > 0 && ['atHorizon', { horizon, futureValue }]],
      warnings: [
        next &&
          input.prefer === 'lowest' &&
          streams.every((stream) => stream.presentValue.lt(0)) &&
          'negativePayments',
      ],
      charts: [
        {
          kind: 'series',
          title: next ? 'bestTimeLine' : 'timeLine',
          unit: 'amount',
          corner: 'period',
          categories: range(chosen.presentValues.length),
          series: [
            { label: 'flow', shape, values: input.streams[at]!.flows },
            { label: 'presentValue', shape, values: chosen.presentValues },
          ],
        },
      ],
      tables: [
        {
          title: 'values',
          corner: 'stream',
          data: streams.map(({ name, total, presentValue, futureValue, equivalentAnnuity }) => ({
            name,
            nominalTotal: total,
            presentValue,
            futureValue,
            equivalentAnnuity,
          })),
        },
        ...streams.map((stream, position) => ({
          title: { text: stream.name },
          corner: 'period',
          from: 0 as const,
          data: input.streams[position]!.flows.map((flow, time) => ({
            flow,
            presentValue: stream.presentValues[time],
          })),
          total: { flow: stream.total, presentValue: stream.presentValue },
        })),
      ],
    };
  },
});
