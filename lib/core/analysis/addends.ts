import { sum, type Decimal } from '../decimal';
import { isLineKey, isPerShare, KEYS_BY_KIND, kindOfKey, type LineKey } from '../statements/keys';
import { provenNil } from './known-zeros';
import type { PeriodFigures } from './period-figures';
import { isFact, isRate, type Fact } from './settings';

/** A filed period's share in one that is worked out. */
export interface Part {
  figures: PeriodFigures;
  sign: 1 | -1;
}

export interface Addend extends Part {
  name: string;
  amount: Decimal;
}

export const CLOSING_FACTS: readonly Fact[] = [
  'sharesOutstanding',
  'sharePrice',
  'preferredEquity',
  'inventoryProvision',
  'rawMaterials',
];

export const totalOf = (addends: readonly Addend[]): Decimal =>
  sum(addends.map(({ amount, sign }) => amount.times(sign)));

/** Null unless every part has its figure: a gap gives no total. */
function inEach(
  parts: readonly Part[],
  name: string,
  read: (figures: PeriodFigures) => Decimal | null | undefined,
): Addend[] | null {
  const addends = parts.flatMap((part) => {
    const amount = read(part.figures);
    return amount ? [{ ...part, name, amount }] : [];
  });
  return addends.length === parts.length ? addends : null;
}

/** Cash at one end of the stretch. A period that is subtracted is walked backwards, so its ends change places. */
function cashAt(key: 'openingCash' | 'closingCash', parts: readonly Part[]): Addend[] | null {
  const { figures, sign } = parts.at(key === 'openingCash' ? 0 : -1)!;
  const name = (key === 'openingCash') === sign > 0 ? 'openingCash' : 'closingCash';
  return inEach([{ figures, sign: 1 }], name, ({ filed }) => filed.get(name));
}

export function lineAddends(key: LineKey, { madeFrom, side }: PeriodFigures): Addend[] | null {
  const parts = madeFrom[kindOfKey(key)];
  // Earnings per share rest on each period's own weighted shares, so they do not add.
  if (!parts || (isPerShare(key) && parts.length > 1)) return null;
  // The plan's closing cash knows nothing of what has really happened so far.
  if (key === 'closingCash' && side === 'outlook') return null;
  if (key === 'openingCash' || key === 'closingCash') return cashAt(key, parts);
  if (!parts.some(({ figures }) => figures.filed.has(key))) return null;
  return inEach(parts, key, ({ filed }) => filed.get(key) ?? provenNil(key, filed));
}

/** A row that has no key has no proof of being nil, so every part must have it. */
function rowAddends(name: string, figures: PeriodFigures): Addend[] | null {
  const { row, unit } = figures.ownName(name) ?? {};
  const parts = row && figures.madeFrom[row.kind];
  return parts && (unit !== 'dong' || parts.length === 1)
    ? inEach(parts, name, (part) => (part.side === 'actual' ? row.amounts.get(part.id) : null))
    : null;
}

function factAddends(name: Fact, figures: PeriodFigures): Addend[] | null {
  const parts = figures.madeFrom.income;
  if (!parts || figures.side !== 'actual') return null;
  if (CLOSING_FACTS.includes(name)) {
    const sameDate = [...figures.books.actual.values()].findLast(
      (each) => !each.isForecast && each.period.end === figures.period.end && each.fact(name),
    );
    return sameDate ? inEach([{ figures: sameDate, sign: 1 }], name, (each) => each.fact(name)) : null;
  }
  if (!parts.some((part) => part.figures.fact(name))) return null;
  const addends = inEach(parts, name, (part) => part.number(name));
  if (!isRate(name) && name !== 'workers') return addends;
  // A rate or a headcount does not add. It carries over only when all the parts agree.
  return addends?.every(({ amount }) => amount.eq(addends[0]!.amount)) ? [{ ...addends[0]!, sign: 1 }] : null;
}

/** How an input follows from other periods. Null for one that was filed or typed for this period, or is missing. */
export function addendsOf(name: string, figures: PeriodFigures): Addend[] | null {
  if (figures.fact(name)) return null;
  const fromFacts = isFact(name) ? factAddends(name, figures) : null;
  return fromFacts ?? (isLineKey(name) ? lineAddends(name, figures) : rowAddends(name, figures));
}

/** The period's own lines, and those of the statements that it takes from others. */
export function allLinesOf(figures: PeriodFigures): ReadonlyMap<LineKey, Decimal> {
  const keys = Object.keys(figures.madeFrom).flatMap(
    (kind) => KEYS_BY_KIND[kind as keyof typeof KEYS_BY_KIND],
  );
  if (keys.length === 0) return figures.filed;
  const lines = new Map(figures.filed);
  for (const key of keys) {
    const addends = lineAddends(key, figures);
    if (addends) lines.set(key, totalOf(addends));
  }
  return lines;
}
