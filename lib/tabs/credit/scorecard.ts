import { factsOf } from '../../core/credit/assessment';
import { mostPointsOf } from '../../core/credit/card-form';
import { cardFor, classOf, presetCard, slotOf } from '../../core/credit/scorecard';
import { cardScoreOf } from '../../core/credit/scores';
import { method } from '../../core/methods/credit/credit-scorecard';
import type { Decimal } from '../../core/methods/maths/numbers';
import { DASH } from '../../i18n/format';
import { slotName } from './card-names';
import { voiceOf } from './method-words';
import { byYear, lacking, unanswered, type Assessed, type Panel, type Point } from './panel';

/** The lender's closest card, or else the preset if the company has one. */
function chosenCard({ file, t }: Assessed) {
  const slot = slotOf(classOf(file.company, file.inputs));
  const own = cardFor(slot, file.scorecards);
  if (own)
    return {
      card: own,
      source: t('credit.scorecard.scoredBy', { card: slotName(own, t), version: own.version }),
    };
  if (slot.sector === 'trade-services' && slot.size !== 'any')
    return {
      card: presetCard(slot.size),
      source: t('credit.scorecard.scoredByPreset', { card: slotName(slot, t) }),
      isPreset: true,
    };
  const isUnknown = slot.sector === 'any' || slot.size === 'any';
  return {
    card: null,
    source: isUnknown
      ? t('credit.scorecard.noClass')
      : t('credit.scorecard.noCard', { card: slotName(slot, t) }),
  };
}

export function scorecardPanel(assessed: Assessed): Panel {
  const { years, year, file, format, t } = assessed;
  const title = t('credit.scorecard.title');
  const overdue = factsOf(file.inputs, year.id)?.overdueBankDebt;
  const arrears: Point[] =
    overdue && overdue !== '0'
      ? [
          {
            tone: 'bad',
            text: t('credit.scorecard.overdue', { year: year.id, amount: format.money(overdue) }),
          },
        ]
      : [];
  const without = (reason: string): Panel => {
    const panel = unanswered(assessed, title, reason);
    return { ...panel, risks: [...arrears, ...panel.risks] };
  };
  const { card, source, isPreset } = chosenCard(assessed);
  if (!card) return { ...without(source), headline: { figure: DASH, caption: t('credit.scorecard.none') } };

  const { wording, label, row, whyNot, worded, yearChart } = voiceOf(assessed, 'credit-scorecard', method);
  const attempts = years.map((each) => cardScoreOf(each, card, file.inputs));
  const latest = attempts.at(-1)!;
  const most = mostPointsOf(card.criteria);
  const outOf = (score: Decimal) => `${format.number(score, 0, 1)}/${format.number(most, 0, 1)}`;
  const unscored = lacking(t('credit.scorecard.unscored'));
  const tables = [
    byYear(assessed, t('credit.scorecard.byYear'), [
      ...(card.grades.length > 0
        ? [
            row(
              label('grade'),
              attempts,
              ({ grade }) => (grade ? { text: grade, isText: true } : unscored),
              true,
            ),
          ]
        : []),
      row(
        label('score'),
        attempts,
        ({ adjustedScore, complete }) =>
          adjustedScore
            ? {
                text: outOf(adjustedScore),
                isText: true,
                notes: complete ? [] : [t('credit.scorecard.scaled')],
              }
            : unscored,
        true,
      ),
      ...card.criteria.map(({ ratio }, at) => ({
        ...row(label(ratio), attempts, ({ rows }) =>
          rows[at]!.points === null ? unscored : { text: String(rows[at]!.points) },
        ),
        depth: 1,
      })),
    ]),
  ];
  if (latest.faults) return { ...without(`${whyNot(latest.faults, year)} ${source}`), tables };
  const { grade, adjustedScore, scoreShare } = latest.result;
  if (!adjustedScore) return { ...without(`${wording.say('unscored')} ${source}`), tables };

  const presented = latest.present(format.scale);
  const shown = worded({
    ...presented,
    // Shares are typed as percentages here, so one above 100% is meant.
    warnings: [
      isPreset && 'preset',
      ...presented.warnings!.filter((each) => !each || each[0] !== 'asPercent'),
    ],
  });
  const isWeak = !isPreset && scoreShare!.lt('0.5');
  return {
    title,
    tone: isWeak ? 'watch' : 'info',
    headline: {
      figure: grade ?? outOf(adjustedScore),
      caption: isPreset
        ? t('credit.scorecard.preset')
        : t('credit.scorecard.points', { score: outOf(adjustedScore) }),
    },
    answer: `${shown.answer} ${source}`,
    warnings: shown.warnings,
    charts: [
      ...yearChart({
        title: { text: t('credit.scorecard.chart') },
        unit: 'number',
        series: [
          {
            label: 'score',
            shape: 'bar',
            values: attempts.map(({ result }) => result?.adjustedScore ?? null),
          },
          { label: 'mostPoints', shape: 'marker', values: years.map(() => most) },
        ],
      }),
      ...shown.charts,
    ],
    tables,
    details: shown.tables.slice(0, 2),
    notes: [t('credit.scorecard.sameCard')],
    risks: [...arrears, ...(isWeak ? [{ tone: 'watch' as const, text: `${title}: ${shown.answer}` }] : [])],
  };
}
