import type { Catalogue } from '../catalogue';

/** The texts of the forms and the bell, which go to the browser. */
export const loanForm = {
  bell: [
    '{count, plural, =0 {Thông báo} other {Thông báo: # chưa đọc}}',
    '{count, plural, =0 {Notices} other {Notices: # unread}}',
  ],
  add: ['Thêm khoản vay', 'Add a loan'],
  edit: ['Cập nhật', 'Update'],
  editTitle: ['Cập nhật khoản vay', 'Update the loan'],
  name: ['Tên hoặc số hợp đồng', 'Name or contract number'],
  kind: ['Hình thức cấp tín dụng', 'Kind'],
  kinds: {
    workingCapital: ['Hạn mức vốn lưu động', 'Working-capital line'],
    term: ['Vay trung, dài hạn', 'Term loan'],
    overdraft: ['Thấu chi', 'Overdraft'],
    guarantee: ['Bảo lãnh, thư tín dụng', 'Guarantee or letter of credit'],
    lease: ['Cho thuê tài chính', 'Finance lease'],
    bond: ['Trái phiếu', 'Bond'],
    other: ['Hình thức khác', 'Other'],
  },
  limit: ['Hạn mức', 'Limit'],
  outstanding: ['Dư nợ', 'Outstanding'],
  outstandingOn: ['Ngày chốt số dư', 'Balance date'],
  rate: ['Lãi suất năm', 'Yearly rate'],
  startsOn: ['Ngày hiệu lực', 'Start'],
  maturesOn: ['Ngày đáo hạn', 'Maturity'],
  repayment: ['Cách trả nợ', 'Repayment'],
  collateral: ['Tài sản bảo đảm', 'Collateral'],
  reportsEvery: ['Nộp báo cáo tài chính', 'Statements owed'],
  noReports: ['Không yêu cầu', 'Not required'],
  reportDays: ['Hạn nộp sau cuối kỳ', 'Due after the period’s end'],
  frequencies: {
    year: ['Hằng năm', 'Yearly'],
    half: ['Nửa năm một lần', 'Half-yearly'],
    quarter: ['Hằng quý', 'Quarterly'],
    month: ['Hằng tháng', 'Monthly'],
  },
  waive: ['Miễn trừ', 'Waive'],
  waiveTitle: ['Miễn trừ vi phạm', 'Waive the breach'],
  waiveReason: ['Lý do miễn trừ', 'Reason for the waiver'],
  waiveHint: [
    'Chỉ áp dụng cho lần kiểm tra này. Lý do, tên bạn và thời điểm được lưu lại và không sửa được.',
    'It covers this test only. The reason, your name and the time are kept and cannot be changed.',
  ],
  starters: ['Cam kết thường dùng', 'The usual covenants'],
  covenantName: ['Tên cam kết', 'Name of the covenant'],
  rule: ['Điều kiện', 'Condition'],
  rules: { atLeast: ['Tối thiểu', 'At least'], atMost: ['Tối đa', 'At most'] },
  frequency: ['Tần suất kiểm tra', 'Tested'],
  basis: ['Số liệu tính theo', 'Basis'],
  bases: {
    period: ['Riêng kỳ đó', 'The period alone'],
    trailingYear: ['12 tháng gần nhất', 'The trailing year'],
  },
  scope: ['Phạm vi báo cáo', 'Statements tested'],
  margin: ['Biên cảnh báo', 'Margin for “near”'],
  marginHint: ['Tính theo % của ngưỡng.', 'As a share of the limit.'],
  firstTest: ['Kỳ kiểm tra đầu tiên', 'First period tested'],
  threshold: ['Ngưỡng', 'Limit'],
  stepFrom: ['Bậc {step}: từ kỳ', 'Step {step}: from'],
  stepLimit: ['Bậc {step}: mức mới', 'Step {step}: new level'],
  addStep: ['Thêm bậc thay đổi theo thời gian', 'Add a step over time'],
  removeStep: ['Bỏ bậc {step}', 'Remove step {step}'],
  trial: ['Kết quả trên báo cáo hiện có', 'On the statements at hand'],
  noTrial: [
    'Kết quả hiện ở đây khi đã có công thức và có báo cáo từ kỳ kiểm tra đầu tiên.',
    'The result appears here once there is a formula, and statements from the first period tested.',
  ],
} as const satisfies Catalogue;

export const covenants = {
  title: ['Khoản vay và cam kết', 'Loans and covenants'],
  emptyTitle: ['Chưa ghi nhận khoản vay nào', 'No loan is recorded'],
  emptyText: [
    'Ghi nhận khoản vay cùng các cam kết tài chính. Mỗi khi có báo cáo mới, Candoi kiểm tra lại và báo ngay nếu có vi phạm hoặc báo cáo nộp trễ.',
    'Record a loan with its financial covenants. Candoi tests them whenever statements arrive, and tells you of a breach or of late statements.',
  ],
  private: [
    'Khoản vay và cam kết chỉ hiện trong không gian làm việc của bạn; khách hàng vay không nhìn thấy.',
    'Loans and covenants show only in your workspace; the borrower never sees them.',
  ],
  lead: {
    exposure: [
      'Dư nợ {exposure} trên tổng hạn mức {limit}, gồm {count} khoản vay.',
      '{exposure} is outstanding against limits of {limit}, on {count, plural, one {# loan} other {# loans}}.',
    ],
    overdue: ['Có báo cáo tài chính quá hạn nộp.', 'Statements are overdue.'],
    allClosed: ['Mọi khoản vay đã tất toán.', 'Every loan is closed.'],
    none: ['Chưa có cam kết nào đến kỳ kiểm tra.', 'No covenant has come up for a test yet.'],
    breached: [
      'Có {count} vi phạm cam kết chưa xử lý.',
      '{count, plural, one {# breach is} other {# breaches are}} open.',
    ],
    untestable: [
      'Có {count} cam kết không kiểm tra được.',
      '{count, plural, one {# covenant} other {# covenants}} cannot be tested.',
    ],
    near: [
      'Có {count} cam kết sát ngưỡng.',
      '{count, plural, one {# covenant is near its limit} other {# covenants are near their limits}}.',
    ],
    waived: [
      'Có {count} cam kết không đạt nhưng đã được miễn trừ.',
      '{count, plural, one {# covenant failed and was} other {# covenants failed and were}} waived.',
    ],
    met: ['Mọi cam kết đã đến kỳ kiểm tra đều đạt.', 'Every covenant that has come up for a test is met.'],
  },
  statuses: {
    met: ['Đạt', 'Met'],
    near: ['Sát ngưỡng', 'Near'],
    breached: ['Vi phạm', 'Breached'],
    untestable: ['Không kiểm tra được', 'Cannot be tested'],
    waived: ['Đã miễn trừ', 'Waived'],
    pending: ['Chưa đến kỳ', 'Not yet due'],
    closed: ['Đã tất toán', 'Closed'],
  },
  causes: {
    noStatements: ['Chưa có báo cáo của kỳ này', 'There are no statements for this period'],
    otherScope: [
      'Kỳ này chỉ có báo cáo thuộc phạm vi khác; báo cáo riêng và hợp nhất không thay thế nhau',
      'This period has statements of the other scope only; separate and consolidated never stand in for each other',
    ],
    noSuchPeriod: [
      'Các báo cáo hiện có không tách được số liệu của riêng kỳ này',
      'The statements at hand do not give figures for this period alone',
    ],
    noTrailingYear: [
      'Chưa đủ báo cáo để cộng thành 12 tháng gần nhất',
      'The statements at hand do not add up to the trailing year',
    ],
    yearsOnly: [
      'Dự báo chỉ có số cả năm, còn cam kết này tính cho kỳ ngắn hơn',
      'The forecast has whole years only, and this covenant is for a shorter period',
    ],
    unbounded: [
      '{reason}, nên tỷ lệ này vượt mọi mức tối đa',
      '{reason}, so this ratio is beyond any ceiling',
    ],
    noDossier: ['Không còn mở được hồ sơ', 'The dossier can no longer be opened'],
  },
  failsChecks: [
    'Báo cáo của kỳ này có dòng tổng không khớp với các dòng chi tiết.',
    'A statement of this period has totals that do not add up.',
  ],
  estimated: [
    'Có dùng số ước tính vì báo cáo không nêu số này.',
    'It rests on an estimate of a figure that the statements do not give.',
  ],
  required: {
    atLeast: ['tối thiểu {limit}', 'at least {limit}'],
    atMost: ['tối đa {limit}', 'at most {limit}'],
  },
  stepFrom: ['{required} từ {period}', '{required} from {period}'],
  latest: {
    passed: [
      '{period}: {value}, yêu cầu {required}; còn dư địa {headroom}.',
      '{period}: {value}, against {required}, with headroom of {headroom}.',
    ],
    failed: [
      '{period}: {value}, yêu cầu {required}; lệch ngưỡng {headroom}.',
      '{period}: {value}, against {required}, which it misses by {headroom}.',
    ],
    noFigure: ['{period}: yêu cầu {required}. {cause}.', '{period}: {required} is required. {cause}.'],
    pending: ['Lần kiểm tra đầu tiên: {period}.', 'The first test is for {period}.'],
  },
  columns: {
    period: ['Kỳ', 'Period'],
    value: ['Thực tế', 'Actual'],
    limit: ['Ngưỡng', 'Limit'],
    headroom: ['Dư địa', 'Headroom'],
    result: ['Kết quả', 'Result'],
    covenant: ['Cam kết', 'Covenant'],
    loan: ['Khoản vay', 'Loan'],
    base: ['Cơ sở', 'Base'],
    stress: ['Bất lợi', 'Stress'],
    forecastYear: ['Năm dự báo', 'Forecast year'],
  },
  history: ['Lịch sử kiểm tra: {name}', 'Tests of {name}'],
  earlier: ['{count} kỳ trước đó', '{count, plural, one {# earlier period} other {# earlier periods}}'],
  forecast: {
    caption: ['Trên số dự báo: {name}', '{name} on the forecast'],
    base: ['Dự báo cơ sở', 'Base forecast'],
    stress: ['Dự báo bất lợi', 'Stress forecast'],
    warning: [
      '{scenario}: “{name}” sẽ không đạt vào {period}. Đây là cảnh báo, chưa phải vi phạm.',
      '{scenario}: “{name}” would fail in {period}. This is a warning, not a breach.',
    ],
    refused: [
      'Chưa kiểm tra được trên số dự báo vì chưa lập được dự báo từ các báo cáo này; tab Dự báo nêu lý do.',
      'It cannot be tested on the forecast, as none can be made from these statements; the Forecast tab says why.',
    ],
  },
  breach: {
    open: ['Vi phạm chưa xử lý', 'Open breaches'],
    rule: [
      'Vi phạm chỉ khép lại khi một kỳ sau đạt, khi báo cáo sửa đổi của chính kỳ đó đạt, hoặc khi được miễn trừ.',
      'A breach ends only when a later test is met, when corrected statements for its period pass, or when it is waived.',
    ],
    ended: ['Vi phạm đã khép lại ({count})', 'Breaches that have ended ({count})'],
    title: ['{name}, {period}', '{name}, {period}'],
    figure: ['Thực tế {value}, yêu cầu {required}.', 'It was {value}, against {required}.'],
    noFigure: [
      'Mẫu số âm hoặc bằng 0, nên tỷ lệ vượt mức {required}.',
      'Its denominator was negative or nil, so it could not be {required}.',
    ],
    raised: ['Ghi nhận ngày {day}.', 'Raised on {day}.'],
    laterTest: [
      'Đã khắc phục ngày {day}: {period} đạt với {value}.',
      'Cured on {day}: {period} passed, at {value}.',
    ],
    corrected: [
      'Đã khắc phục ngày {day}: báo cáo sửa đổi cho kết quả {value}.',
      'Cured on {day}: corrected statements give {value}.',
    ],
    waived: ['{name} miễn trừ ngày {day}. Lý do: {reason}', 'Waived by {name} on {day}. Reason: {reason}'],
    cured: ['Đã khắc phục', 'Cured'],
    covenantDeleted: [
      'Cam kết này đã bị xóa; vi phạm vẫn còn.',
      'The covenant was deleted; the breach stands.',
    ],
    noLongerShown: [
      'Điều khoản hoặc báo cáo hiện tại không còn cho ra vi phạm này, nhưng nó chưa được khắc phục. Nếu ghi nhận nhầm, hãy miễn trừ và nêu lý do.',
      'The present terms or statements no longer show this breach, but it has not been cured. If it was a mistake, waive it and say so.',
    ],
  },
  owed: {
    overdue: [
      'Báo cáo tài chính {period} đã quá hạn nộp {days} ngày (hạn {day}).',
      'The statements for {period} are {days, plural, one {# day} other {# days}} overdue (due {day}).',
    ],
    more: [
      'Còn {count} kỳ sau đó cũng đã quá hạn.',
      '{count, plural, one {# later period is} other {# later periods are}} overdue too.',
    ],
    next: ['Báo cáo kế tiếp', 'Next statements'],
    due: ['{period}, hạn {day}', '{period}, due {day}'],
    terms: ['{frequency}, trong {days} ngày', '{frequency}, within {days} days'],
    ask: ['Yêu cầu nộp báo cáo', 'Ask for statements'],
  },
  asOf: ['{amount} tại {day}', '{amount} at {day}'],
  overLimit: ['Vượt hạn mức', 'Over its limit'],
  pastMaturity: ['Đã qua ngày đáo hạn', 'Past maturity'],
  closedOn: ['Tất toán ngày {day}', 'Closed on {day}'],
  close: ['Tất toán', 'Close'],
  closeAnswer: ['Tất toán khoản vay', 'Close the loan'],
  closeQuestion: [
    '“{name}” sẽ không còn tính vào dư nợ và các cam kết thôi được kiểm tra. Các vi phạm vẫn được lưu, và bạn có thể mở lại.',
    '“{name}” will no longer count as exposure, and its covenants will not be tested. Its breaches are kept, and you can reopen it.',
  ],
  reopen: ['Mở lại', 'Reopen'],
  delete: ['Xóa', 'Delete'],
  deleteAnswer: ['Xóa khoản vay', 'Delete the loan'],
  deleteQuestion: [
    'Xóa hẳn “{name}” cùng các cam kết và lịch sử vi phạm? Với khoản vay đã trả xong, hãy chọn Tất toán.',
    'Delete “{name}” for good, with its covenants and past breaches? For a loan that was repaid, choose Close.',
  ],
  addCovenant: ['Thêm cam kết', 'Add a covenant'],
  editCovenant: ['Sửa', 'Edit'],
  editCovenantTitle: ['Sửa cam kết', 'Edit the covenant'],
  deleteCovenantAnswer: ['Xóa cam kết', 'Delete the covenant'],
  deleteCovenantQuestion: [
    'Thôi kiểm tra “{name}”? Vi phạm đã ghi nhận vẫn còn cho đến khi được khắc phục hoặc miễn trừ.',
    'Stop testing “{name}”? A breach of it stays open until it is cured or waived.',
  ],
  noCovenants: ['Khoản vay này chưa có cam kết tài chính.', 'This loan has no financial covenants.'],
  editor: {
    ownMetrics: [
      'Chỉ số riêng dùng trong công thức được viết ra đầy đủ khi lưu, nên sửa hay xóa chỉ số đó sau này không làm đổi cam kết.',
      'An own metric in the formula is written out on saving, so changing or deleting it later does not change the covenant.',
    ],
    keepsBreaches: [
      'Sửa cam kết không xóa vi phạm đã ghi nhận.',
      'Editing a covenant does not remove a breach of it.',
    ],
    standard: [
      'Trên hồ sơ được chia sẻ, cam kết chỉ tính từ báo cáo tài chính với thiết lập chuẩn; thiết lập và số liệu bổ sung do khách hàng tự nhập không được dùng.',
      'On a shared dossier, covenants are tested on the statements alone with the standard settings; the borrower’s own settings and typed facts are not used.',
    ],
  },
  closedDossiers: {
    title: ['Khoản vay không còn hồ sơ', 'Loans without a dossier'],
    text: [
      'Quyền xem đã kết thúc hoặc hồ sơ đã bị xóa, nhưng khoản nợ vẫn còn. Cam kết không kiểm tra được cho đến khi hồ sơ được chia sẻ lại hoặc khôi phục.',
      'The share has ended or the dossier was deleted, but the debt remains. Covenants cannot be tested until the dossier is shared again or restored.',
    ],
    emptyTitle: ['Mọi khoản vay đều còn hồ sơ', 'Every loan has its dossier'],
    emptyText: [
      'Khi quyền xem kết thúc hoặc hồ sơ bị xóa, các khoản vay của doanh nghiệp đó chuyển về đây.',
      'When a share ends or a dossier is deleted, the loans to that company are kept here.',
    ],
    exposure: ['Dư nợ của các khoản vay này: {amount}.', '{amount} is outstanding on these loans.'],
    previous: ['Trang trước', 'Previous'],
    next: ['Trang sau', 'Next'],
    back: ['Về danh mục', 'Back to the portfolio'],
  },
  memo: {
    loans: ['Các khoản vay hiện có', 'Existing loans'],
    latest: ['Lần kiểm tra gần nhất', 'Latest test'],
    tests: ['Kiểm tra cam kết', 'Covenant tests'],
    breaches: ['Vi phạm đã ghi nhận', 'Breaches on record'],
    none: ['Chưa ghi nhận khoản vay hay cam kết nào.', 'No loan or covenant is recorded.'],
  },
} as const satisfies Catalogue;

export const notices = {
  title: ['Thông báo', 'Notices'],
  lead: [
    '{count, plural, =0 {Bạn đã đọc hết thông báo.} other {Bạn có # thông báo chưa đọc.}}',
    '{count, plural, =0 {You have read every notice.} one {You have # unread notice.} other {You have # unread notices.}}',
  ],
  emptyTitle: ['Chưa có thông báo nào', 'No notices yet'],
  emptyText: [
    'Vi phạm cam kết và báo cáo quá hạn nộp sẽ hiện ở đây. Hãy ghi nhận khoản vay và cam kết trong hồ sơ của từng doanh nghiệp.',
    'Covenant breaches and overdue statements appear here. Record loans and covenants on a company’s Loans tab.',
  ],
  unread: ['Chưa đọc', 'Unread'],
  open: ['Xem khoản vay', 'See the loans'],
  markRead: ['Đánh dấu đã đọc', 'Mark as read'],
  markAllRead: ['Đánh dấu tất cả đã đọc', 'Mark all as read'],
  older: ['Cũ hơn', 'Older'],
  newest: ['Mới nhất', 'Newest'],
  kinds: {
    breach: ['Vi phạm cam kết', 'Covenant breach'],
    overdue: ['Báo cáo quá hạn', 'Overdue statements'],
  },
  breach: [
    'Cam kết “{covenant}” của khoản vay “{loan}” không đạt trong {period}.',
    'The covenant “{covenant}” of the loan “{loan}” failed for {period}.',
  ],
  overdue: [
    'Chưa nhận được báo cáo tài chính {period}, hạn nộp {day}.',
    'The statements for {period} had not arrived by {day}, when they were due.',
  ],
  mail: {
    many: ['{count} thông báo về khoản vay', '{count} notices about loans'],
    why: [
      'Bạn nhận thư này vì là thành viên của “{workspace}” trên Candoi.',
      'You receive this as a member of “{workspace}” on Candoi.',
    ],
  },
} as const satisfies Catalogue;

export const errors = {
  loanChanged: [
    'Chưa lưu: người khác vừa thay đổi mục này. Nội dung bạn nhập vẫn còn; hãy tải lại trang để xem thay đổi đó.',
    'Not saved: someone else has just changed this. What you entered is still here; reload the page to see their change.',
  ],
  loanClosed: [
    'Khoản vay này đã tất toán. Hãy mở lại trước khi sửa cam kết.',
    'This loan is closed. Reopen it to change its covenants.',
  ],
  loanInBreach: [
    'Không xóa được khoản vay còn vi phạm chưa xử lý. Hãy miễn trừ vi phạm và nêu lý do, hoặc tất toán khoản vay.',
    'A loan with an open breach cannot be deleted. Waive the breach with a reason, or close the loan.',
  ],
  breachEnded: [
    'Vi phạm này đã được khắc phục hoặc miễn trừ. Hãy tải lại trang.',
    'This breach has already been cured or waived. Reload the page.',
  ],
  tooManyLoans: ['Mỗi doanh nghiệp có tối đa {most} khoản vay.', 'A company can have at most {most} loans.'],
  tooManyCovenants: ['Mỗi khoản vay có tối đa {most} cam kết.', 'A loan can have at most {most} covenants.'],
} as const satisfies Catalogue;

export const invalid = {
  loanAmount: [
    'Hãy nhập số đồng nguyên, không âm, tối đa 18 chữ số.',
    'Enter whole dong, not negative, of at most 18 digits.',
  ],
  loanDay: ['Hãy chọn một ngày trong các năm 1990–2100.', 'Choose a date from 1990 to 2100.'],
  loanDayAhead: ['Ngày này không được sau hôm nay.', 'This cannot be later than today.'],
  loanMaturity: ['Ngày đáo hạn phải sau ngày hiệu lực.', 'Maturity must come after the start.'],
  loanReportDays: ['Hãy nhập số ngày từ 1 đến 365.', 'Enter a number of days from 1 to 365.'],
  covenantLimit: [
    'Ngưỡng có tối đa 18 chữ số phần nguyên và 6 chữ số thập phân.',
    'A limit has at most 18 digits before the point and 6 after it.',
  ],
  covenantStepOrder: ['Mỗi bậc phải bắt đầu sau bậc trước nó.', 'Each step must start after the one before.'],
} as const satisfies Catalogue;

export const events = {
  loanCreated: ['Ghi nhận khoản vay', 'Recorded a loan'],
  loanChanged: ['Cập nhật khoản vay', 'Updated a loan'],
  loanClosed: ['Tất toán khoản vay', 'Closed a loan'],
  loanReopened: ['Mở lại khoản vay', 'Reopened a loan'],
  loanDeleted: ['Xóa khoản vay', 'Deleted a loan'],
  covenantCreated: ['Thêm cam kết', 'Added a covenant'],
  covenantChanged: ['Sửa cam kết', 'Changed a covenant'],
  covenantDeleted: ['Xóa cam kết', 'Deleted a covenant'],
  breachRaised: ['Ghi nhận vi phạm cam kết', 'A covenant was breached'],
  breachCured: ['Vi phạm được khắc phục ở kỳ sau', 'A breach was cured by a later test'],
  breachCorrected: [
    'Vi phạm được khắc phục bằng báo cáo sửa đổi',
    'A breach was cured by corrected statements',
  ],
  breachWaived: ['Miễn trừ vi phạm cam kết', 'Waived a breach'],
} as const satisfies Catalogue;

export const eventFields = {
  loanName: ['Khoản vay', 'Loan'],
  loanKind: loanForm.kind,
  loanLimit: loanForm.limit,
  loanOutstanding: loanForm.outstanding,
  loanOutstandingOn: loanForm.outstandingOn,
  loanRate: loanForm.rate,
  loanStartsOn: loanForm.startsOn,
  loanMaturesOn: loanForm.maturesOn,
  loanRepayment: loanForm.repayment,
  loanCollateral: loanForm.collateral,
  loanReportsEvery: loanForm.reportsEvery,
  loanReportDays: loanForm.reportDays,
  covenantName: loanForm.covenantName,
  covenantFormula: ['Công thức', 'Formula'],
  covenantLimits: loanForm.threshold,
  covenantFrequency: loanForm.frequency,
  covenantBasis: loanForm.basis,
  covenantScope: loanForm.scope,
  covenantMargin: loanForm.margin,
  breachPeriod: ['Kỳ vi phạm', 'Period of the breach'],
  breachCurePeriod: ['Kỳ đạt', 'Period that passed'],
  breachWaiver: loanForm.waiveReason,
} as const satisfies Catalogue;
