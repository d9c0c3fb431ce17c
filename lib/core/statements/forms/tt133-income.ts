import type { FormRow } from './form';

/** Form B02-DNN of Circular 133/2016. */
// prettier-ignore
export const TT133_INCOME: readonly FormRow[] = [
  ['01', '10', 1, 'grossRevenue', 'Doanh thu bán hàng và cung cấp dịch vụ', 'Revenue from sales and services'],
  ['02', '10', -1, 'revenueDeductions', 'Các khoản giảm trừ doanh thu', 'Revenue deductions'],
  ['10', '20', 1, 'netRevenue', 'Doanh thu thuần về bán hàng và cung cấp dịch vụ', 'Net revenue'],
  ['11', '20', -1, 'costOfGoodsSold', 'Giá vốn hàng bán', 'Cost of goods sold'],
  ['20', '30', 1, 'grossProfit', 'Lợi nhuận gộp về bán hàng và cung cấp dịch vụ', 'Gross profit'],
  ['21', '30', 1, 'financialIncome', 'Doanh thu hoạt động tài chính', 'Financial income'],
  ['22', '30', -1, 'financialExpenses', 'Chi phí tài chính', 'Financial expenses'],
  ['23', '22', null, 'interestExpense', 'Trong đó: Chi phí lãi vay', 'Of which: interest expense'],
  ['24', '30', -1, 'adminExpenses', 'Chi phí quản lý kinh doanh', 'Selling and administrative expenses'],
  ['30', '50', 1, 'operatingProfit', 'Lợi nhuận thuần từ hoạt động kinh doanh', 'Operating profit'],
  ['31', '40', 1, 'otherIncome', 'Thu nhập khác', 'Other income'],
  ['32', '40', -1, 'otherExpenses', 'Chi phí khác', 'Other expenses'],
  ['40', '50', 1, 'otherProfit', 'Lợi nhuận khác', 'Other profit'],
  ['50', '60', 1, 'profitBeforeTax', 'Tổng lợi nhuận kế toán trước thuế', 'Profit before tax'],
  ['51', '60', -1, 'currentTax', 'Chi phí thuế TNDN', 'Income tax expense'],
  ['60', null, null, 'netProfit', 'Lợi nhuận sau thuế thu nhập doanh nghiệp', 'Profit after tax'],
];
