import { sum, type Decimal } from '../decimal';
import type { Form, FormLine } from './forms';

/** One column of a statement, as far as its arithmetic goes. */
export interface Figures {
  form: Form;
  /** By the form's code, signed as the form prints them. */
  amounts: ReadonlyMap<string, Decimal>;
  /** Lines that the form lacks, by the subtotal under which they stand. They may or may not be part of it. */
  extras: ReadonlyMap<string, readonly Decimal[]>;
  /** The last digit that the file shows, such as 1,000 for whole thousands. */
  step: Decimal;
}

export interface Check {
  /** `profitShares` is profit after tax against the parent's and the minorities' shares of it. */
  type: 'subtotal' | 'balance' | 'profitShares';
  /** The line that was checked. */
  code: string;
  stated: Decimal;
  computed: Decimal;
  holds: boolean;
}

/** Lines that filers and older forms print under another subtotal than the form's own. */
const ALSO_PRINTED_UNDER: Record<string, Record<string, readonly string[]>> = {
  'tt200.balance': { '269': ['200'], '429': ['400', '440'] },
  'tt200.income': { '24': ['50'] },
  'tt99.balance': { '279': ['200'], '429': ['440'] },
  'tt99.income': { '27': ['50'] },
  'qd15.balance': { '230': ['200'], '269': ['260'], '439': ['400'] },
  'qd15.income': { '45': ['30'] },
};

/** With this many lines a statement is taken to be complete, so that a line left out is a zero. */
const LINES_OF_A_FULL_STATEMENT = { balance: 25, income: 12, cashflow: 15 };

/** Every choice of optional terms is tried, so their number is capped. */
const MAX_OPTIONAL_TERMS = 6;

const ROUNDING_STEPS = 2;

/** How far a sum of so many rounded terms may be from its rounded total. */
export const roundingOf = (step: Decimal, termCount: number): Decimal =>
  step.times(Math.max(ROUNDING_STEPS, termCount / 2));

const isFull = ({ form, amounts }: Figures) => amounts.size >= LINES_OF_A_FULL_STATEMENT[form.kind];

interface Terms {
  required: Decimal[];
  optional: Decimal[];
  /** Most of the terms have a figure, so a gap is not merely a matter of lines left out. */
  isConclusive: boolean;
}

function termsOf(code: string, figures: Figures): Terms {
  const { form, amounts, extras } = figures;
  const movable = ALSO_PRINTED_UNDER[form.id] ?? {};
  const lines = form.terms.get(code) ?? [];
  const required: Decimal[] = [];
  const optional = [...(extras.get(code) ?? [])];
  let known = 0;

  const signed = (line: FormLine, amount: Decimal) => (line.sign === -1 ? amount.neg() : amount);
  for (const line of lines) {
    const amount = amounts.get(line.code);
    if (amount) {
      (line.code in movable ? optional : required).push(signed(line, amount));
      known++;
    } else if (form.terms.has(line.code)) {
      // A subtotal that the file lacks stands for its own terms.
      const inner = termsOf(line.code, figures);
      required.push(...inner.required.map((each) => signed(line, each)));
      for (const term of inner.optional) optional.push(term);
      if (inner.isConclusive) known++;
    }
  }
  for (const [movedCode, parents] of Object.entries(movable)) {
    const amount = amounts.get(movedCode);
    if (amount && parents.includes(code)) optional.push(amount);
  }
  return { required, optional, isConclusive: known * 2 > lines.length };
}

/** The sum of the terms that comes closest to the stated figure. */
function closestSum({ required, optional }: Terms, stated: Decimal): Decimal {
  let sums = [sum(required)];
  if (optional.length === 0 || sums[0]!.eq(stated)) return sums[0]!;
  for (const term of optional.filter((each) => !each.isZero()).slice(0, MAX_OPTIONAL_TERMS)) {
    sums = sums.flatMap((each) => [each, each.plus(term)]);
  }
  sums.push(sums[0]!.plus(sum(optional)));
  const distance = (each: Decimal) => each.minus(stated).abs();
  return sums.reduce((best, each) => (distance(each).lt(distance(best)) ? each : best));
}

const isWithin = (stated: Decimal, computed: Decimal, tolerance: Decimal) =>
  stated.minus(computed).abs().lte(tolerance);

/** Null when the file lacks the subtotal, or too many of its terms to judge it. */
export function checkSubtotal(code: string, figures: Figures): Check | null {
  const stated = figures.amounts.get(code);
  if (!stated) return null;
  const terms = termsOf(code, figures);
  const count = terms.required.filter((term) => !term.isZero()).length;
  // Vendors print 0 for details that they do not have.
  if (count === 0 && !stated.isZero()) return null;
  if (terms.required.length === 0) return null;

  const computed = closestSum(terms, stated);
  const holds = isWithin(stated, computed, roundingOf(figures.step, count));
  if (!holds && !terms.isConclusive && !isFull(figures)) return null;
  return { type: 'subtotal', code, stated, computed, holds };
}

function keyed({ form, amounts }: Figures, key: FormLine['key']) {
  const code = form.lines.find((line) => line.key === key)?.code;
  const amount = code === undefined ? undefined : amounts.get(code);
  return code !== undefined && amount ? { code, amount } : null;
}

function checkBalance(figures: Figures): Check | null {
  const assets = keyed(figures, 'totalAssets');
  if (!assets) return null;
  const check = (computed: Decimal, tolerance: Decimal): Check => {
    const holds = isWithin(assets.amount, computed, tolerance);
    return { type: 'balance', code: assets.code, stated: assets.amount, computed, holds };
  };
  const resources = keyed(figures, 'totalResources');
  // Two equal totals round alike, so a whole unit between them is a real gap.
  if (resources) return check(resources.amount, figures.step.div(2));
  const [liabilities, equity] = [keyed(figures, 'liabilities'), keyed(figures, 'equity')];
  if (!liabilities || !equity) return null;
  const total = figures.form.lines.find(({ key }) => key === 'totalResources')!;
  return check(closestSum(termsOf(total.code, figures), assets.amount), figures.step.times(ROUNDING_STEPS));
}

export function checkProfitShares(figures: Figures): Check | null {
  const profit = keyed(figures, 'netProfit');
  const parent = keyed(figures, 'netProfitParent');
  const minorities = keyed(figures, 'netProfitNonControlling');
  if (!profit || !parent || !minorities) return null;
  const computed = parent.amount.plus(minorities.amount);
  if (computed.isZero()) return null;
  const holds = isWithin(profit.amount, computed, figures.step.times(ROUNDING_STEPS));
  return { type: 'profitShares', code: profit.code, stated: profit.amount, computed, holds };
}

/** So many gaps, each over lines that are left out, show a vendor's selection of lines and no faulty statement. */
const GAPS_OF_AN_EXTRACT = 4;

/** An extract gives the main totals in full, and they hold, but only some of the lines under each. */
function withoutGapsOfAnExtract(checks: Check[], { form, amounts }: Figures): Check[] {
  const isPartial = ({ code }: Check) => form.terms.get(code)!.some((line) => !amounts.has(line.code));
  const failedOf = (some: readonly Check[]) => some.filter(({ holds }) => !holds);
  const [partial, whole] = [checks.filter(isPartial), checks.filter((check) => !isPartial(check))];
  const gaps = failedOf(partial);
  const isExtract =
    form.kind === 'balance' &&
    gaps.length >= GAPS_OF_AN_EXTRACT &&
    gaps.length * 2 > partial.length &&
    failedOf(whole).length * 2 < whole.length;
  return isExtract ? checks.filter((check) => !gaps.includes(check)) : checks;
}

/** Every check that the figures allow. Nothing is repaired. */
export function checkFigures(figures: Figures): Check[] {
  const subtotals = figures.form.lines
    .filter(({ code }) => figures.form.terms.has(code))
    .flatMap(({ code }) => checkSubtotal(code, figures) ?? []);
  const totals = [checkBalance(figures), checkProfitShares(figures)].filter((check) => check !== null);
  return [...withoutGapsOfAnExtract(subtotals, figures), ...totals];
}
