import type { MethodTexts } from '../texts';
import { DIRECTIONS } from './observations';

export const texts: MethodTexts = {
  name: ['So sánh chỉ tiêu', 'Indicator comparison'],
  question: [
    'Từng chỉ tiêu hơn kém kế hoạch hay kỳ trước bao nhiêu?',
    'How far is each figure from the plan or the last period?',
  ],
  inputs: {
    items: [
      'Các chỉ tiêu',
      'Indicators',
      'Kỳ gốc là kế hoạch, kỳ trước hoặc một mức chuẩn. Đơn vị tùy bạn; số lấy từ báo cáo tính bằng đồng.',
      'The base is a plan, an earlier period or a benchmark. Use any unit; figures from the statements are in dong.',
    ],
    prior: [
      'Thực tế kỳ trước',
      'Prior actual',
      'Chỉ cần khi kỳ gốc là kế hoạch.',
      'Only when the base is a plan.',
    ],
    additive: [
      'Cộng thành tổng',
      'They add up to a total',
      'Chọn có nếu các dòng là bộ phận của một tổng thể.',
      'Yes if the rows are parts of one whole.',
    ],
    shareOf: [
      'Tính tỷ trọng trên chỉ tiêu',
      'Take shares of',
      'Gõ tên một dòng ở trên. Để trống thì tính trên tổng, nếu có.',
      'Type the name of a row above. If blank, shares are of the total, if there is one.',
    ],
    scaleIndex: [
      'Hệ số điều chỉnh',
      'Scale index',
      'Quy mô hoặc mặt bằng giá so với kỳ gốc: tăng 4% thì nhập 1,04.',
      'Volume or prices against the base: 1.04 for a rise of 4%.',
    ],
  },
  labels: {
    ...DIRECTIONS,
    '@north': ['Miền Bắc', 'Sales, North'],
    '@centre': ['Miền Trung', 'Sales, Centre'],
    '@south': ['Miền Nam', 'Sales, South'],
    sideBySide: ['Kỳ gốc và kỳ phân tích', 'Base and actual'],
    structure: ['Cơ cấu', 'Structure'],
    changes: ['So với kỳ gốc', 'Against the base'],
    shares: ['Tỷ trọng', 'Shares'],
    againstPrior: ['So với kỳ trước', 'Against the prior period'],
    afterScale: ['Sau khi điều chỉnh theo quy mô', 'After allowing for scale'],
    priorShare: ['Kỳ trước', 'Prior'],
    baseShare: ['Kỳ gốc', 'Base'],
    actualShare: ['Kỳ phân tích', 'Actual'],
    shareChange: ['Chênh lệch tỷ trọng', 'Change in share'],
    planTaskIndex: ['Kế hoạch so với kỳ trước', 'Plan against prior'],
    growthOnPrior: ['Tăng trưởng so với kỳ trước', 'Growth on prior'],
    adjustedBase: ['Kỳ gốc đã điều chỉnh', 'Adjusted base'],
    adjustedChange: ['Mức biến động tương đối', 'Change on adjusted base'],
    adjustedIndex: ['Tỷ lệ có điều chỉnh', 'Of adjusted base'],
  },
  sayings: {
    total: [
      'Tổng số {direction} {size} ({pace}) so với kỳ gốc.',
      'The total {direction} by {size} ({pace}) against the base.',
    ],
    totalFromNil: ['Tổng số {direction} {size} từ mức 0.', 'The total {direction} by {size} from nil.'],
    totalUnchanged: ['Tổng số không đổi.', 'The total did not change.'],
    item: [
      '“{name}” {direction} {size} ({pace}) so với kỳ gốc.',
      '“{name}” {direction} by {size} ({pace}) against the base.',
    ],
    itemFromNil: ['“{name}” {direction} {size} từ mức 0.', '“{name}” {direction} by {size} from nil.'],
    largest: [
      'Biến động lớn nhất là “{name}”, {direction} {size} ({pace}).',
      'The largest move is in “{name}”, which {direction} by {size} ({pace}).',
    ],
    largestFromNil: [
      'Biến động lớn nhất là “{name}”, {direction} {size} từ mức 0.',
      'The largest move is in “{name}”, which {direction} by {size} from nil.',
    ],
    fastest: [
      'Xét theo tỷ lệ, “{name}” biến động mạnh nhất: {direction} {pace}, tức {size}.',
      'For its size, “{name}” moved most: it {direction} by {pace}, or {size}.',
    ],
    unchanged: ['Không chỉ tiêu nào thay đổi so với kỳ gốc.', 'Nothing changed against the base.'],
    adjusted: [
      'Số chỉ tiêu cao hơn kỳ gốc đã điều chỉnh theo quy mô: {above} trên {count}.',
      'Indicators above their base once it is adjusted for scale: {above} of {count}.',
    ],
    firstDrawn: [
      'Biểu đồ chỉ vẽ {count} chỉ tiêu đầu; các bảng có đủ.',
      'The charts show the first {count} indicators; the tables have them all.',
    ],
  },
  refusals: { noSuchItem: ['Không có dòng nào mang tên này.', 'No row has this name.'] },
  formulas: [
    ['Tỷ lệ tăng, giảm = (kỳ phân tích − kỳ gốc) ÷ |kỳ gốc|', 'Growth = (actual − base) ÷ |base|'],
    [
      'Tỷ trọng = chỉ tiêu ÷ tổng, hoặc ÷ chỉ tiêu được chọn, của cùng kỳ',
      'Share = indicator ÷ the total, or the chosen indicator, of the same period',
    ],
    [
      'Mức biến động tương đối = kỳ phân tích − kỳ gốc × hệ số điều chỉnh',
      'Change on adjusted base = actual − base × scale index',
    ],
  ],
  reading: [
    'Chỉ so sánh các số cùng nội dung, cách tính, đơn vị và độ dài kỳ. Chi phí tăng nhanh hơn doanh thu làm giảm biên lợi nhuận. Chi phí cao hơn kỳ gốc nhưng thấp hơn kỳ gốc đã điều chỉnh vẫn là tiết kiệm.',
    'Compare only figures that agree in content, method, unit and length of period. Margins narrow when a cost outgrows revenue. A cost above its base but below its adjusted base is still a saving.',
  ],
};
