import { Decimal, toText, type DecimalString } from '../../core/decimal';
import { modelOf } from '../../core/forecast/forecast';
import { goalSeek, type Goal, type GoalResult } from '../../core/forecast/goal-seek';
import { LEVERS, unitOfLever, withLever } from '../../core/forecast/levers';
import { readOutcome, textOf } from '../../core/forecast/outcomes';
import type { CurveChartModel } from '../../display/chart-model';
import { driverName } from '../../i18n/forecast';
import { SCALES } from '../../i18n/format';
import { driverInWords } from '../../i18n/scenarios';
import { asTyped } from '../../i18n/typed-values';
import { MEASURE_IDS, measureName, MEASURES, measureUnit, type MeasureId } from './measures';
import { usualMeasure, type Projection } from './projection';
import { readField, type Answered, type Question } from './question';

function answerTo(
  { view }: Projection,
  id: MeasureId,
  { lever, rule, limit }: Goal,
  result: GoalResult,
): string {
  const { format, locale, t } = view;
  const { unit } = MEASURES[id];
  const measure = measureName(view, id);
  if (result.status === 'cannotBeTested') return t('forecastTab.noMeasure', { measure });
  const about = {
    measure,
    rule,
    driver: driverName(lever, locale),
    limit: format.words(limit, unit),
    baseline:
      result.baseline === null ? t('forecastTab.goal.nothingDue') : format.words(result.baseline, unit),
  };
  const moved = (change: DecimalString) => ({
    ...about,
    way: change.startsWith('-') ? 'down' : 'up',
    size: driverInWords(lever, change.replace('-', ''), format, 'size'),
  });
  if (result.status === 'neverBreached') return t('forecastTab.goal.never', moved(result.furthest));
  if (result.status === 'found')
    return new Decimal(result.change).isZero()
      ? t('forecastTab.goal.noRoom', about)
      : t('forecastTab.goal.found', moved(result.change));
  const cure = result.cure
    ? t('forecastTab.goal.cure', moved(result.cure))
    : t('forecastTab.goal.noCure', about);
  return `${t('forecastTab.goal.breached', about)} ${cure}`;
}

/** Shares of the change that was found: from none to half as much again. */
const DRAWN_AT = ['0', '0.25', '0.5', '0.75', '1', '1.25', '1.5'];

/** The outcome on the way to the limit, and a little past it. */
function pathChart(
  { view, scenario }: Projection,
  id: MeasureId,
  goal: Goal,
  reach: Decimal,
): CurveChartModel {
  const { format, locale, t } = view;
  const { lever, outcome, limit } = goal;
  const [{ unit }, leverUnit] = [MEASURES[id], unitOfLever(lever)];
  const model = modelOf(view.analysis, scenario.assumptions);
  const steps = DRAWN_AT.map((share) => reach.times(share))
    .filter((change) => lever !== 'revenueLevel' || change.gte(-1))
    .map((change) => ({
      change,
      value: textOf(readOutcome(model, withLever(model, lever, change), outcome)),
    }));
  const points = steps.flatMap(({ change, value }) =>
    value === null ? [] : { x: format.coordinate(change, leverUnit), y: format.coordinate(value, unit) },
  );
  const [measure, driver] = [measureName(view, id), driverName(lever, locale)];
  const shiftUnit = {
    percent: lever === 'revenueLevel' ? '%' : t('forecastTab.points'),
    amount: format.scaleName,
    days: t('units.days'),
    count: '',
  }[leverUnit];
  const title = t('forecastTab.goal.chart', { measure, driver });
  const y = `${measure} (${measureUnit(view, id)})`;
  return {
    title,
    x: t('forecastTab.goal.axis', { driver, unit: shiftUnit }),
    y,
    curves: [{ name: measure, shape: 'line', points: points.toSorted((a, b) => a.x - b.x) }],
    marks: [
      {
        name: t('forecastTab.goal.limitOf', { limit: format.words(limit, unit) }),
        y: format.coordinate(limit, unit),
      },
      { name: driverInWords(lever, toText(reach), format, 'shift'), x: format.coordinate(reach, leverUnit) },
    ],
    table: {
      caption: title,
      corner: driver,
      columns: [{ label: y }],
      rows: steps.map(({ change, value }) => ({
        label: driverInWords(lever, toText(change), format, 'shift'),
        isBold: change.eq(reach),
        cells: [{ text: format.cell(value, unit) }],
      })),
    },
  };
}

function limitOf({ view }: Projection, id: MeasureId, question: Question): Answered {
  const { unit, limit } = MEASURES[id];
  if (question.limit === undefined && limit) return { text: asTyped(limit, view.locale), value: limit };
  const { scale } = view.format;
  const factor = { typed: SCALES[question.typedUnit ?? scale], shown: SCALES[scale] };
  const read = readField(view, question, question.limit, unit === 'amount' ? factor : { typed: 1, shown: 1 });
  return read.text ? read : { ...read, error: view.t('forecastTab.goal.limitNeeded') };
}

export function goalModel(projection: Projection, question: Question) {
  const { view, scenario } = projection;
  const { format, locale, t } = view;
  const { lever = 'revenueLevel', measure: id = usualMeasure(projection) } = question;
  const limit = limitOf(projection, id, question);
  const form = {
    lever,
    measure: id,
    limit,
    scale: format.scale,
    levers: LEVERS.map((value) => ({ value, label: driverName(value, locale) })),
    measures: MEASURE_IDS.map((value) => ({
      value,
      label: measureName(view, value),
      limit: asTyped(MEASURES[value].limit, locale),
      limitLabel: t(`forecastTab.goal.${MEASURES[value].rule}`, { unit: measureUnit(view, value) }),
    })),
  };
  if (limit.value === undefined) return { form, lead: null, chart: null };

  const goal: Goal = { lever, outcome: MEASURES[id].outcome, rule: MEASURES[id].rule, limit: limit.value };
  const result = goalSeek(view.analysis, scenario.assumptions, goal);
  const reach = new Decimal(('change' in result && result.change) || ('cure' in result && result.cure) || 0);
  const chart = reach.isZero() ? null : pathChart(projection, id, goal, reach);
  return {
    form,
    lead: answerTo(projection, id, goal, result),
    chart: chart?.curves[0]!.points[1] ? chart : null,
  };
}

export type GoalModel = ReturnType<typeof goalModel>;
