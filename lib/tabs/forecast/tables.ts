import type { PeriodFigures } from '../../core/analysis/period-figures';
import { Decimal } from '../../core/decimal';
import type { ForecastYear } from '../../core/forecast/forecast';
import { isPerShare, KEYS_BY_KIND, type LineKey, type StatementKind } from '../../core/statements/keys';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { figureCell, labelOf } from '../cells';
import { amountIn, lineTable } from '../line-table';
import { coverCell, yearColumns, type Projection } from './projection';

/** The forecast starts at net revenue. */
const isForecastLine = (key: LineKey) =>
  !isPerShare(key) && key !== 'grossRevenue' && key !== 'revenueDeductions';

export function statementTable({ view, actuals, years }: Projection, kind: StatementKind): TableModel {
  const filed = actuals.filter(({ lines }) => KEYS_BY_KIND[kind].some((key) => lines.has(key)));
  const periods = [...filed, ...years];
  const keys = KEYS_BY_KIND[kind].filter(
    (key) => isForecastLine(key) && periods.some(({ lines }) => lines.get(key)?.isZero() === false),
  );
  const columns = yearColumns(view, periods).map((column, at) => ({
    ...column,
    cell: amountIn(view, periods[at]!),
  }));
  return lineTable(
    view,
    view.t('forecastTab.statement', { statement: view.t(`kinds.${kind}`) }),
    keys,
    columns,
  );
}

const RESULTS = ['netRevenue', 'revenueGrowth', 'grossMargin', 'ebitda', 'netProfit', 'operatingCashFlow'];
const POSITION = [
  'cashAndEquivalents',
  'borrowings',
  'equity',
  'debtToEquity',
  'currentRatio',
  'interestCoverage',
];
const BOLD = ['netRevenue', 'netProfit'];

/** `periods` are the projection's own, actual or forecast. */
export function keyFigureTable(projection: Projection, periods: PeriodFigures[]): TableModel {
  const { view, forecast } = projection;
  const { format, t } = view;
  const named = (name: string): Row => ({
    label: labelOf(view, name),
    isBold: BOLD.includes(name),
    cells: periods.map((each) => figureCell(view, name, each)),
  });
  const forecastOnly = (label: string, cell: (year: ForecastYear) => Cell): Row => ({
    label,
    isBold: true,
    cells: periods.map(({ id }) => {
      const year = forecast.years.find((each) => each.year === id);
      return year ? cell(year) : { text: '' };
    }),
  });
  return {
    caption: t('forecastTab.keyFigures'),
    corner: t('common.item'),
    columns: yearColumns(view, periods),
    rows: [
      ...[...RESULTS, ...POSITION].map(named),
      forecastOnly(`${t('forecast.fundingNeed')} (${format.scaleName})`, ({ fundingNeed }) => ({
        text: format.cell(fundingNeed),
      })),
      forecastOnly(t('forecast.debtService.cover'), ({ debtService }) =>
        coverCell(projection, debtService.cover),
      ),
    ],
  };
}

/** How the cover and the funding need come about. What is taken off is shown in brackets, so the column adds down. */
export function debtServiceTable(projection: Projection): TableModel {
  const { view, forecast } = projection;
  const { format, t } = view;
  const { years } = forecast;
  const row = (label: string, amountIn: (year: ForecastYear) => string | Decimal, isBold = false): Row => ({
    label,
    isBold,
    depth: isBold ? 0 : 1,
    cells: years.map((year) => ({ text: format.cell(amountIn(year)) })),
  });
  const part = (name: Exclude<keyof ForecastYear['debtService'], 'cover'>, sign = 1, isBold = false) =>
    row(
      t(`forecast.debtService.${name}`),
      ({ debtService }) => new Decimal(debtService[name]).times(sign),
      isBold,
    );
  return {
    caption: t('forecastTab.debtService'),
    corner: t('common.item'),
    columns: yearColumns(view, projection.years).map(({ isFocus, ...column }) => column),
    rows: [
      part('ebitda'),
      part('tax', -1),
      part('workingCapitalIncrease', -1),
      part('ownCapitalSpending', -1),
      part('cfads', 1, true),
      part('interest'),
      part('principal'),
      part('total', 1, true),
      {
        label: t('forecast.debtService.cover'),
        isBold: true,
        cells: years.map(({ debtService }) => coverCell(projection, debtService.cover)),
      },
      row(t('forecastTab.fundingChange'), ({ fundingChange }) => fundingChange),
      row(t('forecastTab.fundingAtEnd'), ({ fundingNeed }) => fundingNeed, true),
    ],
  };
}
