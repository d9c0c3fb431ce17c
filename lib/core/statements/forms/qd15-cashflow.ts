import type { FormRow } from './form';

/** The two methods differ only in their operating section. */
// prettier-ignore
const INVESTING_AND_FINANCING: readonly FormRow[] = [
  ['21', '30', 1, 'capitalExpenditure', 'Tiền chi để mua sắm, xây dựng TSCĐ và các tài sản dài hạn khác', 'Purchases of fixed and other long-term assets'],
  ['22', '30', 1, null, 'Tiền thu từ thanh lý, nhượng bán TSCĐ và các tài sản dài hạn khác', 'Proceeds from disposals of fixed and other long-term assets'],
  ['23', '30', 1, null, 'Tiền chi cho vay, mua các công cụ nợ của đơn vị khác', 'Loans made and debt instruments bought'],
  ['24', '30', 1, null, 'Tiền thu hồi cho vay, bán lại các công cụ nợ của đơn vị khác', 'Loans collected and debt instruments sold'],
  ['25', '30', 1, null, 'Tiền chi đầu tư góp vốn vào đơn vị khác', 'Equity investments made'],
  ['26', '30', 1, null, 'Tiền thu hồi đầu tư góp vốn vào đơn vị khác', 'Equity investments recovered'],
  ['27', '30', 1, null, 'Tiền thu lãi cho vay, cổ tức và lợi nhuận được chia', 'Interest and dividends received'],
  ['30', '50', 1, 'investingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động đầu tư', 'Net cash flow from investing activities'],
  ['31', '40', 1, null, 'Tiền thu từ phát hành cổ phiếu, nhận vốn góp của chủ sở hữu', 'Proceeds from share issues and capital contributions'],
  ['32', '40', 1, null, 'Tiền chi trả vốn góp cho các chủ sở hữu, mua lại cổ phiếu của doanh nghiệp đã phát hành', 'Capital returned and shares bought back'],
  ['33', '40', 1, 'borrowingsReceived', 'Tiền vay ngắn hạn, dài hạn nhận được', 'Proceeds from borrowings'],
  ['34', '40', 1, 'borrowingsRepaid', 'Tiền chi trả nợ gốc vay', 'Repayments of borrowings'],
  ['35', '40', 1, null, 'Tiền chi trả nợ thuê tài chính', 'Repayments of finance leases'],
  ['36', '40', 1, 'dividendsPaid', 'Cổ tức, lợi nhuận đã trả cho chủ sở hữu', 'Dividends and profits paid to owners'],
  ['40', '50', 1, 'financingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động tài chính', 'Net cash flow from financing activities'],
  ['50', '70', 1, 'netCashFlow', 'Lưu chuyển tiền thuần trong kỳ', 'Net cash flow of the period'],
  ['60', '70', 1, 'openingCash', 'Tiền và tương đương tiền đầu kỳ', 'Opening cash and cash equivalents'],
  ['61', '70', 1, null, 'Ảnh hưởng của thay đổi tỷ giá hối đoái quy đổi ngoại tệ', 'Effect of exchange rate changes'],
  ['70', null, null, 'closingCash', 'Tiền và tương đương tiền cuối kỳ', 'Closing cash and cash equivalents'],
];

/** Form B03-DN of Decision 15/2006, direct method. */
// prettier-ignore
export const QD15_CASHFLOW_DIRECT: readonly FormRow[] = [
  ['01', '20', 1, null, 'Tiền thu từ bán hàng, cung cấp dịch vụ và doanh thu khác', 'Receipts from sales, services and other revenue'],
  ['02', '20', 1, null, 'Tiền chi trả cho người cung cấp hàng hóa và dịch vụ', 'Payments to suppliers'],
  ['03', '20', 1, null, 'Tiền chi trả cho người lao động', 'Payments to employees'],
  ['04', '20', 1, null, 'Tiền chi trả lãi vay', 'Interest paid'],
  ['05', '20', 1, null, 'Tiền chi nộp thuế thu nhập doanh nghiệp', 'Income tax paid'],
  ['06', '20', 1, null, 'Tiền thu khác từ hoạt động kinh doanh', 'Other operating receipts'],
  ['07', '20', 1, null, 'Tiền chi khác cho hoạt động kinh doanh', 'Other operating payments'],
  ['20', '50', 1, 'operatingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động kinh doanh', 'Net cash flow from operating activities'],
  ...INVESTING_AND_FINANCING,
];

/** Form B03-DN of Decision 15/2006, indirect method. */
// prettier-ignore
export const QD15_CASHFLOW_INDIRECT: readonly FormRow[] = [
  ['01', '08', 1, null, 'Lợi nhuận trước thuế', 'Profit before tax'],
  ['02', '08', 1, 'depreciation', 'Khấu hao TSCĐ', 'Depreciation and amortisation'],
  ['03', '08', 1, null, 'Các khoản dự phòng', 'Allowances and provisions'],
  ['04', '08', 1, null, 'Lãi, lỗ chênh lệch tỷ giá hối đoái chưa thực hiện', 'Unrealised exchange gains and losses'],
  ['05', '08', 1, null, 'Lãi, lỗ từ hoạt động đầu tư', 'Gains and losses from investing activities'],
  ['06', '08', 1, null, 'Chi phí lãi vay', 'Interest expense added back'],
  ['08', '20', 1, null, 'Lợi nhuận từ hoạt động kinh doanh trước thay đổi vốn lưu động', 'Operating profit before working-capital changes'],
  ['09', '20', 1, null, 'Tăng, giảm các khoản phải thu', 'Change in receivables'],
  ['10', '20', 1, null, 'Tăng, giảm hàng tồn kho', 'Change in inventories'],
  ['11', '20', 1, null, 'Tăng, giảm các khoản phải trả (Không kể lãi vay phải trả, thuế thu nhập doanh nghiệp phải nộp)', 'Change in payables other than interest and income tax'],
  ['12', '20', 1, null, 'Tăng, giảm chi phí trả trước', 'Change in prepaid expenses'],
  ['13', '20', 1, null, 'Tiền lãi vay đã trả', 'Interest paid'],
  ['14', '20', 1, null, 'Thuế thu nhập doanh nghiệp đã nộp', 'Income tax paid'],
  ['15', '20', 1, null, 'Tiền thu khác từ hoạt động kinh doanh', 'Other operating receipts'],
  ['16', '20', 1, null, 'Tiền chi khác cho hoạt động kinh doanh', 'Other operating payments'],
  ['20', '50', 1, 'operatingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động kinh doanh', 'Net cash flow from operating activities'],
  ...INVESTING_AND_FINANCING,
];
