import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['So sánh phương án tài trợ', 'Financing plans compared'],
  question: [
    'Nên vay hay phát hành cổ phần, và từ mức EBIT nào thì vay có lợi?',
    'Borrow or issue shares, and from what EBIT does debt pay?',
  ],
  inputs: {
    plans: [
      'Phương án',
      'Plans',
      'Số tổng của doanh nghiệp sau khi huy động. Cần vốn chủ sở hữu để tính ROE, số cổ phần để tính EPS.',
      'The company’s totals once the money is raised. ROE needs the equity, and EPS the shares.',
    ],
    debt: ['Nợ vay', 'Debt'],
    interestRate: ['Lãi suất', 'Interest rate'],
    equity: ['Vốn chủ sở hữu', 'Ordinary equity'],
    shares: ['Số cổ phần', 'Shares'],
    priceEarnings: ['P/E', 'P/E'],
    otherLiabilities: ['Nợ không chịu lãi', 'Interest-free liabilities'],
    preferredCapital: ['Vốn ưu đãi', 'Preferred capital'],
    preferredRate: ['Tỷ lệ cổ tức ưu đãi', 'Preferred dividend rate'],
    scenarios: [
      'Kịch bản',
      'Scenarios',
      'Mỗi dòng nhập EBIT của một năm, hoặc tỷ lệ EBIT trên tổng tài sản.',
      'In each row, a year’s EBIT or else EBIT as a share of assets.',
    ],
    ebit: ['EBIT', 'EBIT'],
    returnOnAssets: ['EBIT trên tổng tài sản', 'EBIT over assets'],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Lãi vay được trừ khi tính thuế; cổ tức thì không.',
      'Interest is deductible; dividends are not.',
    ],
    ebitDistribution: [
      'Phân phối của EBIT',
      'Spread of EBIT',
      'Coi là phân phối chuẩn, để tính các xác suất.',
      'Taken as normal, for the probabilities.',
    ],
    mean: [
      'EBIT kỳ vọng',
      'Expected EBIT',
      'Mức bình quân của các khả năng.',
      'The mean of what may happen.',
    ],
    standardDeviation: [
      'Độ lệch chuẩn',
      'Standard deviation',
      'Có thể ước tính từ các năm trước.',
      'Past years can suggest it.',
    ],
    taxCreditOnLoss: [
      'Tính thuế âm khi lỗ',
      'A loss saves tax',
      'Chọn nếu khoản lỗ được bù ngay với lãi khác.',
      'Choose it if a loss is set against other profit at once.',
    ],
  },
  labels: {
    '@shares': ['Phát hành cổ phần', 'Share issue'],
    '@loan': ['Vay dài hạn', 'Term loan'],
    '@weak': ['Khó khăn', 'Weak'],
    '@expected': ['Dự kiến', 'Expected'],
    '@strong': ['Thuận lợi', 'Strong'],
    'lines.eps': ['EPS của từng phương án theo EBIT', 'Each plan’s EPS against EBIT'],
    'lines.roe': ['ROE của từng phương án theo EBIT', 'Each plan’s ROE against EBIT'],
    crossing: ['Điểm bàng quan', 'Indifference point'],
    plan: ['Phương án', 'Plan'],
    scenario: ['Kịch bản', 'Scenario'],
    best: ['Phương án tốt nhất', 'The best plan'],
    byEps: ['Theo EPS', 'By EPS'],
    byRoe: ['Theo ROE', 'By ROE'],
    byPrice: ['Theo giá cổ phần', 'By share price'],
    burden: ['Gánh nặng nợ và rủi ro', 'Debt burden and risk'],
    interest: ['Lãi vay', 'Interest'],
    debtRatio: ['Hệ số nợ', 'Debt ratio'],
    zeroEarningsEbit: ['EBIT để cổ đông hòa vốn', 'EBIT at which owners break even'],
    probabilityOfLoss: ['Xác suất lỗ', 'Chance of a loss'],
    pairs: ['Điểm bàng quan', 'Indifference points'],
    epsIndifferenceEbit: ['EBIT để EPS bằng nhau', 'EBIT for equal EPS'],
    epsAtIndifference: ['EPS tại đó', 'EPS there'],
    probabilityBelowEpsIndifference: ['Xác suất EBIT thấp hơn', 'Chance of a lower EBIT'],
    priceIndifferenceEbit: ['EBIT để giá bằng nhau', 'EBIT for equal prices'],
    roeIndifferenceEbit: ['EBIT để ROE bằng nhau', 'EBIT for equal ROE'],
    tax: ['Thuế TNDN', 'Income tax'],
    netProfit: ['Lợi nhuận sau thuế', 'Net profit'],
    eps: ['EPS', 'EPS'],
    roe: ['ROE', 'ROE'],
    sharePrice: ['Giá cổ phần', 'Share price'],
    leverageEffect: ['Tác động của đòn bẩy lên ROE', 'Effect of leverage on ROE'],
    dfl: ['Đòn bẩy tài chính (DFL)', 'Financial leverage (DFL)'],
    interestCover: ['Khả năng thanh toán lãi vay', 'Interest cover'],
  },
  sayings: {
    onePlan: [
      'Cổ đông thường có lãi khi EBIT vượt {zeroEarningsEbit}. Hãy thêm một phương án để so sánh.',
      'Ordinary shareholders earn a profit once EBIT exceeds {zeroEarningsEbit}. Add another plan to compare.',
    ],
    alwaysBest: [
      '“{first}” cho {measure} cao nhất ở mọi kịch bản đã nhập.',
      '“{first}” gives the highest {measure} in every scenario entered.',
    ],
    twoLeaders: [
      '“{first}” cho {measure} cao nhất ở kịch bản {firstIn}; “{second}” ở kịch bản {secondIn}.',
      'The highest {measure} comes from “{first}” ({firstIn}) or from “{second}” ({secondIn}), depending on the scenario.',
    ],
    level: [
      'Các phương án dẫn đầu cho {measure} bằng nhau ở mọi kịch bản đã nhập.',
      'The leading plans give the same {measure} in every scenario entered.',
    ],
    noLeader: [
      'Không phương án nào cho {measure} cao hơn hẳn ở mọi kịch bản.',
      'No one plan gives a higher {measure} than the rest in every scenario.',
    ],
    notComparable: [
      'Chưa so sánh được: hãy nhập số cổ phần, hoặc vốn chủ sở hữu, cho tất cả các phương án.',
      'The plans cannot be ranked yet: give all of them their shares, or all of them their equity.',
    ],
    crossing: [
      'Khi EBIT trên {ebit}, “{first}” cho {measure} cao hơn “{second}”.',
      'Above an EBIT of {ebit}, “{first}” gives a higher {measure} than “{second}”.',
    ],
    chance: [
      'Xác suất EBIT thấp hơn mức đó là {probabilityBelowEpsIndifference}.',
      'The chance that EBIT falls short of that is {probabilityBelowEpsIndifference}.',
    ],
    uncovered: [
      'Có kịch bản mà EBIT không đủ trả lãi vay của: {names}.',
      'In some scenario EBIT does not cover the interest of: {names}.',
    ],
    priceDiffers: [
      'Có kịch bản mà phương án cho EPS cao nhất không cho giá cổ phần cao nhất, do P/E thấp hơn. Hãy quyết định theo giá.',
      'In some scenario the plan with the highest EPS does not have the highest share price, as its P/E is lower. Go by the price.',
    ],
  },
  refusals: {
    equityOrShares: [
      'Hãy nhập vốn chủ sở hữu, số cổ phần, hoặc cả hai.',
      'Give the equity, the shares, or both.',
    ],
    ebitOrReturn: [
      'Hãy nhập EBIT hoặc EBIT trên tổng tài sản, và chỉ một trong hai.',
      'Give either EBIT or EBIT over assets, not both.',
    ],
    needsEquity: [
      'Muốn dùng tỷ lệ này, mọi phương án phải có vốn chủ sở hữu.',
      'To use this rate, every plan needs its equity.',
    ],
  },
  formulas: [
    [
      'EPS = (EBIT − lãi vay − thuế − cổ tức ưu đãi) ÷ số cổ phần; ROE chia cho vốn chủ sở hữu',
      'EPS = (EBIT − interest − tax − preferred dividends) ÷ shares; ROE divides by equity instead',
    ],
    [
      'EBIT để cổ đông hòa vốn, Z = lãi vay + cổ tức ưu đãi ÷ (1 − thuế suất)',
      'EBIT at which owners break even, Z = interest + preferred dividends ÷ (1 − tax rate)',
    ],
    [
      'Điểm bàng quan theo EPS: (EBIT − Z₁) ÷ số cổ phần₁ = (EBIT − Z₂) ÷ số cổ phần₂',
      'Indifference point by EPS: (EBIT − Z₁) ÷ shares₁ = (EBIT − Z₂) ÷ shares₂',
    ],
    ['Giá cổ phần = EPS × P/E', 'Share price = EPS × P/E'],
  ],
  reading: [
    'Vay nợ chỉ nâng ROE khi tài sản sinh lời cao hơn lãi suất. EPS cao hơn đi kèm rủi ro cao hơn và có thể bị P/E thấp hơn xóa mất, nên nếu ước tính được P/E thì hãy chọn theo giá cổ phần. Hãy đối chiếu xác suất lỗ với mức ban lãnh đạo chấp nhận, và hệ số nợ với giới hạn của bên cho vay. Các điểm bàng quan trong bảng coi khoản lỗ cũng làm giảm thuế.',
    'Debt lifts ROE only while the assets earn more than it costs. Higher EPS comes with more risk, and a lower P/E can cancel it, so choose by share price if you can estimate the P/E. Set the chance of a loss against what management accepts, and the debt ratio against lenders’ limits. The table’s indifference points treat a loss as saving tax.',
  ],
};
