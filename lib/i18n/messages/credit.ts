import type { Catalogue } from '../catalogue';

const checks = {
  title: ['Kiểm tra báo cáo tài chính', 'Checks on the statements'],
  figure: ['{adverse} phát hiện', '{adverse, plural, one {# finding} other {# findings}}'],
  caption: ['{passed} đạt, {unknown} chưa kiểm tra được', '{passed} passed, {unknown} could not be made'],
  answer: [
    'Với báo cáo đến năm {year}: {adverse, plural, =0 {không có điểm nào cần lưu ý} other {# điểm cần lưu ý}}, {passed} phép kiểm tra đạt{unknown, plural, =0 {.} other { và # phép chưa thực hiện được, không tính là đạt.}}',
    'On the statements up to {year}: {adverse, plural, =0 {no findings} one {# finding} other {# findings}}, {passed} passed{unknown, plural, =0 {.} other {, and # could not be made, which is not a pass.}}',
  ],
  byYear: ['Kết quả kiểm tra qua các năm', 'The checks by year'],
  chart: ['Lợi nhuận và dòng tiền kinh doanh', 'Profit and operating cash flow'],
  names: {
    audit: ['Đã kiểm toán', 'Audited'],
    balance: ['Cân đối và cộng khớp', 'Balances and adds up'],
    cash: ['Lợi nhuận có dòng tiền đi kèm', 'Profit is backed by cash'],
    restated: ['Không bị trình bày lại', 'Not restated'],
    rival: ['Khớp giữa các nguồn báo cáo', 'The sources agree'],
  },
  statuses: {
    pass: ['Đạt', 'Pass'],
    watch: ['Lưu ý', 'Watch'],
    fail: ['Không đạt', 'Fail'],
    unknown: ['Chưa rõ', 'Unknown'],
    moot: ['Không xét', 'Not relevant'],
  },
  why: {
    noSheet: ['Thiếu tổng tài sản hoặc tổng nguồn vốn.', 'Total assets or total resources are missing.'],
    noCashFlow: ['Thiếu lợi nhuận hoặc dòng tiền kinh doanh.', 'Profit or operating cash flow is missing.'],
    oneVersion: ['Không có phiên bản khác để đối chiếu.', 'There is no other version to compare.'],
    oneOrigin: ['Không có nguồn thứ hai để đối chiếu.', 'There is no second source to compare.'],
  },
  verdicts: {
    audited: [
      'Số liệu {period} lấy từ báo cáo đã kiểm toán.',
      'The figures for {period} come from audited statements.',
    ],
    unaudited: [
      'Số liệu {period} không lấy từ báo cáo năm đã kiểm toán: {kinds}.',
      'The figures for {period} are not from audited annual statements: {kinds}.',
    ],
    balanced: [
      'Bảng cân đối {period} cân, và không có dòng tổng nào cộng lệch.',
      'The balance sheet for {period} balances, and no subtotal is off.',
    ],
    rounded: [
      'Bảng cân đối {period} chỉ lệch {gap}, ở mức làm tròn.',
      'The balance sheet for {period} is off by only {gap}, as from rounding.',
    ],
    faultySubtotals: [
      'Báo cáo {period} có {count} dòng tổng không khớp với các dòng chi tiết.',
      'In the statements for {period}, {count, plural, one {# total does not match its} other {# totals do not match their}} lines.',
    ],
    unbalanced: [
      'Bảng cân đối {period} không cân: tài sản {assets}, nguồn vốn {resources}, lệch {gap}.',
      'The balance sheet for {period} does not balance: assets of {assets} against resources of {resources}, a gap of {gap}.',
    ],
    noSheet: [
      'Chưa kiểm tra được tính cân đối {period}: thiếu tổng tài sản hoặc tổng nguồn vốn.',
      'The balance for {period} could not be checked: total assets or total resources are missing.',
    ],
    backed: [
      'Lợi nhuận {period} là {profit}, đi kèm dòng tiền kinh doanh {cash}.',
      'The profit of {profit} for {period} came with operating cash flow of {cash}.',
    ],
    thinCash: [
      'Dòng tiền kinh doanh {period} chỉ đạt {cash}, chưa bằng một nửa lợi nhuận {profit}.',
      'Operating cash flow for {period} was only {cash}, under half the profit of {profit}.',
    ],
    noCash: [
      'Có lãi mà không có tiền: lợi nhuận {period} là {profit}, nhưng dòng tiền kinh doanh là {cash}.',
      'Profit without cash: {period} shows a profit of {profit}, but operating cash flow of {cash}.',
    ],
    noProfit: [
      'Doanh nghiệp không có lãi {period}, nên không xét dòng tiền so với lợi nhuận.',
      'There is no profit for {period} to set against cash flow.',
    ],
    noCashFlow: [
      'Chưa so được lợi nhuận {period} với dòng tiền: cần báo cáo lưu chuyển tiền tệ hoặc bảng cân đối năm trước.',
      'Profit for {period} could not be set against cash: it takes a cash-flow statement or the year before’s balance sheet.',
    ],
    unchanged: [
      'Các phiên bản báo cáo {period} không khác nhau đáng kể.',
      'The versions of the statements for {period} do not differ materially.',
    ],
    restated: [
      'Số liệu {period} đã bị sửa hoặc trình bày lại: {count} dòng khác đáng kể giữa hai phiên bản ({kinds}).',
      'The figures for {period} were corrected or restated: {count, plural, one {# line differs} other {# lines differ}} materially between two versions ({kinds}).',
    ],
    oneVersion: [
      'Chưa biết số liệu {period} có bị trình bày lại không: hồ sơ không có phiên bản khác để đối chiếu.',
      'Whether {period} was restated is unknown: the dossier holds no other version to compare.',
    ],
    agree: [
      'Các nguồn {origins} của {period} không khác nhau đáng kể ({kinds}).',
      'For {period}, the sources {origins} do not differ materially ({kinds}).',
    ],
    disagree: [
      'Các nguồn {origins} của {period} khác nhau đáng kể ở {count} dòng ({kinds}).',
      'For {period}, the sources {origins} differ materially on {count, plural, one {# line} other {# lines}} ({kinds}).',
    ],
    oneOrigin: [
      'Chưa đối chiếu được báo cáo {period} với nguồn thứ hai, như bản nộp thuế hay báo cáo nội bộ.',
      'The statements for {period} could not be compared with a second source, such as the tax filing or the management accounts.',
    ],
    fresh: [
      'Số liệu còn mới: kỳ gần nhất là {period}.',
      'The figures are recent: the latest period is {period}.',
    ],
    noInterim: [
      'Kỳ gần nhất là {period}, đã kết thúc {count} tháng; nên yêu cầu báo cáo giữa niên độ.',
      'The latest period, {period}, ended {count} months ago; ask for interim statements.',
    ],
    stale: [
      'Số liệu đã cũ: báo cáo năm gần nhất là {period}, đã kết thúc {count} tháng, và báo cáo năm sau đã đến hạn.',
      'The figures are stale: the latest full year, {period}, ended {count} months ago, and the next one is due.',
    ],
    notEnded: [
      'Hồ sơ có báo cáo {period} dù năm này chưa kết thúc; hãy kiểm tra kỳ của báo cáo.',
      'The dossier has statements for {period}, which has not ended; check their period.',
    ],
  },
  unaudited: ['Không', 'No'],
  cashEstimated: [
    'Dòng tiền được ước tính từ bảng cân đối.',
    'The cash flow is estimated from the balance sheets.',
  ],
  differences: {
    rival: ['{kind} {year}: chênh lệch giữa hai nguồn', '{kind}, {year}: two sources compared'],
    restated: [
      '{kind} {year} ({origin}): chênh lệch giữa hai phiên bản',
      '{kind}, {year} ({origin}): two versions compared',
    ],
  },
  currentVersion: ['Bản hiện hành', 'Current version'],
  otherVersion: ['Bản khác', 'Other version'],
  gap: ['Chênh lệch', 'Difference'],
  notInVersion: ['Bản này không có dòng đó.', 'This version lacks the line.'],
  originNote: [
    '“Đã kiểm toán” là nguồn do người tải báo cáo khai; Candoi không đọc ý kiến kiểm toán. Các phép kiểm tra chỉ dùng những kỳ bên thẩm định được xem.',
    '“Audited” is the origin given by whoever uploaded the statements; Candoi does not read the auditor’s opinion. The checks use only the periods that the assessor may see.',
  ],
  materialNote: [
    'Chênh lệch là đáng kể khi vượt 1% của dòng đó và 0,1% số lớn nhất trên báo cáo.',
    'A difference is material above both 1% of its line and 0.1% of the statement’s largest figure.',
  ],
  widestOnly: [
    'Ở đây nêu tối đa {lines} dòng lệch nhiều nhất của tối đa {statements} báo cáo; thẻ Tín dụng có đủ mọi dòng.',
    'Up to {lines} of the widest gaps are shown for up to {statements} statements; the Credit tab lists every line.',
  ],
} as const;

const stress = {
  standard: {
    sales: ['Kinh doanh sụt giảm', 'Weaker trading'],
    rates: ['Lãi suất tăng', 'Higher rates'],
    both: ['Kết hợp', 'Both together'],
  },
  revenue: ['Doanh thu {change}', 'Revenue {change}'],
  margin: ['Biên EBITDA {change}', 'EBITDA margin {change}'],
  rate: ['Lãi suất thả nổi {change}', 'Floating rates {change}'],
  caption: ['DSCR dự báo thấp nhất; {worst} khi bất lợi', 'Lowest forecast cover; {worst} under stress'],
  nothingDue: ['Không có gốc hay lãi phải trả.', 'No interest or principal is due.'],
  belowMinimum: ['Dưới mức tối thiểu', 'Below the minimum'],
  forecastTitle: ['{title}, dự báo', '{title}, forecast'],
  workings: ['Dòng tiền trả nợ dự báo: {name}', 'Forecast cash for debt service: {name}'],
  invested: ['Vốn lưu động và đầu tư', 'Working capital and capex'],
  sizing: {
    asked: ['So với {asked} đề nghị, {room}.', 'Against the {asked} asked for, {room}.'],
    standard: [
      'Để tham khảo, với một khoản vay mới {years} năm trả gốc đều, lãi suất {rate}, {room}.',
      'As a guide, for a new loan over {years} years in equal instalments at {rate}, {room}.',
    ],
  },
  room: {
    all: [
      'mức vay tối đa là {least} khi xét mọi kịch bản và {base} ở kịch bản cơ sở',
      'the largest loan is {least} across all scenarios and {base} in the base case',
    ],
    unstressed: [
      'mức vay tối đa là {base} ở kịch bản cơ sở, nhưng không còn dư địa khi bất lợi',
      'the largest loan is {base} in the base case, but there is no room under stress',
    ],
    none: [
      'dòng tiền dự báo không còn dư địa vay thêm ở mức DSCR tối thiểu',
      'the forecast cash leaves no room to borrow more at the minimum cover',
    ],
  },
  borrowingsUnknown: [
    'Báo cáo năm {year} không tách nợ vay khỏi nợ phải trả, nên không biết nghĩa vụ trả nợ. Cần bảng cân đối chi tiết.',
    'The statements for {year} do not show borrowings apart from other liabilities, so the debt service is unknown. It takes a detailed balance sheet.',
  ],
  laterLoan: [
    'Khoản vay “{name}”, dư nợ {amount}, bắt đầu sau năm {year} nên chưa có trong báo cáo. Nó chỉ được tính nếu là khoản đang đề nghị hoặc đã có trong số vay mới của dự báo.',
    'The loan “{name}”, with {amount} outstanding, began after {year} and is in no statement. It counts only if it is the request or is among the forecast’s new loans.',
  ],
  wholeYears: [
    'DSCR tính theo năm tròn, nên khoản vay được xét với thời hạn {termYears} năm, ân hạn {graceYears} năm.',
    'Cover is tested in whole years, so the loan is taken with a term of {termYears} and a grace of {graceYears}.',
  ],
  outlasts: [
    'Khoản vay dài hơn {count} năm dự báo: các lần trả sau đó chưa được kiểm tra, và không tính mức vay tối đa.',
    'The loan outlasts the {count} years of the forecast: its later payments are not tested, and no largest loan is given.',
  ],
  notAllForecast: [
    'Khoản vay được khai là đã có trong dự báo, nhưng năm đầu của dự báo chỉ vay mới {amount}. Chỉ số đó được loại ra.',
    'The loan is said to be in the forecast, whose first year borrows only {amount}. Only that much was taken out.',
  ],
  mayBeTwice: [
    'Năm đầu của dự báo đã vay dài hạn mới {amount}, được tính thêm ngoài khoản đề nghị. Nếu là cùng một khoản, hãy chọn “Đã có trong kịch bản dự báo” trong đề nghị.',
    'The forecast’s first year has new term loans of {amount}, which count beside the request. If they are the same loan, set “Already in the forecast” in the request.',
  ],
  debtNote: [
    'Nợ hiện có lấy từ dự báo, tức đã gồm dư nợ tại bên cho vay trên bảng cân đối, và được coi là thả nổi. Vay ngắn hạn, kể cả nợ dài hạn đến hạn ghi trong đó, được giả định quay vòng nên chỉ tính lãi.',
    'Existing debt is the forecast’s, so it includes the lender’s own loans on the balance sheet, and is taken to float. Short-term borrowing, with any current part of term loans in it, is assumed to revolve, so only its interest counts.',
  ],
  requestNote: {
    line: [
      'Từ năm {year}, hạn mức đề nghị được coi là rút hết; chỉ phần vượt số vay ngắn hạn của dự báo mới tính thêm lãi.',
      'From {year} the line counts as fully drawn; only the part beyond the forecast’s short-term borrowing adds interest.',
    ],
    term: [
      'Khoản vay đề nghị được coi là giải ngân đầu năm {year}. Lợi ích từ khoản vay chỉ được tính nếu đã có trong dự báo.',
      'The proposed loan counts as drawn at the start of {year}. What it earns counts only if the forecast holds it.',
    ],
  },
  methodNote: [
    'Dòng tiền trả nợ = EBITDA − thuế − tăng vốn lưu động − chi đầu tư không do vay mới tài trợ. Thuế không tính chuyển lỗ hay thu nhập tài chính, nên DSCR có thể khác thẻ Dự báo. DSCR được làm tròn xuống.',
    'Cash for debt service = EBITDA − tax − rise in working capital − capital spending that new loans do not fund. The tax ignores losses carried forward and financial income, so cover may differ from the Forecast tab’s. Cover is rounded down.',
  ],
} as const;

const cards = {
  title: ['Bảng điểm tín dụng', 'Scorecards'],
  intro: [
    'Bảng chấm điểm của không gian làm việc, theo ngành và quy mô. Mỗi doanh nghiệp được chấm bằng bảng sát nhất: đúng ngành trước, rồi đến quy mô.',
    'The workspace’s scorecards, by sector and size. Each company is scored by the closest one: sector first, then size.',
  ],
  sectors: {
    any: ['Mọi ngành', 'Any sector'],
    agriculture: ['Nông, lâm, ngư nghiệp', 'Farming, forestry and fishing'],
    'trade-services': ['Thương mại, dịch vụ', 'Trade and services'],
    construction: ['Xây dựng', 'Construction'],
    industry: ['Công nghiệp', 'Industry'],
  },
  sizes: {
    any: ['Mọi quy mô', 'Any size'],
    large: ['Quy mô lớn', 'Large'],
    medium: ['Quy mô vừa', 'Medium'],
    small: ['Quy mô nhỏ', 'Small'],
  },
  mapping: [
    'Công nghiệp gồm sản xuất, năng lượng và khai khoáng. Thương mại, dịch vụ gồm cả vận tải và công nghệ. Xây dựng gồm cả bất động sản. Siêu nhỏ được tính là nhỏ. Doanh nghiệp chưa có ngành hoặc quy mô chỉ khớp với “Mọi ngành”, “Mọi quy mô”.',
    'Industry covers manufacturing, energy and mining. Trade and services also covers transport and technology. Construction also covers real estate. Micro counts as small. A company without a sector or a size matches only “Any sector” or “Any size”.',
  ],
  basis: {
    altman: [
      'Chưa bảng nào có thang xếp hạng, nên danh mục đang dùng hạng tương đương Altman. Khi có một bảng có thang hạng, mọi doanh nghiệp đều xếp theo bảng điểm, và doanh nghiệp không có bảng phù hợp sẽ không có hạng.',
      'No card has grades yet, so the portfolio shows Altman equivalents. Once one has, every company is graded by scorecard, and one that no card fits has no grade.',
    ],
    scorecard: [
      'Danh mục đang xếp hạng theo các bảng này. Nên dùng chung một thang hạng cho mọi bảng, và có một bảng “Mọi ngành · Mọi quy mô” để doanh nghiệp nào cũng có hạng.',
      'The portfolio is graded by these cards. Give them all the same grades, and keep an “Any sector · Any size” card so that every company has one.',
    ],
  },
  emptyTitle: ['Chưa có bảng điểm', 'No scorecards yet'],
  emptyText: [
    'Hãy bắt đầu từ bảng mẫu rồi bổ sung chỉ tiêu, trọng số và thang xếp hạng theo chính sách tín dụng của bạn.',
    'Start from the preset, then add the ratios, weights and grades of your own credit policy.',
  ],
  inForce: ['Các bảng điểm', 'The cards'],
  size: [
    '{ratios} chỉ tiêu, {grades, plural, =0 {chưa có thang hạng} other {# hạng}}',
    '{ratios, plural, one {# ratio} other {# ratios}}, {grades, plural, =0 {no grades} one {# grade} other {# grades}}',
  ],
  version: ['Phiên bản {version}', 'Version {version}'],
  retired: ['Ngừng áp dụng', 'Retired'],
  current: ['Đang áp dụng', 'In force'],
  create: ['Lập bảng điểm', 'Set up a scorecard'],
  sector: ['Ngành', 'Sector'],
  forSize: ['Quy mô', 'Size'],
  from: ['Bắt đầu từ', 'Start from'],
  preset: ['Bảng mẫu thương mại, dịch vụ: {size}', 'The trade and services preset: {size}'],
  blank: ['Bảng trống', 'A blank card'],
  next: ['Tiếp tục', 'Continue'],
  presetWarning: [
    'Bảng mẫu chưa đầy đủ, lấy từ đợt thí điểm năm 2002 cho thương mại, dịch vụ. Nó không xét lợi nhuận, nợ quá hạn và không có thang hạng; hãy sửa theo chính sách của bạn.',
    'The preset is partial, from a pilot of 2002 for trade and services. It looks at neither profit nor overdue debt and has no grades; adapt it to your own policy.',
  ],
  replaces: [
    'Nội dung dưới đây không phải bản đang áp dụng. Khi lưu, nó thay phiên bản {version}.',
    'What is below is not the version in force. Saving it replaces version {version}.',
  ],
  saveAs: ['Lưu thành phiên bản {version}', 'Save as version {version}'],
  most: ['Điểm tối đa của bảng', 'The most that the card can give'],
  history: ['Lịch sử phiên bản', 'Version history'],
  contents: ['Xem nội dung', 'Show its contents'],
  restore: ['Dùng lại bản này', 'Start from this version'],
  retire: ['Ngừng áp dụng bảng này', 'Retire this card'],
  retireHelp: [
    'Lịch sử được giữ nguyên, và có thể dùng lại bất cứ lúc nào.',
    'Its history stays, and it can be brought back at any time.',
  ],
  gradeFrom: ['{name} từ {score}', '{name} from {score}'],
} as const;

export const credit = {
  basis: {
    scorecard: ['Hạng theo bảng điểm nội bộ', 'Grade by your scorecard'],
    altman: ['Hạng tương đương Altman (thị trường mới nổi)', 'Altman emerging-market equivalent'],
  },
  noGrade: {
    noFullYear: ['Chưa có báo cáo của một năm trọn vẹn.', 'There are no statements for a full year.'],
    missingLines: [
      'Báo cáo năm gần nhất thiếu chỉ tiêu để chấm điểm.',
      'The latest year lacks lines that the score needs.',
    ],
    noLiabilities: [
      'Không có nợ phải trả nên không tính được điểm Altman.',
      'Without liabilities there is no Altman score.',
    ],
    noCard: ['Chưa có bảng điểm cho ngành và quy mô này.', 'There is no scorecard for this sector and size.'],
    cardHasNoGrades: [
      'Bảng điểm áp dụng chưa có thang xếp hạng.',
      'The scorecard that applies has no grades.',
    ],
  },
  grade: {
    scorecard: [
      'Năm {year}, khách hàng xếp hạng {grade} theo bảng điểm nội bộ.',
      'For {year} the borrower is graded {grade} on your scorecard.',
    ],
    altman: [
      'Năm {year}, khách hàng có hạng tương đương {grade} theo mô hình Altman cho thị trường mới nổi.',
      'For {year} the borrower’s Altman emerging-market equivalent is {grade}.',
    ],
    none: ['Chưa xếp được hạng. {reason}', 'There is no grade. {reason}'],
    up: ['Tăng từ hạng {grade} của năm {year}.', 'Up from {grade} in {year}.'],
    down: ['Giảm từ hạng {grade} của năm {year}.', 'Down from {grade} in {year}.'],
    same: ['Vẫn là hạng {grade} như năm {year}.', 'It was {grade} in {year} too.'],
    noPrevious: ['Năm trước chưa có hạng để so sánh.', 'The year before has no grade to compare.'],
  },
  screensOnly: [
    'Điểm và hạng chỉ dùng để sàng lọc, không phải xác suất vỡ nợ hay xếp hạng của tổ chức tín nhiệm. Các mô hình Altman, Piotroski và Beneish được xây dựng trên doanh nghiệp nước ngoài, và không dùng cho ngân hàng, bảo hiểm, chứng khoán.',
    'Scores and grades are screens, never a probability of default or an agency’s rating. The Altman, Piotroski and Beneish models were fitted on foreign companies, and do not suit banks, insurers or securities firms.',
  ],
  privateNote: [
    'Đề nghị, bảng điểm và kết quả thẩm định thuộc về không gian làm việc của bạn; khách hàng không nhìn thấy.',
    'The request, the scorecards and this assessment belong to your workspace; the borrower does not see them.',
  ],
  emptyTitle: ['Cần báo cáo của một năm trọn vẹn', 'A full year is needed'],
  emptyText: [
    'Thẩm định tín dụng dựa trên bảng cân đối và kết quả kinh doanh của đủ 12 tháng. Có ba năm liền thì chấm được mọi chỉ số.',
    'A credit assessment rests on a balance sheet and twelve months’ results. Three years in a row give every score.',
  ],
  partsLabel: ['Các phần thẩm định', 'Parts of the assessment'],
  parts: {
    summary: ['Tổng hợp', 'Summary'],
    checks: ['Báo cáo', 'Checks'],
    scores: ['Chấm điểm', 'Scores'],
    limit: ['Hạn mức', 'Limit'],
    stress: ['Trả nợ', 'Cover'],
    request: ['Đề nghị', 'Request'],
  },
  tones: {
    good: ['Đạt', 'Pass'],
    watch: ['Lưu ý', 'Watch'],
    bad: ['Rủi ro', 'Risk'],
    info: ['Chưa rõ', 'Unknown'],
  },
  memo: ['Tờ trình tín dụng', 'Credit memo'],
  editForecast: ['Sửa giả định dự báo', 'Edit the forecast'],
  editInputs: ['Sửa thông tin thẩm định', 'Edit the assessment'],
  assessedYear: ['Năm đánh giá {year}', 'Assessed on {year}'],
  details: ['Xem chi tiết cách tính', 'Show the workings'],
  item: ['Chỉ tiêu', 'Item'],
  amount: ['Số tiền', 'Amount'],
  total: ['Tổng cộng', 'Total'],
  forecastYear: ['{year} dự báo', '{year} forecast'],
  notWorkedOut: ['Chưa đủ dữ liệu', 'Not enough to go on'],
  needsYear: ['Cần báo cáo năm {year} để so sánh.', 'It takes the statements for {year} to compare with.'],
  lacksLines: ['Báo cáo năm {year} thiếu: {lines}.', 'The statements for {year} lack: {lines}.'],
  assumedNil: [
    'Báo cáo năm {year} không nêu các khoản sau, nên được tính bằng 0: {lines}.',
    'The statements for {year} do not give these, so they count as nil: {lines}.',
  ],
  noForecast: ['Chưa lập được dự báo. {reason}', 'There is no forecast. {reason}'],
  onForecast: [
    'Dựa trên kịch bản dự báo “{scenario}”, lập từ số liệu năm {year}.',
    'It rests on the forecast scenario “{scenario}”, which starts from {year}.',
  ],
  scenarioGone: [
    'Kịch bản dự báo đã chọn không còn, nên dùng kịch bản cơ sở.',
    'The chosen forecast scenario was deleted, so the base case is used.',
  ],
  summary: {
    found: [
      'Thẩm định ghi nhận {bad, plural, =0 {} other {# rủi ro lớn và }}{watch} điểm cần lưu ý{unknown, plural, =0 {.} other {; # nội dung chưa kiểm tra được.}}',
      'The assessment finds {bad, plural, =0 {} one {# serious risk and } other {# serious risks and }}{watch, plural, one {# point} other {# points}} to watch{unknown, plural, =0 {.} other {; # could not be checked.}}',
    ],
    risks: ['Rủi ro và điểm cần làm rõ', 'Risks and open points'],
    noRisks: ['Các phép kiểm tra và chỉ số không phát hiện điều gì.', 'The checks and scores found nothing.'],
  },
  borrowersFacts: [
    'Khách hàng tự nhập các số liệu sau, ngoài báo cáo tài chính; chúng có thể ảnh hưởng đến điểm, hạng và dự báo nên cần được xác minh: {facts}.',
    'The borrower typed these figures, outside its statements. They can move the scores, the grade and the forecast, so verify them: {facts}.',
  ],
  request: {
    title: ['Đề nghị cấp tín dụng', 'The credit request'],
    asked: ['Nội dung đề nghị', 'As requested'],
    none: [
      'Chưa nhập đề nghị cấp tín dụng; khách hàng được đánh giá với các khoản nợ hiện có.',
      'No request has been entered; the borrower is assessed with its existing debt.',
    ],
    enter: ['Nhập đề nghị', 'Enter the request'],
    edit: ['Sửa đề nghị', 'Edit the request'],
    formTitle: ['Đề nghị và thông tin thẩm định', 'The request and the assessment’s inputs'],
    formHelp: [
      'Không mục nào bắt buộc. Mọi số liệu khác được lấy từ hồ sơ.',
      'Nothing here is required. All other figures come from the dossier.',
    ],
    save: ['Lưu và xem kết quả', 'Save and see the result'],
    back: ['Quay lại', 'Back'],
    sections: {
      request: ['Đề nghị và tài sản bảo đảm', 'Request and collateral'],
      scores: ['Chấm điểm', 'Scoring'],
      limit: ['Hạn mức vốn lưu động', 'Working-capital limit'],
      stress: ['Dự báo và khả năng trả nợ', 'Forecast and cover'],
    },
    months: ['{count} tháng', '{count, plural, one {# month} other {# months}}'],
    floating: ['{rate}, thả nổi', '{rate}, floating'],
    fixed: ['{rate}, cố định', '{rate}, fixed'],
    noCollateral: ['Chưa ghi nhận', 'None recorded'],
    secured: ['Trị giá {value}, bảo đảm cho {cap}', 'Worth {value}, supporting {cap}'],
    collateralShort: [
      'Tài sản bảo đảm chỉ đủ cho {cap} trong số {asked} đề nghị.',
      'The collateral supports only {cap} of the {asked} asked for.',
    ],
  },
  altman: {
    byYear: ['Điểm Altman qua các năm', 'Altman scores by year'],
    rating: ['Hạng tương đương', 'Rating equivalent'],
    caption: ['Thị trường mới nổi, vùng {zone}', 'Emerging markets, {zone} zone'],
    noMarketValue: ['Chưa có vốn hóa thị trường của năm này.', 'This year has no market capitalisation.'],
    disagree: [
      'Hai mô hình cho hai vùng khác nhau; nên thận trọng theo vùng xấu hơn.',
      'The two models give different zones; it is prudent to heed the worse.',
    ],
    variant: {
      listed: [
        'Là doanh nghiệp sản xuất có vốn hóa thị trường, khách hàng hợp với mô hình Z: {score}, vùng {zone}.',
        'As a manufacturer with a market value it suits Z, which is {score}: the {zone} zone.',
      ],
      private: [
        'Là doanh nghiệp sản xuất mà hồ sơ không có vốn hóa thị trường, khách hàng hợp với mô hình Z′: {score}, vùng {zone}.',
        'As a manufacturer with no market value on file it suits Z′, which is {score}: the {zone} zone.',
      ],
      nonManufacturing: [
        'Ngoài ngành sản xuất, khách hàng hợp với mô hình Z″, vốn không xét vòng quay tài sản: {score}, vùng {zone}.',
        'Outside manufacturing it suits Z″, which leaves out asset turnover and is {score}: the {zone} zone.',
      ],
      noSector: [
        'Chưa rõ ngành nên dùng mô hình Z″, ít phụ thuộc vào ngành nhất: {score}, vùng {zone}.',
        'With no sector given, Z″ is used, as it depends least on one. It is {score}: the {zone} zone.',
      ],
    },
  },
  piotroski: {
    byYear: ['Chín tiêu chí qua các năm', 'The nine signals by year'],
    chart: ['Điểm F qua các năm', 'The F-score by year'],
    caption: ['Nhóm {band}', 'The {band} band'],
    partly: ['Chưa chấm đủ chín tiêu chí', 'Not all nine signals scored'],
  },
  beneish: {
    byYear: ['Chỉ số M và các thành phần qua các năm', 'The M-score and its indices by year'],
    chart: ['Chỉ số M qua các năm', 'The M-score by year'],
    flagged: ['Có dấu hiệu cần xem kỹ', 'Calls for a closer look'],
    clear: ['Không vượt ngưỡng cảnh báo', 'Not above the threshold'],
    noIndex: [
      'Cần lãi gộp dương ở cả hai năm, và năm trước có phải thu và nợ.',
      'It takes a gross profit in both years, and receivables and debt in the year before.',
    ],
    neutral: ['Không tính được nên lấy bằng 1.', 'It could not be worked out, and is taken as 1.'],
  },
  scorecard: {
    title: ['Bảng điểm nội bộ', 'Your scorecard'],
    scoredBy: [
      'Chấm theo bảng “{card}”, phiên bản {version}.',
      'Scored by the card “{card}”, version {version}.',
    ],
    scoredByPreset: [
      'Chưa có bảng riêng nên chấm theo bảng mẫu “{card}”.',
      'For want of your own card, it is scored by the preset “{card}”.',
    ],
    noCard: ['Chưa có bảng điểm cho “{card}”.', 'There is no scorecard for “{card}”.'],
    noClass: [
      'Chưa có bảng điểm phù hợp: hồ sơ và thông tin thẩm định chưa có ngành hoặc quy mô cụ thể, và chưa có bảng dùng chung.',
      'No scorecard fits: neither the dossier nor the assessment gives both a specific sector and a size, and there is no card for all companies.',
    ],
    none: ['Chưa có bảng điểm phù hợp', 'No card fits'],
    preset: ['Bảng mẫu chưa đầy đủ, thí điểm 2002', 'The preset: partial, 2002 pilot'],
    points: ['{score} điểm', '{score} points'],
    byYear: ['Điểm theo bảng điểm qua các năm', 'Scorecard points by year'],
    chart: ['Tổng điểm qua các năm', 'The score by year'],
    unscored: [
      'Thiếu số liệu, như nợ quá hạn, hoặc mẫu số bằng 0.',
      'A figure such as overdue debt is missing, or a divisor is 0.',
    ],
    scaled: ['Quy đổi từ các chỉ tiêu chấm được.', 'Scaled up from the ratios that could be scored.'],
    sameCard: [
      'Mọi năm đều chấm bằng phiên bản hiện hành, để so sánh được. Năm không có số đầu kỳ thì dùng số cuối kỳ thay cho số bình quân.',
      'Every year is scored by the version in force, so that years compare. A year without opening balances uses closing ones for its averages.',
    ],
    overdue: [
      'Khách hàng có nợ quá hạn {amount} vào cuối năm {year}.',
      'The borrower had {amount} of overdue bank debt at the end of {year}.',
    ],
  },
  limit: {
    none: ['Không có', 'None'],
    caption: ['Cho năm {year}, xác định theo {basis}', 'For {year}, set by {basis}'],
    byYear: ['Nhu cầu vay vốn lưu động qua các năm', 'The need to borrow by year'],
    borrowed: ['Để so sánh: {line} cuối năm', 'To compare: {line} at year end'],
    borrowedUnknown: ['Báo cáo không tách nợ vay.', 'The statements do not show borrowings.'],
    otherFunding: ['Chi tiết vốn huy động khác', 'Other funding in detail'],
    otherBanks: [
      'Khách hàng đang vay ngắn hạn {amount}. Kết quả là nhu cầu tại tất cả các bên cho vay, vì vốn huy động khác chưa gồm hạn mức ở ngân hàng nào.',
      'The borrower has {amount} of short-term loans. The result is its need from all lenders together, as no other bank’s line is entered under other funding.',
    ],
    short: [
      'Hạn mức tính được là {limit}, thấp hơn mức đề nghị {asked}.',
      'The limit works out at {limit}, below the {asked} asked for.',
    ],
    pastNote: [
      'Các năm đã qua dùng chi phí thực tế của năm đó với vòng quay và nguồn vốn của năm liền trước, không tính các số nhập tay.',
      'A past year uses its actual costs with the turns and funds of the year before, and none of the typed figures.',
    ],
  },
  checks,
  stress,
  cards,
} as const satisfies Catalogue;

export const errors = {
  creditFormRefused: ['Chưa lưu được. {fault}', 'It was not saved. {fault}'],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  assessmentSaved: ['Sửa đề nghị và thông tin thẩm định', 'Changed a credit assessment'],
  scorecardSaved: ['Lưu phiên bản bảng điểm', 'Saved a scorecard version'],
  scorecardRetired: ['Ngừng áp dụng bảng điểm', 'Retired a scorecard'],
} as const satisfies Catalogue;

export const eventFields = {
  scorecardVersion: ['Phiên bản', 'Version'],
  creditRequest: ['Đề nghị', 'Request'],
  creditCollateral: ['Tài sản bảo đảm', 'Collateral'],
  creditScoring: ['Thông tin chấm điểm', 'Scoring inputs'],
  creditLimit: ['Thông tin tính hạn mức', 'Limit inputs'],
  creditCover: ['Thông tin tính khả năng trả nợ', 'Cover inputs'],
} as const satisfies Catalogue;
