import {
  Decimal,
  difference,
  isAboveZero,
  isBelowZero,
  ratio,
  sizeOf,
  toText,
  type DecimalString,
} from '../decimal';
import type { Analysis } from './analysis';
import type { PeriodFigures } from './period-figures';

/** One line's amount in a period, if it has one there. */
export type Series = (figures: PeriodFigures) => Decimal | undefined;

export interface Change {
  change: DecimalString | null;
  /** Divided by the size of the base, so that a rise is positive even out of a loss. */
  changePct: DecimalString | null;
}

export interface Horizontal extends Change {
  negativeBase: boolean;
  /** A multiple of the line's first figure among periods of this length. */
  index: DecimalString | null;
  cagr: DecimalString | null;
}

export function changeFrom(base: Decimal | null | undefined, value: Decimal): Change {
  if (!base) return { change: null, changePct: null };
  const change = difference(value, base);
  return { change: toText(change), changePct: toText(ratio(change, sizeOf(base))) };
}

/** The one use of floating point in the analysis: a fractional power in decimals costs as much as 75 divisions. */
function compoundGrowth(index: DecimalString, months: number): DecimalString | null {
  const rate = Number(index) ** (12 / months) - 1;
  if (!Number.isFinite(rate)) return null;
  const text = String(rate);
  return text.includes('e') ? toText(new Decimal(rate)) : text;
}

export function horizontal(analysis: Analysis, series: Series): Record<string, Horizontal> {
  const byPeriod: Record<string, Horizontal> = {};
  const origins = new Map<number, { value: Decimal; end: number }>();
  for (const figures of analysis.values()) {
    const value = series(figures);
    if (!value) continue;
    const { months, end } = figures.period;
    if (!origins.has(months)) origins.set(months, { value, end });
    const origin = origins.get(months)!;
    const base = figures.base ? series(figures.base) : undefined;
    const index = toText(ratio(value, origin.value));
    const { change, changePct } = changeFrom(base, value);
    byPeriod[figures.id] = {
      change,
      changePct,
      negativeBase: base !== undefined && isBelowZero(base),
      index,
      cagr:
        index !== null && end > origin.end && isAboveZero(value)
          ? compoundGrowth(index, end - origin.end)
          : null,
    };
  }
  return byPeriod;
}
