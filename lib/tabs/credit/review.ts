import { FACTS } from '../../core/analysis/settings';
import { gradeChange, gradeOf } from '../../core/credit/grade';
import { altmanPanel } from './altman';
import { beneishPanel } from './beneish';
import { checksPanel } from './checks';
import { limitPanel } from './limit';
import { outlook } from './outlook';
import type { Assessed, Panel, Point, Tone } from './panel';
import { piotroskiPanel } from './piotroski';
import { requestModel } from './request';
import { scorecardPanel } from './scorecard';
import { stressPanel } from './stress';

/** Each part of the tab, with the panels that answer it. */
export const PARTS = {
  checks: (assessed: Assessed) => [checksPanel(assessed)],
  scores: (assessed: Assessed) =>
    [scorecardPanel, altmanPanel, piotroskiPanel, beneishPanel].map((panel) => panel(assessed)),
  limit: (assessed: Assessed) => [limitPanel(assessed, outlook(assessed))],
  stress: (assessed: Assessed) => [stressPanel(assessed, outlook(assessed))],
} satisfies Record<string, (assessed: Assessed) => Panel[]>;

export type Part = keyof typeof PARTS;

export interface CreditRisk extends Point {
  part: Part | 'request';
}

const WORST_FIRST: Tone[] = ['bad', 'watch', 'info'];

/** The same grade as the portfolio's. */
export function gradeModel({ analysis, file, t }: Assessed) {
  const grading = gradeOf(analysis, file.company, file.scorecards, file.inputs);
  const { basis, latest, previous, reason } = grading;
  const steps = gradeChange(grading);
  const move = steps === null ? null : steps > 0 ? 'up' : steps < 0 ? 'down' : 'same';
  const change = move && t(`credit.grade.${move}`, { year: previous!.year, grade: previous!.name });
  return {
    basis: t(`credit.basis.${basis}`),
    name: latest?.name ?? null,
    move,
    caption: reason ? t(`credit.noGrade.${reason}`) : (change ?? t('credit.grade.noPrevious')),
    sentence: latest
      ? [t(`credit.grade.${basis}`, { year: latest.year, grade: latest.name }), change]
          .filter(Boolean)
          .join(' ')
      : t('credit.grade.none', { reason: t(`credit.noGrade.${reason!}`) }),
  };
}

/** A typed fact outranks the filed line, and the lender did not type it. */
function borrowersFacts({ file, years, dossier, t }: Assessed): CreditRisk[] {
  const typed = FACTS.filter((fact) => years.some(({ id }) => dossier.facts[id]?.[fact] !== undefined));
  if (!file.isShared || typed.length === 0) return [];
  const facts = typed.map((fact) => t(`facts.${fact}`)).join('; ');
  return [{ tone: 'watch', text: t('credit.borrowersFacts', { facts }), part: 'scores' }];
}

/** The whole assessment, on one forecast. */
export function reviewOf(assessed: Assessed) {
  const ahead = outlook(assessed);
  const parts: Record<Part, Panel[]> = {
    checks: PARTS.checks(assessed),
    scores: PARTS.scores(assessed),
    limit: [limitPanel(assessed, ahead)],
    stress: [stressPanel(assessed, ahead)],
  };
  const [request, grade] = [requestModel(assessed), gradeModel(assessed)];
  const risks: CreditRisk[] = [
    ...request.risks.map((risk) => ({ ...risk, part: 'request' as const })),
    ...(grade.move === 'down'
      ? [{ tone: 'watch' as const, text: grade.sentence, part: 'scores' as const }]
      : []),
    ...borrowersFacts(assessed),
    ...(Object.keys(parts) as Part[]).flatMap((part) =>
      parts[part].flatMap((panel) => panel.risks.map((risk) => ({ ...risk, part }))),
    ),
  ];
  return {
    request,
    grade,
    parts,
    risks: risks.sort((a, b) => WORST_FIRST.indexOf(a.tone) - WORST_FIRST.indexOf(b.tone)),
  };
}
