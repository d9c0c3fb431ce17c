import { CHARTED, courseChart } from './charts';
import { leadOn } from './lead';
import { whyNoCover, type Projection } from './projection';
import { debtServiceTable, keyFigureTable, statementTable } from './tables';

export function resultsModel(projection: Projection) {
  const { view, actuals, years } = projection;
  const charts = CHARTED.flatMap((what) => courseChart(projection, what) ?? []);
  return {
    lead: leadOn(projection),
    unit: view.format.scaleName,
    charts,
    noCover: charts.length < CHARTED.length ? whyNoCover(projection) : null,
    keyFigures: keyFigureTable(projection, [...actuals, ...years]),
    debtService: debtServiceTable(projection),
    statements: (['income', 'balance', 'cashflow'] as const).map((kind) => statementTable(projection, kind)),
  };
}

export type ResultsModel = ReturnType<typeof resultsModel>;
