import { KEYS_BY_KIND, type StatementKind } from '../statements/keys';
import {
  idEndingAt,
  longestEndingAt,
  periodOf,
  trailingYearId,
  yearToDateId,
  type Period,
  type PeriodId,
} from '../statements/periods';
import { missingFrom, piecesAddingUpTo, piecesOf, type Piece } from '../statements/roll-up';
import type { Part } from './addends';
import { PeriodFigures, SIDES, type Books, type Side } from './period-figures';

export const FLOW_KINDS = ['income', 'cashflow'] as const satisfies StatementKind[];
export type FlowKind = (typeof FLOW_KINDS)[number];

export type MayDerive = (period: Period, pieces: Piece[], kind: FlowKind) => boolean;

type ById = Map<PeriodId, PeriodFigures>;

export const hasFiled = ({ filed }: PeriodFigures, kind: StatementKind): boolean =>
  KEYS_BY_KIND[kind].some((key) => filed.has(key));

export const filedPeriods = (periods: ById, kind: StatementKind): Period[] =>
  [...periods.values()]
    .filter((each) => !each.isForecast && hasFiled(each, kind))
    .map(({ period }) => period);

/** The periods that one of its statements comes from: its parts, or else itself. */
export const sourcesOf = (figures: PeriodFigures, kind: StatementKind): PeriodFigures[] =>
  figures.madeFrom[kind]?.map((part) => part.figures) ?? [figures];

const partsIn = (periods: ById, pieces: Piece[]): Part[] =>
  pieces.map(({ period, sign }) => ({ figures: periods.get(period.id)!, sign }));

/** Every kind of period that ends where a filed one starts or ends. */
function candidatesFrom(filed: Period[]): Period[] {
  const ends = new Set(filed.flatMap(({ end, months }) => [end, end - months]));
  const ids = [...ends].flatMap((end) => [
    ...([1, 3, 6] as const).map((months) => idEndingAt(end, months)),
    yearToDateId(end),
    trailingYearId(end),
  ]);
  return [...new Set(ids)].flatMap((id) => (id && /^\d{4}/.test(id) ? periodOf(id) : []));
}

/** Adds to `periods` what follows from the filed ones: flows add and balances close. A filed statement always wins. */
export function derivePeriods(periods: ById, mayDerive: MayDerive): void {
  const [any] = periods.values();
  if (!any) return;
  const sheets = filedPeriods(periods, 'balance');
  for (const kind of FLOW_KINDS) {
    const filed = filedPeriods(periods, kind);
    if (filed.every(({ span }) => span === 'year')) continue;
    for (const period of candidatesFrom(filed)) {
      const pieces = filed.some(({ id }) => id === period.id) ? null : piecesOf(period, filed);
      if (!pieces || !mayDerive(period, pieces, kind)) continue;
      const figures =
        periods.get(period.id) ?? new PeriodFigures(period, any.side, new Map(), any.settings, any.books);
      periods.set(period.id, figures);
      figures.madeFrom[kind] = partsIn(periods, pieces);
      const sheet = hasFiled(figures, 'balance') ? null : longestEndingAt(period.end, sheets);
      if (sheet) figures.madeFrom.balance = partsIn(periods, [{ period: sheet, sign: 1 }]);
    }
  }
}

/** The periods for lack of which `id` has no statement of this kind. */
export const missingPeriods = (
  books: Books,
  side: 'actual' | 'plan',
  id: PeriodId,
  kind: FlowKind = 'income',
): PeriodId[] => missingFrom(periodOf(id), filedPeriods(books[side], kind));

function composed(
  from: PeriodFigures,
  period: Period,
  side: Side,
  partsOf: (kind: FlowKind) => Part[] | null,
): PeriodFigures | null {
  const figures = new PeriodFigures(period, side, new Map(), from.settings, from.books);
  figures.address = `${from.id}.${side}`;
  for (const kind of FLOW_KINDS) {
    const parts = partsOf(kind);
    if (parts) figures.madeFrom[kind] = parts;
  }
  return Object.keys(figures.madeFrom).length > 0 ? figures : null;
}

/** What a filed period's shorter periods add up to, to be set beside it. */
export function sumOfParts(figures: PeriodFigures): PeriodFigures | null {
  if (figures.isForecast) return null;
  const { actual } = figures.books;
  return composed(figures, figures.period, 'parts', (kind) => {
    const shorter = filedPeriods(actual, kind).filter(({ months }) => months < figures.period.months);
    // Quarters are what a year is checked against, even where a half or nine months would be fewer pieces.
    const pieces =
      piecesAddingUpTo(
        figures.period,
        shorter.filter(({ months }) => months <= 3),
      ) ?? piecesAddingUpTo(figures.period, shorter);
    return pieces && hasFiled(figures, kind) ? partsIn(actual, pieces) : null;
  });
}

/** The flows of the whole year: those of `toDate`, a year to date, and the plan for the months that remain. */
export function outlookOf(toDate: PeriodFigures): PeriodFigures | null {
  const { period, books } = toDate;
  if (period.months !== period.lastMonth || period.months === 12) return null;
  const year = periodOf(String(period.year));
  const outlook = composed(toDate, year, 'outlook', (kind) => {
    const soFar = hasFiled(toDate, kind) ? [{ figures: toDate, sign: 1 as const }] : toDate.madeFrom[kind];
    const remaining = piecesOf({ end: year.end, months: 12 - period.months }, filedPeriods(books.plan, kind));
    return soFar && remaining ? [...soFar, ...partsIn(books.plan, remaining)] : null;
  });
  if (!outlook) return null;
  outlook.plan = books.plan.get(year.id) ?? null;
  const before = books.actual.get(String(year.year - 1));
  outlook.base = outlook.priorYear = before && !before.isForecast ? before : null;
  return outlook;
}

/** The figures that have this `address`, such as `2025` or `2025-Q3.plan`. */
export function figuresAt(books: Books, address: string): PeriodFigures | null {
  const [id = '', named = 'actual'] = address.split('.');
  const side = SIDES.find((each) => each === named);
  const figures = side && books[side === 'plan' ? 'plan' : 'actual'].get(id);
  if (!figures) return null;
  return side === 'outlook' ? outlookOf(figures) : side === 'parts' ? sumOfParts(figures) : figures;
}
