import { isGroup } from '../commentary/amounts';
import { commentOnOverview } from '../commentary/overview';
import { FINDINGS, type Finding } from '../core/analysis/findings';
import { highlightsOf } from '../core/analysis/highlights';
import { KEYS_BY_KIND } from '../core/statements/keys';
import { lowerFirst } from '../i18n/names';
import { tracedFinding } from '../i18n/readings';
import { seriesChart } from './chart-builders';
import { tileModel } from './tile-model';
import type { View } from './view';

export const lackingStatements = ({ figures }: View) =>
  (['balance', 'income'] as const).filter(
    (kind) => !KEYS_BY_KIND[kind].some((key) => figures.lines.has(key)),
  );

export function overviewModel(view: View) {
  const { figures, format, t } = view;
  const tile = (name: string, ...companions: string[]) => tileModel(view, name, { companions });
  const told = (finding: Finding) => ({
    id: finding,
    ...FINDINGS[finding],
    sentence: tracedFinding(finding, figures, format),
  });
  const againstPlan = (name: 'netRevenue' | 'netProfit') =>
    seriesChart(view, t(`lines.${name}`), [
      { name, shape: 'bar', label: t(figures.isForecast ? 'forecastView.actualAndForecast' : 'plan.actual') },
      { name, shape: 'marker', label: t('plan.plan'), isPlan: true },
    ]);
  const { leading, folded } = highlightsOf(figures);

  return {
    lacking: lackingStatements(view).map((kind) =>
      t('overview.lacks', { statement: lowerFirst(t(`kinds.${kind}`)) }),
    ),
    lead: commentOnOverview(figures, format),
    tiles: [
      tile('netRevenue', 'grossProfit'),
      tile('netProfit', isGroup(figures) ? 'netProfitParent' : 'profitBeforeTax'),
      tile('netMargin', 'grossMargin'),
      tile('roe', isGroup(figures) ? 'commonRoe' : 'roa'),
      tile('currentRatio', 'quickRatio'),
      tile('cashAndEquivalents', 'cfo'),
    ],
    leading: leading.map(told),
    folded: folded.map(told),
    charts: [
      againstPlan('netRevenue'),
      againstPlan('netProfit'),
      seriesChart(view, t('groups.profitability'), [
        { name: 'roe', shape: 'line', label: 'ROE' },
        { name: 'grossMargin', shape: 'line' },
        { name: 'netMargin', shape: 'line' },
      ]),
      seriesChart(view, t('overview.cashChart'), [
        { name: 'cashAndEquivalents', shape: 'bar' },
        { name: 'operatingCashFlow', shape: 'line' },
      ]),
    ].filter((chart) => chart !== null),
  };
}

export type OverviewModel = ReturnType<typeof overviewModel>;
