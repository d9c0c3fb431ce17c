import type { Decimal } from '../decimal';
import { TT200, type FormLine } from '../statements/forms';
import { isPerShare, type LineKey } from '../statements/keys';
import { idEndingAt, type PeriodId } from '../statements/periods';
import { runningTotals } from '../statements/running-totals';

export const PLAN_FORM = TT200.income;

export type PlanLine = FormLine & { key: LineKey };

/** What the grid plans: the income statement, less earnings per share, which do not add across periods. */
export const PLAN_LINES = PLAN_FORM.lines.filter(
  (line): line is PlanLine => line.key !== null && !isPerShare(line.key),
);

export const PLAN_KEYS = PLAN_LINES.map(({ key }) => key);

/** Filed figures this close, as a share of their size, differ only by rounding. */
export const ROUNDING = '0.001';

/** One period's lines, in dong. */
export type Amounts = ReadonlyMap<LineKey, Decimal>;

export const SPLITS = ['year', 'quarters', 'months'] as const;
export type Split = (typeof SPLITS)[number];

export const PART_COUNTS = { year: 0, quarters: 4, months: 12 } as const satisfies Record<Split, number>;

/** The quarters or months of a year; none if it is not split. */
export function partsOfYear(year: number, split: Split): PeriodId[] {
  const months = split === 'months' ? 1 : 3;
  return Array.from({ length: PART_COUNTS[split] }, (_, at) =>
    idEndingAt(year * 12 + (at + 1) * months, months)!,
  );
}

const termsOf = (key: LineKey) =>
  (PLAN_FORM.terms.get(PLAN_LINES.find((line) => line.key === key)!.code) ?? []) as PlanLine[];

export const isTotal = (key: LineKey): boolean => key === 'netProfitParent' || termsOf(key).length > 0;

/** So seldom planned that a blank means nil. */
const RARE: readonly LineKey[] = ['shareOfAssociates', 'deferredTax'];

/** Whether a line under this total was left blank, so that the total may differ from the lines that are there. */
export const isPartlyItemised = (total: LineKey, typed: Amounts): boolean =>
  termsOf(total).some(
    ({ key }) => !typed.has(key) && (isTotal(key) ? isPartlyItemised(key, typed) : !RARE.includes(key)),
  );

export interface Column {
  /** What was typed, and the totals that follow from it. */
  amounts: Map<LineKey, Decimal>;
  /** For a total that was typed, the sum of its lines where that is another figure. */
  gaps: Map<LineKey, Decimal>;
}

/** No company is without overheads or a tax line, so a profit is not worked out while those are blank. */
const BASES: [LineKey, LineKey[][]][] = [
  ['operatingProfit', [['sellingExpenses', 'adminExpenses']]],
  ['profitBeforeTax', [['operatingProfit']]],
  ['netProfit', [['profitBeforeTax'], ['currentTax']]],
];

export function addDown(typed: Amounts): Column {
  const byCode = PLAN_LINES.flatMap(({ code, key }) =>
    typed.has(key) ? [[code, typed.get(key)!] as const] : [],
  );
  const running = runningTotals(PLAN_FORM, new Map(byCode));
  const column: Column = { amounts: new Map(), gaps: new Map() };
  for (const { code, key } of PLAN_LINES) {
    const [amount, gap] = [typed.get(key) ?? running.totals.get(code), running.gaps.get(code)];
    if (amount) column.amounts.set(key, amount);
    if (gap) column.gaps.set(key, gap);
  }
  for (const [total, bases] of BASES)
    if (!typed.has(total) && !bases.every((anyOf) => anyOf.some((key) => column.amounts.has(key))))
      column.amounts.delete(total);
  const minority = typed.get('netProfitNonControlling');
  const parent = minority && column.amounts.get('netProfit')?.minus(minority);
  if (parent && !typed.has('netProfitParent')) column.amounts.set('netProfitParent', parent);
  else if (parent && !parent.eq(typed.get('netProfitParent')!)) column.gaps.set('netProfitParent', parent);
  return column;
}

/** The lines to type in order to get these: a total that follows from its lines is left to follow them. */
export function withoutImpliedTotals(lines: Amounts): Map<LineKey, Decimal> {
  const typed = new Map(
    PLAN_KEYS.flatMap((key) => (lines.has(key) ? [[key, lines.get(key)!] as const] : [])),
  );
  const { amounts } = addDown(typed);
  // The last total first: while one is typed that its lines do not reach, those above it are not worked out.
  for (const key of [...typed.keys()].filter(isTotal).reverse()) {
    typed.delete(key);
    const without = addDown(typed).amounts;
    const isSame =
      without.size === amounts.size && [...amounts].every(([each, amount]) => without.get(each)?.eq(amount));
    if (!isSame) typed.set(key, lines.get(key)!);
  }
  return typed;
}
