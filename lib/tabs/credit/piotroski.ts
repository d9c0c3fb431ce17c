import { piotroskiOf } from '../../core/credit/scores';
import { method } from '../../core/methods/credit/piotroski-f';
import { Decimal } from '../../core/methods/maths/numbers';
import { lowerFirst } from '../../i18n/names';
import { assumedNil, voiceOf } from './method-words';
import { byYear, lacking, unanswered, type Assessed, type Panel } from './panel';

export function piotroskiPanel(assessed: Assessed): Panel {
  const { years, year, file, format, t } = assessed;
  const { wording, label, row, whyNot, worded, yearChart } = voiceOf(assessed, 'piotroski-f', method);
  const title = wording.words.name;
  const attempts = years.map((each) => piotroskiOf(each, file.inputs));
  const latest = attempts.at(-1)!;
  const tally = (each: { score: number; signalsScored: number }) => `${each.score}/${each.signalsScored}`;
  const signals = attempts.find(({ result }) => result)?.result?.signals;
  const tables = signals && [
    byYear(assessed, t('credit.piotroski.byYear'), [
      row(title, attempts, (each) => ({ text: tally(each), isText: true }), true),
      ...signals.map(({ name }, at) => ({
        ...row(label(name), attempts, (each) => {
          const { point } = each.signals[at]!;
          if (point === null) return lacking(wording.noteAt(['isMet'])!);
          return { text: wording.word(point === 1, []), verdict: point === 1 ? 'favourable' : 'adverse' };
        }),
        depth: 1,
      })),
    ]),
  ];
  if (latest.faults) return { ...unanswered(assessed, title, whyNot(latest.faults, year)), tables };

  const { band } = latest.result;
  const shown = worded(latest.present(format.scale));
  const counts = (key: 'score' | 'signalsScored') =>
    attempts.map(({ result }) => result && new Decimal(result[key]));
  return {
    title,
    tone: band === 'middle' ? 'info' : shown.tone,
    headline: {
      figure: tally(latest.result),
      caption: band
        ? t('credit.piotroski.caption', { band: lowerFirst(label(`band.${band}`)) })
        : t('credit.piotroski.partly'),
    },
    answer: shown.answer,
    warnings: [...shown.warnings, ...assumedNil(assessed, ['longTermBorrowings'])],
    charts: [
      ...yearChart({
        title: { text: t('credit.piotroski.chart') },
        unit: 'number',
        series: [
          { label: 'score', shape: 'bar', values: counts('score') },
          { label: 'possible', shape: 'marker', values: counts('signalsScored') },
        ],
      }),
      ...shown.charts,
    ],
    tables,
    details: shown.tables,
    notes: [wording.words.reading],
    risks: band === 'weak' ? [{ tone: 'bad', text: shown.answer }] : [],
  };
}
