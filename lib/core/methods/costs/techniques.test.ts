import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Decimal, range, sum, sumOf } from '../maths/numbers';
import { add, divide, fromScaled, multiply, subtract, toScaled } from '../maths/scaled';
import { criticalT, pValueOfF, pValueOfT } from '../maths/student';
import { runMethod } from '../method';
import { method as costBehaviour } from './cost-behaviour';
import { method as factorAnalysis } from './factor-analysis';
import { method as regression } from './regression';

const SEEDED = { seed: 6, numRuns: 40 };
const figure = fc.integer({ min: 1, max: 1e6 }).map((value) => String(value / 100));
const pair = fc.record({ base: figure, actual: figure });
const run = (method, input) => runMethod(method, input).json;
const expectClose = (a, b) => expect(Decimal.sub(a, b).abs().toNumber()).toBeLessThan(1e-15);
const byItem = (name, pairs) => ({ name, items: pairs.map((each, at) => ({ name: `item ${at}`, ...each })) });

describe('factor analysis', () => {
  it('splits the whole change, and by Shapley in the same way whatever the order', () => {
    fc.assert(
      fc.property(pair, fc.array(fc.tuple(pair, pair), { minLength: 1 }), (k, items) => {
        const factors = [
          { name: 'k', ...k },
          ...['q', 'p'].map((name, at) =>
            byItem(
              name,
              items.map((item) => item[at]),
            ),
          ),
        ];
        const value = (side) =>
          sumOf(items, ([q, p]) => Decimal.div(q[side], p[side]).minus(k[side]))
            .times(k[side])
            .neg();
        const effects = (attribution, order) =>
          run(factorAnalysis, { formula: '-k * sum(q / p - k)', factors: order, attribution }).effects.map(
            ({ effect }) => new Decimal(effect),
          );
        for (const attribution of ['chain', 'shapley'])
          expectClose(sum(effects(attribution, factors)), value('actual').minus(value('base')));
        expectClose(effects('shapley', factors)[0], effects('shapley', factors.toReversed())[2]);
      }),
      SEEDED,
    );
  });

  it('keeps to its own grammar, not that of the formula language', () => {
    const changeOf = (formula) =>
      run(factorAnalysis, { formula, factors: [{ name: 'if', base: '-2', actual: '-4' }] }).change;
    expect(changeOf(`${'('.repeat(200)}8 / if${')'.repeat(200)}`)).toBe('2');
    for (const formula of [
      'if × 2',
      'if * 5%',
      '+if',
      'if if',
      '(if',
      'if * 1.2.3',
      'if * .5',
      'sum(if)',
      'sum',
    ])
      expect(() => changeOf(formula)).toThrow(/: formula$/);
  });

  it('takes 10 factors of 500 items by Shapley, and refuses a formula that would hang', () => {
    const names = [...'abcdefghij'];
    const factors = names.map((name) =>
      byItem(
        name,
        range(500).map(() => ({ base: '1', actual: '2' })),
      ),
    );
    const resultOf = (terms) =>
      run(factorAnalysis, { formula: `sum(${terms.join('*')})`, factors, attribution: 'shapley' });
    expect(resultOf(names).effects[3].effect).toBe('51150');
    expect(() => resultOf(range(20).flatMap(() => names))).toThrow('tooMuchWork');
  });

  it('does the same arithmetic as Decimal, at any scale', () => {
    const any = fc
      .tuple(fc.bigInt({ min: -(10n ** 45n), max: 10n ** 45n }), fc.integer({ min: -200, max: 200 }))
      .map(([digits, power]) => new Decimal(`${digits}e${power}`));
    fc.assert(
      fc.property(any, any, (a, b) => {
        for (const [name, operate] of Object.entries({
          plus: add,
          minus: subtract,
          times: multiply,
          div: divide,
        })) {
          const [found, wanted] = [operate(toScaled(a), toScaled(b)), a[name](b)];
          expect(
            found ? fromScaled(found).minus(wanted).abs().lte(wanted.abs().times('1e-45')) : b.isZero(),
          ).toBe(true);
        }
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });
});

describe('least squares', () => {
  it('leaves residuals that sum to nothing and owe nothing to any predictor', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(figure, figure), { minLength: 6 }), (rows) => {
        const columns = [rows.map(([, x]) => x), rows.map((_, at) => String(at ** 2))];
        const { residuals } = run(regression, {
          dependent: rows.map(([y]) => y),
          predictors: columns.map((values, at) => ({ name: `x${at}`, values })),
        });
        for (const column of [rows.map(() => 1), ...columns])
          expectClose(
            sumOf(residuals, (residual, at) => Decimal.mul(residual, column[at])),
            0,
          );
      }),
      SEEDED,
    );
  });

  it('finds a wholly variable cost plausible, though its rate never ends', () => {
    const observations = [2, 4, 14].map((cost) => ({ name: `${cost}`, cost, activity: cost * 1.5 }));
    const line = { fixedCost: '0', plausible: true };
    expect(run(costBehaviour, { observations })).toMatchObject({ highLow: line, leastSquares: line });
  });

  it('has probabilities and quantiles that match their closed forms', () => {
    for (const t of [0, 1e-9, 0.3, 2, 40, 1e6]) {
      const wanted = 1 - (2 * Math.atan(t)) / Math.PI;
      expect(pValueOfT(new Decimal(t), 1).toNumber()).toBeCloseTo(wanted, 11);
      expect(pValueOfF(new Decimal(t * t), 1, 1).toNumber()).toBeCloseTo(wanted, 11);
    }
    for (const c of [0.5, 0.95, 0.999])
      expect(criticalT(new Decimal(c), 2).toNumber()).toBeCloseTo(c * Math.sqrt(2 / (1 - c * c)), 11);
  });
});
