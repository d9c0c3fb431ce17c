import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Dự toán ngân quỹ', 'Cash budget'],
  question: [
    'Khi nào thiếu tiền, và cần hạn mức vay bao nhiêu?',
    'When does cash fall short, and what credit line covers it?',
  ],
  inputs: {
    periods: [
      'Các kỳ dự toán',
      'Periods',
      'Mỗi dòng một tuần, tháng hoặc quý. Chi khác gồm lương, thuế, đầu tư, cổ tức; không gồm lãi của khoản vay này.',
      'A week, month or quarter to a row. Other payments are wages, tax, investment and dividends, but not this loan’s interest.',
    ],
    sales: ['Doanh thu', 'Sales'],
    purchases: ['Mua hàng', 'Purchases'],
    otherReceipts: ['Thu khác', 'Other receipts'],
    otherPayments: ['Chi khác', 'Other payments'],
    openingCash: [
      'Tồn quỹ đầu kỳ',
      'Opening cash',
      'Tiền có ở đầu kỳ thứ nhất.',
      'At the start of the first period.',
    ],
    minimumCash: [
      'Tồn quỹ tối thiểu',
      'Minimum cash',
      'Xuống dưới mức này thì vay bù.',
      'Below this, the gap is borrowed.',
    ],
    openingLoan: [
      'Dư nợ đầu kỳ',
      'Opening loan',
      'Số đã rút từ hạn mức ngắn hạn.',
      'Already drawn on the short-term line.',
    ],
    loanRatePerPeriod: [
      'Lãi suất mỗi kỳ',
      'Interest per period',
      'Nếu kỳ là tháng, lấy lãi suất năm chia 12.',
      'For months, the yearly rate over 12.',
    ],
    creditLimit: [
      'Hạn mức tín dụng',
      'Credit limit',
      'Chỉ để so sánh; không giới hạn số vay trong dự toán.',
      'For comparison only; it does not cap the borrowing.',
    ],
    collectionPattern: [
      'Tiến độ thu tiền',
      'Collection pattern',
      'Phần doanh thu thu được ngay trong kỳ (0), sau 1 kỳ, sau 2 kỳ… Để trống là thu ngay.',
      'The share of sales collected in the same period (0), 1 later, 2 later… If blank, all at once.',
    ],
    priorSales: [
      'Doanh thu các kỳ trước',
      'Earlier sales',
      'Các kỳ liền trước dự toán, kỳ xa nhất ghi trước.',
      'Of the periods just before the budget, oldest first.',
    ],
    paymentPattern: [
      'Tiến độ trả tiền',
      'Payment pattern',
      'Phần tiền hàng trả ngay trong kỳ (0), sau 1 kỳ, sau 2 kỳ… Để trống là trả ngay.',
      'The share of purchases paid in the same period (0), 1 later, 2 later… If blank, all at once.',
    ],
    priorPurchases: [
      'Mua hàng các kỳ trước',
      'Earlier purchases',
      'Các kỳ liền trước dự toán, kỳ xa nhất ghi trước.',
      'Of the periods just before the budget, oldest first.',
    ],
  },
  labels: {
    '@october': ['Tháng 10', 'October'],
    '@november': ['Tháng 11', 'November'],
    '@december': ['Tháng 12', 'December'],
    '@january': ['Tháng 1', 'January'],
    '@february': ['Tháng 2', 'February'],
    '@march': ['Tháng 3', 'March'],
    flows: ['Thu và chi', 'Receipts and payments'],
    cashAndLoan: ['Tồn quỹ và dư nợ', 'Cash and the loan'],
    collections: ['Thu bán hàng', 'From customers'],
    supplierPayments: ['Trả người bán', 'To suppliers'],
    interest: ['Lãi vay', 'Interest'],
    netCashFlow: ['Dòng tiền thuần', 'Net cash flow'],
    borrowing: ['Vay thêm', 'Borrowed'],
    repayment: ['Trả nợ', 'Repaid'],
    closingCash: ['Tồn quỹ cuối kỳ', 'Closing cash'],
    closingLoan: ['Dư nợ cuối kỳ', 'Closing loan'],
    peakLoan: ['Dư nợ cuối kỳ cao nhất', 'Highest closing loan'],
    peakPeriod: ['Kỳ có dư nợ cao nhất', 'Period of the peak'],
    totalInterest: ['Tổng lãi vay', 'Total interest'],
  },
  sayings: {
    runsShort: [
      'Bắt đầu phải vay thêm ở kỳ “{name}” để giữ tồn quỹ tối thiểu.',
      'Keeping the minimum cash first takes new borrowing in period “{name}”.',
    ],
    enough: [
      'Không kỳ nào phải vay thêm; tồn quỹ cuối cùng là {closingCash}.',
      'No period needs new borrowing, and cash ends at {closingCash}.',
    ],
    peak: [
      'Dư nợ cuối kỳ cao nhất là {peakLoan} ở kỳ “{peakPeriod}”, nên hạn mức cần ít nhất bằng số đó.',
      'The loan peaks at {peakLoan} at the end of “{peakPeriod}”, so the line must be at least that.',
    ],
    overLimit: ['Hạn mức {creditLimit} còn thiếu {gap}.', 'The limit of {creditLimit} is {gap} too low.'],
    withinLimit: [
      'Hạn mức {creditLimit} là đủ, còn dư {gap}.',
      'The limit of {creditLimit} is enough, with {gap} to spare.',
    ],
    opensHigher: [
      'Dư nợ đầu kỳ {openingLoan} cao hơn mọi số dư cuối kỳ; hạn mức phải đủ cho cả số này đến khi trả bớt.',
      'The opening loan of {openingLoan} is above every closing balance; the line must cover it too until it is paid down.',
    ],
    collectionPatternShort: [
      'Theo tiến độ đã nhập, {share} doanh thu không bao giờ thu được.',
      'On this pattern, {share} of sales is never collected.',
    ],
    paymentPatternShort: [
      'Theo tiến độ đã nhập, {share} tiền mua hàng không bao giờ được trả, nên nhu cầu vay có thể bị tính thấp.',
      'On this pattern, {share} of purchases is never paid, so the loan may be understated.',
    ],
    noPriorSales: [
      'Doanh thu các kỳ trước chưa đủ cho tiến độ thu tiền; kỳ còn thiếu được tính bằng 0.',
      'Earlier sales do not reach as far back as the pattern; the missing periods count as 0.',
    ],
    noPriorPurchases: [
      'Mua hàng các kỳ trước chưa đủ cho tiến độ trả tiền; kỳ còn thiếu được tính bằng 0, nên nhu cầu vay có thể bị tính thấp.',
      'Earlier purchases do not reach as far back as the pattern; the missing periods count as 0, so the loan may be understated.',
    ],
  },
  refusals: {
    overWhole: ['Tổng các tỷ lệ không được quá 100%.', 'The shares cannot add up to more than 100%.'],
  },
  formulas: [
    [
      'Thu bán hàng = Σ tỷ lệ thu sau k kỳ × doanh thu của k kỳ trước; trả người bán tính tương tự',
      'From customers = Σ share collected k periods later × sales k periods ago; likewise to suppliers',
    ],
    [
      'Lãi vay = dư nợ đầu kỳ × lãi suất mỗi kỳ',
      'Interest = the period’s opening loan × interest per period',
    ],
    [
      'Thừa, thiếu = tồn quỹ đầu kỳ + dòng tiền thuần − tồn quỹ tối thiểu; thiếu thì vay, thừa thì trả nợ',
      'Surplus = opening cash + net cash flow − minimum cash; a gap is borrowed, and a surplus repays the loan',
    ],
  ],
  reading: [
    'Dự toán chỉ thấy số dư cuối mỗi kỳ; giữa kỳ có thể thiếu nhiều hơn, nên hãy xin hạn mức rộng hơn dư nợ cao nhất. Doanh thu và mua hàng nên gồm cả thuế GTGT, vì đó là số tiền thực thu, thực trả.',
    'The budget sees only period ends, and the gap may be wider in between, so ask for a line above the peak. Sales and purchases should include VAT, since that is the cash that moves.',
  ],
};
