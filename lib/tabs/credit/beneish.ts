import { beneishOf } from '../../core/credit/scores';
import { method } from '../../core/methods/credit/beneish-m';
import type { Decimal } from '../../core/methods/maths/numbers';
import type { WaterfallChart } from '../../core/methods/presentation';
import { assumedNil, voiceOf } from './method-words';
import { byYear, lacking, unanswered, type Assessed, type Panel } from './panel';

export function beneishPanel(assessed: Assessed): Panel {
  const { years, year, format, t } = assessed;
  const { wording, label, row, whyNot, worded, yearChart } = voiceOf(assessed, 'beneish-m', method);
  const title = wording.words.name;
  const attempts = years.map(beneishOf);
  const latest = attempts.at(-1)!;
  const noIndex = lacking(t('credit.beneish.noIndex'));
  const figure = (value: Decimal | null) => (value ? { text: format.cell(value, 'times') } : noIndex);
  const indices = attempts.find(({ result }) => result)?.result?.indices;
  const tables = indices && [
    byYear(assessed, t('credit.beneish.byYear'), [
      row(
        label('score'),
        attempts,
        ({ score, flagged }) => ({ ...figure(score), ...(flagged && { verdict: 'adverse' }) }),
        true,
      ),
      ...(Object.keys(indices) as (keyof typeof indices)[]).map((key) => ({
        ...row(label(key), attempts, (each) => ({
          ...figure(each.indices[key]),
          ...(each.neutralised.includes(key) && { notes: [t('credit.beneish.neutral')] }),
        })),
        depth: 1,
      })),
    ]),
  ];
  if (latest.faults) return { ...unanswered(assessed, title, whyNot(latest.faults, year)), tables };

  const { score, flagged } = latest.result;
  const presented = latest.present(format.scale);
  const shown = worded(presented);
  if (!score) return { ...unanswered(assessed, title, shown.answer), tables };
  const threshold = (presented.charts[0] as WaterfallChart).limit!.value;
  return {
    title,
    tone: shown.tone,
    headline: {
      figure: format.number(score, 2),
      caption: t(`credit.beneish.${flagged ? 'flagged' : 'clear'}`),
    },
    answer: shown.answer,
    warnings: [
      ...shown.warnings,
      ...assumedNil(assessed, [
        'sellingExpenses',
        'adminExpenses',
        'longTermInvestments',
        'longTermBorrowings',
      ]),
    ],
    charts: [
      ...yearChart({
        title: { text: t('credit.beneish.chart') },
        unit: 'number',
        series: [
          { label: 'score', shape: 'line', values: attempts.map(({ result }) => result?.score ?? null) },
        ],
        zones: [{ label: { text: t('credit.beneish.flagged') }, tone: 'watch', from: threshold }],
      }),
      ...shown.charts,
    ],
    tables,
    details: shown.tables,
    notes: [wording.words.reading],
    risks: flagged ? [{ tone: 'watch', text: shown.answer }] : [],
  };
}
