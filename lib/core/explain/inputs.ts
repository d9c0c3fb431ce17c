import { addendsOf } from '../analysis/addends';
import { everythingUnder } from '../analysis/caveats';
import { filedKeyOf, typeOfName } from '../analysis/definitions';
import type { PeriodFigures } from '../analysis/period-figures';
import { toText, type DecimalString } from '../decimal';
import type { DriverId } from '../forecast';
import { withSharedBalances } from '../statements/assemble';
import { isLineKey, kindOfKey } from '../statements/keys';
import type { PeriodId } from '../statements/periods';
import type { CellSource, Statement } from '../statements/statement';
import { MAKINGS } from './forecast-lines';

export interface TracedInput {
  key: string;
  period: PeriodId;
  /** Null for one that is missing. */
  value: DecimalString | null;
  /** `derived` is a line that the file lacks and that follows from its others. */
  origin: 'cell' | 'derived' | 'fact' | 'setting' | 'missing' | 'forecast';
  /** Of a forecast line: the drivers that act on it directly. */
  drivers?: DriverId[];
  source: CellSource | null;
}

function inputsOf(name: string, figures: PeriodFigures, statements: readonly Statement[]): TracedInput[] {
  const key = filedKeyOf(name) ?? name;
  const input = { key, period: figures.id, value: toText(figures.number(name)), source: null };
  if (input.value === null) return [{ ...input, origin: 'missing' }];
  if (figures.isForecast && isLineKey(key))
    return [{ ...input, origin: 'forecast', drivers: MAKINGS[key]?.drivers ?? [] }];
  if (figures.fact(name)) return [{ ...input, origin: figures.isForecast ? 'forecast' : 'fact' }];
  const addends = addendsOf(key, figures);
  if (addends) return addends.flatMap((each) => inputsOf(each.name, each.figures, statements));
  if (!isLineKey(key)) return [{ ...input, origin: 'setting' }];
  const statement = statements.find(({ kind, period }) => kind === kindOfKey(key) && period === figures.id);
  const lines = statement?.lines.filter((line) => line.key === key) ?? [];
  if (lines.length === 0) return [{ ...input, origin: 'derived' }];
  return lines.map(({ amount, source }) => ({
    ...input,
    value: amount,
    origin: source ? 'cell' : 'derived',
    source,
  }));
}

/** The filed lines, facts and settings at the bottom of a name. Several lines of one key are listed one by one. */
export function inputsUnder(
  name: string,
  figures: PeriodFigures,
  statements: readonly Statement[],
): TracedInput[] {
  const shared = withSharedBalances(statements);
  const all = everythingUnder(name, figures)
    .filter(
      (use) => !use.context.definitionOf(use.name) && typeOfName(use.name) === 'number' && use.name !== 'k',
    )
    .flatMap((use) => inputsOf(use.name, use.context, shared));
  return [...new Map(all.map((input) => [JSON.stringify(input), input])).values()];
}
