import type { Decimal } from '../decimal';
import { STATEMENT_KINDS, type LineKey } from '../statements/keys';
import { comparePeriods, periodOf, priorYearId, type PeriodId } from '../statements/periods';
import type { Analysis } from './analysis';
import { PeriodFigures, type Books } from './period-figures';

export interface ForecastYears {
  /** One after another, from the year after an actual one. */
  years: { id: PeriodId; lines: ReadonlyMap<LineKey, Decimal>; facts: ReadonlyMap<string, Decimal> }[];
  /** What the forecast added to its starting equity. */
  startAdjustment: Decimal;
}

export const actualsOf = (analysis: Analysis): Analysis =>
  new Map([...analysis].filter(([, { isForecast }]) => !isForecast));

/** The actual and planned periods in books of their own, linked just as they were. */
function copyInto(books: Books, from: Books): void {
  const copies = new Map<PeriodFigures, PeriodFigures>();
  for (const figures of [...from.actual.values(), ...from.plan.values()]) {
    if (figures.isForecast) continue;
    const copy = new PeriodFigures(figures.period, figures.side, figures.filed, figures.settings, books);
    copies.set(figures, copy);
    books[figures.side === 'plan' ? 'plan' : 'actual'].set(copy.id, copy);
  }
  for (const [figures, copy] of copies) {
    for (const link of ['opening', 'base', 'priorYear', 'plan'] as const)
      copy[link] = figures[link] && copies.get(figures[link])!;
    for (const kind of STATEMENT_KINDS) {
      const parts = figures.madeFrom[kind];
      if (parts) copy.madeFrom[kind] = parts.map((part) => ({ ...part, figures: copies.get(part.figures)! }));
    }
  }
}

/** The sheet that the first year opens with. The actual year keeps the equity that was filed. */
function startingSheet(books: Books, end: number, adjustment: Decimal): PeriodFigures | null {
  const sheet = [...books.actual.values()].findLast(
    ({ period, lines }) => period.end === end && lines.has('totalAssets'),
  );
  const equity = sheet?.lines.get('equity');
  if (!sheet || !equity || adjustment.isZero()) return sheet ?? null;
  const lines = new Map(sheet.lines).set('equity', equity.plus(adjustment));
  const adjusted = new PeriodFigures(sheet.period, 'actual', lines, sheet.settings, books);
  return Object.assign(adjusted, { opening: sheet.opening, base: sheet.base, priorYear: sheet.priorYear });
}

/**
 * Adds forecast years, in place of any that there were. They are linked last, so that no actual period
 * is worked out from one, opens with one or is measured from one.
 */
export function withForecastYears(analysis: Analysis, forecast: ForecastYears): Analysis {
  const { settings, books: from } = analysis.values().next().value!;
  const books: Books = { actual: new Map(), plan: new Map(), own: from.own, forecast };
  copyInto(books, from);

  for (const { id, lines, facts } of forecast.years) {
    if (books.actual.has(id)) throw new Error(`${id} is an actual year: the forecast is out of date`);
    const figures = new PeriodFigures(periodOf(id), 'actual', lines, settings, books, facts);
    const before = books.actual.get(priorYearId(figures.period)) ?? null;
    figures.base = figures.priorYear = before;
    figures.opening = before?.isForecast
      ? before
      : startingSheet(books, figures.period.end - 12, forecast.startAdjustment);
    books.actual.set(id, figures);
  }
  books.actual = new Map([...books.actual].sort(([, a], [, b]) => comparePeriods(a.period, b.period)));
  return books.actual;
}
