import { periodOf } from '@/lib/core/statements/periods';
import { createFormat, SCALE_IDS, SCALES, type Format } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { lowerFirst } from '@/lib/i18n/names';
import { describeProblem } from '@/lib/i18n/problems';
import { translatorFor } from '@/lib/i18n/translator';
import type { DraftStatement } from '@/lib/import/draft';
import type { UploadPreview } from '@/lib/server/uploads/upload-statements';
import { groupBy, periodList } from './statement-groups';

const YARDSTICKS = ['totalAssets', 'netRevenue', 'netProfit', 'closingCash'] as const;

/** A figure that the user knows by heart, which shows at a glance whether the unit is right. */
function yardstick(statements: DraftStatement[], format: Format) {
  const latestFirst = statements.toSorted(
    (a, b) =>
      periodOf(b.period).end - periodOf(a.period).end ||
      periodOf(b.period).months - periodOf(a.period).months,
  );
  for (const key of YARDSTICKS) {
    for (const { period, lines } of latestFirst) {
      const line = lines.find((each) => each.key === key);
      if (line)
        return {
          label: `${translatorFor(format.locale)(`lines.${key}`)}, ${lowerFirst(format.period(period))}`,
          text: format.money(line.amount),
        };
    }
  }
  return null;
}

export function previewModel({ draft, scope, replaced }: UploadPreview, locale: Locale) {
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const total = (group: DraftStatement[], count: (statement: DraftStatement) => number) =>
    group.reduce((sum, each) => sum + count(each), 0);
  const planned = draft.statements.filter(({ scenario }) => scenario === 'plan');
  const planYears = [...new Set(planned.map(({ period }) => periodOf(period).year))].sort();
  return {
    files: draft.files.map(({ name, unit, unitSource, numberFormat }) => {
      const scale = SCALE_IDS.find((each) => String(SCALES[each]) === unit);
      return {
        name,
        unit: scale ? t(`formats.scale.${scale}`) : format.money(unit),
        unitSource,
        numberFormat: numberFormat && createFormat(numberFormat).number('1234.5', 1),
        yardstick: yardstick(
          draft.statements.filter(({ file }) => file === name),
          format,
        ),
      };
    }),
    statements: groupBy(draft.statements, ({ scenario, kind }) => [scenario, kind]).map((group) => ({
      kind: t(`kinds.${group[0].kind}`),
      isPlan: group[0].scenario === 'plan',
      periods: periodList(group, format),
      lineCount: Math.max(...group.map(({ lines }) => lines.length)),
      checksRun: total(group, ({ checks }) => checks.run),
      checksFailed: total(group, ({ checks }) => checks.failed),
    })),
    warnings: draft.warnings.map((warning) => describeProblem(warning, locale)),
    replaced: groupBy(replaced, ({ kind }) => [kind]).map(
      (group) => `${t(`kinds.${group[0].kind}`)}: ${periodList(group, format)}`,
    ),
    scope,
    hasActuals: planned.length < draft.statements.length,
    suggestedPlanName: planned.length > 0 ? t('upload.planNameFor', { years: planYears.join(', ') }) : null,
  };
}

export type PreviewModel = ReturnType<typeof previewModel>;
