import { Decimal } from '../../core/decimal';
import type { LineKey } from '../../core/statements/keys';
import type { Filing } from '../read/grid';
import { entryOf, type Entry, type WorkingStatement } from './entry';

/**
 * Marks a statement as filed with the tax office. Where the filing's trial balance splits Circular 133's one
 * line of selling and administrative expenses, and adds up to it, the two parts are analysed in its place.
 */
export function applyFiling(statement: WorkingStatement, filing: Filing | undefined): void {
  if (!filing) return;
  statement.origin = 'tax';
  const [split, total] = [filing.expenseSplit, entryOf(statement, 'adminExpenses')];
  if (!split || !total?.amount.eq(new Decimal(split.selling).plus(split.admin))) return;

  const part = (account: string, name: string, key: LineKey, amount: string): Entry => ({
    code: null,
    label: `Trong đó: ${name} (TK ${account})`,
    line: null,
    key,
    under: null,
    isExpenseTotal: false,
    amount: new Decimal(amount),
    source: { file: statement.file, sheet: 'PL_CDTK', cell: `ct${account}` },
  });
  total.key = null;
  statement.entries.splice(
    statement.entries.indexOf(total) + 1,
    0,
    part('6421', 'Chi phí bán hàng', 'sellingExpenses', split.selling),
    part('6422', 'Chi phí quản lý doanh nghiệp', 'adminExpenses', split.admin),
  );
}
