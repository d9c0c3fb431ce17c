import { commentOnStatement } from '../../commentary/statements';
import type { LineKey } from '../../core/statements/keys';
import { cashFlowModel } from '../../tabs/cash-flow';
import { costOfCapitalModel } from '../../tabs/cost-of-capital';
import { dupontModel } from '../../tabs/dupont';
import { profitExplanation } from '../../tabs/explanations';
import type { View } from '../../tabs/view';
import { charts, heading, paragraph, table, tiles, type Content } from '../blocks';
import { annualisedNote, figuresOverTime, mainLines, ratiosOverTime } from '../tables';
import { told } from './position';

const MINOR_LINES: LineKey[] = [
  'grossRevenue',
  'revenueDeductions',
  'otherIncome',
  'otherExpenses',
  'dilutedEps',
];

export function profitBridge(view: View) {
  const {
    figures: { base },
    format,
    t,
  } = view;
  return base && profitExplanation(view, base, t('report.charts.bridge'), format.period(base.id));
}

export function results(view: View): Content {
  const { figures, format, t } = view;
  const bridge = profitBridge(view);
  return {
    commentary: [commentOnStatement('income', figures, format)],
    blocks: [
      mainLines(view, t('kinds.income'), 'income', (key) => !MINOR_LINES.includes(key)),
      paragraph(bridge?.sentence),
      charts(bridge?.chart),
      bridge?.isUnexplained && paragraph(t('plan.unexplained'), 'warning'),
      ratiosOverTime(view, t('report.tables.margins'), [
        'revenueGrowth',
        'grossMargin',
        'operatingCostRatio',
        'coreMargin',
        'ebitMargin',
        'netMargin',
      ]),
    ],
  };
}

export function efficiency(view: View): Content {
  const { t } = view;
  const dupont = dupontModel(view);
  const returns = ratiosOverTime(view, t('groups.profitability'), ['roi', 'roa', 'roe', 'roic']);
  const turnovers = ratiosOverTime(view, t('report.tables.turnover'), [
    'assetTurnover',
    'fixedAssetTurnover',
    'currentAssetTurnover',
    'inventoryDays',
    'receivableDays',
    'payableDays',
    'cashCycle',
  ]);
  return {
    commentary: [
      dupont.lead,
      told(view, ['inventorySlowing', 'collectionSlowing', 'cycleReleasesCapital', 'cycleAbsorbsCapital']),
    ],
    blocks: [
      returns.length > 0 && [
        heading(t('report.headings.returns')),
        ...returns,
        ...table(dupont.table),
        ...annualisedNote(view),
        ...charts(dupont.chart),
      ],
      turnovers.length > 0 && [heading(t('report.headings.turnover')), ...turnovers],
    ],
  };
}

export function cashFlow(view: View): Content {
  const { figures, t } = view;
  const { lead, unit, charts: drawn, reported, derived, funds } = cashFlowModel(view);
  const isReported = figures.lines.has('operatingCashFlow');
  return {
    commentary: [lead],
    blocks: [
      charts(...drawn),
      isReported || !derived
        ? table(
            reported && {
              ...reported,
              rows: reported.rows.filter(({ label }) => label !== t('lines.depreciation')),
            },
            unit,
          )
        : [
            ...table(derived.indirect, unit),
            ...paragraph(t('caveats.derivedCashFlow'), 'note'),
            ...paragraph(derived.warning, 'warning'),
          ],
      ratiosOverTime(view, t('report.tables.cashQuality'), ['freeCashFlow', 'cfoMargin', 'cfoToNetProfit']),
      funds && [heading(t('report.headings.funds')), ...funds.flatMap((each) => table(each, unit))],
    ],
  };
}

export function capital(view: View): Content {
  const { t } = view;
  const model = costOfCapitalModel(view);
  if (model.needsCostOfEquity)
    return {
      commentary: [t('report.noCostOfEquity')],
      blocks: [
        figuresOverTime(
          view,
          t('capital.overTime'),
          ['nopat', 'investedCapital', 'roic', 'borrowingCost'],
          ['roic'],
        ),
      ],
    };
  return {
    commentary: [model.lead],
    blocks: [
      tiles(view, model.tiles),
      table(model.parts, model.unit),
      charts(...model.charts),
      table(model.table),
    ],
  };
}
