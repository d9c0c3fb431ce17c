import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Lợi nhuận theo doanh thu và tỷ lệ chi phí', 'Profit factors from the income statement'],
  question: [
    'Lợi nhuận thay đổi do quy mô doanh thu hay do chi phí trên mỗi đồng doanh thu?',
    'Did profit move with the size of revenue, or with the cost of each dong of it?',
  ],
  inputs: {
    base: [
      'Kỳ gốc',
      'Base',
      'Báo cáo kết quả kinh doanh của kỳ trước, hoặc kế hoạch.',
      'The earlier income statement, or the plan.',
    ],
    actual: [
      'Kỳ phân tích',
      'Actual',
      'Báo cáo kết quả kinh doanh của kỳ cần giải thích.',
      'The income statement to be explained.',
    ],
    netRevenue: ['Doanh thu thuần', 'Net revenue', 'Sau các khoản giảm trừ.', 'After deductions.'],
    costOfGoodsSold: ['Giá vốn hàng bán', 'Cost of goods sold', 'Nhập số dương.', 'As a positive number.'],
    sellingExpenses: ['Chi phí bán hàng', 'Selling expenses', 'Nhập số dương.', 'As a positive number.'],
    adminExpenses: [
      'Chi phí quản lý doanh nghiệp',
      'Administrative expenses',
      'Nhập số dương.',
      'As a positive number.',
    ],
    financialIncome: [
      'Doanh thu tài chính',
      'Financial income',
      'Lãi tiền gửi, cổ tức, lãi tỷ giá.',
      'Interest, dividends and exchange gains.',
    ],
    financialExpenses: [
      'Chi phí tài chính',
      'Financial expenses',
      'Gồm cả lãi vay; âm nếu hoàn nhập lớn hơn.',
      'With interest; negative for a net reversal.',
    ],
    shareOfAssociates: [
      'Lãi, lỗ liên doanh, liên kết',
      'Share of associates’ results',
      'Lỗ nhập số âm.',
      'A loss is negative.',
    ],
    averageCapital: [
      'Vốn bình quân',
      'Average capital',
      'Thường là tổng tài sản bình quân.',
      'Usually average total assets.',
    ],
  },
  labels: {
    'factor.netRevenue': ['Quy mô doanh thu', 'Revenue'],
    'factor.grossMargin': ['Tỷ lệ lãi gộp', 'Gross margin'],
    'factor.sellingRate': ['Tỷ lệ chi phí bán hàng', 'Selling cost ratio'],
    'factor.adminRate': ['Tỷ lệ chi phí quản lý', 'Admin cost ratio'],
    'factor.coreProfit': ['Lợi nhuận kinh doanh chính', 'Core profit'],
    'factor.financialIncome': ['Doanh thu tài chính', 'Financial income'],
    'factor.financialExpenses': ['Chi phí tài chính', 'Financial expenses'],
    'factor.shareOfAssociates': ['Lãi, lỗ liên doanh, liên kết', 'Share of associates’ results'],
    bridge: ['Lợi nhuận kinh doanh chính, từ kỳ gốc đến kỳ phân tích', 'Core profit, from base to actual'],
    overview: ['Lợi nhuận và tỷ suất lợi nhuận', 'Profits and returns'],
    grossProfit: ['Lợi nhuận gộp', 'Gross profit'],
    coreProfit: ['Lợi nhuận kinh doanh chính', 'Core profit'],
    operatingProfit: ['Lợi nhuận thuần từ hoạt động kinh doanh', 'Operating profit'],
    profitToCost: ['Tỷ suất lợi nhuận trên giá thành', 'Core profit to cost'],
    profitToCapital: ['Tỷ suất lợi nhuận trên vốn', 'Operating profit to capital'],
    lines: ['Vì sao từng chỉ tiêu tăng, giảm', 'Why each line rose or fell'],
    ratio: ['Tỷ lệ trên doanh thu', 'Share of revenue'],
    revenueEffect: ['Do doanh thu', 'From revenue'],
    rateEffect: ['Do tỷ lệ', 'From the ratio'],
    growthOrSaving: [
      'Lợi nhuận kinh doanh chính: do quy mô hay do tiết kiệm',
      'Core profit: scale or savings',
    ],
    growthEffect: ['Quy mô doanh thu', 'Size of revenue'],
    costEfficiencyEffect: ['Hiệu quả tiết kiệm chi phí', 'Cost efficiency'],
    operatingEffects: [
      'Ảnh hưởng đến lợi nhuận thuần từ hoạt động kinh doanh',
      'Effects on operating profit',
    ],
  },
  sayings: {
    profitRose: [
      'Lợi nhuận kinh doanh chính tăng {by}, từ {from} lên {to}.',
      'Core profit rose by {by}, from {from} to {to}.',
    ],
    profitFell: [
      'Lợi nhuận kinh doanh chính giảm {by}, từ {from} xuống {to}.',
      'Core profit fell by {by}, from {from} to {to}.',
    ],
    profitHeld: ['Lợi nhuận kinh doanh chính không đổi, ở mức {to}.', 'Core profit is unchanged at {to}.'],
    helped: [
      'Thuận lợi nhất là {factor}, làm tăng {by}.',
      'The change in {factor} helped most, adding {by}.',
    ],
    hurt: ['Bất lợi nhất là {factor}, làm giảm {by}.', 'The change in {factor} hurt most, taking away {by}.'],
    hidden: [
      'Lợi nhuận tăng chỉ nhờ quy mô doanh thu thay đổi: mỗi đồng doanh thu tốn nhiều chi phí hơn, làm mất {by}.',
      'Profit rose only because revenue changed: each dong of it cost more, which took away {by}.',
    ],
  },
  formulas: [
    [
      'Lợi nhuận kinh doanh chính = doanh thu thuần − giá vốn − chi phí bán hàng − chi phí quản lý',
      'Core profit = net revenue − cost of goods sold − selling expenses − administrative expenses',
    ],
    ['Do doanh thu = chênh lệch doanh thu × tỷ lệ kỳ gốc', 'From revenue = change in revenue × base ratio'],
    [
      'Do tỷ lệ = doanh thu kỳ phân tích × chênh lệch tỷ lệ',
      'From the ratio = actual revenue × change in the ratio',
    ],
    [
      'Hiệu quả tiết kiệm chi phí = tổng ảnh hưởng của tỷ lệ lãi gộp, tỷ lệ chi phí bán hàng và tỷ lệ chi phí quản lý',
      'Cost efficiency = the effects of the gross margin, the selling ratio and the admin ratio together',
    ],
  ],
  reading: [
    'Mỗi tỷ lệ tính trên doanh thu của chính kỳ đó. Lợi nhuận tăng mà hiệu quả tiết kiệm chi phí âm là dấu hiệu tăng trưởng che lấp việc quản lý chi phí kém đi. Tỷ lệ lãi gộp phản ánh cả giá bán, giá vốn và kết cấu mặt hàng; muốn tách riêng cần số liệu từng sản phẩm.',
    'Each ratio is on its own period’s revenue. When profit rises while cost efficiency is negative, growth is masking looser control of costs. The gross margin blends price, cost and mix; telling them apart takes figures by product.',
  ],
};
