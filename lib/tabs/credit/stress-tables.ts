import type { Stress } from '../../core/credit/assessment';
import type { stressedCover } from '../../core/credit/cover';
import type { Forecast } from '../../core/forecast/forecast';
import { method } from '../../core/methods/credit/debt-service';
import { compare, Decimal } from '../../core/methods/maths/numbers';
import type { SeriesChart } from '../../core/methods/presentation';
import type { Cell } from '../../display/table-model';
import { MONEY_UNITS } from '../../core/methods/method';
import { chartModel, given } from '../../worksheets/charts';
import { voiceOf } from './method-words';
import { lacking, type Assessed, type ShownTable } from './panel';

export type Case = NonNullable<ReturnType<typeof stressedCover>['result']>['scenarios'][number] & {
  /** Null without stress. */
  stress: Stress | null;
};

/** Rounded down, so that a cover just short of the minimum does not read as equal to it. */
export const coverShown = (dscr: Decimal): Decimal =>
  dscr.toDecimalPlaces(10).toDecimalPlaces(2, Decimal.ROUND_FLOOR);

/** The first of `cases` is the one without stress. Years run down, so that ten of them fit a sheet of A4. */
export function stressFigures(assessed: Assessed, forecast: Forecast, cases: Case[]) {
  const { file, format, t } = assessed;
  const { wording, label } = voiceOf(assessed, 'debt-service', method);
  const minimum = new Decimal(file.inputs.minimumDscr);
  const years = forecast.years.map(({ year }) => t('credit.forecastYear', { year }));
  const amount = (value: Decimal | string): Cell => ({ text: format.cell(value) });
  const cover = (dscr: Decimal | null): Cell =>
    dscr
      ? {
          text: format.cell(coverShown(dscr), 'times'),
          ...(compare(dscr, minimum) < 0 && { verdict: 'adverse' }),
        }
      : lacking(t('credit.stress.nothingDue'));
  const table = (
    caption: string,
    corner: string,
    heads: string[],
    rows: ShownTable['table']['rows'],
    hasMoney = true,
  ): ShownTable => ({
    unit: hasMoney ? format.scaleName : null,
    table: { caption, corner, columns: heads.map((head) => ({ label: head })), rows },
  });

  function hintOf({ revenueChange, marginChange, rateChange }: Stress): string {
    return given([
      revenueChange !== '0' && t('credit.stress.revenue', { change: format.signedPercent(revenueChange) }),
      marginChange !== '0' && t('credit.stress.margin', { change: format.change(marginChange, 'percent') }),
      rateChange !== '0' && t('credit.stress.rate', { change: format.change(rateChange, 'percent') }),
    ]).join('; ');
  }

  const isSized = cases.some(({ maxLoan }) => maxLoan);
  const byCase = table(
    label('byScenario'),
    label('scenario'),
    ['lowestDscr', 'lowestYear', 'averageDscr', ...(isSized ? ['maxLoan'] : [])].map(label),
    cases.map(({ name, stress, lowestDscr, lowestYear, averageDscr, maxLoan }) => ({
      label: name,
      ...(stress && { hint: hintOf(stress) }),
      cells: [
        cover(lowestDscr),
        lowestYear ? { text: forecast.years[lowestYear - 1]!.year, isText: true } : cover(null),
        { ...cover(averageDscr), verdict: undefined },
        ...(maxLoan ? [amount(maxLoan)] : []),
      ],
    })),
    isSized,
  );
  const byYear = table(
    label('coverByYear'),
    label('year'),
    cases.map(({ name }) => name),
    years.map((year, at) => ({ label: year, cells: cases.map((each) => cover(each.years[at]!.dscr)) })),
    false,
  );
  const workings = cases.map((each) =>
    table(
      t('credit.stress.workings', { name: each.name }),
      label('year'),
      [
        label('ebitda'),
        label('tax'),
        t('credit.stress.invested'),
        ...['cfads', 'interest', 'repaid', 'dscr'].map(label),
      ],
      each.years.map(({ ebitda, tax, cfads, interest, principal, dscr }, at) => ({
        label: years[at]!,
        cells: [
          ...[ebitda, tax, ebitda.minus(tax).minus(cfads), cfads, interest, principal].map(amount),
          cover(dscr),
        ],
      })),
    ),
  );

  const chart = (
    title: string,
    unit: SeriesChart['unit'],
    series: SeriesChart['series'],
    zones?: SeriesChart['zones'],
  ) =>
    chartModel(
      {
        kind: 'series',
        title,
        unit,
        series,
        zones,
        corner: 'year',
        categories: forecast.years.map(({ year }) => ({ text: year })),
      },
      wording,
    );
  const scaled = (key: 'interest' | 'principal' | 'cfads') =>
    cases[0]!.years.map((year) => year[key].div(MONEY_UNITS[format.scale]));
  const charts = given([
    chart(
      'coverByYear',
      'times',
      cases.map((each) => ({
        label: { text: each.name },
        shape: 'line',
        values: each.years.map(({ dscr }) => dscr && coverShown(dscr)),
      })),
      [{ label: { text: t('credit.stress.belowMinimum') }, tone: 'bad', to: minimum }],
    ),
    chart('cashAgainstService', 'amount', [
      { label: 'interest', shape: 'stack', values: scaled('interest') },
      { label: 'repaid', shape: 'stack', values: scaled('principal') },
      { label: 'cfads', shape: 'line', values: scaled('cfads') },
    ]),
  ]).map((each) => ({ ...each, title: t('credit.stress.forecastTitle', { title: each.title }) }));
  const narrow = ({ table: model, unit }: ShownTable) => ({ table: { ...model, isNarrow: true }, unit });
  return {
    charts,
    tables: [byCase, narrow(byYear), narrow(workings[0]!)],
    details: workings.slice(1).map(narrow),
  };
}
