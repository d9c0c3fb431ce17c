import type { Catalogue } from '../catalogue';

export { scenarios } from './scenarios';

const lead = {
  results: [
    'Theo kịch bản “{name}”, năm {year} dự kiến có doanh thu thuần {revenue} và lợi nhuận sau thuế {profit}.',
    'In the scenario “{name}”, {year} would have net revenue of {revenue} and net profit of {profit}.',
  ],
  against: ['{to} (năm {year}: {from})', '{to} ({year}: {from})'],
  losses: ['Dự kiến lỗ trong năm {years}.', 'There would be a loss in {years}.'],
  negativeEquity: [
    'Vốn chủ sở hữu âm vào cuối năm {year}.',
    'Equity would be negative at the end of {year}.',
  ],
  noNeed: [
    'Không cần vay ngắn hạn vào cuối năm nào.',
    'No year would end with a need for short-term borrowing.',
  ],
  peak: [
    'Nhu cầu vay ngắn hạn cao nhất là {amount} vào cuối năm {year}',
    'The funding need would peak at {amount} at the end of {year}',
  ],
  peakAgainst: [
    '{peak}, so với dư nợ {owed} cuối năm {year}.',
    '{peak}, against {owed} owed at the end of {year}.',
  ],
  cover: [
    'DSCR thấp nhất là {cover} vào năm {year}{standing, select, short {: dòng tiền năm đó không đủ trả nợ} thin {, dưới mức {usual} thường được yêu cầu} other {, đạt mức {usual} thường được yêu cầu}}.',
    'Debt-service cover would be lowest in {year}, at {cover}{standing, select, short {: that year’s cash flow would not serve the debt} thin {, below the {usual} usually asked for} other {, which meets the {usual} usually asked for}}.',
  ],
} as const satisfies Catalogue;

const compare = {
  title: ['So sánh các kịch bản', 'Scenarios side by side'],
  worst: ['Năm căng thẳng nhất, {span}', 'The hardest year, {span}'],
  inYear: ['Vào năm', 'In'],
  totals: ['Cộng {span}', 'In all, {span}'],
  thin: [
    'DSCR có năm xuống dưới {usual} ở kịch bản: {names}.',
    'Debt-service cover would fall below {usual} in: {names}.',
  ],
  enough: [
    'Không kịch bản nào có DSCR dưới {usual}.',
    'In no scenario would debt-service cover fall below {usual}.',
  ],
  need: [
    'Nhu cầu vay ngắn hạn lớn nhất là {amount}, ở kịch bản “{name}”.',
    'The largest funding need is {amount}, in “{name}”.',
  ],
  noNeed: ['Không kịch bản nào cần vay ngắn hạn.', 'No scenario needs short-term borrowing.'],
  sharedYears: [
    'Các kịch bản dài ngắn khác nhau nên chỉ so sánh {count} năm đầu.',
    'The scenarios differ in length, so only {count, plural, one {the first year is} other {the first # years are}} compared.',
  ],
  definitions: ['Các kịch bản khác nhau ở đâu', 'What sets each apart'],
  departsFrom: [
    'So với {basis, select, base {kịch bản cơ sở} other {giả định mặc định}}:',
    'Against {basis, select, base {the base scenario} other {the defaults}}:',
  ],
  sameAs: [
    '{basis, select, base {Giống kịch bản cơ sở} other {Giữ nguyên giả định mặc định, lấy từ số liệu các năm trước}}.',
    '{basis, select, base {The same as the base scenario} other {The defaults, from the company’s own history}}.',
  ],
} as const satisfies Catalogue;

const tornado = {
  measure: ['Chỉ tiêu', 'Figure'],
  title: ['{measure} khi từng giả định thay đổi', '{measure}, as each driver moves'],
  lead: [
    '{measure} của kịch bản là {baseline}. Tác động mạnh nhất đến từ “{driver}”: giảm {step} thì chỉ tiêu này là {lowered}, tăng {step} thì là {raised}.',
    '{measure} is {baseline} in this scenario. “{driver}” matters most: {step} lower, it is {lowered}; {step} higher, {raised}.',
  ],
  unmoved: [
    '{measure} là {baseline}, và không đổi khi thay đổi riêng từng giả định trong biên độ thông thường.',
    '{measure} is {baseline}, and no single driver moves it by an ordinary step.',
  ],
  step: ['Mức thay đổi', 'Step'],
  lowered: ['Khi giả định giảm', 'Driver lowered'],
  baseline: ['Theo kịch bản', 'In the scenario'],
  raised: ['Khi giả định tăng', 'Driver raised'],
  swing: ['Biên độ', 'Swing'],
  undefined: ['không xác định', 'undefined'],
  undefinedNote: [
    'Không tính được với mức thay đổi này, chẳng hạn vì không còn nợ phải trả hoặc vốn chủ sở hữu âm.',
    'Cannot be computed after this step, as when no debt is left to serve or equity is negative.',
  ],
  method: [
    'Mỗi lần chỉ thay đổi một giả định, cùng một mức ở tất cả các năm. Giả định không làm chỉ tiêu thay đổi thì không được vẽ. Doanh thu thấp hơn làm giải phóng vốn lưu động, nên dòng tiền và DSCR năm đầu có thể tăng dù lợi nhuận giảm.',
    'One driver moves at a time, by the same step in every year. One that changes nothing has no bar. Lower revenue frees working capital, so the first year’s cash flow and cover may rise while profit falls.',
  ],
} as const satisfies Catalogue;

const goal = {
  title: ['Giả định xấu đi đến đâu thì chạm ngưỡng?', 'How far can a driver move before a limit is reached?'],
  atLeast: ['Không thấp hơn ({unit})', 'At least ({unit})'],
  atMost: ['Không cao hơn ({unit})', 'At most ({unit})'],
  limitNeeded: ['Hãy nhập ngưỡng.', 'Enter the limit.'],
  nothingDue: ['không có nợ phải trả', 'nothing to pay'],
  found: [
    '“{driver}” có thể {way, select, down {giảm} other {tăng}} tối đa {size} so với kịch bản, ở tất cả các năm, trước khi “{measure}” {rule, select, atLeast {xuống dưới} other {vượt}} {limit}. Theo kịch bản: {baseline}.',
    '“{driver}” can be up to {size} {way, select, down {lower} other {higher}} than in the scenario, in every year, before “{measure}” {rule, select, atLeast {drops below} other {exceeds}} {limit}. In the scenario: {baseline}.',
  ],
  noRoom: [
    'Không còn dư địa: “{driver}” chỉ cần xấu đi một chút là “{measure}” {rule, select, atLeast {xuống dưới} other {vượt}} {limit}. Theo kịch bản: {baseline}.',
    'There is no headroom: the least worsening of “{driver}” takes “{measure}” {rule, select, atLeast {below} other {above}} {limit}. In the scenario: {baseline}.',
  ],
  never: [
    'Dù “{driver}” {way, select, down {giảm} other {tăng}} tới {size} (hoặc tới giới hạn của giả định này), “{measure}” vẫn không {rule, select, atLeast {xuống dưới} other {vượt}} {limit}. Theo kịch bản: {baseline}.',
    'Even with “{driver}” {size} {way, select, down {lower} other {higher}}, or at the end of its range, “{measure}” does not {rule, select, atLeast {drop below} other {exceed}} {limit}. In the scenario: {baseline}.',
  ],
  breached: [
    'Ngay trong kịch bản, “{measure}” đã không đạt ngưỡng {limit}: {baseline}.',
    'The scenario itself misses the limit of {limit} for “{measure}”: {baseline}.',
  ],
  cure: [
    'Để đạt ngưỡng, “{driver}” phải {way, select, down {giảm} other {tăng}} {size} ở tất cả các năm.',
    'To meet it, “{driver}” would have to be {size} {way, select, down {lower} other {higher}} in every year.',
  ],
  noCure: [
    'Chỉ cải thiện “{driver}” thì không đủ để đạt ngưỡng. Hãy thử một giả định khác.',
    'No improvement in “{driver}” alone would meet it. Try another driver.',
  ],
  chart: ['{measure} khi “{driver}” thay đổi', '{measure}, as “{driver}” moves'],
  axis: ['{driver}: thay đổi so với kịch bản ({unit})', '{driver}: change from the scenario ({unit})'],
  limitOf: ['Ngưỡng {limit}', 'Limit {limit}'],
  method: [
    'Các giả định khác giữ nguyên. Khi mức doanh thu giảm, chi phí bằng tiền và vốn lưu động giảm theo, còn khấu hao và chi đầu tư thì không; doanh nghiệp có nhiều chi phí cố định sẽ chạm ngưỡng sớm hơn.',
    'Every other driver stays as it is. When the revenue level falls, cash costs and working capital fall with it, while depreciation and capital spending do not; a company with heavy fixed costs reaches the limit sooner.',
  ],
} as const satisfies Catalogue;

const value = {
  title: ['Tỷ suất chiết khấu và tăng trưởng dài hạn', 'Discount rate and terminal growth'],
  lead: [
    'Với {rate, select, tried {tỷ suất chiết khấu thử} other {WACC của doanh nghiệp là}} {wacc} và tăng trưởng dài hạn {growth}, giá trị doanh nghiệp tại cuối năm {year} là {enterprise}, giá trị vốn chủ sở hữu là {equity}.',
    'At {rate, select, tried {a trial rate} other {the company’s WACC}} of {wacc} and terminal growth of {growth}, the business is worth {enterprise} at the end of {year}, and its equity {equity}.',
  ],
  perShare: ['Tương đương {amount} mỗi cổ phần.', 'That is {amount} a share.'],
  waccHint: ['Để trống thì dùng WACC năm {year}: {wacc}.', 'Blank uses the WACC of {year}: {wacc}.'],
  noWaccHint: ['Chỉ để thử, không lưu vào hồ sơ.', 'Only a trial: it is not saved to the dossier.'],
  growthHint: [
    'Để trống thì lấy tăng trưởng năm dự báo cuối, trong khoảng 0–3%.',
    'Blank takes the last forecast year’s growth, kept within 0–3%.',
  ],
  noWaccTitle: ['Chưa có WACC để chiết khấu', 'No WACC to discount at'],
  noWacc: [
    'Chưa tính được WACC năm {year}. {reason} Doanh nghiệp nhập các số này ở trang Chi phí vốn; hoặc hãy nhập thử một tỷ suất chiết khấu ở trên.',
    'There is no WACC for {year}. {reason} The company enters these on the Cost of capital tab; or try a discount rate above.',
  ],
  toCapital: ['Mở trang Chi phí vốn', 'Open Cost of capital'],
  belowZero: [
    'Giá trị vốn chủ sở hữu âm: dòng tiền của kịch bản này không đủ bù nợ vay.',
    'The equity value is below zero: this scenario’s cash flows do not cover the debt.',
  ],
  noTerminal: [
    'Năm ổn định không có dòng tiền dương nên giá trị cuối kỳ được lấy bằng 0.',
    'The steady year has no positive cash flow, so the terminal value is taken as nil.',
  ],
  heavyTerminal: [
    'Giá trị cuối kỳ bằng {share} giá trị doanh nghiệp, nên kết quả rất nhạy với WACC và tăng trưởng dài hạn.',
    'The terminal value is {share} of the enterprise value, so the result leans heavily on WACC and terminal growth.',
  ],
  bridgeTitle: ['Từ dòng tiền đến giá trị vốn chủ sở hữu', 'From cash flows to equity value'],
  ofYears: ['Hiện giá dòng tiền kỳ dự báo', 'Present value of the forecast years'],
  ofTerminal: ['Hiện giá của giá trị cuối kỳ', 'Present value of the terminal value'],
  enterprise: ['Giá trị doanh nghiệp', 'Enterprise value'],
  equity: ['Giá trị vốn chủ sở hữu', 'Equity value'],
  bridge: {
    cash: ['Tiền và tương đương tiền', 'Cash and equivalents'],
    investments: ['Đầu tư tài chính', 'Financial investments'],
    borrowings: ['Nợ vay', 'Borrowings'],
    nonControllingInterests: ['Lợi ích cổ đông không kiểm soát', 'Non-controlling interests'],
    preferredEquity: ['Cổ phần ưu đãi', 'Preferred equity'],
  },
  gridTitle: ['Giá trị vốn chủ sở hữu theo WACC và tăng trưởng', 'Equity value by WACC and growth'],
  growth: ['Tăng trưởng dài hạn', 'Terminal growth'],
  noCell: [
    'Không có giá trị: tăng trưởng dài hạn phải thấp hơn WACC, và WACC không được âm.',
    'No value: terminal growth must be below WACC, and WACC cannot be negative.',
  ],
  flowsTitle: ['Dòng tiền tự do của doanh nghiệp (FCFF)', 'Free cash flow to the firm'],
  steadyYear: ['Năm ổn định', 'Steady year'],
  flows: {
    operatingProfit: [
      'Lợi nhuận hoạt động trước lãi vay và thuế',
      'Operating profit before interest and tax',
    ],
    tax: ['Thuế, như khi không vay nợ', 'Tax, as if there were no debt'],
    depreciation: ['Khấu hao', 'Depreciation'],
    capitalSpending: ['Chi đầu tư tài sản cố định', 'Capital spending'],
    workingCapitalIncrease: ['Tăng vốn lưu động', 'Increase in working capital'],
    profitAfterTax: ['Lợi nhuận hoạt động sau thuế, năm ổn định', 'Steady operating profit after tax'],
    reinvestment: ['Tái đầu tư cho tăng trưởng, năm ổn định', 'Steady reinvestment for growth'],
    freeCashFlow: ['Dòng tiền tự do', 'Free cash flow'],
    value: ['Giá trị cuối kỳ', 'Terminal value'],
    presentValue: ['Hiện giá', 'Present value'],
  },
  method: [
    'Dòng tiền được chiết khấu từ cuối mỗi năm. Tiền, đầu tư tài chính, nợ vay và lợi ích cổ đông không kiểm soát lấy theo giá trị sổ sách cuối năm gốc. Đây là ước tính theo giả định, không phải chứng thư thẩm định giá.',
    'Each cash flow is discounted from its year’s end. Cash, investments, borrowings and non-controlling interests are at their book values in the starting year. This is an estimate from assumptions, and no appraisal.',
  ],
} as const satisfies Catalogue;

const manage = {
  copy: ['Sao chép', 'Copy'],
  copyTitle: ['Sao chép kịch bản', 'Copy the scenario'],
  copyName: ['{name} (bản sao)', '{name} (copy)'],
  name: ['Tên kịch bản', 'Name of the scenario'],
  rename: ['Đổi tên', 'Rename'],
  renameTitle: ['Đổi tên kịch bản', 'Rename the scenario'],
  reset: ['Đặt lại', 'Reset'],
  resetTitle: ['Đặt lại kịch bản', 'Reset the scenario'],
  resetQuestion: [
    'Bỏ mọi điều chỉnh đã lưu trong “{name}” và trở về giả định có sẵn? Số năm dự báo được giữ nguyên.',
    'Drop every change saved in “{name}”, and go back to what is built in? The number of years stays.',
  ],
  delete: ['Xóa', 'Delete'],
  deleteTitle: ['Xóa kịch bản', 'Delete the scenario'],
  deleteQuestion: [
    'Xóa “{name}”? Thao tác này không hoàn tác được.',
    'Delete “{name}”? This cannot be undone.',
  ],
  adopt: ['Dùng làm kế hoạch', 'Adopt as a plan'],
  adoptTitle: ['Lập kế hoạch từ kịch bản', 'Make a plan of the scenario'],
  adoptText: [
    'Ba báo cáo dự báo của “{name}”, theo giả định đã lưu, được chép thành một kế hoạch mới. Sửa kịch bản về sau không làm đổi kế hoạch.',
    'The three forecast statements of “{name}”, as it is saved, are copied into a new plan. Later changes to the scenario leave the plan as it is.',
  ],
  planName: ['Kế hoạch {year} ({name})', 'Plan {year} ({name})'],
  planYears: ['Các năm kế hoạch', 'Years of the plan'],
  ofRecord: ['Chọn làm kế hoạch chính thức', 'Make it the plan of record'],
  ofRecordHint: [
    'Mọi trang sẽ so sánh số thực hiện với kế hoạch này. Kế hoạch đầu tiên của một năm luôn là chính thức.',
    'Every page then compares the actual figures with it. A year’s first plan is always its plan of record.',
  ],
} as const satisfies Catalogue;

export const forecastTab = {
  pagesLabel: ['Các phần của dự báo', 'Parts of the forecast'],
  pages: {
    results: ['Kết quả', 'Results'],
    drivers: ['Giả định', 'Drivers'],
    scenarios: ['So sánh kịch bản', 'Compare scenarios'],
    sensitivity: ['Độ nhạy', 'Sensitivity'],
    'goal-seek': ['Tìm ngưỡng', 'Goal seek'],
    valuation: ['Định giá', 'Valuation'],
  },
  scenario: ['Kịch bản', 'Scenario'],
  about: ['Dự báo, kịch bản “{name}”', 'Forecast, scenario “{name}”'],
  from: ['Dự báo từ số liệu năm {year}', 'Forecast from {year}'],
  actual: ['Thực tế', 'Actual'],
  forecast: ['Dự báo', 'Forecast'],
  driver: ['Giả định', 'Driver'],
  points: ['điểm %', 'points'],
  origin: ['Mặc định · {origin}', 'Default · {origin}'],
  refusedTitle: ['Chưa lập được dự báo', 'No forecast can be made yet'],
  toStatements: ['Xem báo cáo', 'See the statements'],
  editDrivers: ['Xem và sửa giả định', 'See and change the drivers'],
  analyseIn: ['Phân tích số dự báo:', 'Analyse the forecast:'],
  keyFigures: ['Chỉ tiêu chính: thực tế và dự báo', 'Key figures: actual and forecast'],
  statement: ['{statement}: thực tế và dự báo', '{statement}: actual and forecast'],
  debtService: ['Khả năng trả nợ và nhu cầu vay dự báo', 'Forecast debt service and funding need'],
  fundingChange: ['Vay thêm (trả bớt) ngắn hạn', 'Short-term borrowing drawn (repaid)'],
  fundingAtEnd: ['Nhu cầu vay ngắn hạn cuối năm', 'Funding need at the year’s end'],
  noCover: {
    unknown: [
      'Không tính được DSCR vì báo cáo không tách riêng nợ vay.',
      'There is no debt-service cover, because the statements do not show the borrowings.',
    ],
    nothingDue: [
      'Không có lãi hay nợ gốc đến hạn nên không có DSCR.',
      'No interest or principal falls due, so there is no debt-service cover.',
    ],
  },
  noMeasure: [
    'Không tính được “{measure}” cho kịch bản này: báo cáo thiếu số liệu, không có nợ phải trả hoặc vốn chủ sở hữu âm. Hãy chọn chỉ tiêu khác.',
    '“{measure}” cannot be computed for this scenario: a line is missing, there is no debt to serve, or equity is negative. Choose another figure.',
  ],
  method: [
    'Số dự báo (F) là kết quả của các giả định, không phải số thực tế. Nhu cầu vay ngắn hạn là dư nợ cuối năm cần có để giữ số dư tiền tối thiểu; đỉnh mùa vụ trong năm có thể cao hơn. Lãi vay tính trên dư nợ đầu năm. DSCR là dòng tiền trả nợ chia cho lãi vay và nợ gốc trung, dài hạn, với giả định vay ngắn hạn được quay vòng.',
    'Forecast figures (F) follow from assumptions, and are not actual. The funding need is the year-end borrowing that keeps minimum cash; a seasonal peak may be higher. Interest is on opening balances. Cover is the cash flow available for debt service over interest and term principal, with short-term loans rolled over.',
  ],
  charts: {
    netRevenue: ['Doanh thu thuần', 'Net revenue'],
    netProfit: ['Lợi nhuận sau thuế', 'Net profit'],
    fundingNeed: ['Nhu cầu vay ngắn hạn cuối năm', 'Funding need at the year’s end'],
    cover: ['Hệ số khả năng trả nợ (DSCR)', 'Debt-service cover (DSCR)'],
    short: ['Dưới 1: không đủ trả nợ', 'Below 1: debt not served'],
    thin: ['Dưới {usual}: mỏng', 'Below {usual}: thin'],
  },
  measures: {
    lowestCover: ['DSCR thấp nhất', 'Lowest debt-service cover'],
    peakFundingNeed: ['Nhu cầu vay ngắn hạn cao nhất', 'Peak funding need'],
    totalNetProfit: ['Tổng lợi nhuận sau thuế', 'Total net profit'],
    lowestNetProfit: ['Lợi nhuận sau thuế năm thấp nhất', 'Lowest net profit of a year'],
    lowestInterestCover: ['Khả năng trả lãi thấp nhất', 'Lowest interest cover'],
    lowestCurrentRatio: ['Hệ số thanh toán hiện hành thấp nhất', 'Lowest current ratio'],
    highestGearing: ['Nợ phải trả / Vốn chủ sở hữu cao nhất', 'Highest liabilities to equity'],
  },
  departure: {
    drivers: ['{value} năm {year}', '{value} in {year}'],
    shifts: ['{value} năm thứ {year}', '{value} in year {year}'],
    everyYear: ['{value} ở tất cả các năm', '{value} in every year'],
    otherYears: ['{value} ở các năm còn lại', '{value} in the other years'],
  },
  memo: {
    assumptions: ['Giả định của kịch bản “{name}”', 'Assumptions of the scenario “{name}”'],
    changed: ['Đã được điều chỉnh so với mặc định.', 'Changed from the default.'],
    stress: ['So với kịch bản bất lợi', 'Against the stress scenario'],
    refused: ['Không có dự báo. {cause}', 'There is no forecast. {cause}'],
  },
  lead,
  compare,
  tornado,
  goal,
  value,
  manage,
} as const satisfies Catalogue;

export const errors = {
  tooManyScenarios: [
    'Mỗi doanh nghiệp có tối đa {most} kịch bản tự lập. Hãy xóa bớt một kịch bản.',
    'A company can have at most {most} scenarios of your own. Delete one first.',
  ],
  scenarioBuiltIn: [
    'Không thể đổi tên hay xóa kịch bản có sẵn. Hãy sao chép hoặc đặt lại kịch bản này.',
    'A built-in scenario cannot be renamed or deleted. Copy or reset it instead.',
  ],
  forecastChanged: [
    'Chưa lập kế hoạch: báo cáo hoặc giả định vừa được thay đổi ở nơi khác. Hãy tải lại trang và xem lại dự báo.',
    'No plan was made: the statements or the drivers were just changed elsewhere. Reload the page and look at the forecast again.',
  ],
  forecastRefused: ['{cause}', '{cause}'],
} as const satisfies Catalogue;

export const invalid = {
  scenarioNameTaken: ['Đã có kịch bản mang tên này.', 'There is a scenario of this name already.'],
} as const satisfies Catalogue;

export const events = {
  scenarioSaved: ['Sửa giả định dự báo', 'Changed a forecast scenario'],
  scenarioReset: ['Đặt lại kịch bản dự báo', 'Reset a forecast scenario'],
  scenarioCopied: ['Sao chép kịch bản dự báo', 'Copied a forecast scenario'],
  scenarioRenamed: ['Đổi tên kịch bản dự báo', 'Renamed a forecast scenario'],
  scenarioDeleted: ['Xóa kịch bản dự báo', 'Deleted a forecast scenario'],
  scenarioAdopted: ['Lập kế hoạch từ kịch bản dự báo', 'Adopted a forecast scenario as a plan'],
} as const satisfies Catalogue;

export const eventFields = {
  scenarioName: ['Kịch bản', 'Scenario'],
  scenarioYears: ['Số năm dự báo', 'Years of the forecast'],
  scenarioDrivers: ['Giả định', 'Drivers'],
} as const satisfies Catalogue;
