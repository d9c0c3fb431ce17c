import { classOf } from '../../core/credit/scorecard';
import { altmanOf, altmanVariantFor } from '../../core/credit/scores';
import { method, TONES } from '../../core/methods/credit/altman-z';
import type { SeriesChart } from '../../core/methods/presentation';
import { lowerFirst } from '../../i18n/names';
import { assumedNil, voiceOf } from './method-words';
import { byYear, lacking, unanswered, verdictOf, type Assessed, type Panel } from './panel';

export function altmanPanel(assessed: Assessed): Panel {
  const { years, year, file, format, t } = assessed;
  const { wording, label, row, whyNot, worded, yearChart } = voiceOf(assessed, 'altman-z', method);
  const title = wording.words.name;
  const attempts = years.map((each) => altmanOf(each, file.inputs));
  const latest = attempts.at(-1)!;
  const { sector } = classOf(file.company, file.inputs);
  const variant = altmanVariantFor(sector, Boolean(latest.result?.listed));

  type Result = NonNullable<typeof latest.result>;
  const noScore = ({ emergingMarket }: Result) =>
    lacking(emergingMarket ? t('credit.altman.noMarketValue') : wording.say('noLiabilities'));
  const scoreRows = (model: 'emergingMarket' | typeof variant) => [
    row(
      label(model),
      attempts,
      (each) => (each[model] ? { text: format.number(each[model].score, 2) } : noScore(each)),
      true,
    ),
    {
      ...row(label('zone'), attempts, (each) => {
        const zone = each[model]?.zone;
        return zone ? { text: label(`zone.${zone}`), verdict: verdictOf(TONES[zone]) } : noScore(each);
      }),
      depth: 1,
    },
  ];
  const ratings = row(t('credit.altman.rating'), attempts, (each) =>
    each.emergingMarket ? { text: each.emergingMarket.rating, isText: true } : noScore(each),
  );
  const tables = [
    byYear(assessed, t('credit.altman.byYear'), [
      ...scoreRows('emergingMarket'),
      { ...ratings, depth: 1 },
      ...scoreRows(variant),
    ]),
  ];

  if (latest.faults) return { ...unanswered(assessed, title, whyNot(latest.faults, year)), tables };
  const { emergingMarket: emerging, [variant]: own } = latest.result;
  if (!emerging || !own) return { ...unanswered(assessed, title, wording.say('noLiabilities')), tables };

  const presented = latest.present(format.scale);
  const shown = worded({
    ...presented,
    answer: presented.answer.slice(0, 1),
    charts: presented.charts.slice(2),
  });
  const zoneName = (zone: keyof typeof TONES) => lowerFirst(label(`zone.${zone}`));
  const answer = [
    shown.answer,
    t(`credit.altman.variant.${sector ? variant : 'noSector'}`, {
      score: format.number(own.score, 2),
      zone: zoneName(own.zone),
    }),
  ].join(' ');
  const tone = own.zone === 'distress' ? 'bad' : TONES[emerging.zone];
  return {
    title,
    tone,
    headline: {
      figure: format.number(emerging.score, 2),
      caption: t('credit.altman.caption', { zone: zoneName(emerging.zone) }),
    },
    answer,
    warnings: [
      ...(own.zone === emerging.zone ? [] : [t('credit.altman.disagree')]),
      ...assumedNil(assessed, ['interestExpense']),
    ],
    charts: [
      ...yearChart({
        ...(presented.charts[0] as SeriesChart),
        series: [
          {
            label: 'score',
            shape: 'line',
            values: attempts.map(({ result }) => result?.emergingMarket?.score ?? null),
          },
        ],
      }),
      ...shown.charts,
    ],
    tables,
    details: shown.tables,
    notes: [wording.words.reading],
    risks: tone === 'good' ? [] : [{ tone, text: `${title}: ${lowerFirst(answer)}` }],
  };
}
