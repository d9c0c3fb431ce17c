import { adviceFor } from '../../commentary/attention';
import { clauses, voiceOf } from '../../commentary/voice';
import { FINDINGS, type Finding, type Tone } from '../../core/analysis/findings';
import { notableFindings } from '../../core/analysis/highlights';
import { lowerFirst } from '../../i18n/names';
import { messagesFor, type Messages } from '../../i18n/translator';
import { overviewModel } from '../../tabs/overview';
import type { View } from '../../tabs/view';
import { charts, findingList, heading, paragraph, tiles, type Content } from '../blocks';
import { figuresOverTime } from '../tables';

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
      model.lacking.flatMap((text) => paragraph(text, 'warning')),
      tiles(view, model.tiles),
      charts(...model.charts.slice(0, 2)),
      keyFigures(view),
    ],
  };
}

/** The overview with what needs attention, to be read on its own. */
export function summary(view: View): Content {
  const { commentary, blocks } = overview(view);
  const findings = findingList(
    view,
    overviewModel(view).leading.map(({ id }) => id),
  );
  return {
    commentary,
    blocks: [...blocks, findings.length > 0 && [heading(view.t('overview.findings')), ...findings]],
  };
}

/** The last sentence of each tab's commentary. A report with conclusions gathers them there. */
export function adviceOf({ figures, format, locale }: View): string[] {
  const voice = voiceOf(figures, format);
  const tabs = Object.keys(messagesFor(locale).advice) as (keyof Messages['advice'])[];
  return tabs.flatMap((tab) => adviceFor(voice, tab) ?? []);
}

export function conclusions(view: View): Content {
  const { figures, format, t } = view;
  const { list, periodName } = voiceOf(figures, format);
  const notable = notableFindings(figures);
  const ofTones = (...tones: Tone[]) => notable.filter((finding) => tones.includes(FINDINGS[finding].tone));
  const [strengths, concerns] = [ofTones('good'), ofTones('bad', 'watch')];
  const topicsOf = (findings: Finding[]) => [...new Set(findings.map((finding) => FINDINGS[finding].topic))];
  const named = (topics: ReturnType<typeof topicsOf>) =>
    list(topics.map((topic) => lowerFirst(t(`overview.topics.${topic}`))));
  // A topic with anything against it is not called sound.
  const sound = named(topicsOf(strengths).filter((topic) => !topicsOf(concerns).includes(topic)));
  const weak = named(topicsOf(concerns));
  const listed = (title: 'strengths' | 'concerns', findings: Finding[]) =>
    findings.length > 0 && [heading(t(`report.headings.${title}`)), ...findingList(view, findings)];
  const mostUrgent = concerns.filter((finding, at) => at < MOST_LISTED || FINDINGS[finding].tone === 'bad');
  const verdict = sound && weak ? 'mixed' : sound ? 'sound' : weak ? 'weak' : 'none';
  return {
    commentary: [
      t(`report.verdict.${verdict}`, { period: periodName(), sound: sound ?? '', weak: weak ?? '' }),
      clauses(adviceOf(view), ' '),
    ],
    blocks: [listed('strengths', strengths.slice(0, MOST_LISTED)), listed('concerns', mostUrgent)],
  };
}
