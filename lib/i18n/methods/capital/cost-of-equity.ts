import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Chi phí sử dụng vốn chủ sở hữu', 'Cost of equity'],
  question: ['Cổ đông đòi hỏi tỷ suất sinh lời bao nhiêu?', 'What return do the shareholders require?'],
  inputs: {
    capm: [
      'Mô hình CAPM',
      'CAPM',
      'Dựa trên rủi ro so với thị trường. Bỏ trống nếu không dùng.',
      'From risk against the market. Leave blank to skip it.',
    ],
    riskFreeRate: [
      'Lãi suất phi rủi ro',
      'Risk-free rate',
      'Lợi suất trái phiếu Chính phủ dài hạn.',
      'The yield of long government bonds.',
    ],
    market: [
      'Thị trường nhập theo',
      'Enter the market’s',
      'Phần bù là mức vượt lãi suất phi rủi ro.',
      'The premium is the excess over the risk-free rate.',
    ],
    marketRiskPremium: [
      'Phần bù rủi ro thị trường',
      'Market risk premium',
      'Mức kỳ vọng dài hạn.',
      'As expected in the long run.',
    ],
    marketReturn: [
      'Tỷ suất sinh lời thị trường',
      'Market return',
      'Mức kỳ vọng dài hạn.',
      'As expected in the long run.',
    ],
    betaFrom: [
      'Lấy beta của',
      'Take the beta of',
      'Công ty chưa niêm yết dùng beta ngành.',
      'An unlisted company uses its industry’s.',
    ],
    beta: ['Hệ số beta', 'Beta', 'Bằng 1 là rủi ro ngang thị trường.', '1 is as risky as the market.'],
    unleveredBeta: [
      'Beta không nợ',
      'Unlevered beta',
      'Của ngành, đã loại ảnh hưởng của nợ vay.',
      'The industry’s, with the effect of debt removed.',
    ],
    debtToEquity: [
      'Nợ vay trên vốn chủ',
      'Debt to equity',
      'Chỉ tính nợ chịu lãi.',
      'Only debt that bears interest.',
    ],
    extraPremium: [
      'Phần bù thêm',
      'Extra premium',
      'Cho quy mô nhỏ hoặc rủi ro quốc gia.',
      'For small size or country risk.',
    ],
    dividendGrowth: [
      'Mô hình tăng trưởng cổ tức',
      'Dividend growth',
      'Cho công ty trả cổ tức đều. Bỏ trống nếu không dùng.',
      'For a steady payer of dividends. Leave blank to skip it.',
    ],
    price: ['Thị giá', 'Share price', 'Của một cổ phiếu.', 'Of one share.'],
    dividendOf: [
      'Cổ tức của',
      'Dividend of',
      'Cổ tức vừa trả được tính tăng thêm một năm.',
      'The last dividend is grown by a year.',
    ],
    lastDividend: ['Cổ tức vừa trả', 'Last dividend', 'Bằng tiền, trên một cổ phiếu.', 'In cash, per share.'],
    nextDividend: ['Cổ tức năm tới', 'Next dividend', 'Bằng tiền, trên một cổ phiếu.', 'In cash, per share.'],
    growthFrom: [
      'Tốc độ tăng',
      'Growth is',
      'Có thể suy ra từ lợi nhuận giữ lại.',
      'It can be derived from the profit retained.',
    ],
    growth: [
      'Tốc độ tăng cổ tức',
      'Dividend growth rate',
      'Mỗi năm, duy trì lâu dài.',
      'Each year, for good.',
    ],
    returnOnEquity: ['ROE', 'ROE', 'Lợi nhuận sau thuế trên vốn chủ sở hữu.', 'Net profit over equity.'],
    payoutRatio: [
      'Tỷ lệ trả cổ tức',
      'Payout ratio',
      'Phần lợi nhuận đem chia.',
      'The share of profit paid out.',
    ],
    bondYieldPlusPremium: [
      'Lợi suất trái phiếu cộng phần bù',
      'Bond yield plus a premium',
      'Ước lượng nhanh từ chi phí nợ. Bỏ trống nếu không dùng.',
      'A quick estimate from the cost of debt. Leave blank to skip it.',
    ],
    bondYield: [
      'Lợi suất trái phiếu',
      'Bond yield',
      'Của nợ dài hạn của chính công ty.',
      'On the company’s own long-term debt.',
    ],
    premium: ['Phần bù', 'Premium', 'Mức cổ đông đòi hỏi cao hơn chủ nợ.', 'What owners ask above lenders.'],
    use: [
      'Ước lượng được chọn',
      'Estimate to use',
      'Bình quân chỉ tính các mô hình đã nhập.',
      'The average covers only the models filled in.',
    ],
    flotationRate: [
      'Tỷ lệ chi phí phát hành',
      'Issue costs',
      'Tính trên giá bán, nếu phát hành cổ phiếu mới.',
      'As a share of the price, if new shares are sold.',
    ],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Dùng để điều chỉnh beta theo nợ vay.',
      'For adjusting the beta to the debt.',
    ],
    preferred: [
      'Cổ phiếu ưu đãi',
      'Preferred shares',
      'Loại hưởng cổ tức cố định.',
      'Those with a fixed dividend.',
    ],
    dividend: ['Cổ tức ưu đãi', 'Preferred dividend', 'Mỗi năm, trên một cổ phiếu.', 'Each year, per share.'],
  },
  labels: {
    'market.premium': ['Phần bù rủi ro', 'Risk premium'],
    'market.return': ['Tỷ suất sinh lời', 'Return'],
    'betaFrom.own': ['Công ty', 'The company'],
    'betaFrom.industry': ['Ngành', 'The industry'],
    'dividendOf.last': ['Năm vừa qua', 'The past year'],
    'dividendOf.next': ['Năm tới', 'The coming year'],
    'growthFrom.given': ['Nhập trực tiếp', 'Entered'],
    'growthFrom.retention': ['Tính từ ROE', 'Derived from ROE'],
    'use.average': ['Bình quân các ước lượng', 'Average of the estimates'],
    estimates: ['Các ước lượng', 'The estimates'],
    estimate: ['Ước lượng', 'Estimate'],
    chosen: ['Mức được chọn', 'Rate used'],
    bySource: ['Chi phí theo nguồn vốn', 'Cost by source'],
    capmCost: ['Theo CAPM', 'By CAPM'],
    dividendGrowthCost: ['Theo tăng trưởng cổ tức', 'By dividend growth'],
    bondYieldPlusPremiumCost: ['Theo lợi suất trái phiếu', 'By bond yield'],
    retainedEarningsCost: ['Lợi nhuận để lại', 'Retained earnings'],
    newSharesCost: ['Cổ phiếu thường mới', 'New ordinary shares'],
    preferredCost: ['Cổ phiếu ưu đãi', 'Preferred shares'],
  },
  sayings: {
    single: [
      'Chi phí vốn chủ sở hữu, kể cả lợi nhuận để lại, là {retainedEarningsCost} một năm.',
      'Equity, retained earnings included, costs {retainedEarningsCost} a year.',
    ],
    averaged: [
      'Chi phí vốn chủ sở hữu, kể cả lợi nhuận để lại, là {retainedEarningsCost} một năm, bình quân của các ước lượng từ {low} đến {high}.',
      'Equity, retained earnings included, costs {retainedEarningsCost} a year, the average of estimates from {low} to {high}.',
    ],
    newShares: [
      'Tính cả chi phí phát hành, cổ phiếu thường mới có chi phí {newSharesCost}.',
      'With issue costs, new ordinary shares cost {newSharesCost}.',
    ],
    preferred: [
      'Cổ phiếu ưu đãi có chi phí {preferredCost} một năm.',
      'Preferred shares cost {preferredCost} a year.',
    ],
    notPositive: [
      'Có ước lượng không dương, điều không cổ đông nào chấp nhận. Hãy xem lại số liệu.',
      'An estimate is zero or less, which no shareholder would accept. Check its inputs.',
    ],
    farApart: [
      'Các ước lượng chênh nhau hơn 5 điểm phần trăm. Hãy xem lại giả định trước khi dùng.',
      'The estimates are more than 5 points apart. Check their assumptions before you use one.',
    ],
  },
  refusals: {
    noModel: ['Hãy nhập số liệu cho ít nhất một mô hình.', 'Fill in at least one of the models.'],
    returnOrPremium: [
      'Hãy nhập phần bù rủi ro hoặc tỷ suất sinh lời thị trường, và chỉ một trong hai.',
      'Give either the market’s risk premium or its return, not both.',
    ],
    oneBeta: [
      'Hãy nhập beta của công ty hoặc beta không nợ, và chỉ một trong hai.',
      'Give either the company’s beta or an unlevered one, not both.',
    ],
    oneDividend: [
      'Hãy nhập cổ tức vừa trả hoặc cổ tức năm tới, và chỉ một trong hai.',
      'Give either the last dividend or the next, not both.',
    ],
    growthOrRetention: [
      'Hãy nhập tốc độ tăng cổ tức, hoặc ROE cùng tỷ lệ trả cổ tức, và chỉ một trong hai cách.',
      'Give either the growth rate, or ROE with the payout ratio, not both.',
    ],
    notEstimated: ['Mô hình được chọn chưa có số liệu.', 'The chosen model has not been filled in.'],
  },
  formulas: [
    [
      'CAPM = lãi suất phi rủi ro + beta × phần bù rủi ro thị trường + phần bù thêm',
      'CAPM = risk-free rate + beta × market risk premium + extra premium',
    ],
    [
      'Beta = beta không nợ × (1 + (1 − thuế suất) × nợ vay ÷ vốn chủ)',
      'Beta = unlevered beta × (1 + (1 − tax rate) × debt ÷ equity)',
    ],
    [
      'Theo tăng trưởng cổ tức = cổ tức năm tới ÷ thị giá + tốc độ tăng',
      'By dividend growth = next dividend ÷ price + growth',
    ],
    [
      'Cổ phiếu mới: tỷ suất cổ tức được chia cho (1 − tỷ lệ chi phí phát hành); nếu không có số liệu cổ tức thì chia cả chi phí vốn',
      'New shares: the dividend yield is divided by (1 − issue costs); without dividend figures, the whole cost is',
    ],
    [
      'Cổ phiếu ưu đãi = cổ tức ÷ (giá × (1 − tỷ lệ chi phí phát hành))',
      'Preferred shares = dividend ÷ (price × (1 − issue costs))',
    ],
  ],
  reading: [
    'Lợi nhuận để lại cũng có giá, vì cổ đông có thể đem số tiền đó đầu tư nơi khác. Cổ tức không được trừ khi tính thuế nên không có bước điều chỉnh thuế. Lãi suất thị trường và beta trong ví dụ chỉ để minh họa; hãy dùng số liệu hiện hành của bạn.',
    'Retained earnings have a price too, since the owners could invest that money elsewhere. Dividends are not deductible, so there is no adjustment for tax. The example’s market rates and beta are only illustrations; use current ones of your own.',
  ],
};
