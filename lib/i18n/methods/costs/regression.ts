import type { MethodTexts } from '../texts';
import { CONFIDENCE } from './observations';

export const texts: MethodTexts = {
  name: ['Hồi quy và dự báo', 'Regression and forecast'],
  question: [
    'Chỉ tiêu này phụ thuộc vào những yếu tố nào, và dự báo được bao nhiêu?',
    'What drives this figure, and what does that forecast?',
  ],
  inputs: {
    dependent: [
      'Biến phụ thuộc',
      'Dependent variable',
      'Chỉ tiêu cần giải thích, như doanh thu từng tháng. Đơn vị tùy bạn; số lấy từ báo cáo tính bằng đồng.',
      'The figure to explain, such as monthly sales. Use any unit; figures from the statements are in dong.',
    ],
    predictors: [
      'Biến độc lập',
      'Predictors',
      'Tối đa 10 yếu tố có thể tác động đến chỉ tiêu.',
      'Up to 10 things that may drive it.',
    ],
    'predictors.values': [
      'Các giá trị',
      'Values',
      'Cùng số lượng và thứ tự với biến phụ thuộc.',
      'As many as the dependent variable has, in the same order.',
    ],
    confidenceLevel: CONFIDENCE,
    forecasts: [
      'Điểm dự báo',
      'Cases to forecast',
      'Mỗi tình huống cần dự báo là một mục.',
      'One entry for each case.',
    ],
    'forecasts.values': [
      'Giá trị các biến độc lập',
      'Values of the predictors',
      'Mỗi biến một giá trị, theo thứ tự ở trên.',
      'One for each predictor, in the order above.',
    ],
    targetChange: [
      'Mức thay đổi mong muốn',
      'Wanted change',
      'Của biến phụ thuộc, để tính mỗi yếu tố cần thay đổi bao nhiêu.',
      'In the dependent variable, to see how far each predictor would have to move.',
    ],
  },
  labels: {
    '@advertising': ['Chi phí quảng cáo', 'Advertising'],
    '@nextMonth': ['Tháng tới', 'Next month'],
    'direction.up': ['Cao hơn', 'Higher'],
    'direction.down': ['Thấp hơn', 'Lower'],
    lineChart: ['Đường hồi quy và khoảng dự báo', 'The line and its prediction band'],
    fitChart: ['Thực tế so với ước lượng', 'Observed against fitted'],
    residualChart: ['Phần dư theo giá trị ước lượng', 'Residuals against fitted values'],
    observed: ['Thực tế', 'Observed'],
    fitted: ['Ước lượng', 'Fitted'],
    exactFit: ['Khớp hoàn toàn', 'Exact fit'],
    residual: ['Phần dư', 'Residual'],
    coefficients: ['Các hệ số hồi quy', 'Coefficients'],
    variable: ['Biến', 'Variable'],
    intercept: ['Tung độ gốc', 'Intercept'],
    coefficient: ['Hệ số', 'Coefficient'],
    standardError: ['Sai số chuẩn', 'Standard error'],
    tStat: ['Giá trị t', 't'],
    pValue: ['Giá trị p', 'p-value'],
    lower: ['Cận dưới', 'Lower bound'],
    upper: ['Cận trên', 'Upper bound'],
    significant: ['Có ý nghĩa', 'Significant'],
    forecastTable: ['Dự báo', 'Forecasts'],
    forecast: ['Dự báo', 'Forecast'],
    meanLower: ['Cận dưới của trung bình', 'Mean, lower bound'],
    meanUpper: ['Cận trên của trung bình', 'Mean, upper bound'],
    predictionLower: ['Cận dưới dự báo', 'Prediction, lower bound'],
    predictionUpper: ['Cận trên dự báo', 'Prediction, upper bound'],
    extrapolated: ['Ngoài phạm vi quan sát', 'Outside the range seen'],
    sensitivity: ['Độ nhạy theo từng biến', 'Sensitivity to each predictor'],
    elasticityAtMean: ['Độ co giãn tại trung bình', 'Elasticity at the mean'],
    changeForTarget: ['Mức cần thay đổi', 'Change needed for the target'],
    fit: ['Độ phù hợp của mô hình', 'How well the model fits'],
    observations: ['Số quan sát', 'Observations'],
    rSquared: ['Hệ số xác định R²', 'R²'],
    multipleR: ['Hệ số tương quan R', 'Multiple R'],
    adjustedRSquared: ['R² điều chỉnh', 'Adjusted R²'],
    tCritical: ['Giá trị t tới hạn', 'Critical t'],
    strength: ['Mức độ tương quan', 'Strength of the link'],
    'strength.strong': ['Mạnh', 'Strong'],
    'strength.moderate': ['Trung bình', 'Moderate'],
    'strength.weak': ['Yếu', 'Weak'],
    anova: ['Phân tích phương sai', 'Analysis of variance'],
    source: ['Nguồn biến động', 'Source'],
    explained: ['Hồi quy', 'Regression'],
    freedom: ['Bậc tự do', 'Degrees of freedom'],
    squares: ['Tổng bình phương', 'Sum of squares'],
    meanSquare: ['Bình phương trung bình', 'Mean square'],
    fStat: ['Giá trị F', 'F'],
    byObservation: ['Từng quan sát', 'Each observation'],
    isOutlier: ['Bất thường', 'Outlier'],
  },
  sayings: {
    explains: [
      'Mô hình giải thích {rSquared} biến động của chỉ tiêu: mức tương quan {strength}.',
      'The model explains {rSquared} of the variation: a {strength} link.',
    ],
    unproven: [
      'Mô hình giải thích {rSquared} biến động của chỉ tiêu, nhưng ở độ tin cậy {confidenceLevel} chưa loại trừ được đó là ngẫu nhiên. Chưa nên dùng để dự báo.',
      'The model explains {rSquared} of the variation, but at {confidenceLevel} confidence that could be chance. Do not forecast from it yet.',
    ],
    slope: [
      'Khi “{name}” cao hơn một đơn vị, chỉ tiêu {direction} bình quân {size}.',
      'With one more unit of “{name}”, the figure is {size} {direction} on average.',
    ],
    forecast: [
      'Dự báo cho “{name}” là {forecast}, trong khoảng {predictionLower} đến {predictionUpper} với độ tin cậy {confidenceLevel}.',
      'The forecast for “{name}” is {forecast}, and between {predictionLower} and {predictionUpper} with {confidenceLevel} confidence.',
    ],
    constant: [
      'Biến phụ thuộc không thay đổi nên không có gì để giải thích.',
      'The dependent variable never changes, so there is nothing to explain.',
    ],
    perfect: [
      'Số liệu khớp tuyệt đối nên không kiểm định được. Hãy xem chỉ tiêu có được tính ra từ chính các biến này không.',
      'The fit is exact, so nothing can be tested. Check whether the figure was itself worked out from these predictors.',
    ],
    doubtful: [
      'Chưa có ý nghĩa thống kê: {names}. Hãy thử bỏ từng biến một rồi tính lại.',
      'Not significant: {names}. Try leaving them out, one at a time.',
    ],
    outliers: [
      'Số quan sát lệch quá hai sai số chuẩn: {count}, trong đó có số thứ tự {positions}. Hãy thử bỏ ra để so sánh.',
      'Observations more than two standard errors off: {count}, including number {positions}. Compare the fit without them.',
    ],
    beyondRange: [
      'Có điểm dự báo nằm ngoài phạm vi đã quan sát; ở đó mối quan hệ có thể không còn đúng.',
      'A forecast lies outside the range seen so far, where the link may not hold.',
    ],
  },
  refusals: {
    onePerObservation: [
      'Cần đúng {count} giá trị, bằng số quan sát của biến phụ thuộc.',
      'It needs exactly {count} values, as the dependent variable has.',
    ],
    onePerPredictor: [
      'Cần đúng {count} giá trị, mỗi biến độc lập một số.',
      'Give one value for each predictor: {count} in all.',
    ],
    constant: [
      'Biến này không thay đổi nên không giải thích được gì.',
      'This predictor never changes, so it can explain nothing.',
    ],
    collinear: [
      'Có biến suy ra được hoàn toàn từ các biến khác. Hãy bỏ biến đó.',
      'One predictor follows exactly from the others. Leave it out.',
    ],
  },
  formulas: [
    [
      'Y = b₀ + b₁X₁ + … + bₖXₖ, với các hệ số làm tổng bình phương phần dư nhỏ nhất',
      'Y = b₀ + b₁X₁ + … + bₖXₖ, with the coefficients that make the sum of squared residuals least',
    ],
    [
      'R² = 1 − tổng bình phương phần dư ÷ tổng bình phương độ lệch của Y',
      'R² = 1 − residual sum of squares ÷ total sum of squares',
    ],
    [
      't = hệ số ÷ sai số chuẩn; có ý nghĩa khi p < 1 − độ tin cậy',
      't = coefficient ÷ its standard error; significant when p < 1 − confidence',
    ],
    [
      'Độ co giãn = hệ số × trung bình của X ÷ trung bình của Y',
      'Elasticity = coefficient × mean of X ÷ mean of Y',
    ],
  ],
  reading: [
    'Trước hết xem dấu của từng hệ số có hợp lẽ không, rồi mới xem ý nghĩa thống kê. Mỗi hệ số chỉ đúng trong phạm vi đã quan sát, khi các biến khác giữ nguyên; tung độ gốc thường không có ý nghĩa kinh tế. Khoảng dự báo dành cho một kỳ riêng lẻ nên rộng hơn khoảng của trung bình. Tương quan chưa phải là nhân quả.',
    'First ask whether each coefficient’s sign makes sense, and then whether it is significant. It applies only inside the range seen, other predictors being equal; the intercept rarely means anything. The prediction bounds are for a single case, and so wider than those of the mean. A link is no proof of a cause.',
  ],
};
