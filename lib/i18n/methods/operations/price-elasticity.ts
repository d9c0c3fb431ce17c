import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Độ co giãn của cầu và giá bán tối ưu', 'Price elasticity and best price'],
  question: [
    'Đổi giá thì lượng bán đổi bao nhiêu, và giá nào có lợi nhất?',
    'How much do sales move with price, and what price pays best?',
  ],
  inputs: {
    points: [
      'Các mức giá đã quan sát',
      'Prices observed',
      'Ít nhất hai dòng, của các kỳ dài bằng nhau. Mỗi dòng được so với dòng ngay trên.',
      'At least two rows, for periods of equal length. Each is compared with the one above.',
    ],
    price: ['Giá bán', 'Price'],
    quantity: ['Lượng tiêu thụ', 'Quantity sold'],
    unitVariableCost: [
      'Biến phí đơn vị',
      'Variable cost per unit',
      'Cần có để tìm giá cho lợi nhuận cao nhất.',
      'Needed for the price with the highest profit.',
    ],
  },
  labels: {
    demandChart: ['Lượng tiêu thụ theo giá bán', 'Quantity against price'],
    takingsChart: ['Kết quả ước tính theo giá bán', 'Estimated earnings against price'],
    observed: ['Quan sát', 'Observed'],
    demandLine: ['Đường cầu ước tính', 'Fitted demand line'],
    money: ['Số tiền', 'Amount'],
    bestPrices: ['Giá tối ưu trên đường cầu', 'The best prices on the demand line'],
    byStep: ['Độ co giãn qua từng lần đổi giá', 'Elasticity at each change of price'],
    byPrice: ['Kết quả ở từng mức giá', 'Earnings at each price'],
    revenue: ['Doanh thu', 'Revenue'],
    contribution: ['Số dư đảm phí', 'Contribution'],
    revenueOptimum: ['Doanh thu cao nhất', 'Highest revenue'],
    profitOptimum: ['Lợi nhuận cao nhất', 'Highest profit'],
    withinRange: ['Trong khoảng giá đã quan sát', 'Within the prices observed'],
    fromPrice: ['Từ giá', 'From'],
    toPrice: ['Đến giá', 'To'],
    elasticity: ['Độ co giãn', 'Elasticity'],
    arcElasticity: ['Co giãn khoảng', 'Arc elasticity'],
    revenueChange: ['Thay đổi doanh thu', 'Change in revenue'],
    kind: ['Mức co giãn', 'Demand is'],
    'kind.elastic': ['Co giãn nhiều', 'Elastic'],
    'kind.unit': ['Co giãn đơn vị', 'Unit elastic'],
    'kind.inelastic': ['Ít co giãn', 'Inelastic'],
    'kind.abnormal': ['Bất thường', 'Abnormal'],
    intercept: ['Lượng bán khi giá bằng 0', 'Quantity at a price of zero'],
    slope: [
      'Lượng bán thay đổi khi giá tăng một đơn vị tiền',
      'Change in quantity for each unit of money added to the price',
    ],
  },
  sayings: {
    bestForProfit: [
      'Lợi nhuận ước tính cao nhất ở giá {price}, với số dư đảm phí {contribution}.',
      'Profit is estimated to peak at a price of {price}, with a contribution of {contribution}.',
    ],
    bestForRevenue: [
      'Doanh thu ước tính cao nhất ở giá {price}, đạt {revenue}.',
      'Revenue is estimated to peak at a price of {price}, where it is {revenue}.',
    ],
    noBestPrice: [
      'Số liệu không cho thấy lượng bán giảm khi giá tăng, nên không tìm được giá tối ưu.',
      'The figures do not show sales falling as the price rises, so there is no best price.',
    ],
    elastic: [
      'Từ giá {fromPrice} sang {toPrice}, độ co giãn là {elasticity}: lượng bán đổi mạnh hơn giá.',
      'From {fromPrice} to {toPrice} the elasticity is {elasticity}: quantity moves more than price.',
    ],
    unit: [
      'Từ giá {fromPrice} sang {toPrice}, độ co giãn là {elasticity}: lượng bán đổi cùng tỷ lệ với giá.',
      'From {fromPrice} to {toPrice} the elasticity is {elasticity}: quantity moves as much as price.',
    ],
    inelastic: [
      'Từ giá {fromPrice} sang {toPrice}, độ co giãn là {elasticity}: lượng bán ít nhạy với giá.',
      'From {fromPrice} to {toPrice} the elasticity is {elasticity}: quantity moves less than price.',
    ],
    abnormal: [
      'Từ giá {fromPrice} sang {toPrice}, lượng bán đổi cùng chiều với giá.',
      'From {fromPrice} to {toPrice}, quantity moved the same way as price.',
    ],
    outOfRange: [
      'Có giá tối ưu nằm ngoài khoảng giá đã quan sát. Đó chỉ là ngoại suy; hãy thử trên quy mô nhỏ trước.',
      'A best price lies outside the prices observed. It is only an extrapolation; try it on a small scale first.',
    ],
    otherCauses: [
      'Có lần giá và lượng bán cùng tăng hoặc cùng giảm: yếu tố khác ngoài giá đã tác động, nên đường cầu kém tin cậy.',
      'At some step price and quantity moved together: something besides price was at work, so the line is less reliable.',
    ],
    noProfit: [
      'Theo đường cầu này, không bán được hàng ở mức giá nào cao hơn biến phí.',
      'On this demand line, nothing sells at any price above the variable cost.',
    ],
  },
  refusals: {
    samePrice: ['Giá phải khác giá ở dòng ngay trên.', 'The price must differ from the one above.'],
  },
  formulas: [
    [
      'Độ co giãn = % thay đổi lượng bán ÷ % thay đổi giá, so với dòng trước',
      'Elasticity = % change in quantity ÷ % change in price, from the row before',
    ],
    [
      'Co giãn khoảng: như trên, nhưng so với số bình quân của hai dòng',
      'Arc elasticity: the same, measured from the mean of the two rows',
    ],
    [
      'Đường cầu: lượng bán = a + b × giá, theo bình phương nhỏ nhất',
      'Demand line: quantity = a + b × price, by least squares',
    ],
    [
      'Giá cho doanh thu cao nhất = −a ÷ (2 × b); giá cho lợi nhuận cao nhất = (biến phí đơn vị − a ÷ b) ÷ 2',
      'Price for the highest revenue = −a ÷ (2 × b); for the highest profit = (variable cost − a ÷ b) ÷ 2',
    ],
  ],
  reading: [
    'Khi độ co giãn dưới −1, giảm giá một chút làm doanh thu tăng; từ −1 đến 0 thì làm doanh thu giảm. Kết quả giả định cầu là đường thẳng và chỉ có giá thay đổi. Muốn đo độ co giãn theo thu nhập hay quảng cáo, nhập chúng vào cột giá và chỉ đọc các cột độ co giãn.',
    'Below −1, a slightly lower price brings more revenue; between −1 and 0 it brings less. Demand is taken to be a straight line, with nothing but price changing. For elasticity to income or advertising, enter that as the price and read the elasticities alone.',
  ],
};
