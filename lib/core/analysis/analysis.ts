import { Refusal } from '../refusal';
import type { Lines } from '../statements/keys';
import {
  comparePeriods,
  longestEndingAt,
  periodOf,
  previousId,
  priorYearId,
  type Period,
  type PeriodId,
} from '../statements/periods';
import type { Piece } from '../statements/roll-up';
import type { OwnName } from './definitions';
import { derivePeriods } from './derived-periods';
import { PeriodFigures, type Books } from './period-figures';
import { readLines, readSettings, type LinesByPeriod, type Settings } from './settings';

/** A company's periods, in order of time. */
export type Analysis = ReadonlyMap<PeriodId, PeriodFigures>;

export interface AnalysisOptions {
  /** Says which periods to work out from the filed ones. Without it there are none. */
  mayDerive?: (period: Period, pieces: Piece[]) => boolean;
  /** Names beyond the built-in ones. Their formulas must have been checked, and have no cycle. */
  own?: Iterable<[string, OwnName]>;
}

/** Partners are matched by id, never by position: across a gap there is none. */
function linkPeriods(
  books: Books,
  side: 'actual' | 'plan',
  lines: LinesByPeriod,
  settings: Settings,
  { mayDerive }: AnalysisOptions,
): void {
  const found = new Map(
    [...lines].map(([id, filed]) => [id, new PeriodFigures(periodOf(id), side, filed, settings, books)]),
  );
  if (mayDerive) derivePeriods(found, mayDerive);
  const all = [...found.values()].sort((a, b) => comparePeriods(a.period, b.period));
  const withSheet = all.filter(({ filed }) => filed.has('totalAssets')).map(({ period }) => period);
  for (const figures of all) {
    const { period } = figures;
    const opening = longestEndingAt(period.end - period.months, withSheet);
    figures.opening = opening && found.get(opening.id)!;
    figures.priorYear = found.get(priorYearId(period)) ?? null;
    figures.base =
      settings.compareWith === 'priorYear' ? figures.priorYear : (found.get(previousId(period)) ?? null);
    books[side].set(figures.id, figures);
  }
}

/** Checks the input and links the periods. No figure is worked out until it is asked for. */
export function openAnalysis(lines: Lines, settingsInput?: unknown, options: AnalysisOptions = {}): Analysis {
  const settings = readSettings(settingsInput);
  const books: Books = { actual: new Map(), plan: new Map(), own: new Map(options.own) };
  linkPeriods(books, 'actual', readLines(lines, 'lines'), settings, options);
  if (books.actual.size === 0) throw new Refusal('noLines', ['lines']);
  linkPeriods(books, 'plan', settings.plan, settings, options);
  for (const figures of books.actual.values()) {
    figures.plan = books.plan.get(figures.id) ?? null;
    // A year is planned from what really came before it, so planned and actual ratios and growth rest on the same.
    const { opening, base, priorYear } = figures;
    if (figures.plan) Object.assign(figures.plan, { opening, base, priorYear });
  }
  return books.actual;
}
