import { toText, type DecimalString } from '../decimal';
import { CASH_FLOW_ROWS, type CASH_SUMMARY, type CashFlowRow, type CashFlowSection } from './cash-flow-rows';
import type { PeriodFigures } from './period-figures';

type Rows<Section extends CashFlowSection> = Record<CashFlowRow<Section> | 'total', DecimalString>;

export interface CashFlow extends Record<keyof typeof CASH_SUMMARY, DecimalString> {
  operating: Rows<'operating'>;
  investing: Rows<'investing'>;
  financing: Rows<'financing'>;
  direct: Rows<'direct'> | null;
}

function rowsOf<Section extends CashFlowSection>(
  figures: PeriodFigures,
  section: Section,
): Rows<Section> | null {
  if (!figures.number(`${section}.total`)) return null;
  const rows = [...Object.keys(CASH_FLOW_ROWS[section]), 'total'];
  return Object.fromEntries(
    rows.map((row) => [row, toText(figures.number(`${section}.${row}`))]),
  ) as Rows<Section>;
}

/** Always derived, even when the company reports a cash flow of its own. */
export function derivedCashFlow(figures: PeriodFigures): CashFlow | null {
  const operating = rowsOf(figures, 'operating');
  if (!operating) return null;
  const summary = (name: keyof typeof CASH_SUMMARY) => toText(figures.number(`cash.${name}`)!);
  return {
    operating,
    investing: rowsOf(figures, 'investing')!,
    financing: rowsOf(figures, 'financing')!,
    direct: rowsOf(figures, 'direct'),
    netCashFlow: summary('netCashFlow'),
    exchangeDifference: summary('exchangeDifference'),
    unreconciled: summary('unreconciled'),
    openingCash: summary('openingCash'),
    closingCash: summary('closingCash'),
  };
}
