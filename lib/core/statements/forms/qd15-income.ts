import type { FormRow } from './form';

/** Form B02-DN of Decision 15/2006, with the lines of consolidated statements. */
// prettier-ignore
export const QD15_INCOME: readonly FormRow[] = [
  ['01', '10', 1, 'grossRevenue', 'Doanh thu bán hàng và cung cấp dịch vụ', 'Revenue from sales and services'],
  ['02', '10', -1, 'revenueDeductions', 'Các khoản giảm trừ doanh thu', 'Revenue deductions'],
  ['10', '20', 1, 'netRevenue', 'Doanh thu thuần về bán hàng và cung cấp dịch vụ', 'Net revenue'],
  ['11', '20', -1, 'costOfGoodsSold', 'Giá vốn hàng bán', 'Cost of goods sold'],
  ['20', '30', 1, 'grossProfit', 'Lợi nhuận gộp về bán hàng và cung cấp dịch vụ', 'Gross profit'],
  ['21', '30', 1, 'financialIncome', 'Doanh thu hoạt động tài chính', 'Financial income'],
  ['22', '30', -1, 'financialExpenses', 'Chi phí tài chính', 'Financial expenses'],
  ['23', '22', null, 'interestExpense', 'Trong đó: Chi phí lãi vay', 'Of which: interest expense'],
  ['24', '30', -1, 'sellingExpenses', 'Chi phí bán hàng', 'Selling expenses'],
  ['25', '30', -1, 'adminExpenses', 'Chi phí quản lý doanh nghiệp', 'General and administrative expenses'],
  ['30', '50', 1, 'operatingProfit', 'Lợi nhuận thuần từ hoạt động kinh doanh', 'Operating profit'],
  ['31', '40', 1, 'otherIncome', 'Thu nhập khác', 'Other income'],
  ['32', '40', -1, 'otherExpenses', 'Chi phí khác', 'Other expenses'],
  ['40', '50', 1, 'otherProfit', 'Lợi nhuận khác', 'Other profit'],
  ['45', '50', 1, 'shareOfAssociates', 'Phần lãi hoặc lỗ trong công ty liên doanh, liên kết', 'Share of profit or loss of joint ventures and associates'],
  ['50', '60', 1, 'profitBeforeTax', 'Tổng lợi nhuận kế toán trước thuế', 'Profit before tax'],
  ['51', '60', -1, 'currentTax', 'Chi phí thuế TNDN hiện hành', 'Current income tax expense'],
  ['52', '60', -1, 'deferredTax', 'Chi phí thuế TNDN hoãn lại', 'Deferred income tax expense'],
  ['60', null, null, 'netProfit', 'Lợi nhuận sau thuế thu nhập doanh nghiệp', 'Profit after tax'],
  ['61', '60', null, 'netProfitNonControlling', 'Lợi nhuận sau thuế của cổ đông thiểu số', 'Profit attributable to minority interests'],
  ['62', '60', null, 'netProfitParent', 'Lợi nhuận sau thuế của cổ đông của công ty mẹ', 'Profit attributable to owners of the parent'],
  ['70', null, null, 'basicEps', 'Lãi cơ bản trên cổ phiếu', 'Basic earnings per share'],
];
