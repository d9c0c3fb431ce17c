import type { DecimalString } from '../../core/decimal';
import { tornado, type TornadoBar } from '../../core/forecast/tornado';
import type { QueryChoice } from '../../display/query-choice';
import { ticksAround } from '../../display/scale';
import type { TableModel } from '../../display/table-model';
import { driverName } from '../../i18n/forecast';
import { driverInWords } from '../../i18n/scenarios';
import { MEASURE_IDS, measureName, MEASURES, measureUnit } from './measures';
import { usualMeasure, type Projection } from './projection';
import type { Question } from './question';

export function tornadoModel(projection: Projection, question: Question) {
  const { view, scenario } = projection;
  const { format, locale, t } = view;
  const id = question.measure ?? usualMeasure(projection);
  const { outcome, unit } = MEASURES[id];
  const measure = measureName(view, id);
  const choice: QueryChoice = {
    name: 'measure',
    label: t('forecastTab.tornado.measure'),
    value: id,
    options: MEASURE_IDS.map((value) => ({ value, label: measureName(view, value) })),
  };
  const { baseline, bars } = tornado(view.analysis, scenario.assumptions, outcome);
  if (baseline === null) return { choice, nothing: t('forecastTab.noMeasure', { measure }) };
  const inWords = (value: DecimalString | null) =>
    value === null ? t('forecastTab.tornado.undefined') : format.words(value, unit);
  if (!bars[0])
    return { choice, nothing: t('forecastTab.tornado.unmoved', { measure, baseline: inWords(baseline) }) };

  const stepOf = ({ lever, step }: TornadoBar) => driverInWords(lever, step, format, 'size');
  const end = (value: DecimalString | null) => ({
    at: value === null ? null : format.coordinate(value, unit),
    text: format.cell(value, unit),
  });
  const drawn = bars.map((bar) => ({
    label: driverName(bar.lever, locale),
    step: `± ${stepOf(bar)}`,
    lowered: end(bar.low),
    raised: end(bar.high),
  }));
  const cell = (value: DecimalString | null) => ({
    text: format.cell(value, unit),
    ...(value === null && { notes: [t('forecastTab.tornado.undefinedNote')] }),
  });
  const title = t('forecastTab.tornado.title', { measure });
  const table: TableModel = {
    caption: title,
    corner: t('forecastTab.driver'),
    columns: (['step', 'lowered', 'baseline', 'raised', 'swing'] as const).map((column) => ({
      label: t(`forecastTab.tornado.${column}`),
    })),
    rows: bars.map(({ low, high, swing }, at) => ({
      label: drawn[at]!.label,
      cells: [{ text: drawn[at]!.step, isText: true }, ...[low, baseline, high, swing].map(cell)],
    })),
  };
  const middle = end(baseline);
  return {
    choice,
    lead: t('forecastTab.tornado.lead', {
      measure,
      baseline: inWords(baseline),
      driver: drawn[0]!.label,
      step: stepOf(bars[0]),
      lowered: inWords(bars[0].low),
      raised: inWords(bars[0].high),
    }),
    chart: {
      title,
      unit: measureUnit(view, id),
      baseline: { at: middle.at!, text: middle.text },
      bars: drawn,
      ticks: ticksAround(
        [middle, ...drawn.flatMap((bar) => [bar.lowered, bar.raised])].flatMap(({ at }) => at ?? []),
      ),
      table,
    },
  };
}

export type TornadoModel = ReturnType<typeof tornadoModel>;
export type TornadoChartModel = NonNullable<TornadoModel['chart']>;
