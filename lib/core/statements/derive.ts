import { sum, type Decimal } from '../decimal';
import { roundingOf, type Figures } from './checks';
import type { Form, FormLine } from './forms';
import { conceptOf, lineFor } from './forms/counterparts';

/** A summary this short shows what its author chose to show, and nothing follows from it. */
const LINES_OF_A_SUMMARY = 3;

/** With this many lines, a statement that leaves out a rare line has none. */
const LINES_OF_AN_ITEMISED_STATEMENT = 8;

const RARE_LINES: Record<Form['kind'], readonly string[]> = {
  balance: ['269', '429', '430', 'shortBiological', 'longBiological'],
  income: ['24', '52', 'propertyDisposals'],
  cashflow: ['61'],
};

/** What the filed lines under a subtotal add up to. */
interface Sum {
  amount: Decimal;
  count: number;
  /** Which of its terms have no figure: none, only rare ones, or ones that a company may well have. */
  lacks: 'nothing' | 'rareLines' | 'lines';
}

function sumOf(code: string, figures: Figures): Sum | null {
  const { form, amounts, extras } = figures;
  const isItemised = amounts.size >= LINES_OF_AN_ITEMISED_STATEMENT;
  const terms = (form.terms.get(code) ?? []).map((line) => {
    const filed = amounts.get(line.code);
    const term: Sum | null = filed
      ? { amount: filed, count: 1, lacks: 'nothing' }
      : sumOf(line.code, figures);
    const isRare = isItemised && RARE_LINES[form.kind].includes(conceptOf(line));
    return { line, term, lacks: term?.lacks ?? (isRare ? 'rareLines' : 'lines') };
  });
  const present = terms.flatMap(({ line, term }) => (term ? [{ ...term, sign: line.sign! }] : []));
  if (present.length === 0) return null;
  const lacking = new Set(terms.map(({ lacks }) => lacks));
  // A row that maps to nothing may be one of the terms.
  if (extras.get(code)?.some((amount) => !amount.isZero())) lacking.add('lines');
  return {
    amount: sum(present.map(({ amount, sign }) => amount.times(sign))),
    count: present.reduce((total, { count }) => total + count, 0),
    lacks: (['lines', 'rareLines'] as const).find((each) => lacking.has(each)) ?? 'nothing',
  };
}

/** Whether the nearest filed total above a line, or else the other side of the sheet, bears out its sum. */
function isBorneOut(line: FormLine, figures: Figures): boolean | undefined {
  const { form, amounts } = figures;
  const agrees = (own: Sum, other: Decimal) =>
    own.amount.minus(other).abs().lte(roundingOf(figures.step, own.count));

  const parent = line.sign === null ? undefined : form.byCode.get(line.parentCode!);
  if (parent) {
    const stated = amounts.get(parent.code);
    return stated ? agrees(sumOf(parent.code, figures)!, stated) : isBorneOut(parent, figures);
  }
  if (form.kind !== 'balance') return undefined;
  const otherSide = lineFor(form, line.key === 'totalAssets' ? '440' : '270')!.code;
  const other = amounts.get(otherSide) ?? sumOf(otherSide, figures)?.amount;
  return other && agrees(sumOf(line.code, figures)!, other);
}

/**
 * The keyed subtotals that a statement lacks and that surely follow from its lines, by code: all their terms are
 * filed, or a filed total shows that those left out are zero. Nothing is found by subtracting from a total.
 * A doubted subtotal, such as one that a vendor prints as 0, always needs a total to bear it out.
 */
export function deriveSubtotals(
  figures: Figures,
  isDoubted: (line: FormLine) => boolean = () => false,
): Map<string, Decimal> {
  const { form, amounts } = figures;
  const derived = new Map<string, Decimal>();
  if (amounts.size <= LINES_OF_A_SUMMARY) return derived;
  for (const line of form.lines) {
    // The fixed assets of Decision 15 have no key, but the key is worked out from them.
    if ((!line.key && conceptOf(line) !== '220') || amounts.has(line.code)) continue;
    const total = sumOf(line.code, figures);
    if (!total) continue;
    const lacks = isDoubted(line) ? 'lines' : total.lacks;
    const isSure = lacks === 'nothing' || (isBorneOut(line, figures) ?? lacks === 'rareLines');
    if (isSure) derived.set(line.code, total.amount);
  }
  return derived;
}
