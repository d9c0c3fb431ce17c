import { Decimal } from '../../core/decimal';
import { DRIVER_IDS, DRIVERS, type DriverId } from '../../core/forecast/drivers';
import { chosenScenario, type Scenario } from '../../core/forecast/scenario';
import type { Row, TableModel } from '../../display/table-model';
import { driverName } from '../../i18n/forecast';
import { cautionsOn } from '../../tabs/forecast/cautions';
import { comparisonLead, comparisonTable, definitionOf } from '../../tabs/forecast/comparison';
import { driverUnit, originOf } from '../../tabs/forecast/editor';
import { leadOn } from '../../tabs/forecast/lead';
import { projectionOf, unlessRefused, yearColumns, type Projection } from '../../tabs/forecast/projection';
import { keyFigureTable } from '../../tabs/forecast/tables';
import type { View } from '../../tabs/view';
import { heading, paragraph, table } from '../blocks';
import type { Block } from '../document';

/** As many years as fit beside their labels on an upright A4 page. */
const MOST_COLUMNS = 6;

/** A longer forecast goes on in a second table. */
function inParts(whole: TableModel): Block[] {
  const count = Math.ceil(whole.columns.length / MOST_COLUMNS);
  const width = Math.ceil(whole.columns.length / count);
  return Array.from({ length: count }, (_, at) => {
    const part = <T>(all: T[]) => all.slice(at * width, (at + 1) * width);
    const rows = whole.rows.map(({ hint, ...row }) => ({
      ...row,
      ...(at === 0 && hint && { hint }),
      cells: part(row.cells),
    }));
    return table({ ...whole, columns: part(whole.columns), rows });
  }).flat();
}

function assumptionTable(projection: Projection): TableModel {
  const { view, forecast, years } = projection;
  const { format, locale, t } = view;
  const settingsOf = (id: DriverId) => forecast.years.map(({ drivers }) => drivers[id]);
  const matters = (id: DriverId) =>
    settingsOf(id).some(({ value, source }) => source !== 'default' || !new Decimal(value).isZero());
  const row = (id: DriverId): Row => {
    const [{ unit }, unitName] = [DRIVERS[id], driverUnit(id, projection)];
    return {
      label: driverName(id, locale) + (unitName && unit !== 'percent' ? ` (${unitName})` : ''),
      hint: t('forecastTab.origin', { origin: originOf(id, projection) }),
      cells: settingsOf(id).map(({ value, source }) => ({
        text: format.cell(value, unit),
        ...(source !== 'default' && { notes: [t('forecastTab.memo.changed')] }),
      })),
    };
  };
  return {
    caption: t('forecastTab.memo.assumptions', { name: projection.name }),
    corner: t('forecastTab.driver'),
    columns: yearColumns(view, years).map(({ isFocus, ...column }) => column),
    rows: DRIVER_IDS.filter((id) => matters(id) && (DRIVERS[id].unit !== 'count' || matters('newLoans'))).map(
      row,
    ),
  };
}

function againstStress(base: Projection, stress: Projection): Block[] {
  const { t } = base.view;
  const pair = [base, stress];
  const { name, intro, departures } = definitionOf(stress);
  return [
    heading(t('forecastTab.memo.stress')),
    ...paragraph(comparisonLead(pair)),
    ...paragraph(`${name}. ${intro}`),
    ...(departures.length > 0
      ? [{ kind: 'list' as const, items: departures.map((text) => ({ text })) }]
      : []),
    ...table(comparisonTable(pair)),
  ];
}

/** For a credit memo: one scenario with its assumptions and funding need, and then the stress against it. The assessment that follows has the workings of debt service. */
export function forecastBlocks(view: View, scenarios: Scenario[], scenarioId = 'base'): Block[] {
  const { t } = view;
  const project = (id: string) => projectionOf(view, chosenScenario(scenarios, id));
  const worked = unlessRefused(view, () => ({ main: project(scenarioId), stress: project('stress') }));
  if ('refused' in worked)
    return paragraph(t('forecastTab.memo.refused', { cause: worked.refused.cause }), 'warning');
  const { main, stress } = worked;
  return [
    ...paragraph(leadOn(main)),
    ...cautionsOn(main).flatMap((text) => paragraph(text, 'warning')),
    ...inParts(assumptionTable(main)),
    ...inParts(keyFigureTable(main, [main.actuals.at(-1)!, ...main.years])),
    ...againstStress(scenarioId === 'stress' ? project('base') : main, stress),
    ...paragraph(t('forecastTab.method'), 'note'),
  ];
}
