import { Decimal, ONE } from '../../core/decimal';
import { checkFigures, type Figures } from '../../core/statements/checks';
import type { Form } from '../../core/statements/forms';
import { readingsOf } from '../amounts/figure';
import type { Cell } from '../read/grid';
import type { MappedRow } from './map-lines';
import type { CodedRow } from './split-by-kind';

/** A column's amounts by the position of their row, read before its period, unit and signs are known. */
export type TrialColumn = readonly (Decimal | undefined)[];

const TRIAL_COLUMNS = 3;

function amountsIn(cells: readonly (Cell | undefined)[]): TrialColumn {
  const readings = cells.map((cell) => cell && readingsOf(cell));
  // Where both formats fit, a separator before three digits groups thousands.
  const isEnglish = readings.some((each) => each && (each.vi === null || (each.en && each.vi.includes('.'))));
  return readings.map((each) => {
    const text = each?.[isEnglish ? 'en' : 'vi'];
    return text ? new Decimal(text) : undefined;
  });
}

/** The few columns with the most figures. */
export function trialColumns(rows: readonly CodedRow[], codeColumn: number | undefined): TrialColumn[] {
  const counts = new Map<number, number>();
  for (const { column, text, type } of rows.flatMap(({ cells }) => cells)) {
    if (column === codeColumn || type === 'percent' || !/^[^a-z%]*[1-9][^a-z%]*$/i.test(text)) continue;
    counts.set(column, (counts.get(column) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TRIAL_COLUMNS)
    .map(([column]) => amountsIn(rows.map(({ cells }) => cells.find((cell) => cell.column === column))));
}

export interface Fit {
  held: number;
  failed: number;
}

/** How a column's sums come out, with its expenses printed either way. */
export function fitOf(figures: Figures): Fit {
  const count = (amounts: Figures['amounts']) => {
    const checks = checkFigures({ ...figures, amounts });
    const held = checks.filter(({ holds }) => holds).length;
    return { held, failed: checks.length - held };
  };
  const asFiled = count(figures.amounts);
  if (figures.form.kind !== 'income' || asFiled.failed === 0) return asFiled;
  const signOf = (code: string) => figures.form.byCode.get(code)!.sign ?? 1;
  const turned = count(
    new Map([...figures.amounts].map(([code, amount]) => [code, amount.times(signOf(code))])),
  );
  return turned.held > asFiled.held ? turned : asFiled;
}

/** Over all the trial columns. */
export function fitOfRows(form: Form, rows: readonly MappedRow[], columns: readonly TrialColumn[]): Fit {
  const total = { held: 0, failed: 0 };
  for (const column of columns) {
    const amounts = new Map<string, Decimal>();
    const extras = new Map<string, Decimal[]>();
    let step = ONE;
    rows.forEach(({ line, under }, at) => {
      const amount = column[at];
      if (!amount) return;
      if (line && (amounts.get(line.code)?.isZero() ?? true)) amounts.set(line.code, amount);
      if (!line && under !== null) (extras.get(under) ?? extras.set(under, []).get(under)!).push(amount);
      if (line && !amount.isInteger()) step = new Decimal('0.1');
    });
    const { held, failed } = fitOf({ form, amounts, extras, step });
    total.held += held;
    total.failed += failed;
  }
  return total;
}

export const isBetterFit = (a: Fit, b: Fit): boolean => a.held - a.failed > b.held - b.failed;
