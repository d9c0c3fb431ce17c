import { analyze as analyzeOrThrow, type Report } from '../core/analysis/report';
import type { Fact, Rate, SETTING_CHOICES } from '../core/analysis/settings';
import type { Lines } from '../core/statements/keys';
import { localeOf, resultOf, type Language, type Result } from './result';

type Choices = { [Name in keyof typeof SETTING_CHOICES]?: (typeof SETTING_CHOICES)[Name][number] };

/** As in the file that `candoi analyze --settings` takes. Rates are fractions. */
export interface AnalysisSettings extends Choices, Partial<Record<Rate, string | number>> {
  /** By period: what the statements do not say. */
  facts?: Record<string, Partial<Record<Fact, string | number>>>;
  plan?: Lines;
}

/** The whole analysis of one company's lines, which are in dong: `{ netRevenue: { 2025: '1200000' } }`. */
export function analyze(
  lines: Lines,
  settings: AnalysisSettings = {},
  options: Language = {},
): Result<{ report: Report }> {
  return resultOf(localeOf(options), () => ({ report: analyzeOrThrow(lines, settings) }));
}
