import { Decimal, sum } from '../../core/decimal';
import { followsBase } from '../../core/forecast/scenario';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { departuresOf } from '../../i18n/scenarios';
import { figureCell, labelOf } from '../cells';
import { CHARTED, fanChart } from './charts';
import { coverCell, lowestCoverIn, peakNeedIn, USUAL_COVER, type Projection } from './projection';

/** Scenarios are compared over the years that they all have. */
export const sharedYears = (projections: Projection[]): number =>
  Math.min(...projections.map(({ years }) => years.length));

const AT_THE_END = ['netRevenue', 'netProfit', 'borrowings', 'equity', 'debtToEquity', 'currentRatio'];

/** A column for each scenario. A trace would open the chosen scenario's figure, so the cells have none. */
export function comparisonTable(projections: Projection[]): TableModel {
  const count = sharedYears(projections);
  const { view, years } = projections[0]!;
  const { format, t } = view;
  const span = [...new Set([years[0]!, years[count - 1]!])].map(({ id }) => format.shortPeriod(id)).join('–');
  const row = (label: string, cell: (each: Projection) => Cell, isBold = false): Row => ({
    label,
    isBold,
    cells: projections.map(cell),
  });
  const yearsOf = ({ forecast }: Projection) => forecast.years.slice(0, count);
  const total = (name: string) =>
    row(labelOf(view, name), (each) => ({
      text: format.cell(sum(each.years.slice(0, count).map((year) => year.number(name)!))),
    }));
  const atEnd = (name: string) =>
    row(labelOf(view, name), (each) => {
      const { trace, ...cell } = figureCell(each.view, name, each.years[count - 1]!);
      return cell;
    });
  const yearCell = (year: string | undefined): Cell => ({
    text: year ? format.shortPeriod(year) : '',
    isText: true,
  });
  const inYear = (yearOf: (each: Projection) => string | undefined): Row => ({
    ...row(t('forecastTab.compare.inYear'), (each) => yearCell(yearOf(each))),
    depth: 1,
  });
  return {
    caption: t('forecastTab.compare.title'),
    corner: t('common.item'),
    columns: projections.map(({ name }) => ({ label: name })),
    rows: [
      { label: t('forecastTab.compare.worst', { span }), cells: [] },
      row(
        t('forecastTab.measures.lowestCover'),
        (each) => coverCell(each, lowestCoverIn(yearsOf(each))?.value),
        true,
      ),
      inYear((each) => lowestCoverIn(yearsOf(each))?.year),
      row(
        `${t('forecastTab.measures.peakFundingNeed')} (${format.scaleName})`,
        (each) => ({ text: format.cell(peakNeedIn(yearsOf(each)).value) }),
        true,
      ),
      inYear((each) => {
        const { year, value } = peakNeedIn(yearsOf(each));
        return new Decimal(value).isZero() ? undefined : year;
      }),
      { label: t('forecastTab.compare.totals', { span }), cells: [] },
      ...['netProfit', 'operatingCashFlow'].map(total),
      { label: format.period(years[count - 1]!.id), cells: [] },
      ...AT_THE_END.map(atEnd),
    ],
  };
}

function horizonNote(projections: Projection[]): string | null {
  const count = sharedYears(projections);
  const isCutShort = projections.some(({ years }) => years.length > count);
  return isCutShort ? projections[0]!.view.t('forecastTab.compare.sharedYears', { count }) : null;
}

export function comparisonLead(projections: Projection[]): string {
  const count = sharedYears(projections);
  const { format, t } = projections[0]!.view;
  const usual = format.number(USUAL_COVER, 1);
  const outcomes = projections.map(({ name, forecast }) => {
    const years = forecast.years.slice(0, count);
    return { name, cover: lowestCoverIn(years)?.value, need: new Decimal(peakNeedIn(years).value) };
  });
  const covered = outcomes.filter(({ cover }) => cover);
  const thin = covered.filter(({ cover }) => new Decimal(cover!).lt(USUAL_COVER));
  const names = thin.map(({ name, cover }) => `${name} (${format.words(cover!, 'times')})`).join(', ');
  const { name, need } = outcomes.toSorted((a, b) => b.need.cmp(a.need))[0]!;
  return [
    covered.length > 0 && t(`forecastTab.compare.${names ? 'thin' : 'enough'}`, { usual, names }),
    need.isZero()
      ? t('forecastTab.compare.noNeed')
      : t('forecastTab.compare.need', { name, amount: format.money(need) }),
    horizonNote(projections),
  ]
    .filter(Boolean)
    .join(' ');
}

/** What sets a scenario apart, in words. */
export function definitionOf({ scenario, name, view: { format, t } }: Projection) {
  const departures = departuresOf(scenario.assumptions, format);
  const basis = followsBase(scenario) ? 'base' : 'defaults';
  const intro = t(`forecastTab.compare.${departures.length > 0 ? 'departsFrom' : 'sameAs'}`, { basis });
  return { id: scenario.id, name, intro, departures };
}

export function comparisonModel(projections: Projection[], chosenId: string) {
  const count = sharedYears(projections);
  // More lines than these could not be told apart. The second has the colour that stands out.
  const drawn = [...new Set(['base', 'stress', 'upside', chosenId])].flatMap(
    (id) => projections.find(({ scenario }) => scenario.id === id) ?? [],
  );
  return {
    lead: comparisonLead(projections),
    table: comparisonTable(projections),
    horizonNote: horizonNote(projections),
    charts: CHARTED.flatMap((what) => fanChart(drawn, what, count) ?? []),
    definitions: projections.map(definitionOf),
  };
}

export type ComparisonModel = ReturnType<typeof comparisonModel>;
