import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { ratio } from '@/lib/core/decimal';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { turnOf } from './cells';
import type { View } from './view';

/** "Net revenue was 120 billion dong, 104% of plan, up 8% on 2024." Percentages are left out where a loss would twist them. */
export function amountSentence(
  view: View,
  name: string,
  sides: { plan?: PeriodFigures | null; earlier: PeriodFigures | null },
): string | null {
  const { figures, format, locale, t } = view;
  const value = figures.number(name);
  if (!value) return null;
  const parts = [t('explain.was', { subject: nameOf(name, locale), value: format.money(value) })];

  const planned = sides.plan?.number(name);
  if (planned) {
    const achieved = value.gte(0) && ratio(value, planned);
    parts.push(
      achieved
        ? t('explain.ofPlan', { share: format.bare(achieved, 'percent') })
        : t('explain.plannedWas', { value: format.money(planned) }),
    );
  }
  const base = sides.earlier?.number(name);
  if (sides.earlier && base) {
    const other = lowerFirst(format.period(sides.earlier.id));
    const turn = turnOf(view, name, value, base);
    const growth = value.gte(0) && ratio(value.minus(base), base);
    parts.push(
      growth && !growth.isZero() && growth.lte(3)
        ? t(growth.gt(0) ? 'explain.upOn' : 'explain.downOn', {
            share: format.bare(growth.abs(), 'percent'),
            other,
          })
        : t('explain.earlierWas', { value: format.money(base), other }) +
            (turn ? ` (${lowerFirst(turn)})` : ''),
    );
  }
  return `${parts.join(', ')}.`;
}

export const paragraph = (sentences: (string | null | false | undefined)[]): string | null =>
  sentences.filter(Boolean).join(' ') || null;
