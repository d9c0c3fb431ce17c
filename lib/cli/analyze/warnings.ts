import type { Invocation } from '../command';

/** Forty quarters from a data vendor can have a gap in each. */
const MAX_WARNINGS_SHOWN = 20;

export function printWarnings(warnings: string[], { json, t, warn }: Omit<Invocation, 'options'>): void {
  const shown = json ? warnings : warnings.slice(0, MAX_WARNINGS_SHOWN);
  for (const text of shown) warn(t('analyzeCommand.warning', { text }));
  const count = warnings.length - shown.length;
  if (count > 0) warn(t('analyzeCommand.moreWarnings', { count }));
}
