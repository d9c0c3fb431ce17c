import type { MethodTexts } from '../texts';
import { CONFIDENCE } from './observations';

export const texts: MethodTexts = {
  name: ['Số bình quân và thống kê mô tả', 'Averages and descriptive statistics'],
  question: [
    'Mức điển hình của dãy số là bao nhiêu, và dao động đến đâu?',
    'What is typical of these figures, and how much do they vary?',
  ],
  inputs: {
    values: [
      'Các quan sát',
      'Observations',
      'Theo thứ tự thời gian, nếu có. Đơn vị tùy bạn; số lấy từ báo cáo tính bằng đồng.',
      'In order of time, if they have one. Use any unit; figures from the statements are in dong.',
    ],
    weights: [
      'Quyền số',
      'Weights',
      'Mỗi quan sát một quyền số, như sản lượng hay số ngày. Chỉ dùng cho bình quân gia quyền.',
      'One for each observation, such as units or days. Only the weighted mean uses them.',
    ],
    confidenceLevel: CONFIDENCE,
  },
  labels: {
    chart: ['Các quan sát quanh trung bình và trung vị', 'The observations about their mean and median'],
    order: ['Thứ tự quan sát', 'Observation number'],
    level: ['Mức điển hình', 'The typical level'],
    spread: ['Độ phân tán và hình dạng', 'Spread and shape'],
    precision: ['Khoảng tin cậy của trung bình', 'Confidence interval of the mean'],
    count: ['Số quan sát', 'Count'],
    sum: ['Tổng', 'Sum'],
    mean: ['Trung bình', 'Mean'],
    weightedMean: ['Bình quân gia quyền', 'Weighted mean'],
    chronologicalMean: ['Bình quân theo thời gian (cho số dư)', 'Chronological mean (for balances)'],
    median: ['Trung vị', 'Median'],
    mode: ['Yếu vị (mốt)', 'Mode'],
    'mode.none': ['Không giá trị nào lặp lại.', 'No value repeats.'],
    minimum: ['Nhỏ nhất', 'Minimum'],
    maximum: ['Lớn nhất', 'Maximum'],
    range: ['Khoảng biến thiên', 'Range'],
    variance: ['Phương sai mẫu', 'Sample variance'],
    standardDeviation: ['Độ lệch chuẩn', 'Standard deviation'],
    skewness: ['Độ nghiêng', 'Skewness'],
    kurtosis: ['Độ chóp (so với phân phối chuẩn)', 'Excess kurtosis'],
    standardError: ['Sai số chuẩn', 'Standard error'],
    meanLower: ['Cận dưới', 'Lower bound'],
    meanUpper: ['Cận trên', 'Upper bound'],
  },
  sayings: {
    typical: [
      '{count} quan sát có trung bình {mean}, trung vị {median} và độ lệch chuẩn {standardDeviation}.',
      'The {count} observations have a mean of {mean}, a median of {median} and a standard deviation of {standardDeviation}.',
    ],
    interval: [
      'Nếu đây là mẫu ngẫu nhiên, trung bình tổng thể nằm từ {meanLower} đến {meanUpper} với độ tin cậy {confidenceLevel}.',
      'If they are a random sample, the true mean lies between {meanLower} and {meanUpper}, with {confidenceLevel} confidence.',
    ],
    weighted: ['Bình quân gia quyền là {weightedMean}.', 'The weighted mean is {weightedMean}.'],
    alone: [
      'Chỉ có một quan sát là {mean}, nên chưa đo được độ phân tán.',
      'There is one observation, {mean}, so no spread can be measured.',
    ],
    allEqual: ['Cả {count} quan sát đều bằng {mean}.', 'All {count} observations are {mean}.'],
    highTail: [
      'Dãy lệch rõ về phía các giá trị lớn, nên trung vị có thể điển hình hơn trung bình.',
      'There is a marked tail of high values, so the median may be more typical than the mean.',
    ],
    lowTail: [
      'Dãy lệch rõ về phía các giá trị nhỏ, nên trung vị có thể điển hình hơn trung bình.',
      'There is a marked tail of low values, so the median may be more typical than the mean.',
    ],
  },
  refusals: {
    oneWeightEach: [
      'Cần đúng {count} quyền số, mỗi quan sát một số.',
      'Give one weight for each observation: {count} in all.',
    ],
    noWeight: ['Ít nhất một quyền số phải lớn hơn 0.', 'At least one weight must be above 0.'],
  },
  formulas: [
    ['Phương sai mẫu = Σ(x − trung bình)² ÷ (n − 1)', 'Sample variance = Σ(x − mean)² ÷ (n − 1)'],
    [
      'Khoảng tin cậy = trung bình ± t × độ lệch chuẩn ÷ √n, với t theo phân phối Student có n − 1 bậc tự do',
      'Confidence interval = mean ± t × standard deviation ÷ √n, with Student’s t at n − 1 degrees of freedom',
    ],
    [
      'Bình quân theo thời gian = (x₁ ÷ 2 + x₂ + … + xₙ ÷ 2) ÷ (n − 1)',
      'Chronological mean = (x₁ ÷ 2 + x₂ + … + xₙ ÷ 2) ÷ (n − 1)',
    ],
    ['Bình quân gia quyền = Σ(x × quyền số) ÷ Σ quyền số', 'Weighted mean = Σ(x × weight) ÷ Σ weights'],
  ],
  reading: [
    'Với số dư tại các thời điểm cách đều, hãy dùng bình quân theo thời gian; nếu không cách đều, lấy số ngày làm quyền số. Độ nghiêng ngoài ±1 là lệch rõ, trong ±0,5 là không đáng kể. Độ chóp dương là nhọn hơn phân phối chuẩn, âm là dẹt hơn.',
    'For balances at evenly spaced dates use the chronological mean; if the spacing is uneven, use days as weights. Skewness beyond ±1 is marked, and within ±0.5 slight. Kurtosis is positive for a sharper peak than the normal curve’s, and negative for a flatter one.',
  ],
};
