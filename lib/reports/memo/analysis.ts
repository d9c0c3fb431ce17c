import { commentOnRatios } from '../../commentary/ratios';
import { commentOnStatement } from '../../commentary/statements';
import { commentOnCashFlow } from '../../commentary/cash-flow';
import type { LineKey } from '../../core/statements/keys';
import { lowerFirst } from '../../i18n/names';
import { seriesChart } from '../../tabs/chart-builders';
import { periodWarnings } from '../../tabs/period-notices';
import type { View } from '../../tabs/view';
import { charts, heading, paragraph, type Content } from '../blocks';
import type { Block } from '../document';
import { figuresOverTime, mainLines, ratiosOverTime } from '../tables';

const INCOME: LineKey[] = [
  'netRevenue',
  'costOfGoodsSold',
  'grossProfit',
  'financialIncome',
  'financialExpenses',
  'interestExpense',
  'sellingExpenses',
  'adminExpenses',
  'operatingProfit',
  'profitBeforeTax',
  'netProfit',
];
const BALANCE: LineKey[] = [
  'currentAssets',
  'cashAndEquivalents',
  'shortTermInvestments',
  'shortTermReceivables',
  'inventories',
  'nonCurrentAssets',
  'fixedAssets',
  'totalAssets',
  'liabilities',
  'currentLiabilities',
  'tradePayables',
  'shortTermBorrowings',
  'nonCurrentLiabilities',
  'longTermBorrowings',
  'equity',
];

const KEY_FIGURES = [
  'netRevenue',
  'netProfit',
  'cfo',
  'equity',
  'borrowings',
  'currentRatio',
  'debtToEquity',
  'interestCoverage',
];

export const keyFigures = (view: View, caption = view.t('report.tables.keyFigures')): Block[] =>
  figuresOverTime(view, caption, KEY_FIGURES, ['netRevenue', 'netProfit']);

function interim(latest: View): Block[] {
  const { figures, format, t } = latest;
  const period = lowerFirst(format.period(figures.id));
  return [
    heading(t('memo.analysis.interim', { period })),
    ...periodWarnings(latest, 'document').flatMap((text) => paragraph(text, 'warning')),
    ...paragraph(commentOnStatement('income', figures, format)),
    ...keyFigures(latest),
  ];
}

/** `latest` is the part of a year that follows the one in `view`, if there is any. */
export function analysis(view: View, latest: View | null): Content {
  const { figures, format, t } = view;
  const bars = (...names: string[]) => names.map((name) => ({ name, shape: 'bar' as const }));
  return {
    commentary: [],
    blocks: [
      paragraph(commentOnStatement('income', figures, format)),
      mainLines(view, t('kinds.income'), 'income', (key) => INCOME.includes(key)),
      paragraph(commentOnStatement('balance', figures, format)),
      mainLines(view, t('kinds.balance'), 'balance', (key) => BALANCE.includes(key)),
      paragraph(commentOnCashFlow(figures, format)),
      view.history.length > 1 &&
        charts(
          seriesChart(view, t('memo.analysis.profitAndCash'), bars('netProfit', 'cfo')),
          seriesChart(view, t('memo.analysis.debtAndEquity'), bars('borrowings', 'equity')),
        ),
      paragraph(commentOnRatios(figures, format)),
      ratiosOverTime(view, t('memo.analysis.ratios'), [
        'currentRatio',
        'quickRatio',
        'debtToEquity',
        'netDebtToEbitda',
        'interestCoverage',
        'grossMargin',
        'netMargin',
        'roe',
        'inventoryDays',
        'receivableDays',
        'payableDays',
      ]),
      latest && interim(latest),
    ],
  };
}
