import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Định giá cổ phiếu', 'Share valuation'],
  question: [
    'Theo cổ tức và lợi nhuận, cổ phiếu này đắt hay rẻ so với thị giá?',
    'Going by its dividends and earnings, is this share cheap or dear?',
  ],
  inputs: {
    dividendKnown: [
      'Cổ tức đã biết',
      'Which dividend is known',
      'Có thể để trống cổ tức nếu chỉ định giá theo P/E.',
      'The dividend may be left blank to value by P/E alone.',
    ],
    lastDividend: [
      'Cổ tức vừa trả',
      'Last dividend',
      'Bằng tiền, trên một cổ phiếu, cho cả năm.',
      'In cash, per share, for a whole year.',
    ],
    nextDividend: [
      'Cổ tức năm tới',
      'Next year’s dividend',
      'Được dùng nguyên cho năm 1, là năm đầu của giai đoạn thứ nhất.',
      'Used as it is for year 1, the first year of the first stage.',
    ],
    stages: [
      'Các giai đoạn tăng trưởng',
      'Stages of growth',
      'Để trống nếu cổ tức tăng đều ngay từ đầu, hoặc với cổ phiếu ưu đãi.',
      'Leave it blank for steady growth from the start, or for a preferred share.',
    ],
    'stages.years': ['Kéo dài', 'Length'],
    'stages.growth': ['Cổ tức tăng mỗi năm', 'Yearly dividend growth'],
    ending: [
      'Sau các giai đoạn đó',
      'After those stages',
      'Giữ cổ phiếu lâu dài, hoặc bán ở một giá dự kiến.',
      'The share is kept for good, or sold at an expected price.',
    ],
    terminalGrowth: [
      'Tăng trưởng dài hạn',
      'Long-run growth',
      'Phải thấp hơn tỷ suất sinh lời yêu cầu. Để trống là 0.',
      'It must be below the required return. Blank is 0.',
    ],
    salePrice: [
      'Giá bán dự kiến',
      'Expected sale price',
      'Vào cuối năm cuối cùng của các giai đoạn.',
      'At the end of the last stage.',
    ],
    requiredReturn: [
      'Tỷ suất sinh lời yêu cầu',
      'Required return',
      'Chi phí vốn chủ sở hữu. Cần để tính giá trị.',
      'The cost of equity. It is needed for the value.',
    ],
    marketPrice: [
      'Thị giá',
      'Market price',
      'Cần để tính tỷ suất sinh lời khi mua ở giá này.',
      'It is needed for the return to a buyer at this price.',
    ],
    eps: [
      'Thu nhập mỗi cổ phiếu (EPS)',
      'Earnings per share (EPS)',
      'Của một năm, để định giá theo P/E.',
      'For a year, to value by P/E.',
    ],
    priceEarnings: [
      'Hệ số P/E',
      'P/E ratio',
      'Của ngành hoặc các công ty tương đương.',
      'Of the industry, or of like companies.',
    ],
  },
  labels: {
    'dividendKnown.lastDividend': ['Vừa trả', 'The last'],
    'dividendKnown.nextDividend': ['Năm tới', 'The next'],
    'ending.terminalGrowth': ['Giữ lâu dài', 'Kept'],
    'ending.salePrice': ['Bán', 'Sold'],
    shareValue: ['Giá trị cổ phiếu theo cổ tức', 'Value by dividends'],
    terminalValue: ['Giá trị cuối kỳ', 'Terminal value'],
    terminalPresent: ['Giá trị cuối kỳ quy về hiện tại', 'Terminal value, discounted'],
    nextYearValue: ['Giá trị sau một năm', 'Value in a year'],
    upside: ['Chênh lệch so với thị giá', 'Against the market price'],
    impliedReturn: ['Tỷ suất sinh lời theo thị giá', 'Return at the market price'],
    dividendYield: ['Tỷ suất cổ tức', 'Dividend yield'],
    capitalGainYield: ['Tỷ suất lãi vốn', 'Capital gain yield'],
    valueByPriceEarnings: ['Giá theo P/E', 'Value by P/E'],
    dividends: ['Cổ tức dự kiến', 'Expected dividends'],
    dividend: ['Cổ tức', 'Dividend'],
    presentValue: ['Giá trị hiện tại', 'Present value'],
    parts: [
      'Giá trị hiện tại của cổ tức và giá trị cuối kỳ',
      'Present values of the dividends and the terminal value',
    ],
  },
  sayings: {
    isWorth: [
      'Với tỷ suất yêu cầu {requiredReturn}, cổ phiếu đáng giá {shareValue}.',
      'At a required return of {requiredReturn}, the share is worth {shareValue}.',
    ],
    above: [
      'Với tỷ suất yêu cầu {requiredReturn}, cổ phiếu đáng giá {shareValue}, cao hơn thị giá {gap}.',
      'At a required return of {requiredReturn}, the share is worth {shareValue}, {gap} above its market price.',
    ],
    below: [
      'Với tỷ suất yêu cầu {requiredReturn}, cổ phiếu đáng giá {shareValue}, thấp hơn thị giá {gap}.',
      'At a required return of {requiredReturn}, the share is worth {shareValue}, {gap} below its market price.',
    ],
    equal: [
      'Với tỷ suất yêu cầu {requiredReturn}, cổ phiếu đáng giá đúng thị giá, {shareValue}.',
      'At a required return of {requiredReturn}, the share is worth just its market price, {shareValue}.',
    ],
    implies: [
      'Mua ở giá {marketPrice} thì tỷ suất sinh lời kỳ vọng là {impliedReturn} một năm.',
      'A buyer at {marketPrice} can expect {impliedReturn} a year.',
    ],
    noReturnFits: [
      'Không có tỷ suất sinh lời nào làm các khoản thu này bằng thị giá.',
      'No rate of return makes these receipts worth the market price.',
    ],
    byMultiple: [
      'Theo P/E {priceEarnings}, giá là {valueByPriceEarnings}.',
      'At a P/E of {priceEarnings}, it is worth {valueByPriceEarnings}.',
    ],
    noEarnings: [
      'EPS không dương, nên không định giá được theo P/E.',
      'With no positive earnings, it cannot be valued by P/E.',
    ],
    noDividends: [
      'Mô hình cổ tức không định giá được công ty không trả cổ tức. Kết quả 0 không có nghĩa cổ phiếu vô giá trị.',
      'A dividend model cannot value a company that pays none. A result of 0 does not mean that the share is worthless.',
    ],
    restsOnTerminal: [
      '{terminalShare} giá trị đến từ giá trị cuối kỳ, vốn rất nhạy với tăng trưởng dài hạn và tỷ suất yêu cầu. Hãy thử vài mức khác.',
      '{terminalShare} of the value comes from the terminal value, which swings with the long-run growth and the required return. Try a few others.',
    ],
    restsOnGrowth: [
      'Giá trị này rất nhạy với khoảng cách giữa tỷ suất yêu cầu và tăng trưởng dài hạn. Hãy thử vài mức khác.',
      'This value swings with the gap between the required return and the long-run growth. Try a few others.',
    ],
  },
  refusals: {
    oneDividend: [
      'Hãy nhập đúng một mức cổ tức, hoặc nhập cả EPS và P/E.',
      'Give exactly one dividend, or else both EPS and P/E.',
    ],
    returnOrPrice: [
      'Hãy nhập tỷ suất sinh lời yêu cầu, thị giá, hoặc cả hai.',
      'Give the required return, the market price, or both.',
    ],
    growthTooHigh: [
      'Tăng trưởng dài hạn phải thấp hơn tỷ suất sinh lời yêu cầu.',
      'Long-run growth must be below the required return.',
    ],
    tooManyYears: [
      'Các giai đoạn cộng lại tối đa {count} năm.',
      'The stages take at most {count} years in all.',
    ],
    saleNeedsStage: [
      'Hãy nhập ít nhất một giai đoạn, để biết bán vào năm nào.',
      'Give at least one stage, to say in which year it is sold.',
    ],
    saleOrGrowth: [
      'Hãy nhập giá bán hoặc tăng trưởng dài hạn, chỉ một trong hai.',
      'Give a sale price or a long-run growth, not both.',
    ],
  },
  formulas: [
    [
      'Cổ tức năm t = cổ tức năm trước × (1 + tăng trưởng năm t)',
      'Dividend of year t = the year before’s × (1 + growth of year t)',
    ],
    [
      'Giá trị cuối kỳ = giá bán, hoặc cổ tức năm kế tiếp ÷ (k − tăng trưởng dài hạn), với k là tỷ suất yêu cầu',
      'Terminal value = the sale price, or the following dividend ÷ (k − long-run growth), where k is the required return',
    ],
    [
      'Giá trị = Σ cổ tức năm t ÷ (1 + k)ᵗ + giá trị cuối kỳ ÷ (1 + k)ⁿ',
      'Value = Σ dividend of year t ÷ (1 + k)ᵗ + terminal value ÷ (1 + k)ⁿ',
    ],
    [
      'Tỷ suất sinh lời theo thị giá: mức k làm giá trị bằng thị giá',
      'Return at the market price: the k at which the value equals it',
    ],
    ['Giá theo P/E = EPS × P/E', 'Value by P/E = EPS × P/E'],
  ],
  reading: [
    'Giá trị cao hơn thị giá là dấu hiệu nên mua, nhưng chỉ đáng tin bằng các giả định đã nhập. Công ty giữ lại phần lớn lợi nhuận dễ bị định giá thấp nếu tốc độ tăng cổ tức không phản ánh điều đó.',
    'A value over the market price is a sign to buy, but only as sound as its assumptions. A company that keeps most of its profit is undervalued here unless the dividend growth reflects that.',
  ],
};
