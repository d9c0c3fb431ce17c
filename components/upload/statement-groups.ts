import { periodOf, previousId, sortPeriodIds, type PeriodId } from '@/lib/core/statements/periods';
import type { Format } from '@/lib/i18n/format';

/** Groups in the order of their keys. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown[]): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  const rank = (key: string) => key.replace('cashflow', 'z');
  return [...groups].sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1)).map(([, group]) => group);
}

/** "2016 – 2025, Q1/2017 – Q3/2025": an unbroken run is told by its ends. */
export function periodList(statements: readonly { period: PeriodId }[], format: Format): string {
  const periods = sortPeriodIds(statements.map(({ period }) => period))
    .map(periodOf)
    .sort((a, b) => b.months - a.months);
  const runs: PeriodId[][] = [];
  for (const period of periods) {
    const run = runs.at(-1);
    if (run && run.at(-1) === previousId(period)) run.push(period.id);
    else runs.push([period.id]);
  }
  const names = (run: PeriodId[]) => run.map(format.shortPeriod);
  return runs
    .map((run) => (run.length > 2 ? names([run[0]!, run.at(-1)!]).join(' – ') : names(run).join(', ')))
    .join(', ');
}
