import { commentOnCostOfCapital } from '../commentary/cost-of-capital';
import { CAPITAL_FIELDS, capitalSources } from '../core/analysis/capital-parts';
import { caveatsOn } from '../core/analysis/caveats';
import { RATES } from '../core/analysis/settings';
import { figureOf } from '../core/explain/figure';
import { lowerFirst } from '../i18n/names';
import { aspectCell, figureCell, figuresTable } from './cells';
import { seriesChart } from './chart-builders';
import { tileModel } from './tile-model';
import type { View } from './view';
import { asTyped, asTypedRate } from '../i18n/typed-values';
import type { Row, TableModel } from '../display/table-model';

function partsTable(view: View): TableModel {
  const { figures, format, t } = view;
  const cell = (name: string) => aspectCell(view, figureOf(`capital.${name}`, figures));
  const rows = capitalSources(figures).map((source): Row => ({
    label: t(`capital.sources.${source}`),
    cells: CAPITAL_FIELDS.map((field) => cell(`${source}.${field}`)),
  }));
  const whole = { text: format.cell(figures.number('capital.amount')?.gt(0) ? '1' : null, 'percent') };
  rows.push({
    label: 'WACC',
    isBold: true,
    cells: [cell('amount'), whole, { text: '' }, { text: '' }, figureCell(view, 'wacc', figures)],
  });
  const labels = [
    t('common.amount'),
    t('common.share'),
    t('capital.beforeTax'),
    t('capital.afterTax'),
    t('capital.contribution'),
  ];
  return {
    caption: t('capital.parts'),
    corner: t('capital.source'),
    columns: labels.map((label) => ({ label })),
    rows,
  };
}

function inputsOf({ dossier, analysis, figures: shown, format, locale, t }: View) {
  const { settings, facts, revision, forecast } = dossier;
  // The form saves facts, and a forecast year takes none.
  const figures = (shown.isForecast && forecast && analysis.get(forecast.startYear)) || shown;
  const own = facts[figures.id] ?? {};
  const overridden = RATES.filter((rate) => rate !== 'vatRate' && own[rate] !== undefined).map((rate) =>
    lowerFirst(t(`facts.${rate}`)),
  );
  const implied = settings.costOfDebt === null && !own.costOfDebt ? figures.number('borrowingCost') : null;
  return {
    revision,
    period: figures.id,
    periodName: lowerFirst(format.period(figures.id)),
    method: settings.capm ? 'capm' : 'typed',
    waccWeights: settings.waccWeights,
    costOfEquity: asTypedRate(settings.costOfEquity, locale),
    riskFreeRate: asTypedRate(settings.capm?.riskFreeRate, locale),
    beta: asTyped(settings.capm?.beta, locale),
    marketPremium: asTypedRate(settings.capm?.marketPremium, locale),
    costOfDebt: asTypedRate(settings.costOfDebt, locale),
    taxRate: asTypedRate(settings.taxRate, locale),
    sharePrice: asTyped(own.sharePrice, locale),
    sharesOutstanding: asTyped(own.sharesOutstanding, locale),
    impliedCostOfDebt: implied && format.bare(implied, 'percent'),
    overridden: overridden.join(', '),
  };
}

export function costOfCapitalModel(view: View) {
  const { figures, format, t } = view;
  const tile = (name: string) => tileModel(view, name, { hasPlan: false });
  return {
    lead: commentOnCostOfCapital(figures, format),
    needsCostOfEquity: figures.number('costOfEquity') === null,
    hasUnusualCostOfDebt: caveatsOn('borrowingCost', figures).includes('unusualCostOfDebt'),
    unit: format.scaleName,
    tiles: ['wacc', 'roic', 'eva'].map(tile),
    inputs: inputsOf(view),
    parts: partsTable(view),
    charts: [
      seriesChart(view, t('capital.chart'), [
        { name: 'roic', shape: 'bar', label: 'ROIC' },
        { name: 'wacc', shape: 'line', label: 'WACC' },
      ]),
      seriesChart(view, t('metrics.eva'), [{ name: 'eva', shape: 'bar' }]),
    ].filter((chart) => chart !== null),
    table: figuresTable(
      view,
      t('capital.overTime'),
      ['nopat', 'investedCapital', 'roic', 'borrowingCost', 'debtWeight', 'wacc', 'eva'],
      ['roic', 'wacc', 'eva'],
    ),
  };
}

export type CostOfCapitalModel = ReturnType<typeof costOfCapitalModel>;
