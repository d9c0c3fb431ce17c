import { FINDINGS, type Finding } from '../core/analysis/findings';
import { notableFindings } from '../core/analysis/highlights';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { wordsAbout } from '../i18n/forecast-wording';
import type { Format } from '../i18n/format';
import { comparison, completion, isGroup, level } from './amounts';
import { profitCauses } from './causes';
import { clauses, NIL, voiceOf, type Voice } from './voice';

function headline(voice: Voice, name: string) {
  const { figures } = voice;
  return clauses([
    level(voice, name),
    completion(voice, name, figures),
    comparison(voice, name, figures.priorYear),
  ]);
}

function parentsShare(voice: Voice) {
  const { figures, t, value } = voice;
  const [whole, share] = [figures.number('netProfit'), figures.number('netProfitParent')];
  if (!isGroup(figures) || !whole || !share || voice.readAlike('netProfit', 'netProfitParent')) return null;
  return share.lt(0)
    ? level(voice, 'netProfitParent')
    : t('commentary.overview.parent', { value: value('netProfitParent') });
}

/** With nothing to compare with, the margin says what the profit is made of. */
function margin({ figures, t, sizeOf }: Voice) {
  const share = figures.number('netMargin');
  if (!share || share.abs().gt(1) || share.abs().lt(NIL)) return null;
  return t(`commentary.overview.${share.lt(0) ? 'lossShare' : 'profitShare'}`, { size: sizeOf('netMargin') });
}

function concerns({ figures, format, t }: Voice) {
  const texts: Partial<Record<Finding, string>> = wordsAbout(figures, format.locale).messages.concerns;
  const worries = notableFindings(figures).filter((finding) => texts[finding]);
  const named = worries.filter(
    (each, at) => worries.findIndex((other) => FINDINGS[other].topic === FINDINGS[each].topic) === at,
  );
  const [first, second] = named.map((finding) => texts[finding]!);
  if (first)
    return t('commentary.overview.concerns', {
      tone: FINDINGS[named[0]!].tone,
      concerns: second ? t('commentary.overview.both', { first, second }) : first,
    });
  // Silence is good news only where there was enough to judge by.
  const isJudged = ['currentRatio', 'roe', 'revenueGrowth'].every((name) => figures.number(name));
  return isJudged && figures.number('netProfit')!.gt(0) && t('commentary.overview.noConcerns');
}

/** Revenue, profit, why the profit moved since the prior year, and the chief concerns. */
export function commentOnOverview(figures: PeriodFigures, format: Format): string | null {
  const voice = voiceOf(figures, format);
  const { t } = voice;
  const profit = figures.number('netProfit') ? 'netProfit' : 'profitBeforeTax';
  const revenue = headline(voice, 'netRevenue');
  const result = clauses([headline(voice, profit), parentsShare(voice)], '; ');
  const causes = figures.priorYear && profitCauses(voice, profit, figures.priorYear);
  return voice.paragraph([
    revenue && t('commentary.inPeriod', { period: voice.periodName(), what: revenue }),
    result,
    !revenue && !result && voice.list([level(voice, 'totalAssets'), level(voice, 'equity')]),
    causes ? t('commentary.overview.causes', { causes }) : margin(voice),
    concerns(voice),
  ]);
}
