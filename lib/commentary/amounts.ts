import type { PeriodFigures } from '../core/analysis/period-figures';
import { isAboveZero, isBelowZero } from '../core/decimal';
import { figureOf, type Figure } from '../core/explain/figure';
import type { Formula } from '../core/formula/tree';
import { lowerFirst, nameOf } from '../i18n/names';
import { directionOf, numberOf, type Voice } from './voice';

const PROFITS = ['grossProfit', 'coreProfit', 'profitBeforeTax', 'netProfit', 'netProfitParent'] as const;
export type Profit = (typeof PROFITS)[number];

const isProfit = (name: string): name is Profit => PROFITS.some((each) => each === name);

/** Beyond this a percentage says only that the base was tiny. */
export const LARGEST_GROWTH = 3;
const SMALLEST_GROWTH = 0.005;

export const isGroup = (figures: PeriodFigures): boolean =>
  ['nonControllingInterests', 'netProfitNonControlling'].some(
    (key) => figures.number(key)?.isZero() === false,
  );

/** Growth as a figure, unless a loss or a tiny base would twist it. */
export function readableGrowth(
  subject: string | Formula,
  figures: PeriodFigures,
  other: PeriodFigures,
): Figure | null {
  const [now, before] = [figures, other].map((side) => numberOf(figureOf(subject, side)));
  if (!now || !before || !isAboveZero(now) || !isAboveZero(before)) return null;
  const growth = figureOf(subject, figures, 'growth', other);
  return numberOf(growth)!.lte(LARGEST_GROWTH) ? growth : null;
}

/** Whether an amount is as good as unchanged, so that it needs no cause. */
export function isLevel(name: string, figures: PeriodFigures, other: PeriodFigures): boolean {
  const [now, before] = [figures.number(name), other.number(name)];
  return !!now && !!before && now.minus(before).abs().lte(before.abs().times(SMALLEST_GROWTH));
}

/** "net revenue was 120 billion dong", or "the net loss was 3 billion dong". */
export function level({ figures, format, t, value, sizeOf }: Voice, name: string, side = figures) {
  const amount = side.number(name);
  if (!amount) return null;
  return isProfit(name) && isBelowZero(amount)
    ? t(`commentary.losses.${name}`, { size: sizeOf(name, side) })
    : t('commentary.was', { subject: lowerFirst(nameOf(name, format.locale)), value: value(name, side) });
}

/** What follows a level: "up 8% on FY2024", or "against a loss of 2 billion dong in FY2024". */
export function comparison(voice: Voice, name: string, side: PeriodFigures | null, when?: string) {
  const { figures, t, size, sizeOf, value } = voice;
  const [now, before] = [figures.number(name), side?.number(name)];
  if (!side || !now || !before) return null;
  const other = when ?? voice.periodName(side);
  const at = when ? 'date' : 'period';
  if (isLevel(name, figures, side)) return t('commentary.level', { other });
  const growth = readableGrowth(name, figures, side);
  if (growth)
    return t(`commentary.grew.${at}`, {
      direction: directionOf(now.minus(before)),
      size: size(growth),
      other,
    });
  if (!isProfit(name) || (!isBelowZero(now) && !isBelowZero(before)))
    return t('commentary.against', { value: value(name, side), other, at });
  const turn = !isBelowZero(before)
    ? 'profit'
    : !isBelowZero(now)
      ? 'loss'
      : now.gt(before)
        ? 'larger'
        : 'smaller';
  return t(`commentary.after.${turn}`, { size: sizeOf(name, side), other });
}

/** What follows a level: "104% of plan", or the planned amount where a share would mean nothing. */
export function completion({ t, size, sizeOf }: Voice, name: string, figures: PeriodFigures) {
  const { plan } = figures;
  const planned = plan?.number(name);
  if (!plan || !planned || !figures.number(name)) return null;
  if (readableGrowth(name, figures, plan))
    return t('commentary.ofPlan', { share: size(figureOf(name, figures, 'ratio', plan)) });
  return t(isBelowZero(planned) ? 'commentary.plannedLoss' : 'commentary.planned', {
    size: sizeOf(name, plan),
  });
}
