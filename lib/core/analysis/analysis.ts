import { Refusal } from '../refusal';
import type { Lines } from '../statements/keys';
import {
  comparePeriods,
  isInView,
  longestEndingAt,
  periodOf,
  previousId,
  priorYearId,
  type CumulativeView,
  type PeriodId,
} from '../statements/periods';
import type { OwnName } from './definitions';
import { derivePeriods, type MayDerive } from './derived-periods';
import { actualsOf, withForecastYears } from './forecast-years';
import { PeriodFigures, type Books } from './period-figures';
import { readLines, readSettings, type LinesByPeriod, type Settings } from './settings';

/** A company's periods, in order of time. */
export type Analysis = ReadonlyMap<PeriodId, PeriodFigures>;

export interface AnalysisOptions {
  /** Says which periods to work out from the filed ones. Without it there are none. */
  mayDerive?: MayDerive;
  /** Names beyond the built-in ones. Their formulas must have been checked, and have no cycle. */
  own?: Iterable<[string, OwnName]>;
}

/** Partners are matched by id, never by position: across a gap there is none. */
function partnersIn(periods: Analysis, { compareWith }: Settings) {
  const withSheet = [...periods.values()]
    .filter(({ filed }) => filed.has('totalAssets'))
    .map(({ period }) => period);
  return ({ period }: PeriodFigures) => {
    const opening = longestEndingAt(period.end - period.months, withSheet);
    const priorYear = periods.get(priorYearId(period)) ?? null;
    const base = compareWith === 'priorYear' ? priorYear : (periods.get(previousId(period)) ?? null);
    return { opening: opening && periods.get(opening.id)!, priorYear, base };
  };
}

function openBooks(actual: LinesByPeriod, settings: Settings, { mayDerive, own }: AnalysisOptions): Analysis {
  const books: Books = { actual: new Map(), plan: new Map(), own: new Map(own) };
  for (const [side, lines] of [
    ['actual', actual],
    ['plan', settings.plan],
  ] as const) {
    const found = new Map(
      [...lines].map(([id, filed]) => [id, new PeriodFigures(periodOf(id), side, filed, settings, books)]),
    );
    if (mayDerive) derivePeriods(found, mayDerive);
    for (const figures of [...found.values()].sort((a, b) => comparePeriods(a.period, b.period)))
      books[side].set(figures.id, figures);
  }
  const [actualPartners, plannedPartners] = [
    partnersIn(books.actual, settings),
    partnersIn(books.plan, settings),
  ];
  for (const figures of books.actual.values())
    Object.assign(figures, actualPartners(figures), { plan: books.plan.get(figures.id) ?? null });
  // A period is planned from what really came before it, so planned and actual ratios and growth rest on the same.
  for (const figures of books.plan.values()) {
    const real = actualPartners(figures);
    const planned = books.actual.has(figures.id) ? real : plannedPartners(figures);
    figures.opening = real.opening ?? planned.opening;
    figures.base = real.base ?? planned.base;
    figures.priorYear = real.priorYear ?? planned.priorYear;
  }
  return books.actual;
}

/** Checks the input and links the periods. No figure is worked out until it is asked for. */
export function openAnalysis(lines: Lines, settingsInput?: unknown, options: AnalysisOptions = {}): Analysis {
  const settings = readSettings(settingsInput);
  const actual = readLines(lines, 'lines');
  if (actual.size === 0) throw new Refusal('noLines', ['lines']);
  return openBooks(actual, settings, options);
}

export const booksOf = (analysis: Analysis): Books => analysis.values().next().value!.books;

/** The filed periods, and of those that `analysis` worked out only the view's. Partners are found among these alone. */
export function narrowedTo(view: CumulativeView, analysis: Analysis): Analysis {
  const all = [...actualsOf(analysis).values()];
  const { settings, books } = all[0]!;
  const filed = all.flatMap(({ id, filed }) => (filed.size > 0 ? [[id, new Map(filed)] as const] : []));
  const narrowed = openBooks(new Map(filed), settings, {
    own: books.own,
    mayDerive: (period, pieces, kind) =>
      isInView(view, period) &&
      [books.actual, books.plan].some((side) => {
        const parts = side.get(period.id)?.madeFrom[kind];
        return (
          parts?.length === pieces.length &&
          parts.every(({ figures }, at) => figures.id === pieces[at]!.period.id)
        );
      }),
  });
  return books.forecast ? withForecastYears(narrowed, books.forecast) : narrowed;
}
