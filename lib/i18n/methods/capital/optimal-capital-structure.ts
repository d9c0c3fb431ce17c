import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Cơ cấu vốn tối ưu', 'Optimal capital structure'],
  question: [
    'Vay đến mức nào thì vốn rẻ nhất mà vẫn an toàn?',
    'How much debt makes capital cheapest while staying safe?',
  ],
  inputs: {
    levels: [
      'Các mức nợ',
      'Levels of debt',
      'Theo hệ số nợ tăng dần. Chi phí nợ là trước thuế, tính cho toàn bộ nợ vay. P/E chỉ cần khi chọn theo giá cổ phần.',
      'By rising debt ratio. The cost of debt is before tax, on all of it. P/E is needed only to choose by share price.',
    ],
    debtRatio: ['Nợ vay trên tổng vốn', 'Debt to capital'],
    debtCost: ['Chi phí nợ', 'Cost of debt'],
    equityCost: ['Chi phí vốn chủ', 'Cost of equity'],
    priceEarnings: ['P/E', 'P/E'],
    criterion: [
      'Tiêu chí',
      'Choose by',
      'Chỉ xét các mức trong giới hạn an toàn.',
      'Only levels within the limits are considered.',
    ],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Toàn bộ lãi vay được coi là được trừ.',
      'All interest is taken as deductible.',
    ],
    ebit: ['EBIT', 'EBIT', 'Của một năm, như nhau ở mọi mức nợ.', 'A year’s, the same at every level.'],
    totalCapital: ['Tổng vốn', 'Total capital', 'Nợ vay cộng vốn chủ sở hữu.', 'Borrowings plus equity.'],
    minInterestCover: [
      'Khả năng thanh toán lãi vay tối thiểu',
      'Least interest cover',
      'EBIT trên lãi vay, theo yêu cầu của bên cho vay.',
      'EBIT over interest, as lenders require.',
    ],
    maxDebtRatio: [
      'Hệ số nợ tối đa',
      'Highest debt ratio',
      'Giới hạn nợ vay trên tổng vốn.',
      'The limit on debt to capital.',
    ],
    issuePrice: [
      'Giá phát hành cổ phần',
      'Issue price of a share',
      'Dùng để tính số cổ phần và EPS.',
      'For the number of shares, and EPS.',
    ],
    capm: [
      'Mô hình CAPM',
      'CAPM',
      'Tính chi phí vốn chủ cho các mức bỏ trống ô đó.',
      'Gives a cost of equity to the levels that have none.',
    ],
    riskFreeRate: [
      'Lãi suất phi rủi ro',
      'Risk-free rate',
      'Lợi suất trái phiếu Chính phủ dài hạn.',
      'The yield of long government bonds.',
    ],
    marketRiskPremium: [
      'Phần bù rủi ro thị trường',
      'Market risk premium',
      'Mức vượt lãi suất phi rủi ro.',
      'The excess over the risk-free rate.',
    ],
    unleveredBeta: [
      'Beta không nợ',
      'Unlevered beta',
      'Beta khi doanh nghiệp không vay.',
      'The beta with no debt.',
    ],
  },
  labels: {
    'criterion.wacc': ['WACC thấp nhất', 'Lowest WACC'],
    'criterion.sharePrice': ['Giá cổ phần cao nhất', 'Highest share price'],
    'chart.wacc': ['Chi phí vốn theo mức nợ', 'The cost of capital by level of debt'],
    'chart.sharePrice': ['Giá cổ phần và EPS theo mức nợ', 'Share price and EPS by level of debt'],
    cost: ['Chi phí vốn', 'Cost'],
    perShare: ['Trên một cổ phần', 'Per share'],
    debtAfterTax: ['Chi phí nợ sau thuế', 'Cost of debt after tax'],
    unsafe: ['Ngoài giới hạn an toàn', 'Outside the limits'],
    byLevel: ['So sánh các mức nợ', 'The levels compared'],
    workings: ['Chi tiết từng mức nợ', 'Each level in detail'],
    wacc: ['WACC', 'WACC'],
    beta: ['Beta', 'Beta'],
    firmValue: ['Giá trị doanh nghiệp', 'Value of the firm'],
    interest: ['Lãi vay', 'Interest'],
    interestCover: ['Khả năng thanh toán lãi vay', 'Interest cover'],
    shares: ['Số cổ phần', 'Shares'],
    eps: ['EPS', 'EPS'],
    sharePrice: ['Giá cổ phần', 'Share price'],
    feasible: ['Trong giới hạn', 'Within limits'],
    optimal: ['Tối ưu', 'Optimal'],
  },
  sayings: {
    wacc: [
      'Cơ cấu tốt nhất là nợ vay chiếm {debtRatio} tổng vốn, với WACC {wacc}.',
      'The best structure has debt at {debtRatio} of capital, for a WACC of {wacc}.',
    ],
    sharePrice: [
      'Cơ cấu tốt nhất là nợ vay chiếm {debtRatio} tổng vốn, với giá cổ phần {sharePrice}.',
      'The best structure has debt at {debtRatio} of capital, for a share price of {sharePrice}.',
    ],
    capacity: [
      'Tức là vay {debtCapacity} trong tổng vốn {totalCapital}.',
      'That means borrowing {debtCapacity} of the {totalCapital}.',
    ],
    limited: [
      'Mức {debtRatio} cho kết quả tốt hơn nhưng vượt giới hạn an toàn.',
      'A ratio of {debtRatio} would do better, but breaks the limits.',
    ],
    asGood: [
      'Kết quả cũng như vậy ở mức {debtRatio}, nhưng phải vay nhiều hơn.',
      'The result is the same at {debtRatio}, but with more debt.',
    ],
    noneSafe: [
      'Không mức nợ nào nằm trong giới hạn an toàn. Hãy thử các mức thấp hơn.',
      'No level is within the limits. Try lower ones.',
    ],
    noPrice: [
      'Không mức nợ an toàn nào có EPS dương, nên không chọn được theo giá cổ phần.',
      'No safe level has a positive EPS, so none can be chosen by share price.',
    ],
    atTheEdge: [
      'Mức tốt nhất là mức cao nhất đã nhập; điểm tối ưu có thể còn ở xa hơn.',
      'The best level is the highest entered; the optimum may lie beyond it.',
    ],
    epsMisleads: [
      'EPS cao nhất ở mức nợ {debtRatio}, nhưng EPS chưa tính đến rủi ro tăng thêm.',
      'EPS peaks at a debt ratio of {debtRatio}, but EPS takes no account of the added risk.',
    ],
    uncovered: ['Ở mức này, EBIT không đủ trả lãi vay.', 'At this level EBIT does not cover the interest.'],
  },
  refusals: {
    notRising: ['Hệ số nợ phải lớn hơn dòng trên.', 'The debt ratio must be above that of the row before.'],
    costOrCapm: [
      'Hãy nhập chi phí vốn chủ, hoặc điền mô hình CAPM trong các tùy chọn khác.',
      'Give a cost of equity, or fill in the CAPM under more options.',
    ],
  },
  formulas: [
    [
      'WACC = hệ số nợ × chi phí nợ × (1 − thuế suất) + (1 − hệ số nợ) × chi phí vốn chủ',
      'WACC = debt ratio × cost of debt × (1 − tax rate) + (1 − debt ratio) × cost of equity',
    ],
    [
      'Beta = beta không nợ × (1 + (1 − thuế suất) × nợ vay ÷ vốn chủ)',
      'Beta = unlevered beta × (1 + (1 − tax rate) × debt ÷ equity)',
    ],
    [
      'Giá trị doanh nghiệp = EBIT × (1 − thuế suất) ÷ WACC',
      'Value of the firm = EBIT × (1 − tax rate) ÷ WACC',
    ],
    ['Giá cổ phần = EPS × P/E', 'Share price = EPS × P/E'],
  ],
  reading: [
    'Kết quả chỉ đáng tin bằng các ước tính chi phí vốn ở từng mức nợ. Đường WACC thường khá phẳng quanh đáy, nên hãy coi kết quả là một khoảng và nghiêng về phía ít nợ. Giá trị doanh nghiệp giả định EBIT không tăng trưởng.',
    'The result is only as good as the costs estimated for each level. WACC is often rather flat near its lowest point, so treat the answer as a range and lean towards less debt. The value of the firm assumes that EBIT never grows.',
  ],
};
