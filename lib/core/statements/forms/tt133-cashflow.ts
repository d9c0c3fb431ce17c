import type { FormRow } from './form';

/** The two methods differ only in their operating section. */
// prettier-ignore
const INVESTING_AND_FINANCING: readonly FormRow[] = [
  ['21', '30', 1, 'capitalExpenditure', 'Tiền chi để mua sắm, xây dựng TSCĐ, BĐSĐT và các tài sản dài hạn khác', 'Purchases of fixed and other long-term assets'],
  ['22', '30', 1, null, 'Tiền thu từ thanh lý, nhượng bán TSCĐ, BĐSĐT và các tài sản dài hạn khác', 'Proceeds from disposals of fixed and other long-term assets'],
  ['23', '30', 1, null, 'Tiền chi cho vay, đầu tư góp vốn vào đơn vị khác', 'Loans and equity investments made'],
  ['24', '30', 1, null, 'Tiền thu hồi cho vay, đầu tư góp vốn vào đơn vị khác', 'Loans and equity investments recovered'],
  ['25', '30', 1, null, 'Tiền thu lãi cho vay, cổ tức và lợi nhuận được chia', 'Interest and dividends received'],
  ['30', '50', 1, 'investingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động đầu tư', 'Net cash flow from investing activities'],
  ['31', '40', 1, null, 'Tiền thu từ phát hành cổ phiếu, nhận vốn góp của chủ sở hữu', 'Proceeds from share issues and capital contributions'],
  ['32', '40', 1, null, 'Tiền trả lại vốn góp cho các chủ sở hữu, mua lại cổ phiếu của doanh nghiệp đã phát hành', 'Capital returned and shares bought back'],
  ['33', '40', 1, 'borrowingsReceived', 'Tiền thu từ đi vay', 'Proceeds from borrowings'],
  ['34', '40', 1, 'borrowingsRepaid', 'Tiền trả nợ gốc vay và nợ thuê tài chính', 'Repayments of borrowings and finance leases'],
  ['35', '40', 1, 'dividendsPaid', 'Cổ tức, lợi nhuận đã trả cho chủ sở hữu', 'Dividends and profits paid to owners'],
  ['40', '50', 1, 'financingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động tài chính', 'Net cash flow from financing activities'],
  ['50', '70', 1, 'netCashFlow', 'Lưu chuyển tiền thuần trong kỳ', 'Net cash flow of the period'],
  ['60', '70', 1, 'openingCash', 'Tiền và tương đương tiền đầu kỳ', 'Opening cash and cash equivalents'],
  ['61', '70', 1, null, 'Ảnh hưởng của thay đổi tỷ giá hối đoái quy đổi ngoại tệ', 'Effect of exchange rate changes'],
  ['70', null, null, 'closingCash', 'Tiền và tương đương tiền cuối kỳ', 'Closing cash and cash equivalents'],
];

/** Form B03-DNN of Circular 133/2016, direct method. */
// prettier-ignore
export const TT133_CASHFLOW_DIRECT: readonly FormRow[] = [
  ['01', '20', 1, null, 'Tiền thu từ bán hàng, cung cấp dịch vụ và doanh thu khác', 'Receipts from sales, services and other revenue'],
  ['02', '20', 1, null, 'Tiền chi trả cho người cung cấp hàng hóa và dịch vụ', 'Payments to suppliers'],
  ['03', '20', 1, null, 'Tiền chi trả cho người lao động', 'Payments to employees'],
  ['04', '20', 1, null, 'Tiền lãi vay đã trả', 'Interest paid'],
  ['05', '20', 1, null, 'Thuế thu nhập doanh nghiệp đã nộp', 'Income tax paid'],
  ['06', '20', 1, null, 'Tiền thu khác từ hoạt động kinh doanh', 'Other operating receipts'],
  ['07', '20', 1, null, 'Tiền chi khác cho hoạt động kinh doanh', 'Other operating payments'],
  ['20', '50', 1, 'operatingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động kinh doanh', 'Net cash flow from operating activities'],
  ...INVESTING_AND_FINANCING,
];

/** Form B03-DNN of Circular 133/2016, indirect method. */
// prettier-ignore
export const TT133_CASHFLOW_INDIRECT: readonly FormRow[] = [
  ['01', '20', 1, null, 'Lợi nhuận trước thuế', 'Profit before tax'],
  ['02', '20', 1, null, 'Điều chỉnh cho các khoản', 'Total adjustments'],
  ['03', '02', 1, 'depreciation', 'Khấu hao TSCĐ và BĐSĐT', 'Depreciation and amortisation'],
  ['04', '02', 1, null, 'Các khoản dự phòng', 'Allowances and provisions'],
  ['05', '02', 1, null, 'Lãi, lỗ chênh lệch tỷ giá hối đoái do đánh giá lại các khoản mục tiền tệ có gốc ngoại tệ', 'Unrealised exchange gains and losses'],
  ['06', '02', 1, null, 'Lãi, lỗ từ hoạt động đầu tư', 'Gains and losses from investing activities'],
  ['07', '02', 1, null, 'Chi phí lãi vay', 'Interest expense added back'],
  ['08', '02', 1, null, 'Các khoản điều chỉnh khác', 'Other adjustments'],
  ['09', '20', 1, null, 'Lợi nhuận từ hoạt động kinh doanh trước thay đổi vốn lưu động', 'Working-capital changes and operating payments (the sum of 10 to 18)'],
  ['10', '09', 1, null, 'Tăng, giảm các khoản phải thu', 'Change in receivables'],
  ['11', '09', 1, null, 'Tăng, giảm hàng tồn kho', 'Change in inventories'],
  ['12', '09', 1, null, 'Tăng, giảm các khoản phải trả (Không kể lãi vay phải trả, thuế thu nhập doanh nghiệp phải nộp)', 'Change in payables other than interest and income tax'],
  ['13', '09', 1, null, 'Tăng, giảm chi phí trả trước', 'Change in prepaid expenses'],
  ['14', '09', 1, null, 'Tăng, giảm chứng khoán kinh doanh', 'Change in trading securities'],
  ['15', '09', 1, null, 'Tiền lãi vay đã trả', 'Interest paid'],
  ['16', '09', 1, null, 'Thuế thu nhập doanh nghiệp đã nộp', 'Income tax paid'],
  ['17', '09', 1, null, 'Tiền thu khác từ hoạt động kinh doanh', 'Other operating receipts'],
  ['18', '09', 1, null, 'Tiền chi khác cho hoạt động kinh doanh', 'Other operating payments'],
  ['20', '50', 1, 'operatingCashFlow', 'Lưu chuyển tiền thuần từ hoạt động kinh doanh', 'Net cash flow from operating activities'],
  ...INVESTING_AND_FINANCING,
];
