import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Chính sách bán chịu', 'Customer credit policy'],
  question: [
    'Nới hay siết điều khoản bán chịu thì có lợi không?',
    'Would looser or tighter credit terms pay?',
  ],
  inputs: {
    base: ['Chính sách hiện tại', 'Present terms', 'Số liệu của một năm.', 'A year’s figures.'],
    actual: [
      'Chính sách đề xuất',
      'Proposed terms',
      'Dự kiến cho một năm theo điều khoản mới.',
      'What a year on the new terms is expected to bring.',
    ],
    revenue: [
      'Doanh thu bán chịu',
      'Credit sales',
      'Trước chiết khấu thanh toán.',
      'Before discounts for early payment.',
    ],
    variableCostRatio: [
      'Tỷ lệ biến phí',
      'Variable cost ratio',
      'Biến phí trên doanh thu.',
      'Variable costs as a share of sales.',
    ],
    measure: [
      'Nhập nợ phải thu theo',
      'Enter receivables as',
      'Số này suy ra số kia.',
      'Each follows from the other.',
    ],
    collectionDays: [
      'Kỳ thu tiền bình quân',
      'Collection period',
      'Số ngày khách hàng thực tế trả tiền.',
      'The days that customers really take to pay.',
    ],
    averageReceivables: [
      'Phải thu bình quân',
      'Average receivables',
      'Số dư bình quân trong năm.',
      'The year’s average balance.',
    ],
    badDebtRate: [
      'Tỷ lệ nợ khó đòi',
      'Bad debt rate',
      'Phần doanh thu không thu được.',
      'The share of sales never collected.',
    ],
    collectionCosts: [
      'Chi phí thu nợ',
      'Collection costs',
      'Chi phí theo dõi và đòi nợ trong năm.',
      'A year’s cost of tracking and chasing debts.',
    ],
    cashDiscountRate: [
      'Tỷ lệ chiết khấu thanh toán',
      'Early payment discount',
      'Mức giảm cho khách trả sớm.',
      'What customers save by paying early.',
    ],
    discountTakenShare: [
      'Doanh thu hưởng chiết khấu',
      'Sales that take the discount',
      'Tỷ trọng trong doanh thu bán chịu.',
      'As a share of credit sales.',
    ],
    capitalCostRate: [
      'Chi phí vốn',
      'Cost of capital',
      'Theo năm, trước thuế, của vốn nằm trong nợ phải thu.',
      'Yearly and before tax, on the money held in receivables.',
    ],
    receivablesValuedAt: [
      'Vốn đọng tính theo',
      'Money tied up is valued at',
      'Biến phí là số tiền doanh nghiệp thực bỏ ra.',
      'Variable cost is what the company has really laid out.',
    ],
    daysInYear: [
      'Số ngày trong năm',
      'Days in the year',
      'Dùng để đổi kỳ thu tiền ra số dư.',
      'For turning a collection period into a balance.',
    ],
  },
  labels: {
    'measure.days': ['Số ngày', 'Days'],
    'measure.balance': ['Số dư', 'A balance'],
    'receivablesValuedAt.cost': ['Biến phí', 'Variable cost'],
    'receivablesValuedAt.revenue': ['Giá bán', 'Selling price'],
    bridge: ['Lợi ích ròng thay đổi do đâu', 'What changes the net benefit'],
    benefits: ['Lợi ích và chi phí một năm', 'A year’s benefit and costs'],
    salesAndReceivables: ['Doanh thu và nợ phải thu', 'Sales and receivables'],
    receivables: ['Nợ phải thu bình quân', 'Average receivables'],
    contribution: ['Số dư đảm phí', 'Contribution'],
    badDebts: ['Nợ khó đòi', 'Bad debts'],
    discounts: ['Chiết khấu thanh toán', 'Discounts'],
    carryingCost: ['Chi phí vốn đọng', 'Cost of money tied up'],
    netBenefit: ['Lợi ích ròng trước thuế', 'Net benefit before tax'],
  },
  sayings: {
    adopt: [
      'Nên áp dụng chính sách đề xuất: lợi ích ròng trước thuế tăng {size} một năm.',
      'Adopt the proposed terms: they add {size} a year before tax.',
    ],
    keep: [
      'Nên giữ chính sách hiện tại: chính sách đề xuất làm lợi ích ròng trước thuế giảm {size} một năm.',
      'Keep the present terms: the proposed ones lose {size} a year before tax.',
    ],
    level: ['Hai chính sách cho lợi ích ròng như nhau.', 'The two sets of terms bring the same net benefit.'],
    tiesUp: [
      'Nếu áp dụng, nợ phải thu tăng {size} và cần có nguồn tài trợ.',
      'The change would raise receivables by {size}, which has to be financed.',
    ],
    releases: ['Nếu áp dụng, nợ phải thu giảm {size}.', 'The change would lower receivables by {size}.'],
    discountUntaken: [
      'Có tỷ lệ chiết khấu nhưng chưa nhập phần doanh thu hưởng chiết khấu, nên chi phí này đang bằng 0.',
      'A discount is offered but no sales are entered as taking it, so it is costed at nothing.',
    ],
  },
  refusals: {
    daysOrBalance: [
      'Hãy nhập kỳ thu tiền hoặc số phải thu bình quân, và chỉ một trong hai.',
      'Give either the collection period or the average receivables, not both.',
    ],
  },
  formulas: [
    [
      'Nợ phải thu = doanh thu × kỳ thu tiền ÷ số ngày trong năm',
      'Receivables = sales × collection period ÷ days in the year',
    ],
    [
      'Chi phí vốn đọng = nợ phải thu × chi phí vốn (× tỷ lệ biến phí, nếu tính theo biến phí)',
      'Cost of money tied up = receivables × cost of capital (× variable cost ratio, if valued at cost)',
    ],
    [
      'Lợi ích ròng = số dư đảm phí − nợ khó đòi − chiết khấu − chi phí thu nợ − chi phí vốn đọng',
      'Net benefit = contribution − bad debts − discounts − collection costs − cost of money tied up',
    ],
  ],
  reading: [
    'Định phí được coi là không đổi, tức doanh nghiệp còn dư công suất. Kết luận phụ thuộc nhiều vào dự báo doanh thu và nợ khó đòi, nên hãy thử cả mức kém thuận lợi. Số lấy từ báo cáo coi toàn bộ doanh thu là bán chịu và giá vốn là biến phí.',
    'Fixed costs are taken as unchanged, which assumes spare capacity. The answer leans on the forecasts of sales and bad debts, so try worse ones too. Figures taken from the statements treat all sales as on credit and the cost of sales as variable.',
  ],
};
