import type { Wording } from './wording';

// prettier-ignore
const SHARED_ALIASES = {
  '20': 'Lưu chuyển tiền hoạt động kinh doanh | Dòng tiền từ hoạt động kinh doanh | Dòng tiền thuần từ hoạt động kinh doanh | Dòng tiền kinh doanh | Operating cash flow | Cash flows from operating activities | Net cash from operating activities | Net cash inflows/(outflows) from operating activities',
  '21': 'Tiền mua TSCĐ và các tài sản dài hạn khác | Tiền chi mua sắm, xây dựng TSCĐ và các tài sản dài hạn khác | Tiền chi để mua sắm, xây dựng TSCĐ | Tiền chi mua sắm, xây dựng TSCĐ | Mua sắm TSCĐ | Purchase of fixed assets | Purchases of fixed assets and other long-term assets | Capital expenditure',
  '22': 'Tiền thu được từ thanh lý TSCĐ | Tiền thu từ thanh lý, nhượng bán TSCĐ | Proceeds from disposal of fixed assets',
  '23': 'Tiền cho vay hoặc mua công cụ nợ | Loans granted, purchases of debt instruments',
  '24': 'Tiền thu từ cho vay hoặc thu từ phát hành công cụ nợ | Collection of loans, proceeds from sales of debt instruments',
  '25': 'Đầu tư vào các doanh nghiệp khác | Investments in other entities',
  '26': 'Tiền thu từ việc bán các khoản đầu tư vào các doanh nghiệp khác | Proceeds from divestment in other entities',
  '27': 'Cổ tức và tiền lãi nhận được | Dividends and interest received',
  '30': 'Dòng tiền từ hoạt động đầu tư | Dòng tiền thuần từ hoạt động đầu tư | Lưu chuyển từ hoạt động đầu tư | Investing cash flow | Cash flows from investing activities | Net cash from investing activities | Net cash used in investing activities | Net cash inflows/(outflows) from investing activities',
  '31': 'Tiền thu từ phát hành cổ phiếu và vốn góp | Proceeds from issue of shares',
  '32': 'Tiền chi trả vốn góp cho các chủ sở hữu, mua lại cổ phiếu của doanh nghiệp đã phát hành | Tiền trả lại vốn góp cho các chủ sở hữu, mua lại cổ phiếu đã phát hành | Chi trả cho việc mua lại, trả lại cổ phiếu | Payments for share returns and repurchases',
  '33': 'Tiền thu được các khoản đi vay | Tiền vay ngắn hạn, dài hạn nhận được | Proceeds from loans | Drawdown of borrowings',
  '34': 'Tiền chi trả nợ gốc vay | Tiền trả các khoản đi vay | Repayment of loans',
  '35': 'Tiền chi trả nợ gốc thuê tài chính | Tiền chi trả nợ thuê tài chính | Tiền thanh toán vốn gốc đi thuê tài chính | Finance lease principal payments',
  '36': 'Cổ tức đã trả | Cổ tức, lợi nhuận đã trả | Dividends paid',
  '40': 'Dòng tiền từ hoạt động tài chính | Dòng tiền thuần từ hoạt động tài chính | Financing cash flow | Cash flows from financing activities | Net cash from financing activities | Net cash used in financing activities | Net cash inflows/(outflows) from financing activities',
  '50': 'Lưu chuyển tiền thuần trong năm | Net cash flow | Net cash flows during the year | Net increase in cash and cash equivalents | Net increase/decrease in cash and cash equivalents',
  '60': 'Tiền và tương đương tiền đầu năm | Cash and cash equivalents at the beginning of the period | Cash and cash equivalents at the beginning of the year',
  '61': 'Ảnh hưởng của chênh lệch tỷ giá | Ảnh hưởng của thay đổi tỷ giá | Effect of foreign exchange differences',
  '70': 'Tiền và tương đương tiền cuối năm | Cash and cash equivalents at the end of the period | Cash and cash equivalents at the end of the year',
};

// prettier-ignore
const SHARED_EXTRAS = [
  { under: '30', labels: 'Tiền thu khác từ hoạt động đầu tư | Tiền chi khác cho hoạt động đầu tư' },
  { under: '40', labels: 'Tiền thu khác từ hoạt động tài chính | Tiền chi khác cho hoạt động tài chính | Tiền lãi đã nhận | Tiền thu từ vốn góp của cổ đông không kiểm soát' },
];

const INTEREST_PAID = 'Chi phí lãi vay đã trả | Tiền chi trả lãi vay | Lãi vay đã trả';
const TAX_PAID =
  'Thuế TNDN đã trả | Tiền chi nộp thuế TNDN | Corporate income tax paid | Business income tax paid';
const OTHER_RECEIPTS = 'Other receipts from operating activities';
const OTHER_PAYMENTS = 'Tiền chi khác từ hoạt động kinh doanh | Other payments on operating activities';

export const DIRECT_WORDING: Wording = {
  aliases: {
    '02': 'Tiền chi trả cho người cung cấp hàng hóa, dịch vụ',
    '04': INTEREST_PAID,
    '05': TAX_PAID,
    '06': OTHER_RECEIPTS,
    '07': OTHER_PAYMENTS,
    ...SHARED_ALIASES,
  },
  extras: SHARED_EXTRAS,
};

export const INDIRECT_WORDING: Wording = {
  // prettier-ignore
  aliases: {
    '01': 'Lợi nhuận kế toán trước thuế | Tổng lợi nhuận kế toán trước thuế | Lãi/(lỗ) ròng trước thuế | Net profit before tax | Accounting profit before tax',
    '02': 'Khấu hao TSCĐ | Khấu hao | Chi phí khấu hao | Chi phí khấu hao TSCĐ | Khấu hao và phân bổ | Depreciation | Depreciation of fixed assets and investment properties',
    '03': 'Chi phí dự phòng | Provisions',
    '04': 'Lãi/(lỗ) chênh lệch tỷ giá chưa thực hiện | Lãi, lỗ chênh lệch tỷ giá hối đoái chưa thực hiện | Unrealized foreign exchange gain/loss',
    '05': 'Lãi, lỗ từ hoạt động đầu tư, tài chính | Profit/loss from investing activities',
    '06': 'Interest expense',
    '08': 'Lãi/lỗ trước những thay đổi vốn lưu động | Lợi nhuận từ hoạt động kinh doanh trước những thay đổi vốn lưu động | Operating profit before changes in working capital',
    '09': 'Biến động các khoản phải thu | Increase/decrease in receivables',
    '10': 'Biến động hàng tồn kho | Increase/decrease in inventories',
    '11': 'Tăng, giảm các khoản phải trả | Biến động các khoản phải trả | Increase/decrease in payables',
    '12': 'Tăng, giảm chi phí chờ phân bổ | Biến động chi phí trả trước | Increase/decrease in prepaid expenses',
    '14': INTEREST_PAID,
    '15': TAX_PAID,
    '16': OTHER_RECEIPTS,
    '17': OTHER_PAYMENTS,
    ...SHARED_ALIASES,
  },
  // prettier-ignore
  extras: [
    { under: '08', labels: 'Phân bổ lợi thế thương mại | Lãi/(lỗ) từ thanh lý TSCĐ | Thu lãi và cổ tức | Amortisation of goodwill | Interest income and dividends' },
    { labels: 'Điều chỉnh cho các khoản' },
    ...SHARED_EXTRAS,
  ],
};
