import { filedName } from '@/lib/core/analysis/definitions';
import { sourcesOf } from '@/lib/core/analysis/derived-periods';
import { figureOf } from '@/lib/core/explain/figure';
import type { LineKey } from '@/lib/core/statements/keys';
import { nameOf } from '@/lib/i18n/names';
import { aspectCell, EMPTY } from '@/lib/tabs/cells';
import type { View } from '@/lib/tabs/view';
import type { Cell, TableModel } from '@/lib/display/table-model';
import { cellIn, type Comparison, type Entrant } from './comparison';

/** Filed rows differ from form to form, so companies meet on the lines that all forms share. Depth 0 is a subtotal. */
const LAYOUTS = {
  balance: {
    aspect: 'ofAssets',
    depths: {
      currentAssets: 0,
      cashAndEquivalents: 1,
      shortTermInvestments: 1,
      shortTermReceivables: 1,
      inventories: 1,
      otherCurrentAssets: 1,
      nonCurrentAssets: 0,
      longTermReceivables: 1,
      fixedAssets: 1,
      investmentProperty: 1,
      assetsInProgress: 1,
      longTermInvestments: 1,
      otherNonCurrentAssets: 1,
      totalAssets: 0,
      liabilities: 0,
      currentLiabilities: 1,
      tradePayables: 2,
      customerAdvances: 2,
      shortTermBorrowings: 2,
      nonCurrentLiabilities: 1,
      longTermBorrowings: 2,
      equity: 0,
      contributedCapital: 1,
      retainedEarnings: 1,
      nonControllingInterests: 1,
      totalResources: 0,
    },
  },
  income: {
    aspect: 'ofRevenue',
    depths: {
      netRevenue: 0,
      costOfGoodsSold: 1,
      grossProfit: 0,
      financialIncome: 1,
      financialExpenses: 1,
      interestExpense: 2,
      shareOfAssociates: 1,
      sellingExpenses: 1,
      adminExpenses: 1,
      operatingProfit: 0,
      otherProfit: 1,
      profitBeforeTax: 0,
      currentTax: 1,
      deferredTax: 1,
      netProfit: 0,
      netProfitParent: 1,
    },
  },
} as const satisfies Record<string, { aspect: string; depths: Partial<Record<LineKey, number>> }>;

/** Circular 133 has one line for both, which a reader would take for administration alone. */
const mergesSellingAndAdmin = ({ dossier, figures }: View): boolean =>
  !figures.lines.has('sellingExpenses') &&
  dossier.statements.some(
    ({ kind, form, period }) =>
      kind === 'income' &&
      form.startsWith('tt133.') &&
      sourcesOf(figures, kind).some(({ id }) => id === period),
  );

export function commonSizeTable({ entrants, shared }: Comparison, kind: keyof typeof LAYOUTS): TableModel {
  const { aspect, depths } = LAYOUTS[kind];
  const shareIn = (entrant: Entrant, name: string): Cell => {
    const { view, page } = entrant;
    if (!view) return EMPTY;
    const { isEstimate, notes } = cellIn(entrant, name);
    const cell = {
      ...aspectCell(view, figureOf(name, view.figures, aspect)),
      ...(isEstimate && { isEstimate, notes }),
      ...(!view.figures.number(name) && { notes: [view.t('peers.commonSize.noLine')] }),
      tracePage: page,
    };
    if ((name !== 'sellingExpenses' && name !== 'adminExpenses') || !mergesSellingAndAdmin(view)) return cell;
    return { ...(name === 'adminExpenses' ? cell : EMPTY), notes: [view.t('peers.commonSize.merged')] };
  };
  return {
    caption: shared.t(`peers.commonSize.${kind}`),
    corner: shared.t('common.item'),
    columns: entrants.map(({ name }) => ({ label: name, isWide: true })),
    isAligned: true,
    rows: (Object.entries(depths) as [LineKey, number][])
      .filter(([key]) => entrants.some(({ view }) => view?.figures.lines.get(key)?.isZero() === false))
      .map(([key, depth]) => ({
        label: nameOf(key, shared.locale),
        depth,
        isBold: depth === 0,
        cells: entrants.map((entrant) => shareIn(entrant, filedName(key))),
      })),
  };
}
