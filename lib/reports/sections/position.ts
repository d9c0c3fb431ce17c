import { clauses } from '../../commentary/voice';
import { commentOnRatios } from '../../commentary/ratios';
import { commentOnStatement } from '../../commentary/statements';
import type { Finding } from '../../core/analysis/findings';
import { notableFindings } from '../../core/analysis/highlights';
import type { LineKey } from '../../core/statements/keys';
import { tracedFinding } from '../../i18n/readings';
import { seriesChart } from '../../tabs/chart-builders';
import { FORM_LINES } from '../../tabs/line-table';
import { structureChart } from '../../tabs/statements';
import type { View } from '../../tabs/view';
import { charts, paragraph, type Content } from '../blocks';
import { figuresOverTime, mainLines, ratiosOverTime } from '../tables';

const FORM_ORDER = [...FORM_LINES.keys()];
const isAsset = (key: LineKey) => FORM_ORDER.indexOf(key) <= FORM_ORDER.indexOf('totalAssets');

/** The form lists these deep down, though they say the most about how a company is funded. */
const MAIN_SOURCES: LineKey[] = [
  'tradePayables',
  'shortTermBorrowings',
  'longTermBorrowings',
  'contributedCapital',
  'retainedEarnings',
  'nonControllingInterests',
];

const isMain = (key: LineKey) => FORM_LINES.get(key)!.depth <= 1 || MAIN_SOURCES.includes(key);

/** The sentences of those findings that are worth telling, as one paragraph. */
export function told({ figures, format }: View, wanted: Finding[]): string | null {
  const notable = notableFindings(figures);
  const holding = wanted.filter((finding) => notable.includes(finding));
  return clauses(
    holding.map((finding) => tracedFinding(finding, figures, format)),
    ' ',
  );
}

export function structure(view: View): Content {
  const { figures, format, t } = view;
  return {
    commentary: [commentOnStatement('balance', figures, format)],
    blocks: [
      charts(structureChart(view, 'assets'), structureChart(view, 'resources')),
      mainLines(view, t('report.tables.assets'), 'balance', (key) => isMain(key) && isAsset(key)),
      mainLines(view, t('report.tables.resources'), 'balance', (key) => isMain(key) && !isAsset(key)),
      ratiosOverTime(view, t('report.tables.structure'), [
        'debtRatio',
        'equityRatio',
        'currentDebtShare',
        'fixedAssetRatio',
        'inventoryToAssets',
        'receivablesToAssets',
      ]),
    ],
  };
}

export function balance(view: View): Content {
  const { t } = view;
  const amounts = figuresOverTime(
    view,
    t('report.tables.balance'),
    ['permanentCapital', 'nonCurrentAssets', 'netWorkingCapital', 'workingCapitalNeed', 'netCash'],
    ['netWorkingCapital', 'netCash'],
  );
  return {
    commentary: [
      told(view, [
        'financialBalanceSafe',
        'financialBalanceFragile',
        'financialBalanceBroken',
        'financialBalanceWorsening',
        'financialBalanceStrengthening',
        'needCovered',
        'needFundedByBorrowing',
        'suppliersFundCycle',
      ]),
    ],
    blocks: [
      charts(
        seriesChart(view, t('report.charts.balance'), [
          { name: 'netWorkingCapital', shape: 'bar' },
          { name: 'workingCapitalNeed', shape: 'bar' },
          { name: 'netCash', shape: 'line' },
        ]),
      ),
      amounts,
      amounts.length > 0 && paragraph(t('report.balanceMethod'), 'note'),
    ],
  };
}

export function solvency(view: View): Content {
  const { figures, format, t } = view;
  const lines = (title: string, ...names: string[]) =>
    seriesChart(
      view,
      title,
      names.map((name) => ({ name, shape: 'line' })),
    );
  return {
    commentary: [commentOnRatios(figures, format)],
    blocks: [
      charts(
        lines(t('groups.liquidity'), 'currentRatio', 'quickRatio', 'cashRatio'),
        lines(t('report.charts.debt'), 'debtToEquity', 'borrowingsToEquity'),
      ),
      ratiosOverTime(view, t('report.tables.solvency'), [
        'assetsToLiabilities',
        'currentRatio',
        'quickRatio',
        'cashRatio',
        'interestCoverage',
        'debtServiceCoverage',
        'debtToEquity',
      ]),
    ],
  };
}
