import type { Topic } from '../../core/analysis/findings';
import type { Catalogue, Text } from '../catalogue';

export const tabs = {
  label: ['Các phần phân tích', 'Parts of the analysis'],
  overview: ['Tổng quan', 'Overview'],
  statements: ['Báo cáo tài chính', 'Statements'],
  ratios: ['Chỉ số', 'Ratios'],
  dupont: ['DuPont', 'DuPont'],
  cashFlow: ['Dòng tiền', 'Cash flow'],
  capital: ['Chi phí vốn', 'Cost of capital'],
  plan: ['Kế hoạch', 'Plan'],
  forecast: ['Dự báo', 'Forecast'],
  credit: ['Tín dụng', 'Credit'],
  loans: ['Khoản vay', 'Loans'],
  worksheets: ['Bảng tính', 'Worksheets'],
  reports: ['Báo cáo phân tích', 'Reports'],
  sharing: ['Chia sẻ', 'Sharing'],
  files: ['Tệp', 'Files'],
  settings: ['Thiết lập', 'Settings'],
} as const satisfies Catalogue;

export const bar = {
  period: ['Kỳ', 'Period'],
  compare: ['So với', 'Compare with'],
  unit: ['Đơn vị', 'Unit'],
  scope: ['Phạm vi', 'Scope'],
  origin: ['Ưu tiên nguồn', 'Preferred origin'],
  notes: ['Lưu ý về số liệu kỳ này', 'Notes on this period’s figures'],
  estimatedLines: [
    'Mẫu B01a-DNN không tách ngắn hạn và dài hạn, nên các chỉ số và nhận xét về thanh khoản, vốn lưu động và nợ vay là ước tính.',
    'Form B01a-DNN does not separate current from non-current, so the ratios and findings on liquidity, working capital and borrowings are estimates.',
  ],
  rounding: [
    'Mọi phép tính dùng số chưa làm tròn, nên số hiển thị có thể lệch ở chữ số cuối.',
    'Everything is computed on unrounded figures, so those shown may differ in the last digit.',
  ],
  planOpening: [
    'Chỉ số kế hoạch dùng số dư đầu kỳ thực tế để tính bình quân.',
    'Planned ratios take their averages from the actual opening balances.',
  ],
  failedChecks: [
    '{statement} kỳ này có {count} phép cộng không khớp. Số liệu được giữ đúng như trong tệp.',
    '{statement}: {count, plural, one {# total does} other {# totals do}} not add up in this period. The figures stand as filed.',
  ],
  seeFiles: ['Xem chi tiết ở mục Tệp.', 'See Files for details.'],
  unbalanced: [
    'Bảng cân đối không cân: tổng tài sản là {assets} đồng, còn nợ phải trả cộng vốn chủ sở hữu là {resources} đồng.',
    'The balance sheet does not balance: total assets are {assets} dong, and liabilities plus equity are {resources} dong.',
  ],
} as const satisfies Catalogue;

export const explain = {
  moved: [
    '{subject} là {actual}, {direction, select, down {thấp hơn} 0 {bằng} other {cao hơn}} mức {base} của {other}.',
    '{subject} was {actual}, {direction, select, down {below} 0 {level with} other {above}} {base} ({other}).',
  ],
  raisedMost: [
    'Nhân tố làm tăng nhiều nhất là {factor}: {size}.',
    'The largest gain came from {factor}: {size}.',
  ],
  loweredMost: [
    'Nhân tố làm giảm nhiều nhất là {factor}: {size}.',
    'The largest drag came from {factor}: {size}.',
  ],
} as const satisfies Catalogue;

export const overview = {
  findings: ['Những điểm đáng chú ý nhất', 'What matters most'],
  moreFindings: ['{count} nhận xét khác', '{count, plural, one {# other finding} other {# other findings}}'],
  noFindings: [
    'Chưa đủ số liệu để nhận xét. Cần cả bảng cân đối kế toán và kết quả kinh doanh, tốt nhất là của hai kỳ liền nhau.',
    'There is too little to comment on. It takes a balance sheet and an income statement, best for two periods in a row.',
  ],
  lacks: [
    'Kỳ này chưa có {statement}. Hãy tải lên để tính các chỉ số còn thiếu.',
    'This period has no {statement} yet. Upload it to get the missing figures.',
  ],
  cashChart: ['Tiền và dòng tiền kinh doanh', 'Cash and operating cash flow'],
  topics: {
    growth: ['Tăng trưởng', 'Growth'],
    profit: ['Lợi nhuận', 'Profit'],
    cash: ['Dòng tiền', 'Cash flow'],
    liquidity: ['Thanh khoản', 'Liquidity'],
    cycle: ['Vòng quay vốn', 'Cash cycle'],
    interest: ['Lãi vay', 'Interest'],
    leverage: ['Đòn bẩy', 'Leverage'],
    capital: ['Cơ cấu vốn', 'Capital'],
    value: ['Giá trị', 'Value'],
  } satisfies Record<Topic, Text>,
} as const satisfies Catalogue;

export const statements = {
  kind: ['Báo cáo', 'Statement'],
  layout: ['Cách xem', 'View'],
  layouts: {
    filed: ['Như báo cáo', 'As filed'],
    horizontal: ['Chiều ngang', 'Horizontal'],
    vertical: ['Chiều dọc', 'Vertical'],
  },
  help: {
    horizontal: [
      'Tỷ lệ % tính trên giá trị tuyệt đối của kỳ gốc. Chỉ số lấy kỳ sớm nhất có số liệu bằng 100.',
      'The percentage is over the absolute base value. The index takes the earliest period with a figure as 100.',
    ],
    vertical: [
      '{whole} bằng 100%. Cột “± điểm” là thay đổi của tỷ trọng so với kỳ gốc, tính bằng điểm phần trăm.',
      '{whole} is 100%. “± pts” is the change in share since the base period, in percentage points.',
    ],
  },
  structures: {
    assets: ['Cơ cấu tài sản', 'Assets'],
    resources: ['Cơ cấu nguồn vốn', 'Liabilities and equity'],
    costs: ['Cơ cấu chi phí', 'Costs'],
  },
  index: ['Chỉ số', 'Index'],
  points: ['± điểm', '± pts'],
  zeros: ['{count} dòng bằng 0', '{count, plural, one {# line} other {# lines}} of zeros'],
  hide: ['Ẩn', 'Hidden'],
  show: ['Hiện', 'Shown'],
  unmapped: ['Dòng ngoài mẫu biểu', 'Not a line of the form'],
  derived: [
    'Tệp không có dòng này; số được suy ra từ các dòng khác.',
    'The file lacks this line; it is derived from the others.',
  ],
  corrected: [
    'Số này đã được sửa so với ô trong tệp.',
    'This figure was corrected from its cell in the file.',
  ],
  estimated: [
    'Mẫu biểu không tách khoản này; số được ước tính từ các dòng khác.',
    'The form does not give this figure; it is estimated from other lines.',
  ],
  restsOnEstimate: [
    'Dựa trên số ước tính, vì mẫu B01a-DNN không tách ngắn hạn và dài hạn.',
    'It rests on an estimate, as form B01a-DNN does not separate current from non-current.',
  ],
  perShare: ['Đồng trên một cổ phiếu.', 'Dong per share.'],
  emptyTitle: ['Chưa có báo cáo: {statement}', 'Not uploaded yet: {statement}'],
  emptyText: [
    'Hãy tải báo cáo này lên, hoặc chọn một kỳ khác.',
    'Upload this statement, or choose another period.',
  ],
} as const satisfies Catalogue;

export const ratios = {
  trend: ['Xu hướng', 'Trend'],
  threshold: ['Ngưỡng tham khảo', 'Rule of thumb'],
  thresholdHelp: [
    'Các ngưỡng là kinh nghiệm chung và khác nhau theo ngành.',
    'The thresholds are general rules of thumb and differ by industry.',
  ],
  rules: {
    above: ['> {limit}', '> {limit}'],
    atLeast: ['≥ {limit}', '≥ {limit}'],
    atMost: ['≤ {limit}', '≤ {limit}'],
    about: ['khoảng {limit}', 'about {limit}'],
  },
  borrowingRate: ['lãi vay', 'loan rate'],
  variants: ['{count} chỉ số khác trong nhóm', '{count} more in this group'],
  variantsOf: ['{group}: các chỉ số khác', '{group}: other ratios'],
} as const satisfies Catalogue;

export const dupont = {
  model: ['Mô hình', 'Model'],
  factors: ['{count} nhân tố', '{count} factors'],
  tree: ['Sơ đồ DuPont', 'DuPont tree'],
  amountsIn: ['Số tiền tính bằng {unit}', 'Amounts in {unit}'],
  waterfall: ['Điều gì làm ROE thay đổi', 'What moved ROE'],
  method: [
    'Phương pháp thay thế liên hoàn, theo thứ tự từ trên xuống. Tổng các ảnh hưởng bằng đúng mức thay đổi của ROE.',
    'By chain substitution, from the top down. The effects add up exactly to the change in ROE.',
  ],
  overTime: ['Các nhân tố qua từng kỳ', 'The factors over time'],
  noBase: [
    'Cần báo cáo của kỳ gốc để biết điều gì làm ROE thay đổi.',
    'It takes the base period’s statements to tell what moved ROE.',
  ],
  undefined: [
    'Chưa tách được thay đổi của ROE vì không tính được {factor} của {period} ({reason}).',
    'The change in ROE cannot be split, because {factor} is undefined for {period} ({reason}).',
  ],
} as const satisfies Catalogue;

export const cashFlow = {
  chart: ['Dòng tiền theo hoạt động', 'Cash flow by activity'],
  chartEstimated: ['Dòng tiền theo hoạt động (có số ước tính)', 'Cash flow by activity (with estimates)'],
  reported: ['Lưu chuyển tiền tệ theo báo cáo', 'Cash flow as reported'],
  noReported: [
    'Chưa có báo cáo lưu chuyển tiền tệ. Hãy tải lên để thay số ước tính bằng số thực tế.',
    'No cash-flow statement is stored. Upload one to replace the estimates with reported figures.',
  ],
  derived: ['Lưu chuyển tiền tệ suy ra từ bảng cân đối', 'Cash flow derived from the balance sheets'],
  derivedHelp: [
    'Tổng luôn khớp với thay đổi của tiền, nhưng việc chia cho ba hoạt động chỉ là ước tính và có thể lệch xa báo cáo.',
    'The total always equals the change in cash, but its split among the three activities is an estimate and can be far from the reported one.',
  ],
  noDerived: [
    'Cần bảng cân đối đầu kỳ, cuối kỳ và lợi nhuận sau thuế của kỳ.',
    'This takes the opening and closing balance sheets, and the period’s net profit.',
  ],
  direct: ['Dòng tiền kinh doanh theo phương pháp trực tiếp', 'Operating cash flow by the direct method'],
  unreconciled: ['Chênh lệch chưa đối chiếu được', 'Unreconciled'],
  unreconciledWarning: [
    'Còn lệch {amount}: một bảng cân đối, có thể là của kỳ trước, không cân.',
    '{amount} does not reconcile: a balance sheet, perhaps the earlier one, does not balance.',
  ],
  funds: ['Nguồn vốn và sử dụng vốn', 'Sources and uses of funds'],
  sources: ['Nguồn vốn', 'Sources'],
  uses: ['Sử dụng vốn', 'Uses'],
  rise: ['Tăng {item}', 'Rise in {item}'],
  fall: ['Giảm {item}', 'Fall in {item}'],
  fundsHelp: [
    'Giảm tài sản hoặc tăng nợ và vốn là nguồn; ngược lại là sử dụng.',
    'Funds come from running assets down or raising debt and equity, and go into the opposite.',
  ],
  noFunds: [
    'Cần cả bảng cân đối đầu kỳ và cuối kỳ.',
    'This takes both the opening and the closing balance sheet.',
  ],
  workingCapital: ['Vốn lưu động và chu kỳ tiền mặt', 'Working capital and the cash cycle'],
} as const satisfies Catalogue;

export const capital = {
  needsCostOfEquity: [
    'Báo cáo tài chính không cho biết chi phí vốn chủ sở hữu. Hãy nhập ở phần Giả định để tính WACC và EVA.',
    'Statements do not tell the cost of equity. Enter it under Assumptions to get WACC and EVA.',
  ],
  inputs: ['Giả định', 'Assumptions'],
  inputsHelp: ['Áp dụng cho mọi kỳ của doanh nghiệp này.', 'They apply to every period of this company.'],
  method: ['Cách xác định chi phí vốn chủ', 'How the cost of equity is set'],
  methods: { typed: ['Nhập trực tiếp', 'Typed in'], capm: ['Tính theo CAPM', 'Built with CAPM'] },
  costOfEquityHint: [
    'Mức sinh lời mà chủ sở hữu đòi hỏi mỗi năm.',
    'The yearly return that the owners require.',
  ],
  riskFreeRate: ['Lãi suất phi rủi ro', 'Risk-free rate'],
  riskFreeHint: [
    'Thường lấy lợi suất trái phiếu Chính phủ 10 năm.',
    'Usually the yield on ten-year government bonds.',
  ],
  beta: ['Hệ số beta', 'Beta'],
  marketPremium: ['Phần bù rủi ro thị trường', 'Market risk premium'],
  capmHint: [
    'Chi phí vốn chủ = lãi suất phi rủi ro + beta × phần bù.',
    'Cost of equity = risk-free rate + beta × premium.',
  ],
  costOfDebtHint: [
    'Để trống thì lấy lãi vay chia nợ vay bình quân.',
    'If blank, interest over average borrowings.',
  ],
  impliedHint: [
    'Để trống thì lấy lãi vay chia nợ vay bình quân: {rate}.',
    'If blank, interest over average borrowings: {rate}.',
  ],
  weights: ['Trọng số vốn chủ sở hữu', 'Weight of equity'],
  atEndOf: ['Vào cuối {period}.', 'At the end of {period}.'],
  overridden: [
    'Riêng {period} dùng {names} đã nhập ở mục Thiết lập, thay cho số ở đây.',
    'For {period}, the {names} entered under Settings applies instead.',
  ],
  recalculate: ['Lưu và tính lại', 'Save and recalculate'],
  parts: ['Các thành phần của WACC', 'The parts of WACC'],
  source: ['Nguồn vốn', 'Source'],
  sources: {
    borrowings: ['Nợ vay', 'Borrowings'],
    preferredEquity: ['Vốn cổ phần ưu đãi', 'Preferred equity'],
    equity: ['Vốn chủ sở hữu', 'Equity'],
  },
  beforeTax: ['Chi phí trước thuế', 'Cost before tax'],
  afterTax: ['Sau thuế', 'After tax'],
  contribution: ['Đóng góp', 'Contribution'],
  chart: ['ROIC so với WACC', 'ROIC against WACC'],
  overTime: ['Hiệu quả vốn đầu tư qua từng kỳ', 'Return and cost of capital over time'],
} as const satisfies Catalogue;

export const plan = {
  plan: ['Kế hoạch', 'Plan'],
  actual: ['Thực hiện', 'Actual'],
  priorYear: ['Cùng kỳ năm trước', 'Prior year'],
  achieved: ['đạt {share}', '{share} achieved'],
  completion: ['% hoàn thành', 'Completion'],
  againstPlan: ['So với kế hoạch', 'Against plan'],
  againstPriorYear: ['So với cùng kỳ năm trước', 'Against prior year'],
  bridgeFromPlan: ['Lợi nhuận: từ kế hoạch đến thực hiện', 'Profit: from plan to actual'],
  bridgeFromPriorYear: ['Lợi nhuận: từ năm trước đến năm nay', 'Profit: from the prior year'],
  unexplained: [
    'Một phần chênh lệch lợi nhuận chưa giải thích được: một báo cáo kết quả kinh doanh, có thể là của bên được so sánh, không cộng khớp.',
    'Part of the change in profit is unexplained: an income statement, perhaps the one compared with, does not add up.',
  ],
  upload: ['Tải kế hoạch lên', 'Upload a plan'],
  emptyTitle: ['Chưa có kế hoạch cho {period}', 'No plan for {period} yet'],
  emptyText: [
    'Chỉ cần vài dòng như doanh thu và lợi nhuận là xem được mức hoàn thành. Kế hoạch được so sánh khi kỳ đó có số thực hiện.',
    'A few lines, such as revenue and profit, are enough to see completion. A plan is compared once its period has actual figures.',
  ],
  covers: ['“{name}” đã lưu cho: {periods}.', '“{name}” is stored for: {periods}.'],
  otherScope: [
    '“{name}” thuộc phạm vi báo cáo khác (riêng hoặc hợp nhất) nên không được so sánh ở đây. Nếu chọn nhầm, hãy tải lại kế hoạch với đúng phạm vi.',
    '“{name}” is for the other scope (separate or consolidated), so it is not compared here. If that was a slip, upload it again with the right scope.',
  ],
} as const satisfies Catalogue;
