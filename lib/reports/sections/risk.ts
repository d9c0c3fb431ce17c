import { loadMethod } from '../../core/methods/registry';
import { saidOf } from '../../i18n/forecast-wording';
import type { View } from '../../tabs/view';
import { outcomeOf } from '../../worksheets/outcome';
import { prefilled } from '../../worksheets/prefill';
import { wordingOf } from '../../worksheets/wording';
import { wordsOf } from '../../worksheets/words';
import { charts, heading, paragraph, type Content } from '../blocks';
import type { Block } from '../document';
import { ratiosOverTime } from '../tables';
import { told } from './position';

/** Altman's screen, which needs twelve months of results. */
async function distressScreen({ figures, format, history, locale, t }: View): Promise<Block[]> {
  if (figures.period.months !== 12) return [];
  const [method, words] = [await loadMethod('altman-z'), wordsOf('altman-z', locale)];
  const { input, unit } = prefilled(method, words, figures);
  const years = Array.isArray(input.earlierYears) ? input.earlierYears : [];
  // The worksheet names the earlier years itself, and would not mark those that are forecast.
  const earlierYears =
    !figures.isForecast && history.length > 1 && years.length > 0 ? years.slice(1 - history.length) : null;
  const named = { ...words, labels: { ...words.labels, thisYear: format.period(figures.id) } };
  const { result } = outcomeOf(method, { ...input, earlierYears }, wordingOf(method, named, unit));
  if (!result) return [];
  return [
    heading(t('report.headings.altman')),
    ...paragraph(result.answer && saidOf(figures, result.answer, locale)),
    ...charts(earlierYears && result.charts[0]),
    ...paragraph(t('report.altmanIsAScreen'), 'note'),
  ];
}

export async function risk(view: View): Promise<Content> {
  return {
    commentary: [
      told(view, [
        'negativeEquity',
        'debtExceedsEquity',
        'interestNotCovered',
        'interestCoverThin',
        'interestCoverSound',
        'coreProfitBelowInterest',
        'leverageHelps',
        'leverageHurts',
        'principalNotCovered',
      ]),
    ],
    blocks: [
      ratiosOverTime(view, view.t('report.tables.leverage'), [
        'dol',
        'dfl',
        'dtl',
        'equityMultiplier',
        'netDebtToEbitda',
        'coreInterestCoverage',
        'leverageEffect',
      ]),
      await distressScreen(view),
    ],
  };
}
