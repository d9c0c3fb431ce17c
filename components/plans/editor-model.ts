import { z } from 'zod';
import { openAnalysis, type Analysis } from '@/lib/core/analysis/analysis';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { Decimal, toText, type DecimalString } from '@/lib/core/decimal';
import { figureOf, referenceTo } from '@/lib/core/explain/figure';
import { yearsOf } from '@/lib/core/plans/choose';
import {
  partsOfYear,
  PLAN_KEYS,
  SPLITS,
  withoutImpliedTotals,
  type Amounts,
  type Split,
} from '@/lib/core/plans/lines';
import { assembleLines } from '@/lib/core/statements/assemble';
import type { LineKey } from '@/lib/core/statements/keys';
import { periodOf, sortPeriodIds } from '@/lib/core/statements/periods';
import { SCOPES } from '@/lib/core/statements/statement';
import { createFormat, SCALE_IDS, scaleFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import type { Dossier } from '@/lib/tabs/dossier';
import type { PlanToEdit } from '@/lib/server/plans/read-plans';

export const editorQuerySchema = z.object({
  plan: z.string().optional().catch(undefined),
  year: z.coerce.number().int().min(1990).max(2100).optional().catch(undefined),
  scope: z.enum(SCOPES).optional().catch(undefined),
  split: z.enum(SPLITS).optional().catch(undefined),
});

export type Dong = Partial<Record<LineKey, DecimalString>>;

const inDong = (amounts: Amounts | undefined): Dong =>
  Object.fromEntries(
    PLAN_KEYS.flatMap((key) => (amounts?.has(key) ? [[key, toText(amounts.get(key)!)]] : [])),
  );

/** The year before, or while that is still open, its latest twelve months. */
const baseOf = (analysis: Analysis | null, year: number): PeriodFigures | undefined =>
  [...(analysis?.values() ?? [])].findLast(
    ({ period, lines }) => period.year === year - 1 && period.months === 12 && lines.has('netRevenue'),
  );

/** The plan's own periods, and those that follow from them, as quarters do from cumulative figures. */
function plannedPeriods(statements: PlanToEdit['statements']): Analysis {
  const lines = assembleLines(statements);
  return Object.keys(lines).length > 0 ? openAnalysis(lines, {}, { mayDerive: () => true }) : new Map();
}

function splitOf(periods: string[]): Split {
  const spans = periods.map((id) => periodOf(id).span);
  if (spans.includes('month')) return 'months';
  return spans.every((span) => span === 'year') ? 'year' : 'quarters';
}

export function editorModel(
  dossier: Dossier,
  plan: PlanToEdit | null,
  query: z.output<typeof editorQuerySchema>,
  thisYear: number,
  locale: Locale,
) {
  const [format, t] = [createFormat(locale), translatorFor(locale)];
  const scope = query.scope ?? dossier.scope;
  const analysis = scope === dossier.scope ? dossier.analysis : null;
  const actualYears = yearsOf([...(analysis?.keys() ?? [])]);
  const nextYear = actualYears.length > 0 ? actualYears.at(-1)! + 1 : thisYear;
  const year = query.year ?? yearsOf(plan?.statements.map(({ period }) => period) ?? []).at(-1) ?? nextYear;
  const years = new Set([year, nextYear, ...actualYears, ...[-1, 0, 1, 2].map((step) => thisYear + step)]);

  const stored =
    plan?.statements.filter((each) => each.scope === scope && periodOf(each.period).year === year) ?? [];
  const storedPeriods = sortPeriodIds(stored.map(({ period }) => period));
  const planned = plannedPeriods(stored);
  const base = baseOf(analysis, year);
  const revenue = planned.get(String(year))?.lines.get('netRevenue') ?? base?.lines.get('netRevenue');
  const typedIn = (id: string) => inDong(withoutImpliedTotals(planned.get(id)?.lines ?? new Map()));
  const bySplit = <T>(read: (split: Split) => T) =>
    Object.fromEntries(SPLITS.map((split) => [split, read(split)])) as Record<Split, T>;
  const outsideGrid = stored
    .flatMap(({ lines }) => lines)
    .filter(({ key, amount }) => !(key && PLAN_KEYS.includes(key)) && !new Decimal(amount).isZero());

  return {
    plan: plan && { id: plan.id, name: plan.name, isFrozen: plan.frozenAt !== null },
    revision: dossier.revision,
    year,
    years: [...years].sort().reverse().map(String),
    scope,
    split: query.split ?? splitOf(storedPeriods),
    // Billions would need decimals for most lines.
    scale: revenue && scaleFor(revenue, 100) !== 'billion' ? scaleFor(revenue, 100) : ('million' as const),
    scales: SCALE_IDS.map((value) => ({ value, label: t(`formats.scale.${value}`) })),
    storedPeriods,
    outsideGrid: [...new Set(outsideGrid.map(({ label }) => label))],
    typed: { year: typedIn(String(year)), parts: bySplit((split) => partsOfYear(year, split).map(typedIn)) },
    base: base && {
      period: format.shortPeriod(base.id),
      amounts: inDong(base.lines),
      traces: Object.fromEntries(PLAN_KEYS.map((key) => [key, referenceTo(figureOf(key, base))])),
    },
    patterns: bySplit((split) => partsOfYear(year - 1, split).map((id) => inDong(analysis?.get(id)?.lines))),
  };
}

export type EditorModel = ReturnType<typeof editorModel>;
