import { unitOf } from '@/lib/core/analysis/definitions';
import { METRIC_GROUPS, METRICS, type Unit } from '@/lib/core/analysis/metrics';
import { Decimal } from '@/lib/core/decimal';
import type { OwnNames } from '@/lib/core/measures/measure';
import { BOUNDS, type Bound, type Target } from '@/lib/core/measures/targets';
import { KEYS_BY_KIND, STATEMENT_KINDS } from '@/lib/core/statements/keys';
import { boundInWords, TYPED_SCALES, type TypedScale } from '@/lib/i18n/bounds';
import { SCALE_IDS, scaleFor } from '@/lib/i18n/format';
import { labelAmong } from '@/lib/i18n/formula-language';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import { asTyped } from '@/lib/i18n/typed-values';

/** An amount is typed in the scale that suits its smallest bound. */
function typedScale(unit: Unit, target?: Target): TypedScale {
  if (unit !== 'amount') return unit === 'percent' ? 'percent' : 'plain';
  const sizes = BOUNDS.map((bound) => new Decimal(target?.[bound] ?? 0).abs()).filter(
    (size) => !size.isZero(),
  );
  return sizes.length > 0 ? scaleFor(Decimal.min(...sizes)) : 'billion';
}

export function targetListModel(targets: Target[], own: OwnNames, locale: Locale) {
  const t = translatorFor(locale);

  /** A metric or a line, with what its form starts from. */
  function subjectOf(name: string) {
    const unit = own.get(name)?.unit ?? unitOf(name);
    const target = targets.find(({ metric }) => metric === name);
    const scale = typedScale(unit, target);
    const typed: Partial<Record<Bound, string>> = {};
    for (const bound of BOUNDS)
      if (target?.[bound])
        typed[bound] = asTyped(new Decimal(target[bound]).div(TYPED_SCALES[scale]).toFixed(), locale);
    return {
      name,
      label: labelAmong(name, own, locale),
      unit,
      scale,
      typed,
      isPinned: target?.isPinned ?? false,
    };
  }

  const group = (label: string, names: readonly string[]) => ({ label, subjects: names.map(subjectOf) });
  return {
    groups: [
      ...(own.size > 0 ? [group(t('measures.own'), [...own.keys()])] : []),
      ...METRIC_GROUPS.map((id) =>
        group(
          t(`groups.${id}`),
          METRICS.filter((metric) => metric.group === id).map((metric) => metric.id),
        ),
      ),
      ...STATEMENT_KINDS.map((kind) => group(t(`kinds.${kind}`), KEYS_BY_KIND[kind])),
    ],
    scales: SCALE_IDS.map((value) => ({ value, label: t(`formats.scale.${value}`) })),
    rows: targets.map((target) => {
      const subject = subjectOf(target.metric);
      const bounds = BOUNDS.flatMap((bound) =>
        target[bound]
          ? `${t(`measures.targets.${bound}`)} ${boundInWords(target[bound], subject.unit, locale)}`
          : [],
      );
      return { subject, isOfCompany: target.isOfCompany, bounds: bounds.join(' · ') };
    }),
  };
}

export type TargetListModel = ReturnType<typeof targetListModel>;
export type Subject = TargetListModel['rows'][number]['subject'];
