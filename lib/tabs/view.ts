import { z } from 'zod';
import type { Analysis } from '../core/analysis/analysis';
import { sourcesOf } from '../core/analysis/derived-periods';
import { comparablePeriods, focusOf } from '../core/analysis/focus';
import { forecastYearsIn, type PeriodFigures } from '../core/analysis/period-figures';
import { SETTING_CHOICES } from '../core/analysis/settings';
import { Decimal } from '../core/decimal';
import { withSharedBalances } from '../core/statements/assemble';
import { STATEMENT_KINDS } from '../core/statements/keys';
import { PERIOD_VIEWS, type Period, type PeriodView } from '../core/statements/periods';
import { ORIGINS, SCOPES } from '../core/statements/statement';
import { createFormat, SCALE_IDS, scaleFor, type Format } from '../i18n/format';
import type { Locale } from '../i18n/locales';
import { translatorFor, type Translator } from '../i18n/translator';
import type { Dossier } from './dossier';

/** A stale or mistyped address falls back to the default view. */
const lenient = <T>(schema: z.ZodType<T>) => schema.optional().catch(undefined);

export const viewQuerySchema = z.object({
  period: lenient(z.string()),
  view: lenient(z.enum(PERIOD_VIEWS)),
  compare: lenient(z.enum(SETTING_CHOICES.compareWith)),
  unit: lenient(z.enum(SCALE_IDS)),
  scope: lenient(z.enum(SCOPES)),
  origin: lenient(z.enum(ORIGINS)),
  plan: lenient(z.string()),
  /** A scenario's id. Only `openViewWithForecast` and the reports heed it. */
  forecast: lenient(z.string().min(1).max(100)),
  kind: lenient(z.enum(STATEMENT_KINDS)),
  layout: lenient(z.enum(['filed', 'horizontal', 'vertical'])),
  zeros: lenient(z.enum(['hide', 'show'])),
  factors: lenient(z.enum(['3', '5'])),
});

export type ViewQuery = z.output<typeof viewQuerySchema>;

/** One company as one reader asked to see it: what every tab is built from. */
export interface View {
  dossier: Dossier;
  analysis: Analysis;
  query: ViewQuery;
  /** The chosen period. */
  figures: PeriodFigures;
  periodView: PeriodView;
  /** The period that was asked for, if it has no total and `figures` stand in for it. */
  unavailable: Period | null;
  /** It and the periods of the same length before it, oldest first. */
  history: PeriodFigures[];
  /** `period key` for each line that its form does not give, and that the importer estimated. */
  estimatedLines: ReadonlySet<string>;
  locale: Locale;
  format: Format;
  t: Translator;
}

/** Enough digits before the point that the smaller lines of a statement still show. */
const SMALLEST_TOTAL_SHOWN = 100;

/** A worked-out period inherits the estimates of its parts. */
export function estimatedLinesOf(
  { statements }: Pick<Dossier, 'statements'>,
  analysis: Analysis,
): Set<string> {
  return new Set(
    withSharedBalances(statements).flatMap(({ kind, period, lines }) => {
      const keys = lines.flatMap(({ key, isEstimate }) => (isEstimate ? key : []));
      if (keys.length === 0) return [];
      return [...analysis.values()]
        .filter((each) => sourcesOf(each, kind).some(({ id }) => id === period))
        .flatMap(({ id }) => keys.map((key) => `${id} ${key}`));
    }),
  );
}

export function createView(dossier: Dossier, analysis: Analysis, query: ViewQuery, locale: Locale): View {
  const { figures, view: periodView, unavailable } = focusOf(analysis, query);
  const largest = Decimal.max(0, ...[...figures.lines.values()].map((amount) => amount.abs()));
  const format = createFormat(
    locale,
    query.unit ?? scaleFor(largest, SMALLEST_TOTAL_SHOWN),
    forecastYearsIn(figures),
  );
  return {
    estimatedLines: estimatedLinesOf(dossier, analysis),
    dossier,
    analysis,
    query,
    figures,
    periodView,
    unavailable,
    history: comparablePeriods(analysis, figures, periodView),
    locale,
    format,
    t: translatorFor(locale),
  };
}
