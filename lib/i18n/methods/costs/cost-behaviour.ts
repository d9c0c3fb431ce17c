import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Tách định phí và biến phí', 'Fixed and variable cost estimate'],
  question: [
    'Trong khoản chi phí này, bao nhiêu là định phí, bao nhiêu là biến phí?',
    'How much of this cost is fixed, and how much varies with activity?',
  ],
  inputs: {
    observations: [
      'Số liệu các kỳ',
      'Past periods',
      'Các kỳ dài bằng nhau. Mức hoạt động là sản lượng, giờ máy hoặc doanh thu (tính bằng đồng, nếu lấy từ báo cáo).',
      'Periods of one length. Activity is units, machine hours or revenue (in dong, if from the statements).',
    ],
    'observations.name': ['Kỳ', 'Period'],
    activity: ['Mức hoạt động', 'Activity'],
    cost: ['Chi phí', 'Cost'],
    forecastActivities: [
      'Mức hoạt động dự báo',
      'Activity levels to forecast',
      'Cùng đơn vị với mức hoạt động ở trên.',
      'In the same unit as the activity above.',
    ],
  },
  labels: {
    '@month1': ['Tháng 1', 'January'],
    '@month2': ['Tháng 2', 'February'],
    '@month3': ['Tháng 3', 'March'],
    '@month4': ['Tháng 4', 'April'],
    '@month5': ['Tháng 5', 'May'],
    '@month6': ['Tháng 6', 'June'],
    chart: ['Chi phí theo mức hoạt động', 'Cost against activity'],
    observed: ['Thực tế', 'Observed'],
    estimates: ['Hai cách ước lượng', 'The two estimates'],
    method: ['Phương pháp', 'Method'],
    leastSquares: ['Bình phương tối thiểu', 'Least squares'],
    highLow: ['Cực trị', 'High-low'],
    fixedCost: ['Định phí', 'Fixed cost'],
    variableRate: ['Biến phí đơn vị', 'Variable rate'],
    plausible: ['Hợp lý về kinh tế', 'Plausible'],
    correlation: ['Hệ số tương quan', 'Correlation'],
    rSquared: ['R²', 'R²'],
    fixedShare: ['Tỷ trọng định phí', 'Fixed share'],
    forecasts: ['Chi phí dự báo', 'Forecast cost'],
    highLowCost: ['Theo cực trị', 'By high-low'],
    leastSquaresCost: ['Theo bình phương tối thiểu', 'By least squares'],
    costPerUnit: ['Chi phí đơn vị', 'Cost per unit'],
    extrapolated: ['Ngoài phạm vi quan sát', 'Outside the range seen'],
  },
  sayings: {
    split: [
      'Chi phí gồm khoảng {fixedCost} định phí mỗi kỳ và {variableRate} biến phí cho mỗi đơn vị hoạt động.',
      'The cost is about {fixedCost} fixed a period, plus {variableRate} for each unit of activity.',
    ],
    noSplit: [
      'Số liệu này không cho cách tách hợp lý: đường ước lượng có định phí {fixedCost} và biến phí đơn vị {variableRate}, trong khi cả hai đều không thể âm.',
      'These figures give no plausible split: the line has a fixed cost of {fixedCost} and a variable rate of {variableRate}, and neither can be negative.',
    ],
    explained: [
      'Mức hoạt động giải thích {rSquared} biến động của chi phí.',
      'Activity explains {rSquared} of the variation in cost.',
    ],
    forecast: [
      'Ở mức hoạt động {activity}, chi phí dự kiến là {leastSquaresCost}.',
      'At an activity of {activity}, expect a cost of {leastSquaresCost}.',
    ],
    highLowImplausible: [
      'Phương pháp cực trị cho định phí hoặc biến phí âm; đừng dùng kết quả đó.',
      'High-low gives a negative fixed or variable cost; do not use it.',
    ],
    loose: [
      'Mức hoạt động giải thích chưa đến một nửa biến động chi phí. Hãy thử thước đo hoạt động khác.',
      'Activity explains under half of the variation in cost. Try another measure of activity.',
    ],
    twoPoints: [
      'Đường thẳng luôn đi qua đúng hai điểm, nên cần thêm kỳ mới biết ước lượng có đáng tin không.',
      'A line always fits two points, so it takes more periods to tell whether the estimate holds.',
    ],
    beyondRange: [
      'Có mức dự báo nằm ngoài phạm vi đã quan sát; ở đó định phí và biến phí có thể khác.',
      'A forecast lies outside the activity seen so far, where costs may behave differently.',
    ],
  },
  refusals: {
    neverVaries: [
      'Cần ít nhất hai mức hoạt động khác nhau.',
      'It takes at least two different levels of activity.',
    ],
  },
  formulas: [
    ['Chi phí = định phí + biến phí đơn vị × mức hoạt động', 'Cost = fixed cost + variable rate × activity'],
    [
      'Cực trị: biến phí đơn vị = chênh lệch chi phí ÷ chênh lệch hoạt động, giữa kỳ hoạt động cao nhất và thấp nhất',
      'High-low: variable rate = difference in cost ÷ difference in activity, between the busiest and the quietest period',
    ],
    [
      'Bình phương tối thiểu: biến phí đơn vị = Σ(x − x̄)(y − ȳ) ÷ Σ(x − x̄)²; định phí = ȳ − biến phí đơn vị × x̄',
      'Least squares: variable rate = Σ(x − x̄)(y − ȳ) ÷ Σ(x − x̄)²; fixed cost = ȳ − variable rate × x̄',
    ],
  ],
  reading: [
    'Kết luận dựa trên bình phương tối thiểu vì cách này dùng mọi kỳ. Phương pháp cực trị chỉ dùng hai mức hoạt động, nên một kỳ bất thường đủ làm sai kết quả. Giá cả thay đổi giữa các kỳ cũng làm lệch cả hai cách.',
    'The answer uses least squares, which draws on every period. High-low uses two levels of activity, so one odd period is enough to spoil it. Price changes between periods distort both.',
  ],
};
