import { adviceOn } from '../../commentary/attention';
import { clauses, voiceOf } from '../../commentary/voice';
import { FINDINGS, TOPICS, type Finding, type Tone, type Topic } from '../../core/analysis/findings';
import { notableFindings } from '../../core/analysis/highlights';
import { messagesFor, type Messages } from '../../i18n/translator';
import { lackingStatements, overviewModel } from '../../tabs/overview';
import type { View } from '../../tabs/view';
import { charts, findingList, heading, paragraph, tiles, type Content } from '../blocks';
import { annualisedNote, figuresOverTime } from '../tables';
import { profitBridge } from './performance';

const KEY_FIGURES = [
  'netRevenue',
  'grossProfit',
  'netProfit',
  'cfo',
  'totalAssets',
  'equity',
  'borrowings',
  'roe',
];
const MOST_LISTED = 6;

const keyFigures = (view: View) =>
  figuresOverTime(view, view.t('report.tables.keyFigures'), KEY_FIGURES, ['netRevenue', 'netProfit']);

export function overview(view: View): Content {
  const model = overviewModel(view);
  return {
    commentary: [model.lead],
    blocks: [
      lackingStatements(view).flatMap((kind) => paragraph(view.t(`report.lacks.${kind}`), 'warning')),
      tiles(view, model.tiles),
      charts(...model.charts.slice(0, 2)),
      keyFigures(view),
      annualisedNote(view),
    ],
  };
}

/** The overview with what needs attention, to be read on its own. */
export function summary(view: View): Content {
  const { commentary, blocks } = overview(view);
  const model = overviewModel(view);
  const findings = findingList(
    view,
    model.leading.map(({ id }) => id),
  );
  return {
    commentary,
    blocks: [
      ...blocks,
      findings.length > 0 && [heading(view.t('overview.findings')), ...findings],
      charts(profitBridge(view)?.chart, ...model.charts.slice(2)),
    ],
  };
}

/** These ask for no action, and lean on the sentences before them. */
const REMARKS: string[] = [
  'needCovered',
  'leverageHelps',
  'roeBelowLendingRate',
  'roeFromLeverage',
] satisfies Finding[];

/** The last sentence of each tab's commentary. A report with conclusions gathers them there. */
export function adviceOf({ figures, format, locale }: View): string[] {
  const voice = voiceOf(figures, format);
  const tabs = Object.keys(messagesFor(locale).advice) as (keyof Messages['advice'])[];
  return tabs
    .flatMap((tab) => adviceOn(voice, tab) ?? [])
    .flatMap(({ finding, text }) => (REMARKS.includes(finding) ? [] : text));
}

export function conclusions(view: View): Content {
  const { figures, format, t } = view;
  const { list, periodName } = voiceOf(figures, format);
  const notable = notableFindings(figures);
  const ofTones = (...tones: Tone[]) => notable.filter((finding) => tones.includes(FINDINGS[finding].tone));
  const [strengths, concerns] = [ofTones('good'), ofTones('bad', 'watch')];
  const isIn = (findings: Finding[], topic: Topic) => findings.some((each) => FINDINGS[each].topic === topic);
  const verdict = (name: 'sound' | 'weak' | 'mixed', isSound: boolean, isWeak: boolean) => {
    const topics = TOPICS.filter(
      (topic) => isIn(strengths, topic) === isSound && isIn(concerns, topic) === isWeak,
    );
    return (
      topics.length > 0 &&
      t(`report.verdict.${name}`, { topics: list(topics.map((topic) => t(`report.topics.${topic}`)))! })
    );
  };
  const verdicts = clauses(
    [verdict('sound', true, false), verdict('mixed', true, true), verdict('weak', false, true)],
    '; ',
  );
  const listed = (title: 'strengths' | 'concerns', findings: Finding[]) =>
    findings.length > 0 && [
      heading(t(`report.headings.${title}`)),
      ...findingList(view, findings, title === 'concerns'),
    ];
  const oneForEachTopic = TOPICS.flatMap(
    (topic) => strengths.find((each) => FINDINGS[each].topic === topic) ?? [],
  );
  const mostUrgent = concerns.filter((finding, at) => at < MOST_LISTED || FINDINGS[finding].tone === 'bad');
  return {
    commentary: [
      verdicts
        ? t('report.verdict.all', { period: periodName(), verdicts })
        : t('report.verdict.none', { period: periodName() }),
      clauses(adviceOf(view), ' '),
    ],
    blocks: [listed('strengths', oneForEachTopic), listed('concerns', mostUrgent)],
  };
}
