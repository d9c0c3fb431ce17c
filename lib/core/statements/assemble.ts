import { Decimal, toText } from '../decimal';
import type { Lines } from './keys';
import { longestEndingAt, periodOf } from './periods';
import type { FiledLine, Statement } from './statement';

type KeyedStatement = Pick<Statement, 'kind' | 'period'> & {
  lines: readonly Pick<FiledLine, 'key' | 'amount'>[];
};

/**
 * Periods that end together can share one balance sheet: `2026-H1`, lacking its own, borrows that of `2026-Q2`.
 */
export function withSharedBalances<T extends Pick<Statement, 'kind' | 'period'>>(
  statements: readonly T[],
): T[] {
  const sheets = new Map(
    statements.filter(({ kind }) => kind === 'balance').map((each) => [each.period, each]),
  );
  const dated = [...sheets.keys()].map(periodOf);
  const lacking = new Set(statements.map(({ period }) => period).filter((period) => !sheets.has(period)));
  const shared = [...lacking].flatMap((period) => {
    const sameDate = longestEndingAt(periodOf(period).end, dated);
    return sameDate ? [{ ...sheets.get(sameDate.id)!, period }] : [];
  });
  return [...statements, ...shared];
}

/** The input of an analysis, from at most one statement of each kind and period. */
export function assembleLines(statements: readonly KeyedStatement[]): Lines {
  const lines: Lines = {};
  for (const { period, lines: filed } of withSharedBalances(statements)) {
    for (const { key, amount } of filed) {
      if (key === null) continue;
      const byPeriod = (lines[key] ??= {});
      const earlier = byPeriod[period];
      byPeriod[period] = earlier === undefined ? amount : toText(new Decimal(earlier).plus(amount));
    }
  }
  return lines;
}
