import type { Part } from '../../../core/analysis/addends';
import { unitOf } from '../../../core/analysis/definitions';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { sumOf } from '../../../core/explain/terms';
import type { Formula } from '../../../core/formula/tree';
import { isPerShare, kindOfKey, type LineKey } from '../../../core/statements/keys';
import { knownZero, provenNil } from './blank-lines';
import { anyGiven, firstOf, formula, NOTHING, onlyIf, type Cell } from './cells';
import type { Model, Step } from './model';
import type { InputRow } from './statements';

/** A figure typed into the statement takes the place of one that was derived. */
export const typedIn = ({ filed, derived }: InputRow, address: string): Formula =>
  firstOf([filed.get(address) ?? NOTHING, derived.get(address) ?? NOTHING]);

/** Undefined unless every part has its figure: a gap gives no total. */
export const sumOver = (parts: readonly Part[], read: (figures: PeriodFigures) => Formula): Formula =>
  sumOf(parts.map(({ figures, sign }) => ({ formula: read(figures), sign })));

/** Inputs that are added up, and turned into dong unless they are per share. */
export function totalTyped(model: Model, rows: InputRow[], address: string): Formula {
  const cells = rows.map((row) => typedIn(row, address));
  const total =
    cells.length > 1
      ? onlyIf(sumOf(cells.map((cell) => ({ formula: formula`[${cell}]`, sign: 1 }))), anyGiven(cells))
      : firstOf(cells);
  return rows[0]?.isPerShare ? total : model.inDong(total);
}

/** As `lineAddends`: a line of a period that is worked out from others. */
function workedOut(model: Model, key: LineKey, parts: Part[], { side }: PeriodFigures): Formula {
  if ((isPerShare(key) && parts.length > 1) || (key === 'closingCash' && side === 'outlook')) return NOTHING;
  if (key === 'openingCash' || key === 'closingCash') {
    const { figures, sign } = parts.at(key === 'openingCash' ? 0 : -1)!;
    return filedLine(model, (key === 'openingCash') === sign > 0 ? 'openingCash' : 'closingCash', figures);
  }
  const filed = parts.map(({ figures }) => filedLine(model, key, figures));
  if (parts.length === 1) return sumOver(parts, () => filed[0]!);
  const label = model.view.t('workbook.workings.asPart', { line: model.view.t(`lines.${key}`) });
  const total = sumOver(parts, (part) =>
    model.step({ id: `part.${key}`, section: 'nil', kind: 'amount', label }, part, () =>
      firstOf([
        filedLine(model, key, part),
        provenNil(model, key, part, (other) => filedLine(model, other, part)),
      ]),
    ),
  );
  return onlyIf(total, anyGiven(filed));
}

/** As `PeriodFigures.lines`: filed, or worked out from other periods. */
export function line(model: Model, key: LineKey, figures: PeriodFigures): Cell {
  const kind = kindOfKey(key);
  const parts = figures.madeFrom[kind];
  const step: Step = {
    id: `line.${key}`,
    section: 'lines',
    kind: unitOf(key),
    label: model.view.t(`lines.${key}`),
    decimals: isPerShare(key) || (parts && model.decimals === 0) ? undefined : model.decimals,
  };
  return model.step(step, figures, () => {
    if (parts) return workedOut(model, key, parts, figures);
    const place = model.placeOf(kind, figures);
    if (!place) return NOTHING;
    const rows = place.table.rows.filter(({ keys }) => keys.get(place.address) === key);
    const withheld = place.table.rows.filter(({ zeroKeys }) => zeroKeys.get(place.address) === key);
    const onceTyped = withheld.map((row) =>
      onlyIf(totalTyped(model, [row], place.address), formula`${typedIn(row, place.address)} != 0`),
    );
    return firstOf([totalTyped(model, rows, place.address), ...onceTyped]);
  });
}

export const filedLine = (model: Model, key: LineKey, figures: PeriodFigures): Cell =>
  figures.madeFrom[kindOfKey(key)] ? NOTHING : line(model, key, figures);

/** A line as formulas read it. What one part filed is not nil for the whole, even when the total is unknown. */
export function lineOrZero(model: Model, key: LineKey, figures: PeriodFigures): Formula {
  const zero = knownZero(model, key, figures, (other) => line(model, other, figures));
  const inParts = (figures.madeFrom[kindOfKey(key)] ?? []).map((part) => filedLine(model, key, part.figures));
  const isNil = formula`not ${anyGiven(inParts)}`;
  return firstOf([line(model, key, figures), inParts.length > 1 ? onlyIf(zero, isNil) : zero]);
}
