import type { Caveat } from '../../core/analysis/caveats';
import type { Tone } from '../../core/analysis/findings';
import type { Flag } from '../../core/analysis/flags';
import type { Verdict } from '../../core/analysis/variance';
import type { Reason } from '../../core/formula/value';
import type { Text } from '../catalogue';

export const reasons = {
  noBasePeriod: ['Không có kỳ gốc', 'No base period'],
  noOpeningBalance: ['Không có số dư đầu kỳ', 'No opening balance'],
  missingInput: ['Thiếu số liệu', 'A figure is missing'],
  negativeEquity: ['Vốn chủ sở hữu âm', 'Equity is negative'],
  zeroDenominator: ['Mẫu số bằng 0', 'The denominator is zero'],
  negativeDenominator: ['Mẫu số âm', 'The denominator is negative'],
  lacks: ['Thiếu: {names}', 'Missing: {names}'],
  noInterest: ['Không có chi phí lãi vay', 'No interest expense'],
  noBorrowings: ['Không có nợ vay', 'No borrowings'],
  noInventories: ['Không có hàng tồn kho', 'No inventories'],
  outsized: [
    'Kết quả lớn hơn cả tổng tài sản nên không có ý nghĩa',
    'The result exceeds total assets, so it means nothing',
  ],
  loss: ['Kỳ này lỗ', 'A loss in this period'],
} as const satisfies Record<Reason, Text> & Record<string, Text>;

export const flags = {
  closingBalanceUsed: [
    'Chưa có bảng cân đối đầu kỳ nên số cuối kỳ được dùng thay cho số bình quân.',
    'There is no opening balance sheet, so closing balances stand in for averages.',
  ],
  mixedBasis: [
    'Trong hai kỳ so sánh, một kỳ dùng số bình quân, kỳ kia dùng số cuối kỳ.',
    'Of the two periods compared, one uses averages and the other closing balances.',
  ],
  annualised: [
    'Vòng quay và tỷ suất sinh lời đã được quy về một năm.',
    'Turnovers and returns are scaled to a year.',
  ],
  unbalanced: [
    'Tổng tài sản không bằng nợ phải trả cộng vốn chủ sở hữu.',
    'Total assets do not equal liabilities plus equity.',
  ],
  borrowingsUnknown: [
    'Nợ phải trả không có chi tiết nên dòng tiền suy ra coi tất cả là nợ kinh doanh.',
    'Liabilities are not itemised, so the derived cash flow treats them all as operating.',
  ],
  receivablesNotItemised: [
    'Toàn bộ phải thu ngắn hạn được dùng thay cho phải thu khách hàng.',
    'All short-term receivables are used in place of trade receivables.',
  ],
  cashFlowDerived: [
    'Không có báo cáo lưu chuyển tiền tệ; các chỉ số dòng tiền là ước tính.',
    'No cash-flow statement was filed; the cash-flow figures are estimates.',
  ],
  depreciationEstimated: [
    'Khấu hao được ước tính từ thay đổi của hao mòn lũy kế.',
    'Depreciation is estimated from the change in accumulated depreciation.',
  ],
  depreciationUnknown: [
    'Không xác định được khấu hao nên dòng tiền suy ra chưa cộng lại khoản này.',
    'Depreciation is unknown, so the derived cash flow does not add it back.',
  ],
  dividendsEstimated: [
    'Cổ tức trong dòng tiền suy ra là số ước tính.',
    'Dividends in the derived cash flow are estimated.',
  ],
} as const satisfies Record<Flag, Text>;

export const caveats = {
  derivedCashFlow: [
    'Ước tính từ hai bảng cân đối kế toán; có thể lệch xa số trên báo cáo lưu chuyển tiền tệ, kể cả về dấu.',
    'Estimated from two balance sheets; it can be far from the reported cash flow, even in sign.',
  ],
  estimatedDepreciation: [
    'Khấu hao được ước tính từ hao mòn lũy kế và thường thấp hơn thực tế.',
    'Depreciation is estimated from accumulated depreciation, and is usually too low.',
  ],
  estimatedDividends: [
    'Cổ tức được ước tính từ thay đổi của lợi nhuận chưa phân phối.',
    'Dividends are estimated from the change in retained earnings.',
  ],
  estimatedEps: [
    'EPS được ước tính theo số cổ phiếu cuối kỳ, không phải số bình quân gia quyền.',
    'EPS is estimated on closing shares, not on the weighted average.',
  ],
  groupDividends: [
    'Con số này tính theo cổ tức đã trả, gồm cả phần của cổ đông không kiểm soát.',
    'This rests on dividends paid, which include those to non-controlling interests.',
  ],
  unusualCostOfDebt: [
    'Lãi suất vay suy ra từ báo cáo nằm ngoài khoảng 2–20%. Hãy nhập lãi suất vay thực tế.',
    'The borrowing rate implied by the statements is outside 2–20%. Enter the real rate.',
  ],
  includesPayables: [
    'Nợ ở đây gồm cả các khoản phải trả không chịu lãi.',
    'Debt here includes payables that bear no interest.',
  ],
  burdenInLoss: [
    'Kỳ này lỗ nên hệ số không nói lên tốt hay xấu.',
    'In a loss this factor is neither good nor bad.',
  ],
  positiveCapex: [
    'Tiền chi mua sắm tài sản trên báo cáo mang dấu dương, trái với thông thường.',
    'Capital expenditure was filed as an inflow, which is unusual.',
  ],
  positiveDividends: [
    'Cổ tức đã trả trên báo cáo mang dấu dương, trái với thông thường.',
    'Dividends paid were filed as an inflow, which is unusual.',
  ],
  negativeDepreciation: ['Khấu hao trên báo cáo là số âm.', 'Depreciation was filed as a negative amount.'],
  negativeInterest: [
    'Chi phí lãi vay trên báo cáo là số âm.',
    'Interest expense was filed as a negative amount.',
  ],
  negativeRevenue: ['Doanh thu thuần trên báo cáo là số âm.', 'Net revenue was filed as a negative amount.'],
} as const satisfies Record<Caveat, Text>;

export const tones = {
  bad: ['Rủi ro', 'Risk'],
  watch: ['Cần theo dõi', 'Watch'],
  good: ['Tích cực', 'Good'],
  info: ['Ghi nhận', 'Note'],
} as const satisfies Record<Tone, Text>;

export const verdicts = {
  favourable: ['Thuận lợi', 'Favourable'],
  adverse: ['Bất lợi', 'Adverse'],
  neutral: ['Trung tính', 'Neutral'],
} as const satisfies Record<Verdict, Text>;

/** A percentage of a loss reads badly, so these words lead instead. */
export const turns = {
  lossToProfit: ['Từ lỗ sang lãi', 'Loss turned to profit'],
  profitToLoss: ['Từ lãi sang lỗ', 'Profit turned to loss'],
  lossNarrowed: ['Giảm lỗ', 'Loss narrowed'],
  lossWidened: ['Lỗ tăng thêm', 'Loss widened'],
} as const satisfies Record<string, Text>;

export const formulaWords = {
  opening: ['{x} đầu kỳ', 'opening {x}'],
  base: ['{x} kỳ gốc', 'base-period {x}'],
  delta: ['thay đổi của {x}', 'change in {x}'],
  avg: ['{x} bình quân', 'average {x}'],
  growth: ['mức thay đổi của {x} ÷ giá trị tuyệt đối kỳ gốc', 'change in {x} ÷ its absolute base value'],
  given: ['có {x}', '{x} is known'],
  max: ['số lớn nhất của ({x})', 'the greatest of ({x})'],
  min: ['số nhỏ nhất của ({x})', 'the least of ({x})'],
  first: ['; nếu không có thì ', '; failing that, '],
  choice: [
    '{then} nếu {condition}; nếu không thì {otherwise}',
    '{then} if {condition}; otherwise {otherwise}',
  ],
  and: ['và', 'and'],
  or: ['hoặc', 'or'],
  not: ['không', 'not'],
} as const satisfies Record<string, Text>;
