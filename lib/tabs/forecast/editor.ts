import { sum } from '../../core/decimal';
import { DRIVER_IDS, DRIVERS, type DriverId, type DriverSetting } from '../../core/forecast/drivers';
import { followsBase } from '../../core/forecast/scenario';
import { driverName, originInWords } from '../../i18n/forecast';
import { DASH, SCALES } from '../../i18n/format';
import { leadOn } from './lead';
import { lowestCoverIn, peakNeedIn, type Projection } from './projection';
import { keyFigureTable } from './tables';

/** Where a driver's defaults come from. The years rarely differ in that. */
export const originOf = (id: DriverId, { forecast, view }: Projection): string =>
  [...new Set(forecast.years.map(({ drivers }) => originInWords(id, drivers[id].origin, view.locale)))].join(
    '. ',
  );

export function driverUnit(id: DriverId, { view: { format, t } }: Projection): string | null {
  const { unit } = DRIVERS[id];
  // A count of years has its unit in its name.
  return unit === 'count' ? null : unit === 'amount' ? format.scaleName : t(`units.${unit}`);
}

function driverRow(id: DriverId, projection: Projection) {
  const { locale, t } = projection.view;
  const unit = driverUnit(id, projection);
  return {
    id,
    label: driverName(id, locale),
    group: t(`forecast.groups.${DRIVERS[id].group}`),
    units: { drivers: unit, shifts: DRIVERS[id].unit === 'percent' ? t('forecastTab.points') : unit },
    origin: t('forecastTab.origin', { origin: originOf(id, projection) }),
  };
}

function headlineOf({ forecast, years, view: { format, t } }: Projection) {
  const cover = lowestCoverIn(forecast.years);
  return [
    {
      label: t('forecastTab.measures.totalNetProfit'),
      text: format.money(sum(years.map((each) => each.number('netProfit')!))),
    },
    {
      label: t('forecastTab.measures.peakFundingNeed'),
      text: format.money(peakNeedIn(forecast.years).value),
    },
    { label: t('forecastTab.measures.lowestCover'), text: cover ? format.words(cover.value, 'times') : DASH },
  ];
}

const withoutOrigins = (drivers: Record<DriverId, DriverSetting>) =>
  Object.fromEntries(Object.entries(drivers).map(([id, { origin, ...setting }]) => [id, setting])) as Record<
    DriverId,
    Omit<DriverSetting, 'origin'>
  >;

/** The drivers in force and what comes of them, saved or not. A trace would be of the saved scenario, so there is none. */
export function outcomeOf(projection: Projection) {
  const { forecast, actuals, years } = projection;
  const table = keyFigureTable(projection, [actuals.at(-1)!, ...years]);
  const rows = table.rows.map((row) => ({ ...row, cells: row.cells.map(({ trace, ...cell }) => cell) }));
  return {
    rows: DRIVER_IDS.map((id) => driverRow(id, projection)),
    settings: forecast.years.map(({ drivers }) => withoutOrigins(drivers)),
    headline: headlineOf(projection),
    lead: leadOn(projection),
    table: { ...table, rows },
  };
}

export function editorModel(projection: Projection, version: string) {
  const { scenario, forecast, view } = projection;
  return {
    scenario,
    version,
    followsBase: followsBase(scenario),
    startYear: Number(forecast.startYear),
    dongPerUnit: SCALES[view.format.scale],
    query: {
      forecast: scenario.id,
      unit: view.format.scale,
      scope: view.dossier.scope,
      origin: view.query.origin,
    },
    outcome: outcomeOf(projection),
  };
}

export type Outcome = ReturnType<typeof outcomeOf>;
export type DriverRow = Outcome['rows'][number];
export type EditorModel = ReturnType<typeof editorModel>;
