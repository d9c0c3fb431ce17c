import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Rủi ro và tỷ suất sinh lời', 'Risk, return and beta'],
  question: [
    'Khoản đầu tư nào rủi ro hơn, kết hợp lại bớt được bao nhiêu, và mức sinh lời có xứng đáng không?',
    'Which investment is riskier, what does mixing them save, and is the return enough?',
  ],
  inputs: {
    assets: [
      'Các tài sản',
      'The assets',
      'Mỗi tài sản có cùng số kỳ đã qua, hoặc cùng số tình huống.',
      'Each has the same number of past periods, or of scenarios.',
    ],
    returns: ['Tỷ suất sinh lời', 'Returns'],
    probabilities: [
      'Xác suất từng tình huống',
      'Probability of each scenario',
      'Cộng lại bằng 100%. Để trống nếu là số liệu quá khứ.',
      'They add up to 100%. Leave it blank for past returns.',
    ],
    portfolios: [
      'Các danh mục',
      'Portfolios',
      'Số tiền hoặc tỷ trọng của từng tài sản, theo thứ tự ở trên.',
      'The amount or share in each asset, in the order above.',
    ],
    weights: ['Phần của từng tài sản', 'Weight of each asset'],
    marketReturns: [
      'Tỷ suất sinh lời thị trường',
      'Market returns',
      'Của một chỉ số như VN-Index, trong cùng các kỳ. Cần để tính beta.',
      'Of an index such as the VN-Index, in the same periods. Beta needs them.',
    ],
    riskFreeRate: [
      'Lãi suất phi rủi ro',
      'Risk-free rate',
      'Cho cùng độ dài kỳ: số liệu tháng thì dùng lãi suất tháng.',
      'For the same length of period: a monthly rate for monthly returns.',
    ],
  },
  labels: {
    '@steel': ['Thép Sao Mai', 'Sao Mai Steel'],
    '@power': ['Điện Suối Mơ', 'Suoi Mo Power'],
    '@mix': ['Danh mục 40/60', '40/60 mix'],
    investment: ['Khoản đầu tư', 'Investment'],
    totalRisk: ['Mức sinh lời và tổng rủi ro', 'Return and total risk'],
    marketRisk: ['Rủi ro so với thị trường', 'Risk against the market'],
    calledFor: ['Mức sinh lời mà rủi ro đòi hỏi', 'The return that the risk calls for'],
    market: ['Thị trường', 'The market'],
    expectedReturn: ['Sinh lời kỳ vọng', 'Expected return'],
    variance: ['Phương sai', 'Variance'],
    standardDeviation: ['Độ lệch chuẩn', 'Standard deviation'],
    coefficientOfVariation: ['Hệ số biến thiên', 'Coefficient of variation'],
    averageStandardDeviation: ['Độ lệch chuẩn bình quân', 'Average deviation of its assets'],
    beta: ['Beta', 'Beta'],
    correlation: ['Hệ số tương quan', 'Correlation'],
    systematicRisk: ['Rủi ro hệ thống', 'Systematic risk'],
    diversifiableRisk: ['Rủi ro có thể đa dạng hóa', 'Diversifiable risk'],
    requiredReturn: ['Yêu cầu theo beta (SML)', 'Required by beta (SML)'],
    alpha: ['Vượt mức yêu cầu (alpha)', 'Above that (alpha)'],
    cmlReturn: ['Yêu cầu theo tổng rủi ro (CML)', 'Required by total risk (CML)'],
    priceOfRisk: ['Giá của rủi ro', 'Price of risk'],
    byDeviation: ['Mức sinh lời theo tổng rủi ro', 'Return against total risk'],
    byBeta: ['Mức sinh lời theo beta', 'Return against beta'],
    cml: ['Đường thị trường vốn (CML)', 'Capital market line'],
    sml: ['Đường thị trường chứng khoán (SML)', 'Security market line'],
  },
  sayings: {
    alone: [
      '“{name}” có mức sinh lời kỳ vọng {expectedReturn}, với độ lệch chuẩn {standardDeviation}.',
      '“{name}” has an expected return of {expectedReturn}, with a standard deviation of {standardDeviation}.',
    ],
    alike: [
      'Các tài sản biến động như nhau, với độ lệch chuẩn {standardDeviation}.',
      'The assets vary alike, with a standard deviation of {standardDeviation}.',
    ],
    riskiest: [
      '“{name}” biến động mạnh nhất: độ lệch chuẩn {standardDeviation}, quanh mức sinh lời kỳ vọng {expectedReturn}.',
      '“{name}” varies most: a standard deviation of {standardDeviation} around an expected return of {expectedReturn}.',
    ],
    diversifies: [
      'Nhờ đa dạng hóa, độ lệch chuẩn của “{name}” là {standardDeviation} thay vì {averageStandardDeviation}.',
      'By diversifying, “{name}” has a deviation of {standardDeviation} instead of {averageStandardDeviation}.',
    ],
    noGain: [
      'Không danh mục nào giảm được rủi ro nhờ đa dạng hóa.',
      'No portfolio removes any risk by diversifying.',
    ],
    outperform: [
      'Sinh lời cao hơn mức beta đòi hỏi: {outperforming}.',
      'Earning more than beta calls for: {outperforming}.',
    ],
    noneOutperforms: [
      'Không khoản nào sinh lời cao hơn mức beta đòi hỏi.',
      'None earns more than its beta calls for.',
    ],
    shortHistory: [
      'Chỉ có {count} kỳ số liệu, nên các ước lượng này còn kém chắc chắn.',
      'With only {count} periods of history, these estimates are rough.',
    ],
  },
  refusals: {
    sameCount: [
      'Cần đúng {count} số, bằng số tỷ suất sinh lời của tài sản đầu tiên.',
      'It needs exactly {count}, as many as the first asset has returns.',
    ],
    sumToOne: ['Các xác suất phải cộng lại bằng 100%.', 'The probabilities must add up to 100%.'],
    oneWeightEach: [
      'Cần đúng {count} số, mỗi tài sản một số. Ghi 0 cho tài sản không nắm giữ.',
      'It needs exactly {count}, one for each asset. Enter 0 for one that is not held.',
    ],
    noWeight: ['Cần ít nhất một số lớn hơn 0.', 'At least one weight must be above 0.'],
    flatMarket: [
      'Tỷ suất của thị trường phải có thay đổi thì mới tính được beta.',
      'The market’s returns must vary for beta to be found.',
    ],
  },
  formulas: [
    [
      'Theo tình huống: kỳ vọng = Σ xác suất × tỷ suất; phương sai = Σ xác suất × (tỷ suất − kỳ vọng)²',
      'Scenarios: expected return = Σ probability × return; variance = Σ probability × (return − expected)²',
    ],
    [
      'Theo quá khứ: kỳ vọng = bình quân; phương sai = Σ (tỷ suất − bình quân)² ÷ (n − 1)',
      'History: expected return = the mean; variance = Σ (return − mean)² ÷ (n − 1)',
    ],
    [
      'Beta = hiệp phương sai với thị trường ÷ phương sai của thị trường',
      'Beta = covariance with the market ÷ the market’s variance',
    ],
    [
      'Rủi ro hệ thống = |beta| × độ lệch chuẩn của thị trường; phần còn lại của độ lệch chuẩn có thể đa dạng hóa',
      'Systematic risk = |beta| × the market’s deviation; the rest of the deviation is diversifiable',
    ],
    [
      'SML = lãi suất phi rủi ro + beta × (kỳ vọng thị trường − lãi suất phi rủi ro)',
      'SML = risk-free rate + beta × (market return − risk-free rate)',
    ],
    [
      'CML = lãi suất phi rủi ro + giá của rủi ro × độ lệch chuẩn',
      'CML = risk-free rate + price of risk × standard deviation',
    ],
    [
      'Giá của rủi ro = (kỳ vọng thị trường − lãi suất phi rủi ro) ÷ độ lệch chuẩn của thị trường',
      'Price of risk = (market return − risk-free rate) ÷ the market’s deviation',
    ],
  ],
  reading: [
    'Các tài sản càng ít lên xuống cùng nhau, danh mục càng bớt được nhiều rủi ro. Beta trên 1 là biến động mạnh hơn thị trường, dưới 1 là nhẹ hơn. Mọi kết quả tính cho một kỳ của số liệu, không quy ra năm.',
    'The less the assets move together, the more risk a portfolio sheds. A beta over 1 moves more than the market, and one under 1 less. All results are for one period of the data, and are not made yearly.',
  ],
};
