import { FINDINGS } from '../../core/analysis/findings';
import { notableFindings } from '../../core/analysis/highlights';
import { isOpen } from '../../core/covenants/facility';
import type { Loans } from '../../core/covenants/tested';
import { covenantWords } from '../../i18n/covenant-words';
import { tracedFinding } from '../../i18n/readings';
import { withoutTraces } from '../../i18n/traced';
import type { Point } from '../../tabs/credit/panel';
import { overdueInWords } from '../../tabs/loans/loan';
import type { View } from '../../tabs/view';
import type { Block } from '../document';

export type Risk = Extract<Block, { kind: 'list' }>['items'][number];

/** `info` is something that could not be checked. */
const GRAVEST_FIRST = ['bad', 'watch', 'info'] as const;

/** Of the analysis's findings that only bear watching. */
const MOST_WATCHED = 3;

function ofLoans({ locale, t }: View, { facilities, today }: Loans): Point[] {
  const words = covenantWords(locale);
  return facilities
    .filter(({ closedAt }) => !closedAt)
    .flatMap((loan): Point[] => {
      const overdue = overdueInWords(words, loan, today);
      return [
        ...loan.breaches
          .filter(isOpen)
          .map((breach): Point => ({ tone: 'bad', text: t('memo.risks.breach', words.breach(breach)) })),
        ...loan.covenants.flatMap(({ name, status }): Point[] =>
          status === 'near' || status === 'untestable'
            ? [{ tone: 'watch', text: t(`memo.risks.${status}`, { name }) }]
            : [],
        ),
        ...(overdue ? [{ tone: 'watch' as const, text: overdue }] : []),
      ];
    });
}

function ofAnalysis({ figures, format }: View): Point[] {
  return (['bad', 'watch'] as const).flatMap((tone) =>
    notableFindings(figures)
      .filter((finding) => FINDINGS[finding].tone === tone)
      .slice(0, tone === 'watch' ? MOST_WATCHED : undefined)
      .map((finding) => ({ tone, text: withoutTraces(tracedFinding(finding, figures, format)) })),
  );
}

/** What has happened since the year's end says when. */
const ofLatest = (latest: View): Point[] =>
  ofAnalysis(latest)
    .slice(0, MOST_WATCHED)
    .map(({ tone, text }) => ({ tone, text: `${latest.format.period(latest.figures.id)}: ${text}` }));

/** One from each list in turn, so that no one source fills the first page. */
const inTurns = (lists: string[][]): string[] =>
  Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, at) =>
    lists.flatMap((list) => list[at] ?? []),
  ).flat();

/** What the loans, the analysis and the assessment have found, the gravest first. */
export function risksFound(view: View, latest: View | null, loans: Loans, ofAssessment: Point[]): Risk[] {
  const lists = [ofLoans(view, loans), ofAssessment, ofAnalysis(view), latest ? ofLatest(latest) : []];
  return GRAVEST_FIRST.flatMap((tone) => {
    const texts = inTurns(lists.map((list) => list.flatMap((each) => (each.tone === tone ? each.text : []))));
    return [...new Set(texts)].map((text) => ({ text, tone, label: view.t(`memo.risks.tones.${tone}`) }));
  });
}
