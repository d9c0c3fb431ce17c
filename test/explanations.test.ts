import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { assembleLines, METRICS, openAnalysis } from '../lib/core';
import { Decimal, exactDifference, exactSum } from '../lib/core/decimal';
import { explainChange } from '../lib/core/explain/change';
import { figureOf, readReference, referenceTo, valueOf } from '../lib/core/explain/figure';
import { inputsUnder } from '../lib/core/explain/inputs';
import { valueFormula } from '../lib/core/explain/split';
import { plainContext } from '../lib/core/formula/attribute';
import { evaluate } from '../lib/core/formula/evaluate';
import { formulaText } from '../lib/core/formula/print';
import { spellOut } from '../lib/core/formula/spell-out';
import { named } from '../lib/core/formula/tree';
import { isPerShare } from '../lib/core/statements/keys';
import { importFiles } from '../lib/import';

const FOLDER = new URL('fixtures/companies/', import.meta.url);
const NAMES = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.csv') ? [file.slice(0, -4)] : []));

const isClose = (a, b) => a.minus(b).abs().lte(Decimal.max(a.abs(), 1).times('1e-20'));

async function open(name) {
  const bytes = readFileSync(new URL(`${name}.csv`, FOLDER));
  const { settings } = JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER), 'utf8'));
  const { draft } = await importFiles([{ name, bytes }], {});
  const periods = [...openAnalysis(assembleLines(draft.statements), settings).values()];
  return { periods, draft, rows: parse(bytes, { relax_column_count: true, bom: true }) };
}

/** The faults in one explanation and in every level beneath it. `seen` spares a level that several metrics share. */
function faultsIn(formula, sides, method, seen) {
  const key = `${formulaText(formula)} ${sides.map(({ address }) => address)} ${method}`;
  const change = !seen.has(key) && explainChange(formula, sides, { method });
  if (!change || !change.effects) return [];
  seen.add(key);
  const [before, after] = sides.map((side) => side.compute(formula));
  // Without this, effects would add up even if the factors were not those of the figure.
  const rebuilt = (end) =>
    evaluate(
      change.split.shape,
      plainContext((name) => change.effects[name][end]),
    );
  return [
    ...(exactSum(change.effects.map(({ effect }) => effect)).eq(exactDifference(after, before))
      ? []
      : [`sum of ${key}`]),
    ...(isClose(before, rebuilt('before')) && isClose(after, rebuilt('after')) ? [] : [`factors of ${key}`]),
    ...change.effects.flatMap((effect) => faultsIn(valueFormula(effect), change.split.sides, method, seen)),
  ];
}

describe.each(NAMES)('every metric of %s', (name) => {
  it('has effects that add up to its change exactly, on every level and by both methods', async () => {
    const { periods } = await open(name);
    const seen = new Set();
    const pairs = periods.flatMap((figures) =>
      [...new Set([figures.base, figures.priorYear, figures.plan])].flatMap((other) =>
        other ? [[other, figures]] : [],
      ),
    );
    const faults = pairs.flatMap((sides) =>
      METRICS.flatMap(({ id }) =>
        ['chain', 'shapley'].flatMap((method) => faultsIn(named(id), sides, method, seen)),
      ),
    );
    expect(faults).toEqual([]);
    expect(seen.size > 0).toBe(pairs.length > 0);
  });

  it('comes out of its formula with the numbers put in, as does each effect', async () => {
    const figures = (await open(name)).periods.at(-1);
    for (const { id } of METRICS.filter((metric) => figures.number(metric.id))) {
      const { formula, inputs } = spellOut(figures.definitionOf(id).formula, figures);
      const worked = evaluate(
        formula,
        plainContext((at) => inputs[at].context.value(inputs[at].name)),
      );
      expect(isClose(figures.number(id), worked), id).toBe(true);

      const change = figures.base && explainChange(named(id), [figures.base, figures]);
      for (const [position, { effect }] of (change?.effects ?? []).entries()) {
        const reference = referenceTo(figureOf(id, figures, position, figures.base));
        expect(
          effect
            .minus(valueOf(readReference(reference, figures.books)))
            .abs()
            .lt('1e-12'),
          reference,
        ).toBe(true);
      }
    }
  });

  it('rests on cells that hold the figures claimed', async () => {
    const { periods, draft, rows } = await open(name);
    const inputs = periods.flatMap((figures) =>
      METRICS.flatMap(({ id }) => inputsUnder(id, figures, draft.statements)),
    );
    const cells = inputs.filter(({ origin }) => origin === 'cell');
    const wrong = cells.filter(({ key, value, source }) => {
      const text = rows[source.cell.slice(1) - 1][source.cell.charCodeAt(0) - 65];
      return (
        source.file !== name || !new Decimal(text).times(isPerShare(key) ? 1 : draft.files[0].unit).eq(value)
      );
    });
    expect(wrong).toEqual([]);
    expect(cells.length).toBeGreaterThan(0);
  });
});
