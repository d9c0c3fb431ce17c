import { capped } from '../core/analysis/benchmarks';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { fundsName, type FundsItem } from '../core/analysis/sources-and-uses';
import { parseFormula } from '../core/formula/parse';
import type { Format } from '../i18n/format';
import { lowerFirst, nameOf } from '../i18n/names';
import { adviceFor } from './attention';
import { causesOf, movement, ranked, WORTH_TELLING } from './causes';
import { clauses, directionOf, voiceOf, type Voice } from './voice';

const STAGES = ['inventoryDays', 'receivableDays', 'payableDays'];
const CYCLE = parseFormula('inventoryDays + receivableDays - payableDays');
const SMALL_MOVE_IN_DAYS = 5;
const CASH_OVER_PROFIT = parseFormula('cfo - netProfit');
/** Of the profit. */
const SMALL_GAP = 0.05;
const WORKING_ITEMS: FundsItem[] = [
  'shortTermReceivables',
  'inventories',
  'tradePayables',
  'customerAdvances',
];

const isEstimated = (figures: PeriodFigures) => figures.value('cashFlowDerived') === true;

function flows(voice: Voice) {
  const { figures, t, sizeOf, value, list } = voice;
  const activities = list(
    (['cfo', 'cfi', 'cff'] as const).map((name) => {
      const amount = figures.number(name);
      return (
        amount?.isZero() === false &&
        t(`commentary.cash.${amount.lt(0) ? 'used' : 'brought'}`, {
          activity: t(`commentary.cash.activities.${name}`),
          size: sizeOf(name),
        })
      );
    }),
  );
  return clauses(
    [
      activities &&
        t(isEstimated(figures) ? 'commentary.cash.estimated' : 'commentary.inPeriod', {
          period: voice.periodName(),
          what: activities,
        }),
      !!figures.number('cashAndEquivalents') &&
        t('commentary.cash.closing', { value: value('cashAndEquivalents') }),
    ],
    '; ',
  );
}

/** Why operating cash differs from profit. A reported flow has no lines to split, so the balance sheets give a cause. */
function gapToProfit({ figures, format, t, sizeOf }: Voice) {
  const gap = figures.compute(CASH_OVER_PROFIT);
  if (!gap || gap.abs().lte(figures.number('netProfit')!.abs().times(SMALL_GAP))) return null;
  const isAhead = gap.gt(0);
  const side = isAhead ? 'sources' : 'uses';
  const names = [...WORKING_ITEMS.map((item) => fundsName(item, side)), ...(isAhead ? ['depreciation'] : [])];
  const [largest] = names
    .filter((name) => {
      // One that dwarfs the gap was cancelled by something else, and explains no more than a slight one.
      const share = figures.number(name)?.div(gap.abs());
      return share?.gte(WORTH_TELLING) && share.lte(1 / WORTH_TELLING);
    })
    .sort((a, b) => figures.number(b)!.cmp(figures.number(a)!));
  const [move, item] = largest?.split('.') ?? [];
  const cause =
    largest &&
    (item
      ? t('commentary.movement', {
          item: lowerFirst(nameOf(item, format.locale)),
          direction: move === 'rise' ? 'up' : 'down',
          size: sizeOf(largest),
        })
      : t('commentary.cash.depreciation', { size: sizeOf(largest) }));
  return clauses([
    t('commentary.cash.gap', {
      direction: directionOf(gap),
      isEstimated: String(isEstimated(figures)),
      isLoss: String(figures.number('netProfit')!.lt(0)),
      size: sizeOf(CASH_OVER_PROFIT),
    }),
    cause && t('commentary.cash.partly', { cause }),
  ]);
}

const hasCycle = (figures: PeriodFigures) =>
  ['cashCycle', ...STAGES].every((name) => {
    const days = figures.number(name);
    return days && capped(name, days).eq(days) && (name === 'cashCycle' || days.gte(0));
  });

function cycle(voice: Voice) {
  const { figures, t, value, sizeOf } = voice;
  const { base } = figures;
  if (!hasCycle(figures)) return null;
  const days = figures.number('cashCycle')!;
  if (!base || !hasCycle(base) || figures.value('mixedBasis') === true)
    return t(`commentary.cash.${days.lt(0) ? 'paidFirst' : 'cycle'}`, { size: sizeOf('cashCycle') });
  const change = days.minus(base.number('cashCycle')!);
  const values = { value: value('cashCycle'), other: voice.periodName(base) };
  if (change.abs().lt(SMALL_MOVE_IN_DAYS)) return t('commentary.cash.cycleLevel', values);
  return t('commentary.cash.cycleMoved', {
    ...values,
    direction: directionOf(change),
    from: value('cashCycle', base),
    cause: movement(voice, ranked(causesOf(CYCLE, figures, base))!.main, base),
  });
}

/** The three flows, why operating cash is not the profit, the cash cycle, and what to look at. */
export function commentOnCashFlow(figures: PeriodFigures, format: Format): string | null {
  const voice = voiceOf(figures, format);
  return voice.paragraph([
    flows(voice),
    gapToProfit(voice),
    cycle(voice),
    adviceFor(voice, 'cash') ?? (isEstimated(figures) && voice.t('commentary.cash.getStatement')),
  ]);
}
